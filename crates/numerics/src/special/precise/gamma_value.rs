//! 1/Γ without derivatives: its Taylor series at 1 in fixed point, moved by Γ(x + 1) = x Γ(x).

use rug::float::Constant;
use rug::{Assign, Complete, Float, Integer, Rational};

use super::bernoulli::asymptotic_from;
use super::cache::Cache;
use super::hurwitz::zeta_tail;

/// Past this precision the coefficients take too long to set up.
pub(super) const MOST_BITS: u32 = 4096;

pub(super) fn reciprocal_gamma(x: &Rational, bits: u32) -> Float {
    static CACHE: Cache<Integer> = Cache::new();
    let point = (bits + 24).next_multiple_of(64);
    let (nearest, offset) = x.numer().div_rem_round_ref(x.denom()).complete();
    let twice_offset = (offset.clone() << (point + 1)) / x.denom();
    let (mut sum, mut factor, mut product) = (Integer::new(), Integer::new(), Integer::new());
    for coefficient in CACHE.get(point, coefficients).iter().rev() {
        // The last terms are short, and need only as many bits of the offset.
        let kept = point.min(sum.significant_bits());
        factor.assign(&twice_offset >> (point - kept));
        product.assign(&sum * &factor);
        sum.assign(&product >> kept);
        sum += coefficient;
    }
    let at_one = Float::with_val(point, sum) >> point;

    let offset = Float::with_val(point, offset) / x.denom();
    let nearest = nearest.to_i32_wrapping();
    let steps = nearest.min(1)..nearest.max(1);
    let rising = steps.fold(Float::with_val(point, 1), |product, k| product * (offset.clone() + k));
    Float::with_val(bits, if nearest < 1 { at_one * rising } else { at_one / rising })
}

/// 2^(`point` − n) cₙ, as far as they count in 1/Γ(1 + ε) = Σ cₙ εⁿ for |ε| ≤ ½.
///
/// They obey n cₙ = γ_E cₙ₋₁ − ζ(2) cₙ₋₂ + ζ(3) cₙ₋₃ − ….
fn coefficients(point: u32) -> Vec<Integer> {
    let fixed = |x: Float| (x << point).to_integer().unwrap_or_default();
    let mut taylor = vec![Integer::from(1) << point];
    let mut zetas = vec![fixed(Float::with_val(point, Constant::Euler))];
    // k⁻ˢ for the terms of ζ(s) before its tail; the tail counts only while s < `point`/4.
    let tail = asymptotic_from(point / 4, point);
    let mut powers = Vec::from_iter((1..tail).map(|k| taylor[0].clone() / k));
    for n in 1_u32.. {
        let terms = zetas.iter().zip(taylor.iter().rev());
        taylor.push((Integer::dot(terms).complete() >> point) / n);
        // One coefficient may be small by accident.
        if taylor.iter().rev().take(2).all(|coefficient| coefficient.significant_bits() < n) {
            break;
        }
        (1_u32..).zip(&mut powers).for_each(|(k, power)| *power /= k);
        let mut zeta = Integer::sum(powers.iter()).complete();
        if let Some(bits) = point.checked_sub(n * tail.ilog2()) {
            zeta += fixed(zeta_tail(n + 1, &Float::with_val(bits + 32, tail)));
        }
        zetas.push(if n % 2 == 0 { zeta } else { -zeta });
    }
    (0_u32..).zip(taylor).map(|(n, coefficient)| coefficient >> n).collect()
}
