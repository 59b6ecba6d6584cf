//! The usual ways to get a coefficient wrong.

use numerics::{Result, sum};
use physics::Coefficient;

use super::setup::Setup;

/// The numbers of flavours that we have values for. No coefficient is more than cubic in n_f.
const FLAVOURS: [usize; 4] = [3, 4, 5, 6];

/// Each slip in words, with the value that it gives the coefficient. The list is the same for every set-up.
pub(super) fn slips(coefficient: Coefficient, ours: f64, setup: &Setup) -> Vec<(String, f64)> {
    let a = setup.a.to::<f64>();
    let per_loop = 2f64.powi(coefficient.loops() as i32);
    let factors = [
        ("the sign is reversed", -1.0),
        ("it is left out", 0.0),
        ("it is twice ours", 2.0),
        ("it is half of ours", 0.5),
        ("it is −2 times ours", -2.0),
        ("it is −1/2 times ours", -0.5),
        ("it is the coefficient of αs/2π, used with αs/4π", 1.0 / per_loop),
        ("it multiplies αs/2π in place of αs/4π", per_loop),
        ("it is the coefficient of αs/π, used with αs/4π", 1.0 / (per_loop * per_loop)),
        ("it multiplies αs/π in place of αs/4π", per_loop * per_loop),
        ("a factor C_F is missing", 3.0 / 4.0),
        ("a factor C_F is too many", 4.0 / 3.0),
        ("a factor 1/(1 − a) is missing", 1.0 - a),
        ("a factor 1/(1 − a) is too many", 1.0 / (1.0 - a)),
    ];
    let mut slips = Vec::from_iter(factors.map(|(words, factor)| (words.to_owned(), factor * ours)));

    let values = FLAVOURS.map(|flavours| with_flavours(coefficient, setup, flavours).unwrap_or(f64::NAN));
    let flavours = setup.prediction.settings().flavour_count() as f64;
    slips.push(("T_F is missing beside n_f".into(), cubic(values, 2.0 * flavours)));
    slips.push(("a factor T_F is too many beside n_f".into(), cubic(values, flavours / 2.0)));
    slips.push(("its terms in n_f are left out".into(), cubic(values, 0.0)));
    slips.push(("n_f has the wrong sign in it".into(), cubic(values, -flavours)));
    slips.extend(
        FLAVOURS
            .iter()
            .zip(values)
            .map(|(flavours, value)| (format!("it is the value for n_f = {flavours}"), value)),
    );
    slips
}

fn with_flavours(coefficient: Coefficient, setup: &Setup, flavours: usize) -> Result<f64> {
    let all = setup.prediction.settings().clone().flavours(flavours)?.coefficients::<f64>(&setup.a)?;
    Ok(all.into_iter().find(|(name, _)| *name == coefficient).map_or(f64::NAN, |(_, value)| value))
}

/// Lagrange's polynomial through the `values` at the [`FLAVOURS`].
fn cubic(values: [f64; 4], at: f64) -> f64 {
    let nodes = FLAVOURS.map(|flavours| flavours as f64);
    let weight = |node: f64| -> f64 {
        nodes.iter().filter(|&&other| other != node).map(|other| (at - other) / (node - other)).product()
    };
    sum(nodes.iter().zip(values).map(|(&node, value)| weight(node) * value))
}
