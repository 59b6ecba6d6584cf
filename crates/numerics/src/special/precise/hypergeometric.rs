//! ₂F₁(1, b; b + 3; −1) from its own alternating series, with the Chebyshev weights of Cohen,
//! Rodriguez Villegas and Zagier.

use rug::ops::Pow;
use rug::{Assign, Float, Integer, Rational};

use super::cancellation::GUARD_BITS;

/// 1 − b(b+1)(b+2) Σ (−1)ᵏ/[(b+k+1)(b+k+2)(b+k+3)]. The error falls by 3 + √8 with each term.
pub(super) fn alternating(b: &Rational, bits: u32) -> Float {
    let working = bits + GUARD_BITS;
    let n = i64::from(2 * working / 5);
    // (b + k)(b + k + 1)(b + k + 2), times the cube of b's denominator.
    let cubic = |k: i64| -> Integer {
        let middle = b.denom().clone() * (k + 1) + b.numer();
        (middle.clone().square() - b.denom().clone().square()) * middle
    };
    let growth = (Float::with_val(working, 8).sqrt() + 3u32).pow(n);
    let norm = (growth.clone().recip() + growth) / 2u32;
    let (mut step, mut weight) = (Float::with_val(working, -1), -norm.clone());
    let (mut sum, mut term) = (Float::new(working), Float::new(working));
    for k in 0..n {
        weight = &step - weight;
        term.assign(&weight / &cubic(k + 1));
        sum += &term;
        step *= 2 * (k + n) * (k - n);
        step /= (2 * k + 1) * (k + 1);
    }
    Float::with_val(bits, 1u32 - sum * cubic(0) / norm)
}
