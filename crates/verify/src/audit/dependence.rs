//! Which coefficients a prediction depends on: change each, and see whether the result moves.

use numerics::Result;
use physics::{Ingredients, Prediction, Rule};

use super::check::{Check, Reading, list, symbols};

/// A relative change below this is rounding. The smallest real one, from Γ₃, is far above.
const NOISE: f64 = 1e-13;

/// Tries every coefficient that is implemented for `rule` on the `result` of a `prediction`.
pub(super) fn uses(
    rule: Rule,
    prediction: &mut Prediction,
    result: impl Fn(&Prediction) -> Result<f64>,
) -> Result<Reading> {
    let (original, central) = (*prediction.ingredients_mut(), result(prediction)?);
    let (mut level, mut moving) = (0, Vec::new());
    for n in 0..*rule.loop_range().end() {
        let mut all_move = true;
        for (which, symbol) in symbols(rule, n).into_iter().enumerate() {
            let coefficient = coefficients(prediction.ingredients_mut(), rule).swap_remove(which);
            coefficient[n] += 1.0 + coefficient[n].abs() / 4.0;
            let changed = result(prediction);
            *prediction.ingredients_mut() = original;
            let moves = (changed? - central).abs() > NOISE * central.abs();
            moving.extend(moves.then_some(symbol));
            all_move &= moves;
        }
        level += usize::from(all_move && level == n);
    }
    Ok(Check::Uses(rule).reading_in_words(level, list(moving.into_iter())))
}

/// The coefficients behind the [`symbols`] of a rule, loop by loop. γ_J follows γ_H and γ_S.
/// Γₙ first enters δ_a at the same loop as it enters γ_Δ, and γ_Sⁿ first enters γ_Rⁿ.
fn coefficients(ingredients: &mut Ingredients<f64>, rule: Rule) -> Vec<&mut [f64]> {
    let Ingredients { beta, cusp, gamma_h, gamma_s, c_h, c_j, c_s, .. } = ingredients;
    match rule {
        Rule::Beta => vec![beta],
        Rule::NonCusp => vec![gamma_h, gamma_s],
        Rule::FixedOrder => vec![c_h, c_j, c_s],
        Rule::GapR => vec![gamma_s],
        _ => vec![cusp],
    }
}
