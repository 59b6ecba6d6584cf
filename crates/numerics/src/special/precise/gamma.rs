//! 1/Γ(x + ε) = (x + ε)ₘ exp[−ln Γ(x + m + ε)], with Stirling's series at x + m.

use rug::float::Constant;
use rug::ops::Pow;
use rug::{Assign, Float, Rational};

use super::bernoulli::bernoulli_series;
use super::cancellation::GUARD_BITS;
use super::gamma_value;
use super::hurwitz::{alternate, steps_to_tail, zeta_tail};

pub(in crate::special) fn reciprocal_taylor(x: &Rational, terms: usize, bits: u32) -> Vec<Float> {
    if terms == 1 && bits <= gamma_value::MOST_BITS {
        return vec![gamma_value::reciprocal_gamma(x, bits)];
    }
    // The two factors cancel more with each order.
    let working = bits + GUARD_BITS + 4 * terms as u32;
    let steps = steps_to_tail(terms as u32, x, working);
    let rising = rising_factorial(x, steps, terms, working);
    let far = stirling(&Float::with_val(working, x.clone() + steps), terms);
    (0..terms).map(|n| Float::with_val(bits, convolution(&rising[..=n], &far[..=n], working))).collect()
}

/// Σ leftₖ rightₙ₋ₖ.
fn convolution(left: &[Float], right: &[Float], bits: u32) -> Float {
    left.iter().zip(right.iter().rev()).fold(Float::new(bits), |sum, (left, right)| sum + left * right)
}

/// The Taylor coefficients of (x + ε)ₘ, as a product of the whole numbers p + kq for x = p/q.
fn rising_factorial(x: &Rational, m: u32, terms: usize, bits: u32) -> Vec<Float> {
    let mut series: Vec<Float> = (0..terms).map(|n| Float::with_val(bits, u32::from(n == 0))).collect();
    let mut whole = x.numer().clone();
    let longest = (x.denom().clone() * m + &*whole.as_abs()).significant_bits();
    let mut factor = Float::new(longest.clamp(1, bits));
    for _ in 0..m {
        factor.assign(&whole);
        for n in (0..terms).rev() {
            let (lower, rest) = series.split_at_mut(n);
            rest[0] *= &factor;
            if let Some(previous) = lower.last() {
                rest[0] += previous;
            }
        }
        whole += x.denom();
    }
    let q = Float::with_val(bits, x.denom());
    let mut scale = q.clone().pow(m).recip();
    for coefficient in &mut series {
        *coefficient *= &scale;
        scale *= &q;
    }
    series
}

/// The Taylor coefficients of 1/Γ(y + ε) for large y, from (1/Γ)′ = −ψ/Γ.
fn stirling(y: &Float, terms: usize) -> Vec<Float> {
    let bits = y.prec();
    let exponent = y.clone() - (y.clone() - 0.5) * y.clone().ln() - bernoulli_series(0, y) / y;
    let mut series = vec![Float::exp(exponent) / (Float::with_val(bits, Constant::Pi) * 2u32).sqrt()];
    let minus_psi: Vec<Float> =
        (0..terms.max(1) as u32 - 1).map(|k| alternate(k, zeta_tail(k + 1, y))).collect();
    for n in 1..terms {
        series.push(convolution(&minus_psi[..n], &series, bits) / n as u32);
    }
    series
}
