//! The Bernoulli series that ends Euler–Maclaurin sums.

use std::f64::consts::TAU;

use super::cache::Cache;
use crate::ball::{Ball, bernoulli};

/// The y from which [`bernoulli_series`] reaches this precision.
pub(super) fn asymptotic_from(s: u32, bits: u32) -> u32 {
    bits / 5 + 3 * s / 2
}

/// Σ B₂ₖ/(2k)! (s+1)₂ₖ₋₂ y^(2−2k) over k ≥ 1, for y > 0, to the precision of y.
///
/// The series diverges, but what it stands for differs from a partial sum by less than the next term.
pub(super) fn bernoulli_series(s: u32, y: &Ball) -> Ball {
    static CACHE: Cache<[Ball]> = Cache::new();
    let bits = y.bits();
    let coefficients =
        CACHE.get(bits.next_multiple_of(256), |bits| bernoulli(bits as usize / 7 + 64, bits).into());
    let inverse_square = y.square().recip();
    let rising = |k: usize| (i64::from(s) + 2 * k as i64 + 1) * (i64::from(s) + 2 * k as i64 + 2);

    // The bits that each term contributes. A coefficient is less than 1/4π² of the one before.
    let (mantissa, exponent) = inverse_square.mid().to_f64_exp();
    let fall = -(mantissa / (TAU * TAU)).log2() - f64::from(exponent);
    let (mut needed, mut left) = (Vec::new(), f64::from(bits));
    while left > 0.0 && needed.len() + 1 < coefficients.len() {
        let gain = fall - (rising(needed.len()) as f64).log2();
        if gain <= 0.0 {
            break;
        }
        needed.push(left as u32);
        left -= gain;
    }

    let (mut sum, mut factor) = (coefficients[needed.len()].disc(), None);
    for (k, &needed) in needed.iter().enumerate().rev() {
        if needed >= sum.bits() || factor.is_none() {
            sum = sum.with_bits(bits.min(needed + 192));
            factor = None;
        }
        sum *= &*factor.get_or_insert_with(|| inverse_square.with_bits(sum.bits()));
        sum *= rising(k);
        sum += &coefficients[k];
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::super::hurwitz::zeta_tail;
    use super::*;

    #[test]
    fn the_first_term_left_out_is_needed() {
        // At y = 3 the series stalls near 10⁻⁸, far above the rounding errors.
        let (ball, exact) = (zeta_tail(2, &Ball::whole(3, 200)), Ball::zeta(2, 300) - Ball::exact(1.25));
        assert!(ball.holds(&exact) && ball.radius() < 1e-6 && (exact - ball).mid().to_f64().abs() > 1e-12);
    }
}
