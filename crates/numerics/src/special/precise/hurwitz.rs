//! ψ⁽ⁿ⁾ from the Hurwitz function ζ(n + 1, x), by Euler–Maclaurin summation.

use rug::float::Constant;
use rug::ops::{Pow, PowAssign};
use rug::{Assign, Complete, Float, Integer, Rational};

use super::bernoulli::{asymptotic_from, bernoulli_series};
use super::cancellation::{Sum, to_relative_accuracy};

/// ψ⁽ⁿ⁾(x) = (−1)ⁿ⁺¹ n! ζ(n + 1, x).
pub(super) fn polygamma(n: u32, x: &Rational, bits: u32) -> Float {
    let s = n + 1;
    to_relative_accuracy(bits, 0, |bits| {
        let zeta = if *x > 0 { Sum::of(bits, zeta(s, x, bits)) } else { reflected(s, x, bits) };
        zeta.times(&alternate(s, Float::with_val(bits, Float::factorial(n))))
    })
}

/// ζ(s, x) = Σ (x + k)⁻ˢ over all whole k, less (−1)ˢ ζ(s, 1 − x).
fn reflected(s: u32, x: &Rational, bits: u32) -> Sum {
    let mirror = |x: &Rational| zeta(s, &(1 - x.clone()), bits).map(|part| alternate(s, part));
    let mut terms = Vec::from(mirror(x).map(|part| -part));
    let offset = x.clone().rem_round();
    if s % 2 == 1 && *offset.denom() == 2 {
        // The poles on the two sides cancel exactly.
    } else if s == 1 {
        let pi = Float::with_val(bits, Constant::Pi);
        terms.push((pi.clone() * &offset).cot() * pi);
    } else {
        let offset = offset.rem_floor();
        terms.extend(zeta(s, &offset, bits).into_iter().chain(mirror(&offset)));
    }
    Sum::of(bits, terms)
}

/// (−1)ˢ x.
pub(super) fn alternate(s: u32, x: Float) -> Float {
    if s.is_multiple_of(2) { x } else { -x }
}

/// The steps of 1 that take x to where [`zeta_tail`] holds.
pub(super) fn steps_to_tail(s: u32, x: &Rational, bits: u32) -> u32 {
    (f64::from(asymptotic_from(s, bits)) - x.to_f64()).max(0.0).ceil() as u32
}

/// Two parts that add up to ζ(s, x), for x > 0. "ζ(1, x)" is −ψ(x).
fn zeta(s: u32, x: &Rational, bits: u32) -> [Float; 2] {
    let steps = steps_to_tail(s, x, bits).next_multiple_of(2);
    let (p, q) = (x.numer(), x.denom());
    let head = if s == 1 {
        // With x = p/q, the terms k from either end add up to (p + last) q/(p last + k(steps − 1 − k) q²).
        let last = q.clone() * steps - q + p;
        let (mut product, square) = (last.clone() * p, q.clone().square());
        let products = (0..steps / 2).map(|k| {
            let this = product.clone();
            product += &square * (steps - 2 * k - 2);
            this
        });
        reciprocal_powers(products, 1, bits) * ((last + p) * q)
    } else {
        reciprocal_powers((0..steps).map(|k| (q * k).complete() + p), s, bits)
            * Float::with_val(bits, q).pow(s)
    };
    [head, zeta_tail(s, &Float::with_val(bits, x.clone() + steps))]
}

/// Σ n⁻ˢ, kept as one fraction, and with short powers in few bits.
fn reciprocal_powers(bases: impl Iterator<Item = Integer>, s: u32, bits: u32) -> Float {
    let (mut numerator, mut denominator, mut power) =
        (Float::new(bits), Float::with_val(bits, 1), Float::new(1));
    for base in bases {
        power.set_prec(base.significant_bits().saturating_mul(s).min(bits));
        power.assign(&base);
        if s > 1 {
            power.pow_assign(s);
        }
        numerator *= &power;
        numerator += &denominator;
        denominator *= &power;
    }
    numerator / denominator
}

/// ζ(s, y) for large y, to the precision of y.
pub(super) fn zeta_tail(s: u32, y: &Float) -> Float {
    let corrections = (bernoulli_series(s, y) * s / y + 0.5) / y;
    if s == 1 {
        return corrections - y.clone().ln();
    }
    (corrections + Float::with_val(y.prec(), s - 1).recip()) / y.clone().pow(s - 1)
}
