//! ψ(x) for x > 0. Small x are measured from the zero of ψ, so that nothing cancels there.

use std::array;

use super::bernoulli::{ASYMPTOTIC, midpoint_coefficients, times_factorials};
use crate::polynomial;

/// The positive zero x₀, as the sum of two numbers.
const ZERO: [f64; 2] = [1.461_632_144_968_362_2, 9.549_995_429_965_697e-17];
const STEPS: usize = ASYMPTOTIC as usize;

pub(super) fn digamma(x: f64) -> f64 {
    // ψ(y + ½) = ln y − u P(u), with u = 1/y².
    let series = times_factorials(midpoint_coefficients(), 1);
    if x >= ASYMPTOTIC {
        let u = 1.0 / (x - 0.5).powi(2);
        return (x - 0.5).ln() - u * polynomial(&series, u);
    }

    // ψ(x) − ψ(x₀) by recurrence: every term has the factor x − x₀.
    let distance = (x - ZERO[0]) - ZERO[1];
    let steps: [f64; STEPS] = array::from_fn(|k| 1.0 / ((x + k as f64) * (ZERO[0] + k as f64)));
    let [y, y0] = [x, ZERO[0]].map(|x| x + (ASYMPTOTIC - 0.5));
    let [u, u0] = [y, y0].map(|y| 1.0 / (y * y));
    // [u P(u) − u₀ P(u₀)]/(u − u₀), by Horner's rule.
    let (mut at_zero, mut quotient) = (0.0, 0.0);
    for coefficient in series.into_iter().rev() {
        at_zero = at_zero * u0 + coefficient;
        quotient = quotient * u + at_zero;
    }
    let slope = steps.iter().rfold(quotient * u * u0 * (y + y0), |sum, step| sum + step);
    (distance / y0).ln_1p() + distance * slope
}
