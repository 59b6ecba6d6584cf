//! Li₂ from its power series, after a map to |x| ≤ ½.

use rug::{Assign, Float, Rational};

use super::cancellation::to_relative_accuracy;
use crate::ball::{Ball, Bound};

pub(super) fn dilog(x: &Rational, bits: u32) -> Ball {
    if *x == 0 {
        return Ball::whole(0, bits);
    }
    to_relative_accuracy(bits, 0, |bits| {
        let series = |x: &Rational| power_series(&Ball::from_rational(x, bits), bits);
        if (-0.5..=0.5).contains(x) {
            return series(x);
        }
        let (rest, zeta2): (Rational, _) = (1 - x.clone(), Ball::zeta(2, bits));
        let ln = |x: &Rational| Ball::from_rational(x, bits).abs().ln();
        let half_square = |x: &Ball| x.square() << -1;
        if *x < -1 {
            let log = ln(&rest);
            half_square(&log) - zeta2 - ln(x) * log + series(&rest.recip())
        } else if *x < 0 {
            -half_square(&ln(&rest)) - series(&(-x.clone() / &rest))
        } else if *x == 1 {
            zeta2
        } else if *x < 1 {
            zeta2 - ln(x) * ln(&rest) - series(&rest)
        } else if *x <= 2 {
            let log = ln(x);
            zeta2 + half_square(&log) - ln(&rest) * log + series(&(-rest / x))
        } else {
            (zeta2 << 1) - half_square(&ln(x)) - series(&x.clone().recip())
        }
    })
}

/// Σ xᵏ/k² for 0 < |x| ≤ ½ and to about `goal` bits, in blocks that share their powers of x and carry only
/// the bits that count.
fn power_series(x: &Ball, goal: u32) -> Ball {
    let (mantissa, exponent) = x.mid().to_f64_exp();
    let gain = -(mantissa.abs().log2() + f64::from(exponent));
    let terms = (f64::from(goal) / gain) as usize + 1;
    let block = terms.isqrt();
    let powers = std::iter::successors(Some(Ball::whole(1, x.bits())), |power| Some(power * x));
    let powers = Vec::from_iter(powers.take(block + 1));
    let radii = powers.iter().fold(Bound::ZERO, |sum, power| sum + power.error());
    // The terms left out, over their first power of x, add up to less than 2.
    let (mut sum, mut term) = (Ball::exact(2.0).disc(), Float::new(1));
    for start in (0..terms).step_by(block).rev() {
        let bits = x.bits().saturating_sub((start as f64 * gain) as u32).max(32);
        let mut part = Float::new(bits);
        term.set_prec(bits);
        for (k, power) in (start as u64 + 1..).zip(&powers[..block]) {
            term.assign(power.mid());
            term /= k * k;
            part += &term;
        }
        // The moduli of these terms add up to less than 2.
        let rounding = Bound::of_roundings(block as u32 + 2, bits) * Bound::new(2.0);
        sum = sum.with_bits(bits);
        sum *= &powers[block];
        sum += &Ball::from(part).widened(rounding + radii);
    }
    sum * x
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tail_is_needed_and_is_bounded() {
        let exact = (Ball::zeta(2, 400) - Ball::ln2(400).square()) / 2;
        let short = power_series(&Ball::exact(0.5).with_bits(300), 30);
        assert!(short.holds(&exact) && (exact - short).mid().to_f64().abs() > 1e-20);
    }
}
