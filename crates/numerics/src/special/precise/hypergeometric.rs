//! ₂F₁(1, b; b + 3; −1) from its own alternating series, with the Chebyshev weights of Cohen,
//! Rodriguez Villegas and Zagier.

use rug::ops::Pow;
use rug::{Assign, Float, Rational};

use super::cancellation::GUARD_BITS;

/// In partial fractions the series is 1 + b(b + 5/2) − 2b(b + 1)(b + 2) Σ (−1)ᵏ/(b + 1 + k).
pub(super) fn alternating(b: &Rational, bits: u32) -> Float {
    // The two parts cancel by up to b².
    let working = bits + GUARD_BITS + 16;
    let sum = alternating_sum(&(b.clone() + 1), working);
    let b_plus = |n: f64| Float::with_val(working, b) + n;
    Float::with_val(bits, (b_plus(2.5) - b_plus(1.0) * b_plus(2.0) * sum * 2u32) * b + 1u32)
}

/// Σ (−1)ᵏ/(x + k). The error falls by 3 + √8 with each term.
fn alternating_sum(x: &Rational, bits: u32) -> Float {
    let n = i64::from(2 * bits / 5);
    let growth = (Float::with_val(bits, 8).sqrt() + 3u32).pow(n);
    let norm = (growth.clone().recip() + growth) / 2u32;
    let (mut step, mut weight) = (Float::with_val(bits, -1), -norm.clone());
    let (mut sum, mut term, mut divisor) = (Float::new(bits), Float::new(bits), x.numer().clone());
    for k in 0..n {
        weight = &step - weight;
        term.assign(&weight / &divisor);
        sum += &term;
        divisor += x.denom();
        step *= 2 * (k + n) * (k - n);
        step /= (2 * k + 1) * (k + 1);
    }
    sum * x.denom() / norm
}
