//! 1/Γ without derivatives: its Taylor series at 1 in fixed point, moved by Γ(x + 1) = x Γ(x).

use std::sync::Arc;

use rug::{Assign, Complete, Integer, Rational};

use super::bernoulli::asymptotic_from;
use super::cache::Cache;
use super::gamma::convolution;
use super::hurwitz::{alternate, zeta_tail};
use crate::ball::{Ball, Bound};

/// Past this precision the coefficients take too long to set up.
pub(super) const MOST_BITS: u32 = 4096;

/// |1/Γ(1 + z)| ≤ 2 (7R)ᴿ for complex |z| ≤ R: Lemma 4 of docs/methods/proofs.md.
pub(super) fn ceiling(radius: u32) -> Bound {
    Bound::new(2.0) * Bound::new(f64::from(7 * radius)).pow(radius as usize)
}

pub(super) fn reciprocal_gamma(x: &Rational, bits: u32) -> Ball {
    static CACHE: Cache<Taylor> = Cache::new();
    let point = (bits + 24).next_multiple_of(64);
    let (nearest, offset) = x.numer().div_rem_round_ref(x.denom()).complete();
    let twice_offset = (offset.clone() << (point + 1)) / x.denom();
    let taylor = CACHE.get(point, |point| Arc::new(Taylor::new(point, terms_and_tail(point))));
    let (at_one, nearest) = (taylor.at(&twice_offset), nearest.to_i64_wrapping());
    let offset = Ball::rounding(&offset, point) / Ball::rounding(x.denom(), point);
    let rising =
        (nearest.min(1)..nearest.max(1)).map(|k| &offset + k).reduce(|product, factor| product * factor);
    match rising {
        None => at_one,
        Some(rising) if nearest < 1 => at_one * rising,
        Some(rising) => at_one / rising,
    }
}

/// 1/Γ(1 + ε) = Σ cₙ εⁿ for |ε| ≤ ½, as a series in 2ε with this many bits after the `point`.
struct Taylor {
    point: u32,
    coefficients: Vec<Integer>,
    /// Of the whole sum.
    error: Bound,
}

/// How many terms to keep, and a bound on the rest: by Cauchy's estimate |cₙ| ≤ [`ceiling`]/Rⁿ.
fn terms_and_tail(point: u32) -> (u32, Bound) {
    let on_circle = |log_radius: u32| {
        let (ceiling, gain) = (ceiling(1 << log_radius), i64::from(log_radius) + 1);
        let terms = (i64::from(point) + ceiling.exponent()) / gain + 1;
        (terms as u32, ceiling * Bound::power_of_two(1 - gain * terms))
    };
    (2..8).map(on_circle).fold(on_circle(1), |best, other| if other.0 < best.0 { other } else { best })
}

impl Taylor {
    /// The coefficients obey n cₙ = γ_E cₙ₋₁ − ζ(2) cₙ₋₂ + ζ(3) cₙ₋₃ − ….
    fn new(point: u32, (terms, tail): (u32, Bound)) -> Self {
        let zetas = signed_zetas(terms, point);
        let mut taylor = vec![Ball::whole(1, point)];
        for n in 1..terms as usize {
            taylor.push(convolution(&zetas[..n], &taylor, point) / n as i64);
        }
        let scaled = Vec::from_iter((0..).zip(taylor).map(|(n, c)| c << -n));
        // Horner's sums stay below Γ(½) < 2. So a step loses at most 4 units to the cut argument, 1 to the cut
        // product, and 1 to the coefficient.
        let rounding = Bound::new(f64::from(6 * terms)) * Bound::power_of_two(-i64::from(point));
        let error = scaled.iter().fold(tail + rounding, |error, c| error + c.error());
        let fixed = |c: Ball| (c.into_mid() << point).to_integer().unwrap_or_default();
        Self { point, coefficients: scaled.into_iter().map(fixed).collect(), error }
    }

    /// The sum, given 2ε to within one unit.
    fn at(&self, twice_offset: &Integer) -> Ball {
        let (mut sum, mut factor, mut product) = (Integer::new(), Integer::new(), Integer::new());
        for coefficient in self.coefficients.iter().rev().skip_while(|coefficient| coefficient.is_zero()) {
            // The last terms are short, and need only as many bits of the offset.
            let kept = self.point.min(sum.significant_bits());
            factor.assign(twice_offset >> (self.point - kept));
            product.assign(&sum * &factor);
            sum.assign(&product >> kept);
            sum += coefficient;
        }
        (Ball::rounding(&sum, self.point) << -(self.point as i32)).widened(self.error)
    }
}

/// γ_E, −ζ(2), ζ(3), ….
fn signed_zetas(count: u32, point: u32) -> Vec<Ball> {
    // k⁻ˢ for the terms of ζ(s) before its tail. Each stays within two units, and so does a tail that is left out.
    let tail = asymptotic_from(point / 4, point);
    let mut powers = Vec::from_iter((1..tail).map(|k| (Integer::from(1) << point) / k));
    let signed = |n: u32| {
        (1_u32..).zip(&mut powers).for_each(|(k, power)| *power /= k);
        let head = Ball::rounding(&Integer::sum(powers.iter()).complete(), point);
        let mut zeta = head.widened(Bound::new(f64::from(2 * tail))) << -(point as i32);
        if let Some(bits) = point.checked_sub(n * tail.ilog2()) {
            zeta += &zeta_tail(n + 1, &Ball::whole(tail.into(), bits + 32));
        }
        alternate(n, zeta)
    };
    std::iter::once(Ball::euler_gamma(point)).chain((1..count).map(signed)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tail_is_needed_and_is_bounded() {
        // 1/Γ(3/2) = 2/√π, from the terms that 64 bits need, but summed to 256.
        let ((terms, tail), exact) = (terms_and_tail(64), Ball::pi(400).sqrt().recip() * 2);
        let holds = |tail| Taylor::new(256, (terms, tail)).at(&(Integer::from(1) << 256)).holds(&exact);
        assert!(holds(tail) && !holds(Bound::ZERO));
    }
}
