//! ₂F₁(1, b; b + 3; −1) from its own alternating series, with the Chebyshev weights of Cohen,
//! Rodriguez Villegas and Zagier.

use rug::ops::SubFrom;
use rug::{Assign, Float, Integer, Rational};

use super::cancellation::GUARD_BITS;
use crate::ball::{Ball, Bound};

/// In partial fractions the series is 1 + b(b + 5/2) − 2b(b + 1)(b + 2) Σ (−1)ᵏ/(b + 1 + k).
pub(super) fn alternating(b: &Rational, bits: u32) -> Ball {
    // The two parts cancel by up to b².
    let working = bits + GUARD_BITS + 16;
    let sum = alternating_sum(&(b.clone() + 1), 2 * working / 5, working);
    let b = Ball::from_rational(b, working);
    (&b + Ball::exact(2.5) - (&b + 1) * (&b + 2) * sum * 2) * b + 1
}

/// Σ (−1)ᵏ/(x + k) for x > 0, from n terms with whole weights.
///
/// The terms are moments of a positive weight on (0, 1), so the error is at most the sum over Tₙ(3).
fn alternating_sum(x: &Rational, n: u32, bits: u32) -> Ball {
    let (norm, n) = (chebyshev_at_three(n).0, i64::from(n));
    let (mut step, mut weight) = (Integer::from(-1), -norm.clone());
    let (mut sum, mut term, mut divisor) = (Float::new(bits), Float::new(bits), x.numer().clone());
    for k in 0..n {
        weight.sub_from(&step);
        term.assign(&weight);
        term /= &divisor;
        sum += &term;
        divisor += x.denom();
        step *= 2 * (k + n) * (k - n);
        step.div_exact_u_mut(((2 * k + 1) * (k + 1)) as u32);
    }
    let norm = Ball::rounding(&norm, bits);
    // No weight is above the norm, and neither the sum nor any of its terms is above 1/x.
    let rounding = Bound::of_roundings(n as u32 + 2, bits) * Bound::new(n as f64);
    let error = (norm.inverse_magnitude() + rounding) * Ball::from_rational(x, 32).inverse_magnitude();
    (Ball::from(sum) * Ball::rounding(x.denom(), bits) / norm).widened(error)
}

/// Tₙ(3) and Tₙ₊₁(3), which grow as (3 + √8)ⁿ/2.
fn chebyshev_at_three(n: u32) -> (Integer, Integer) {
    if n == 0 {
        return (1.into(), 3.into());
    }
    let (low, high) = chebyshev_at_three(n / 2);
    let odd = Integer::from(&low * &high) * 2 - 3;
    if n.is_multiple_of(2) { (low.square() * 2 - 1, odd) } else { (odd, high.square() * 2 - 1) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_bounds_are_needed() {
        // Few terms leave the truncation, and few bits the rounding.
        for (n, bits) in [(9, 300), (100, 40)] {
            let (ball, exact) = (alternating_sum(&1.into(), n, bits), Ball::ln2(400));
            assert!(
                ball.holds(&exact) && ball.radius() < 1e-6 && (exact - ball).mid().to_f64().abs() > 1e-14
            );
        }
    }
}
