//! The paper's coefficients against the forms in which other papers give them, for SU(3).

use numeric_literals::replace_float_literals;
use numerics::{Big, Number, Real, Result, polynomial};
use physics::{Angularity, ColourFactors, Ingredients};

use crate::Finding;
use crate::Kind::Independent;
use crate::agreement::Agreement;

/// C_F, C_A, n_f, ζ₂, ζ₃ and ζ₅.
#[replace_float_literals(Big::decimal(literal))]
fn constants(flavours: usize) -> [Big; 6] {
    [4.0 / 3.0, 3.0, Big::count(flavours), Big::pi().square() / 6.0, Big::zeta3(), Big::zeta5()]
}

fn compare_all(agreement: &mut Agreement, name: &str, ours: &[Big], theirs: &[Big]) {
    for (n, (ours, theirs)) in ours.iter().zip(theirs).enumerate() {
        agreement.compare(ours, theirs, format_args!("{name} at {} loops", n + 1));
    }
}

/// βₙ as polynomials in n_f, and Γₙ as the coefficient of 1/(1 − x)₊ in P_qq (hep-ph/0403192).
#[replace_float_literals(Big::decimal(literal))]
fn compare_beta_and_cusp(agreement: &mut Agreement, ingredients: &Ingredients<Big>, flavours: usize) {
    let [cf, ca, nf, z2, z3, _] = constants(flavours);
    let beta = [
        11.0 - 2.0 / 3.0 * nf,
        102.0 - 38.0 / 3.0 * nf,
        2857.0 / 2.0 - 5033.0 / 18.0 * nf + 325.0 / 54.0 * nf * nf,
    ];
    let three_loop = ca * ca * (245.0 / 24.0 - 67.0 / 9.0 * z2 + 11.0 / 6.0 * z3 + 11.0 / 5.0 * z2 * z2)
        + cf * nf * (-55.0 / 24.0 + 2.0 * z3)
        + ca * nf * (-209.0 / 108.0 + 10.0 / 9.0 * z2 - 7.0 / 3.0 * z3)
        - nf * nf / 27.0;
    let cusp = [4.0 * cf, 8.0 * cf * ((67.0 / 18.0 - z2) * ca - 5.0 / 9.0 * nf), 16.0 * cf * three_loop];
    compare_all(agreement, "β", &ingredients.beta, &beta);
    compare_all(agreement, "Γ_cusp", &ingredients.cusp, &cusp);
}

pub(super) fn beta_and_cusp(ingredients: &Ingredients<Big>, digits: f64) -> Finding {
    let mut agreement = Agreement::default();
    compare_beta_and_cusp(&mut agreement, ingredients, 5);
    agreement.verdict(Independent, "β and Γ_cusp to three loops against their other published forms", digits)
}

/// β₃ as the paper rounds it. Γ₃ is the coefficient of 1/(1 − x)₊ in the four-loop P_qq, with the numbers of
/// github.com/NNPDF/eko and, for n_f³, of github.com/vbertone/apfelxx. That last one limits it to six digits.
pub(super) fn four_loops(ingredients: &Ingredients<Big>) -> Finding {
    let cusp = polynomial(&[20702.353028966703, -5171.916129085788, 195.5772257829161, 3.272344], 5.0);
    let mut agreement = Agreement::default();
    agreement.compare(&ingredients.beta[3], &4826.16, "β₃");
    agreement.compare(&ingredients.cusp[3], &cusp, "Γ₃");
    agreement.verdict(Independent, "β₃ against the paper, and Γ₃ against the codes eko and APFEL++", 6.0)
}

/// For thrust, γ_H − γ_S = −4B, with B the coefficient of δ(1 − x) in P_qq (hep-ph/0403192).
#[rustfmt::skip]
#[replace_float_literals(Big::decimal(literal))]
fn compare_non_cusp(agreement: &mut Agreement, thrust: &Ingredients<Big>, flavours: usize) {
    let [cf, ca, nf, z2, z3, z5] = constants(flavours);
    let b = [
        3.0 * cf,
        4.0 * cf * (ca * (17.0 / 24.0 + 11.0 / 3.0 * z2 - 3.0 * z3) - nf * (1.0 / 12.0 + 2.0 / 3.0 * z2)
            + cf * (3.0 / 8.0 - 3.0 * z2 + 6.0 * z3)),
        cf * (cf * cf * (29.0 / 2.0 + 18.0 * z2 + 68.0 * z3 + 288.0 / 5.0 * z2 * z2 - 32.0 * z2 * z3 - 240.0 * z5)
            + ca * cf * (151.0 / 4.0 + 16.0 * z2 * z3 - 410.0 / 3.0 * z2 - 988.0 / 15.0 * z2 * z2
                + 844.0 / 3.0 * z3 + 120.0 * z5)
            + ca * ca * (-1657.0 / 36.0 + 4496.0 / 27.0 * z2 - 2.0 * z2 * z2 - 1552.0 / 9.0 * z3 + 40.0 * z5)
            + cf * nf * (-23.0 + 20.0 / 3.0 * z2 + 232.0 / 15.0 * z2 * z2 - 136.0 / 3.0 * z3)
            + ca * nf * (20.0 - 1336.0 / 27.0 * z2 + 4.0 / 5.0 * z2 * z2 + 200.0 / 9.0 * z3)
            + nf * nf * (-17.0 / 9.0 + 80.0 / 27.0 * z2 - 16.0 / 9.0 * z3)),
    ];
    let ours = [0, 1, 2].map(|n| (thrust.gamma_s[n] - thrust.gamma_h[n]) / 4.0);
    compare_all(agreement, "(γ_S − γ_H)/4", &ours, &b);
}

pub(super) fn non_cusp(thrust: &Ingredients<Big>, digits: f64) -> Finding {
    let mut agreement = Agreement::default();
    compare_non_cusp(&mut agreement, thrust, 5);
    agreement.verdict(Independent, "γ_H and γ_S to three loops against the splitting function", digits)
}

pub(super) fn other_flavours(digits: f64) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for flavours in [3, 4, 6] {
        let factors = ColourFactors::with_flavours(flavours);
        let thrust = Ingredients::with_factors(&Angularity::new(0.0)?, factors, Big::count(0))?;
        compare_beta_and_cusp(&mut agreement, &thrust, flavours);
        compare_non_cusp(&mut agreement, &thrust, flavours);
    }
    Ok(agreement.verdict(
        Independent,
        "β, Γ_cusp, γ_H and γ_S in the same way for 3, 4 and 6 flavours",
        digits,
    ))
}

/// The Laplace-space constants against the momentum-space ones, Eqs. (2.36), (2.37), (2.39) and (2.40).
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn one_loop_constants(cases: &[Ingredients<Big>], digits: f64) -> Finding {
    let [cf, _, _, z2, ..] = constants(5);
    let mut agreement = Agreement::default();
    for &Ingredients { a, f, cusp: [cusp0, ..], c_j: [c_j1, _], c_s: [c_s1, _], .. } in cases {
        let soft = cf * 2.0 * z2 / (1.0 - a);
        let jet =
            cf / (2.0 - a) * (14.0 - 13.0 * a - z2 * (12.0 - 20.0 * a + 9.0 * a * a) / (1.0 - a) - 4.0 * f);
        agreement.compare(&c_s1, &(soft - 2.0 * cusp0 / (1.0 - a) * z2), "c_S¹");
        agreement.compare(&c_j1, &(jet + cusp0 / ((1.0 - a) * (2.0 - a)) * z2), "c_J¹");
    }
    agreement.verdict(Independent, "c_J¹ and c_S¹ against their momentum-space forms", digits)
}
