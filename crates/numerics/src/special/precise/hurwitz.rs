//! ψ⁽ⁿ⁾ from the Hurwitz function ζ(n + 1, x), by Euler–Maclaurin summation.

use rug::float::Constant;
use rug::ops::{Pow, PowAssign};
use rug::{Assign, Float, Integer, Rational};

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
    let steps = steps_to_tail(s, x, bits);
    // With x = p/q, Σ (p + kq)⁻ˢ is kept as one fraction, and short powers in few bits.
    let (mut numerator, mut denominator) = (Float::new(bits), Float::with_val(bits, 1));
    let mut base: Integer = x.numer().clone();
    let longest = (x.denom().clone() * steps + &base).significant_bits();
    let mut power = Float::new(longest.saturating_mul(s).min(bits));
    for _ in 0..steps {
        power.assign(&base);
        if s > 1 {
            power.pow_assign(s);
        }
        numerator *= &power;
        numerator += &denominator;
        denominator *= &power;
        base += x.denom();
    }
    let head = numerator / denominator * Float::with_val(bits, x.denom()).pow(s);
    [head, zeta_tail(s, &Float::with_val(bits, x.clone() + steps))]
}

/// ζ(s, y) for large y, to the precision of y.
pub(super) fn zeta_tail(s: u32, y: &Float) -> Float {
    let corrections = (bernoulli_series(s, y) * s / y + 0.5) / y;
    if s == 1 {
        return corrections - y.clone().ln();
    }
    (corrections + Float::with_val(y.prec(), s - 1).recip()) / y.clone().pow(s - 1)
}
