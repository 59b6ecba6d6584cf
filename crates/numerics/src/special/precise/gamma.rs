//! 1/Γ(x + ε) = (x + ε)ₘ exp[−ln Γ(x + m + ε)], with Stirling's series at x + m.

use rug::{Assign, Float, Rational};

use super::bernoulli::bernoulli_series;
use super::cancellation::GUARD_BITS;
use super::gamma_value;
use super::hurwitz::{alternate, steps_to_tail, zeta_tail};
use crate::ball::{Ball, Bound};

pub(in crate::special) fn reciprocal_taylor(x: &Rational, terms: usize, bits: u32) -> Vec<Ball> {
    if terms == 1 && bits <= gamma_value::MOST_BITS {
        return vec![gamma_value::reciprocal_gamma(x, bits)];
    }
    // The two factors cancel more with each order.
    let working = bits + GUARD_BITS + 4 * terms as u32;
    let steps = steps_to_tail(terms as u32, x, working);
    let rising = rising_factorial(x, steps, terms, working);
    let far = stirling(&(Ball::from_rational(x, working) + i64::from(steps)), terms);
    (0..terms).map(|n| convolution(&rising[..=n], &far[..=n], working)).collect()
}

/// Σ leftₖ rightₙ₋ₖ.
pub(super) fn convolution(left: &[Ball], right: &[Ball], bits: u32) -> Ball {
    left.iter().zip(right.iter().rev()).fold(Ball::whole(0, bits), |sum, (left, right)| sum + left * right)
}

/// The Taylor coefficients of (x + ε)ₘ, from the product of the whole numbers p + kq for x = p/q.
fn rising_factorial(x: &Rational, m: u32, terms: usize, bits: u32) -> Vec<Ball> {
    let series = product(x, m, terms, bits, false);
    // A factor costs three roundings, each relative to the same product with every sign positive.
    let majorants = (*x < 0).then(|| product(x, m, terms, 64, true));
    let q = Ball::rounding(x.denom(), bits);
    let mut scale = q.pow(m).recip();
    let coefficient = |(n, value): (usize, Float)| {
        let size = Bound::of(majorants.as_ref().map_or(&value, |majorants| &majorants[n])) * Bound::new(2.0);
        let coefficient = Ball::from(value).widened(Bound::of_roundings(3 * m, bits) * size) * &scale;
        scale *= &q;
        coefficient
    };
    series.into_iter().enumerate().map(coefficient).collect()
}

/// The first coefficients of Π (p + kq + ε) over k < m, or of Π (|p + kq| + ε).
fn product(x: &Rational, m: u32, terms: usize, bits: u32, is_majorant: bool) -> Vec<Float> {
    let mut series: Vec<Float> = (0..terms).map(|n| Float::with_val(bits, u32::from(n == 0))).collect();
    let mut whole = x.numer().clone();
    let longest = (x.denom().clone() * m + &*whole.as_abs()).significant_bits();
    let mut factor = Float::new(longest.clamp(1, bits));
    for _ in 0..m {
        factor.assign(&whole);
        if is_majorant {
            factor.abs_mut();
        }
        for n in (0..terms).rev() {
            let (lower, rest) = series.split_at_mut(n);
            rest[0] *= &factor;
            if let Some(previous) = lower.last() {
                rest[0] += previous;
            }
        }
        whole += x.denom();
    }
    series
}

/// The Taylor coefficients of 1/Γ(y + ε) for large y, from (1/Γ)′ = −ψ/Γ.
fn stirling(y: &Ball, terms: usize) -> Vec<Ball> {
    let bits = y.bits();
    let exponent = y - (y - Ball::exact(0.5)) * y.ln() - bernoulli_series(0, y) / y;
    let mut series = vec![exponent.exp() / (Ball::pi(bits) << 1).sqrt()];
    let minus_psi = Vec::from_iter((0..terms.max(1) as u32 - 1).map(|k| alternate(k, zeta_tail(k + 1, y))));
    for n in 1..terms {
        series.push(convolution(&minus_psi[..n], &series, bits) / n as i64);
    }
    series
}
