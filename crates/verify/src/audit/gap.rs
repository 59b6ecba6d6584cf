//! How well the gap's evolution keeps Δ_a + δ_a constant (Eq. 4.7), for δ_a to all known orders.
//!
//! The R-evolution has no expansion around αs = 0, so its error is measured at small couplings.

use numeric_literals::replace_float_literals;
use numerics::{Big, Number, Result};
use physics::{Coupling, Gap, Ingredients, Rules};

use super::check::{Check, Reading};
use super::measure::vanishing;
use super::solution;

const COUPLING: f64 = 6e-3;
const NOISE: f64 = 1e-40;

/// Scales are in units of R_Δ = m_Z.
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn readings(ingredients: &Ingredients<Big>, rules: Rules) -> Result<[Reading; 2]> {
    let mut ingredients = *ingredients;
    // In QCD γ_S⁰ = 0, which would hide the first term of γ_R.
    ingredients.gamma_s[0] = 10.0;
    let error = |check, mu: Big, r: Big| {
        vanishing(check, COUPLING, NOISE, |alpha_s| {
            let coupling = Coupling::new(alpha_s, 1.0, rules);
            let gap = Gap::new(&ingredients, rules, coupling, 0.0, 1.0)?;
            let moved = gap.at(mu, r)? + solution::subtraction(&ingredients, coupling.at(mu)?, mu, r);
            Ok(moved - solution::subtraction(&ingredients, alpha_s, 1.0, 1.0))
        })
    };
    Ok([error(Check::GapInMu, 2.0, 1.0)?, error(Check::GapInR, 2.0, 2.0)?])
}
