//! ψ⁽ⁿ⁾ by recurrence up to the asymptotic series in x − ½, and by reflection for x < 0.

use std::f64::consts::PI;

use super::bernoulli::{ASYMPTOTIC, midpoint_coefficients};
use super::digamma::digamma;
use crate::Number;

pub(super) fn polygamma(n: u32, x: f64) -> f64 {
    if x > 0.0 {
        return positive(n, x);
    }
    let parity = if n.is_multiple_of(2) { 1.0 } else { -1.0 };
    let offset = x - x.round();
    let poles = if offset > 0.0 { pole_sum(n, offset) } else { -parity * pole_sum(n, -offset) };
    poles + parity * positive(n, 1.0 - x)
}

/// −π dⁿ/dxⁿ cot πx, for 0 < x ≤ ½. For even n it is exactly zero at ½.
fn pole_sum(n: u32, x: f64) -> f64 {
    let cot = if x < 0.25 { PI / (PI * x).tan() } else { PI * (PI * (0.5 - x)).tan() };
    let cosec_squared = PI * PI + cot * cot;
    match n {
        0 => -cot,
        1 => cosec_squared,
        2 => -2.0 * cot * cosec_squared,
        3 => (4.0 * cot * cot + 2.0 * cosec_squared) * cosec_squared,
        // Higher powers of the cotangent would multiply its rounding error.
        _ if n.is_multiple_of(2) => positive(n, x) - positive(n, 1.0 - x),
        _ => positive(n, x) + positive(n, 1.0 - x),
    }
}

fn positive(n: u32, x: f64) -> f64 {
    // (n−1)!/yⁿ is taken in two halves, so that it underflows no sooner than the result.
    let factorial: f64 = (1..n).map(f64::from).product();
    let magnitude = match n {
        0 => return digamma(x),
        1 => magnitude(1.0, x, |y| 1.0 / y),
        2..=8 => magnitude(n.into(), x, |y| factorial / y * Number::powi(1.0 / y, n as i32 - 1)),
        _ => magnitude(n.into(), x, |y| {
            let half = y.powf(-0.5 * f64::from(n));
            factorial * half * half
        }),
    };
    if n.is_multiple_of(2) { -magnitude } else { magnitude }
}

/// |ψ⁽ⁿ⁾(x)| for n ≥ 1, given `leading`(y) = (n−1)!/yⁿ.
#[inline(always)]
fn magnitude(n: f64, mut x: f64, leading: impl Fn(f64) -> f64) -> f64 {
    let mut sum = 0.0;
    while x < ASYMPTOTIC + n {
        let term = leading(x) * (n / x);
        sum += term;
        if term < 1e-18 * sum {
            return sum;
        }
        x += 1.0;
    }
    let y = x - 0.5;
    let inverse_square = 1.0 / (y * y);
    let (mut series, mut factor, mut rising) = (0.0, 1.0, n);
    for coefficient in midpoint_coefficients() {
        factor *= rising * (rising + 1.0) * inverse_square;
        series += coefficient * factor;
        rising += 2.0;
    }
    sum + leading(y) * (1.0 + series)
}
