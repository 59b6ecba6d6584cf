//! The Bernoulli series that ends Euler–Maclaurin sums.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use rug::float::Special::Nan;
use rug::{Assign, Float, Integer};

use super::cancellation::exponent;

/// The y from which [`bernoulli_series`] reaches this precision.
pub(super) fn asymptotic_from(s: u32, bits: u32) -> u32 {
    2 * bits / 5 + 3 * s / 2
}

/// Σ B₂ₖ/(2k)! (s+1)₂ₖ₋₂ y^(2−2k) over k ≥ 1, to the precision of y.
///
/// The error of this enveloping series is below the first term left out.
pub(super) fn bernoulli_series(s: u32, y: &Float) -> Float {
    let bits = y.prec();
    let inverse_square = y.clone().square().recip();
    let (mut sum, mut term, mut factor) = (Float::new(bits), Float::new(bits), Float::with_val(bits, 1));
    for (k, coefficient) in (0u64..).zip(coefficients(bits).iter()) {
        term.assign(coefficient * &factor);
        sum += &term;
        let needed = i64::from(bits) + exponent(&term);
        if needed < 0 {
            return sum;
        }
        if needed + 256 < i64::from(term.prec()) {
            term.set_prec(needed as u32 + 32);
            factor.set_prec(term.prec());
        }
        let rising = u64::from(s) + 2 * k + 1;
        factor *= rising * (rising + 1);
        factor *= &inverse_square;
    }
    Float::with_val(bits, Nan)
}

/// B₂ₖ/(2k)! for k = 1, 2, …, kept for each precision in steps of 256 bits.
fn coefficients(bits: u32) -> Arc<[Float]> {
    static CACHE: Mutex<BTreeMap<u32, Arc<[Float]>>> = Mutex::new(BTreeMap::new());
    let bits = bits.next_multiple_of(256);
    let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    Arc::clone(cache.entry(bits).or_insert_with(|| {
        // The tangent number Tₖ is (−1)ᵏ⁻¹ 4ᵏ (4ᵏ − 1) B₂ₖ/(2k).
        let coefficient = |(k, tangent): (u32, Integer)| {
            let divisor =
                ((Integer::from(1) << (2 * k)) - 1u32) * Integer::from(Integer::factorial(2 * k - 1));
            let magnitude = (Float::with_val(bits, tangent) / divisor) >> (2 * k);
            if k % 2 == 0 { -magnitude } else { magnitude }
        };
        (1..).zip(tangent_numbers(bits as usize / 8 + 16)).map(coefficient).collect()
    }))
}

/// 1, 2, 16, 272, …: the odd derivatives of tan at 0, by the triangle of Knuth and Buckholtz.
fn tangent_numbers(count: usize) -> Vec<Integer> {
    let mut row: Vec<Integer> = (0..count as u32).map(|k| Integer::factorial(k).into()).collect();
    for k in 1..count {
        for j in k..count {
            let (done, rest) = row.split_at_mut(j);
            rest[0] *= (j - k + 2) as u32;
            rest[0] += &done[j - 1] * (j - k) as u32;
        }
    }
    row
}
