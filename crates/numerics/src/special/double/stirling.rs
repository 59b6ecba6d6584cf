//! 1/Γ far from the origin, by Stirling's series and reflection.

use std::f64::consts::{PI, TAU};

use super::bernoulli::{BERNOULLI, times_factorials};
use crate::polynomial;

/// From this |x| on, the series is quicker and more accurate than a long recurrence.
pub(super) const FAR: f64 = 14.0;

pub(super) fn reciprocal_gamma(x: f64) -> f64 {
    if x > 0.0 {
        return stirling(x);
    }
    // Γ(x) Γ(−x) = −π/(x sin πx).
    let nearest = (x - 0.5) as i32;
    let sine = (PI * (x - f64::from(nearest))).sin();
    let parity = if nearest % 2 == 0 { 1.0 } else { -1.0 };
    parity * sine * (-x / PI) / stirling(-x)
}

fn stirling(x: f64) -> f64 {
    let series = polynomial(&times_factorials(BERNOULLI, 0), 1.0 / (x * x)) / x;
    // The whole power would underflow.
    let root = x.powf(0.25 - 0.5 * x);
    root * x.exp() * root * ((-series).exp() / TAU.sqrt())
}
