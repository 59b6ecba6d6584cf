//! The Bernoulli series that ends Euler–Maclaurin sums.

use std::f64::consts::TAU;
use std::sync::Arc;

use rug::Float;
use rug::float::Special::Nan;

use super::cache::Cache;
use crate::ball::{Ball, bernoulli};

/// The y from which [`bernoulli_series`] reaches this precision.
pub(super) fn asymptotic_from(s: u32, bits: u32) -> u32 {
    bits / 5 + 3 * s / 2
}

/// Σ B₂ₖ/(2k)! (s+1)₂ₖ₋₂ y^(2−2k) over k ≥ 1, to the precision of y.
///
/// The error of this enveloping series is below the first term left out.
pub(super) fn bernoulli_series(s: u32, y: &Float) -> Float {
    let (bits, coefficients) = (y.prec(), coefficients(y.prec()));
    let inverse_square = y.clone().square().recip();
    let rising = |k: usize| (u64::from(s) + 2 * k as u64 + 1) * (u64::from(s) + 2 * k as u64 + 2);

    // The bits that each term contributes. A coefficient is less than 1/4π² of the one before.
    let (mantissa, exponent) = inverse_square.to_f64_exp();
    let fall = -(mantissa / (TAU * TAU)).log2() - f64::from(exponent);
    let (mut needed, mut left) = (Vec::new(), f64::from(bits));
    while left > 0.0 {
        if needed.len() == coefficients.len() {
            return Float::with_val(bits, Nan);
        }
        needed.push(left as u32);
        left -= fall - (rising(needed.len() - 1) as f64).log2();
    }

    let (mut sum, mut factor) = (Float::new(1), Float::new(1));
    for (k, &needed) in needed.iter().enumerate().rev() {
        if needed >= sum.prec() {
            sum.set_prec(bits.min(needed + 192));
            factor = Float::with_val(sum.prec(), &inverse_square);
        }
        sum *= &factor;
        sum *= rising(k);
        sum += &coefficients[k];
    }
    sum
}

/// B₂ₖ/(2k)! for k = 1, 2, …, kept for each precision in steps of 256 bits.
fn coefficients(bits: u32) -> Arc<[Float]> {
    static CACHE: Cache<Float> = Cache::new();
    CACHE.get(bits.next_multiple_of(256), |bits| {
        bernoulli(bits as usize / 7 + 64, bits).into_iter().map(Ball::into_mid).collect()
    })
}
