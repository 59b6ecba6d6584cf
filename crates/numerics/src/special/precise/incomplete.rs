//! ∫ |t|^(c−1) e^(−t) dt as the difference of two values of Kummer's series, with bits to spare.

use std::f64::consts::LOG2_E;

use rug::{Float, Integer, Rational};

use super::cancellation::{Sum, exponent, to_relative_accuracy};

pub(super) fn difference(c: &Rational, x1: &Rational, x2: &Rational, bits: u32) -> Float {
    if x1 == x2 {
        return Float::new(bits);
    }
    let closeness = -exponent(&Float::with_val(8, (x1.clone() - x2) / x1));
    let expected_loss = closeness.max(0) as u32 + (LOG2_E * x1.min(x2).to_f64().abs()) as u32;
    to_relative_accuracy(bits, expected_loss, |bits| {
        let sign = Float::with_val(bits, x1).signum();
        primitive(c, x2, bits).times(&sign).plus(primitive(c, x1, bits).times(&-sign))
    })
}

/// ∫ |t|ᶜ e^(−t) dt/t = |x|ᶜ e^(−x) Σ xᵏ/(c)ₖ₊₁, by parts over and over.
///
/// For c = 0, −1, … that stops at (c)ₖ₊₁ = 0, and leaves an exponential integral.
fn primitive(c: &Rational, x: &Rational, bits: u32) -> Sum {
    let float = Float::with_val(bits + 32, x);
    let log_power = float.clone().abs().ln() * c;
    let prefactor = (log_power.clone() - &float).exp();
    // Past this index the terms at least halve.
    let falling = 2.0 * x.to_f64().abs() - c.to_f64();
    // With x = p/q and c = r/s, each step multiplies by ps and divides by q(r + ks).
    let (up, increment) = (x.numer().clone() * c.denom(), x.denom().clone() * c.denom());
    let mut down: Integer = x.denom().clone() * c.numer();
    let (mut sum, mut term) = (Sum::new(bits), Float::with_val(bits, float.recip_ref()));
    for k in 0u32.. {
        if down == 0 {
            let weight = term * &float * log_power.exp();
            return sum.times(&prefactor).plus(exponential_integral(x, bits).times(&weight));
        }
        term *= &up;
        term /= &down;
        sum.add(&term);
        if f64::from(k) > falling + 1.0 && sum.outweighs(&term) {
            break;
        }
        down += &increment;
    }
    sum.times(&prefactor)
}

/// ∫ e^(−t) dt/t = ln|x| + Σ (−x)ᵏ/(k k!).
fn exponential_integral(x: &Rational, bits: u32) -> Sum {
    let mut sum = Sum::of(bits, [Float::with_val(bits, x).abs().ln()]);
    let (mut power, falling) = (Float::with_val(bits, 1), 2.0 * x.to_f64().abs());
    for k in 1i32.. {
        power *= x.numer();
        power /= x.denom().clone() * -k;
        sum.add(&(power.clone() / k));
        if f64::from(k) > falling && sum.outweighs(&power) {
            break;
        }
    }
    sum
}
