//! ψ⁽ⁿ⁾ from the Hurwitz function ζ(n + 1, x), by Euler–Maclaurin summation.

use rug::ops::PowAssign;
use rug::{Assign, Complete, Float, Integer, Rational};

use super::bernoulli::{asymptotic_from, bernoulli_series};
use super::cancellation::to_relative_accuracy;
use crate::Ball;

/// ψ⁽ⁿ⁾(x) = (−1)ⁿ⁺¹ n! ζ(n + 1, x).
pub(super) fn polygamma(n: u32, x: &Rational, bits: u32) -> Ball {
    let s = n + 1;
    to_relative_accuracy(bits, 0, |bits| {
        let zeta = if *x > 0 { zeta(s, x, bits) } else { reflected(s, x, bits) };
        alternate(s, if n < 2 { zeta } else { zeta * Ball::rounding(Float::factorial(n), bits) })
    })
}

/// ζ(s, x) = Σ (x + k)⁻ˢ over all whole k, less (−1)ˢ ζ(s, 1 − x).
fn reflected(s: u32, x: &Rational, bits: u32) -> Ball {
    let mirror = |x: &Rational| alternate(s, zeta(s, &(1 - x.clone()), bits));
    let offset = x.clone().rem_round();
    if s % 2 == 1 && *offset.denom() == 2 {
        // The poles on the two sides cancel exactly.
        -mirror(x)
    } else if s == 1 {
        let angle = Ball::pi(bits) * Ball::from_rational(&offset, bits);
        Ball::pi(bits) * angle.cos() / angle.sin() - mirror(x)
    } else {
        let offset = offset.rem_floor();
        zeta(s, &offset, bits) + mirror(&offset) - mirror(x)
    }
}

/// (−1)ˢ x.
pub(super) fn alternate(s: u32, x: Ball) -> Ball {
    if s.is_multiple_of(2) { x } else { -x }
}

/// The steps of 1 that take x to where [`zeta_tail`] converges, which is above 0.
pub(super) fn steps_to_tail(s: u32, x: &Rational, bits: u32) -> u32 {
    (f64::from(asymptotic_from(s, bits)) - x.to_f64()).max(0.0).ceil() as u32
}

/// ζ(s, x), for x > 0. "ζ(1, x)" is −ψ(x).
fn zeta(s: u32, x: &Rational, bits: u32) -> Ball {
    let steps = steps_to_tail(s, x, bits).next_multiple_of(2);
    let (p, q) = (x.numer(), x.denom());
    let head = if s == 1 {
        // With x = p/q, the terms k from either end add up to (p + last) q/(p last + k(steps − 1 − k) q²).
        let last = q.clone() * steps - q + p;
        let (mut product, square) = (last.clone() * p, q.clone().square());
        let next = |k: u32, base: &mut Integer| {
            base.assign(&product);
            product += &square * (steps - 2 * k - 2);
        };
        reciprocal_powers(steps / 2, next, 1, bits) * Ball::rounding(&((last + p) * q), bits)
    } else {
        let next = |k: u32, base: &mut Integer| base.assign((q * k).complete() + p);
        reciprocal_powers(steps, next, s, bits) * Ball::rounding(q, bits).pow(s)
    };
    head + zeta_tail(s, &(Ball::from_rational(x, bits) + i64::from(steps)))
}

/// Σ n⁻ˢ for `count` positive bases, which `next` writes in turn. The sum is kept as one fraction, and short
/// powers in few bits.
fn reciprocal_powers(count: u32, mut next: impl FnMut(u32, &mut Integer), s: u32, bits: u32) -> Ball {
    let (mut numerator, mut denominator) = (Float::new(bits), Float::with_val(bits, 1));
    let (mut base, mut power) = (Integer::new(), Float::new(1));
    for k in 0..count {
        next(k, &mut base);
        power.set_prec(base.significant_bits().saturating_mul(s).min(bits));
        power.assign(&base);
        if s > 1 {
            power.pow_assign(s);
        }
        numerator *= &power;
        numerator += &denominator;
        denominator *= &power;
        if let Some(exponent) = denominator.get_exp().filter(|&exponent| exponent > 1 << 24) {
            numerator >>= exponent;
            denominator >>= exponent;
        }
    }
    Ball::after_roundings(numerator / denominator, 3 * count + s + 2)
}

/// ζ(s, y) for y > 0. If y is large, it has the precision of y.
pub(super) fn zeta_tail(s: u32, y: &Ball) -> Ball {
    let corrections = ((bernoulli_series(s, y) * i64::from(2 * s) / y + 1) / y) << -1;
    if s == 1 {
        return corrections - y.ln();
    }
    (corrections + Ball::whole(1, y.bits()) / i64::from(s - 1)) / y.pow(s - 1)
}
