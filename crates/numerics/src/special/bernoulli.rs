//! The Bernoulli numbers, in any kind of number.

use std::ops::{Add, Div, Mul, Neg};

/// B₂ₙ/(2n)! for n = 0 to `last` ≥ 1: the Taylor coefficients of h(z) = (z/2) coth(z/2) in z².
///
/// They follow from z h′ = h − h² + z²/4. The products in the sum all have one sign, so the recurrence is
/// stable. `whole` converts a whole number, and thereby sets the precision.
///
/// ```
/// assert_eq!(numerics::special::bernoulli_coefficients(1, f64::from), [1.0, 1.0 / 12.0]);
/// ```
pub fn bernoulli_coefficients<T>(last: usize, whole: impl Fn(u32) -> T) -> Vec<T>
where
    T: Clone + Add<Output = T> + Mul<Output = T> + Div<Output = T> + Neg<Output = T>,
{
    let mut h = vec![whole(1), whole(1) / whole(12)];
    for n in 2..=last {
        let square = (1..n).fold(whole(0), |sum, k| sum + h[k].clone() * h[n - k].clone());
        h.push(-square / whole(2 * n as u32 + 1));
    }
    h
}
