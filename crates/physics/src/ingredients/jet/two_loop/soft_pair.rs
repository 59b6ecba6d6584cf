//! I₂: what it changes to measure two soft partons one by one rather than as one.

use std::f64::consts::{LN_2, TAU};

use numeric_literals::replace_float_literals;
use numerics::{Real, Result};

use super::two_partons::over_the_interval;
use crate::ingredients::soft::weights::{Separation, Weights};
use crate::qcd::colour::Colour;

/// I₂, by tanh-sinh in x and the trapezoid rule in ln y.
///
/// In ln y the integrand is even, and analytic within π of the real line.
pub(super) fn soft_pair<T: Real>(a: T) -> Result<Colour<T>> {
    let depth = f64::from(T::bits()) * LN_2;
    // Poles of the fourth order in the weights cost some powers of e.
    let step = (64.0 * TAU * TAU / 2.0 / (depth + 12.0)).floor() / 64.0;
    let b = T::decimal(1.0) - a;
    let integral = over_the_interval(|x: T, bar| {
        let log_x = if x < bar { x.ln() } else { (-bar).ln_1p() };
        let distance = -log_x.to_f64();
        // The integrand falls as x, and beyond both ridges y = x and y = u as y.
        let reach = depth + 12.0 - distance;
        let last = if reach > 0.0 { ((reach + distance * b.to_f64().max(1.0)) / step) as usize } else { 0 };
        row(a, Separation::new(x, bar), log_x, T::decimal(step), last)
    })?;
    Ok(integral.scale(T::decimal(1.0) / b))
}

/// The sum over y = e^(−k step), for k < `count`.
#[replace_float_literals(T::decimal(literal))]
fn row<T: Real>(a: T, separation: Separation<T>, log_x: T, step: T, count: usize) -> Colour<T> {
    let (j, x, u) = (2.0 - a, log_x.exp(), ((1.0 - a) * log_x).exp());
    let term = |k: usize| {
        let log_y = -T::count(k) * step;
        let y = log_y.exp();
        let [a_plus, a_minus, x_plus, x_minus] = [y * u, y / u, y * x, y / x].map(T::ln_1p);
        let change = (a_plus - x_plus) + (a_minus - x_minus);
        let squares = (2.0 * a_plus - j * x_plus - a * x_minus).square()
            + (2.0 * a_minus - j * x_minus - a * x_plus).square();
        let of_w = (x_plus + x_minus - log_y) * change / 2.0 + squares / (8.0 * j);
        let Weights { w: [w_ca, w_nf], v: [v_ca, v_nf] } = separation.weights(y);
        let weight = step * y * if k == 0 { 0.5 } else { 1.0 };
        Colour { cf: 0.0, ca: v_ca * change / 4.0 + w_ca * of_w, nf: v_nf * change / 4.0 + w_nf * of_w }
            .scale(weight)
    };
    (0..count).map(term).fold([0.0; 3].into(), |total, term| total + term)
}
