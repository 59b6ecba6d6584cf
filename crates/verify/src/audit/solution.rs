//! The RGEs (2.24) solved power by power in αs, with every coefficient that is known.
//!
//! This shares the coefficients with the production code, and no formula: no running coupling, no
//! kernel, no Eq. (2.28) and no gamma function.

use std::array;

use numeric_literals::replace_float_literals;
use numerics::{Big, Number, Real, Series, polynomial, sum};
use physics::Ingredients;
use rug::Float;

/// The last power of αs that is compared. β₃ first appears in αs⁵L³.
pub(super) const LAST_POWER: usize = 5;

/// The powers of the logarithm that come with [`LAST_POWER`].
pub(super) const LOGARITHMS: usize = 2 * LAST_POWER + 1;

/// The cumulant, or τ dσ/dτ with the scales held fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Spectrum {
    Cumulant,
    Distribution,
}

/// A polynomial in a logarithm.
type Polynomial = Series<Big, LOGARITHMS>;

/// One polynomial for each power of αs/4π.
type Expanded = [Polynomial; LAST_POWER + 1];

/// ln F in powers of αs(μ)/4π and of ℓ = ln(μ/Q_F), from d ln F/d ln μ = −jκ Γ_cusp ℓ + γ_F.
#[replace_float_literals(Big::decimal(literal))]
fn logarithm(ingredients: &Ingredients<Big>, j_kappa: Big, gamma: [Big; 3], [c1, c2]: [Big; 2]) -> Expanded {
    let known = |coefficients: &[Big], n: usize| coefficients.get(n).copied().unwrap_or(0.0);
    let constants = [c1, c2 - c1.square() / 2.0];
    let mut terms = [Polynomial::constant(0.0); LAST_POWER + 1];
    for n in 1..=LAST_POWER {
        let cusp = Polynomial::variable(0.0).scale(-j_kappa * known(&ingredients.cusp, n - 1));
        let running = (1..n).map(|m| terms[m].scale(Big::count(2 * m) * known(&ingredients.beta, n - m - 1)));
        let slope = (cusp + Polynomial::constant(known(&gamma, n - 1)) + sum(running)).coefficients();
        let integral = |k| if k == 0 { known(&constants, n - 1) } else { slope[k - 1] / Big::count(k) };
        terms[n] = Polynomial::new(array::from_fn(integral));
    }
    terms
}

#[replace_float_literals(Big::decimal(literal))]
fn soft_logarithm(ingredients: &Ingredients<Big>) -> Expanded {
    logarithm(ingredients, 4.0 / (1.0 - ingredients.a), ingredients.gamma_s, ingredients.c_s)
}

/// H J̃² S̃ at μ = Q, in powers of ln(e^γ ν).
#[replace_float_literals(Big::decimal(literal))]
fn laplace_space(ingredients: &Ingredients<Big>) -> Expanded {
    let Ingredients { a, gamma_h, gamma_s, c_h, c_j, .. } = *ingredients;
    let gamma_j = array::from_fn(|n| -(gamma_h[n] + gamma_s[n]) / 2.0);
    let hard = logarithm(ingredients, 4.0, gamma_h, c_h);
    let jet = logarithm(ingredients, -2.0 * (2.0 - a) / (1.0 - a), gamma_j, c_j);
    let soft = soft_logarithm(ingredients);
    let exponent: Expanded = array::from_fn(|n| {
        let jet = jet[n].coefficients();
        let both_jets = Polynomial::new(array::from_fn(|k| 2.0 * jet[k] / (2.0 - a).powi(k as i32)));
        Polynomial::constant(hard[n].coefficients()[0]) + both_jets + soft[n]
    });
    let mut product = [Polynomial::constant(1.0); LAST_POWER + 1];
    for n in 1..=LAST_POWER {
        product[n] =
            sum((1..=n).map(|m| (exponent[m] * product[n - m]).scale(Big::count(m) / Big::count(n))));
    }
    product
}

/// The singular cumulant, or τ dσ/dτ, at each L = ln(1/τ), as coefficients of the powers of αs(Q).
pub(super) fn cross_sections(
    ingredients: &Ingredients<Big>,
    spectrum: Spectrum,
    logs: impl Iterator<Item = Big>,
) -> impl Iterator<Item = [Big; LAST_POWER + 1]> {
    let product = laplace_space(ingredients);
    // (e^γ ν)^ε/ν is the transform of exp(εL − Σ ζ(k) εᵏ/k), summed from k = 2.
    let zeta = |k| Big::from_float(&Float::with_val(Big::bits(), Float::zeta_u(k as u32)));
    let zetas =
        Polynomial::new(array::from_fn(|k| if k < 2 { Big::count(0) } else { zeta(k) / Big::count(k) }));
    logs.map(move |log| {
        let epsilon = Polynomial::variable(Big::count(0));
        let cumulant = (epsilon.scale(log) - zetas).exp();
        let taylor =
            if spectrum == Spectrum::Cumulant { cumulant } else { -epsilon * cumulant }.coefficients();
        let inverses: [Big; LOGARITHMS] = array::from_fn(|k| taylor[k] * Big::count((1..=k).product()));
        array::from_fn(|n| {
            let terms = product[n].coefficients().into_iter().zip(inverses).map(|(c, inverse)| c * inverse);
            sum(terms) / (Big::count(4) * Big::pi()).powi(n as i32)
        })
    })
}

/// δ_a(μ, R) from its definition, Eq. (4.11), given αs(μ).
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn subtraction(ingredients: &Ingredients<Big>, alpha_s: Big, mu: Big, r: Big) -> Big {
    let log = (mu / r).ln();
    let slopes = soft_logarithm(ingredients).map(|term| {
        let term = term.coefficients();
        polynomial(&Vec::from_iter((1..LOGARITHMS).map(|k| Big::count(k) * term[k])), log)
    });
    r * Big::euler_gamma().exp() / 2.0 * polynomial(&slopes, alpha_s / (4.0 * Big::pi()))
}
