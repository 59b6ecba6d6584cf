//! H, J̃ and S̃ against their renormalisation-group equations, and their product against Sec. 3.1.

use numeric_literals::replace_float_literals;
use numerics::{Big, Dual, Number, Real, Result, Series, polynomial};
use physics::{Factor, Ingredients, Order, Resummation, Scales, fixed_order};

use crate::Finding;
use crate::Kind::Independent;
use crate::agreement::Agreement;

/// Five points fix a polynomial of degree four.
fn logs() -> [Big; 5] {
    [-3.1, -0.7, 0.4, 1.9, 6.3].map(Big::decimal)
}

/// F(L) as a series in a coupling, whose unit `coupling` is αs(μ_F)/4π.
pub(super) fn expanded(factor: &Factor<Big>, log: Big, coupling: Big) -> Series<Big, 3> {
    let (first, second) = (polynomial(&factor.one_loop, log), polynomial(&factor.two_loop, log));
    Series::new([Big::decimal(1.0), coupling * first, coupling.square() * second])
}

/// μ dF/dμ = (−κ_F Γ_cusp L + γ_F) F through O(αs²), Eqs. (2.24) and (2.25).
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn renormalisation_group(cases: &[Ingredients<Big>], digits: f64) -> Finding {
    let mut agreement = Agreement::default();
    for ingredients @ &Ingredients { beta: [beta0, ..], cusp, .. } in cases {
        let factors = [Factor::hard(ingredients), Factor::jet(ingredients), Factor::soft(ingredients)];
        for (factor, name) in factors.iter().zip(["H", "J̃", "S̃"]) {
            for log in logs() {
                let [f1, slope1] =
                    polynomial(&factor.one_loop.map(Dual::constant), Dual::variable(log)).coefficients();
                let [_, slope2] =
                    polynomial(&factor.two_loop.map(Dual::constant), Dual::variable(log)).coefficients();
                let [gamma0, gamma1] = [0, 1].map(|n| -factor.kappa * cusp[n] * log + factor.gamma[n]);
                agreement.compare(&(factor.j * slope1), &gamma0, format_args!("{name} at one loop"));
                let change = factor.j * slope2 - 2.0 * beta0 * f1;
                agreement.compare(&change, &(gamma1 + gamma0 * f1), format_args!("{name} at two loops"));
            }
        }
        // Eq. (2.9).
        let [hard, jet, soft] = factors;
        agreement.compare(&(hard.kappa + soft.kappa), &(-2.0 * jet.j * jet.kappa), "κ_H + 2jκ_J + κ_S");
        agreement.compare(&soft.kappa, &(-2.0 * jet.kappa), "2κ_J + κ_S");
    }
    agreement.verdict(Independent, "H, J̃ and S̃ against their RG equations", digits)
}

#[replace_float_literals(Big::decimal(literal))]
pub(super) fn laplace_expansion(cases: &[Ingredients<Big>], digits: f64) -> Finding {
    let mut agreement = Agreement::default();
    for ingredients in cases {
        let (one_loop, two_loop) = fixed_order::laplace(ingredients);
        for log in logs() {
            let product = expanded(&Factor::hard(ingredients), 0.0, 1.0)
                * expanded(&Factor::jet(ingredients), log, 1.0).square()
                * expanded(&Factor::soft(ingredients), log, 1.0);
            let [_, first, second] = product.coefficients();
            agreement.compare(&polynomial(&one_loop, log), &first, "one loop");
            agreement.compare(&polynomial(&two_loop, log), &second, "two loops");
        }
    }
    agreement.verdict(Independent, "Eq. (3.2) against the product H J̃² S̃", digits)
}

/// With all scales at Q nothing evolves, and Eq. (2.11) is the fixed-order expansion.
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn cumulant_expansion(cases: &[Ingredients<Big>], digits: f64) -> Result<Finding> {
    let (alpha, q) = (0.2, 50.0);
    let mut agreement = Agreement::default();
    for ingredients in cases {
        let singular = Resummation::new(ingredients, Order::NnllPrime.rules(), alpha, q, q)?
            .at(&Scales::new(q, q, q))?;
        for log in logs() {
            let terms = [
                1.0,
                polynomial(&fixed_order::one_loop(ingredients), log),
                polynomial(&fixed_order::two_loop(ingredients), log),
            ];
            let case = format!("a = {}, ln τ = {}", ingredients.a.to_f64(), log.to_f64());
            agreement.compare(
                &singular.cumulant(log.exp())?,
                &polynomial(&terms, alpha / (2.0 * Big::pi())),
                case,
            );
        }
    }
    Ok(agreement.verdict(Independent, "Eqs. (3.5) to (3.7) against Eq. (2.11) at equal scales", digits))
}
