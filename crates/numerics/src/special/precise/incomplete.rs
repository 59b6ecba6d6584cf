//! ∫ |t|^(c−1) e^(−t) dt as the difference of two values of Kummer's series, with bits to spare.

use std::f64::consts::LOG2_E;

use rug::{Float, Integer, Rational};

use super::cancellation::to_relative_accuracy;
use crate::ball::{Ball, Bound};

pub(super) fn difference(c: &Rational, x1: &Rational, x2: &Rational, bits: u32) -> Ball {
    if x1 == x2 {
        return Ball::whole(0, bits);
    }
    let closeness = -Ball::from_rational(&((x1.clone() - x2) / x1), 8).magnitude().exponent();
    let expected_loss = closeness.max(0) as u32 + (LOG2_E * x1.min(x2).to_f64().abs()) as u32;
    to_relative_accuracy(bits, expected_loss, |bits| {
        let difference = primitive(c, x2, bits, bits) - primitive(c, x1, bits, bits);
        if *x1 < 0 { -difference } else { difference }
    })
}

/// ∫ |t|ᶜ e^(−t) dt/t = |x|ᶜ e^(−x) Σ xᵏ/(c)ₖ₊₁, by parts over and over. Terms count down to `goal` bits.
///
/// For c = 0, −1, … that stops at (c)ₖ₊₁ = 0, and leaves an exponential integral.
fn primitive(c: &Rational, x: &Rational, goal: u32, bits: u32) -> Ball {
    let ball = Ball::from_rational(x, bits + 32);
    let log_power = ball.clone().abs().ln() * Ball::from_rational(c, bits + 32);
    let prefactor = (&log_power - &ball).exp();
    // With x = p/q and c = r/s, each step multiplies by ps and divides by q(r + ks).
    let (up, increment) = (x.numer().clone() * c.denom(), x.denom().clone() * c.denom());
    let (mut down, halving): (Integer, Integer) = (x.denom().clone() * c.numer(), up.clone().abs() * 2);
    let (mut sum, mut term) = (Float::new(bits), Float::with_val(bits, x.clone().recip()));
    let (mut moduli, mut errors, mut count) = (Bound::ZERO, Bound::ZERO, 0);
    let rest = loop {
        if down == 0 {
            let weight = Ball::after_roundings(term, 3 * count + 1) * &ball * log_power.exp();
            break weight * exponential_integral(x, goal, bits);
        }
        term *= &up;
        term /= &down;
        sum += &term;
        down += &increment;
        let size = Bound::of(&term);
        (moduli, count) = (moduli + size, count + 1);
        errors = errors + Bound::of_roundings(3 * count + 1, term.prec()) * size;
        if down >= halving {
            // The rest is below the last term, whose own error the 2 covers.
            let fall = moduli.exponent() - size.exponent();
            if fall > i64::from(goal) {
                break prefactor.disc() * Ball::exact(0.0).widened(size * Bound::new(2.0));
            }
            // Smaller terms need fewer bits.
            term.set_prec((bits.saturating_sub(fall as u32) + 1).next_multiple_of(64).min(term.prec()));
        }
    };
    Ball::from(sum).widened(errors + Bound::of_roundings(count, bits) * moduli) * prefactor + rest
}

/// ∫ e^(−t) dt/t = ln|x| + Σ (−x)ᵏ/(k k!).
fn exponential_integral(x: &Rational, goal: u32, bits: u32) -> Ball {
    let [p, q] = [x.numer(), x.denom()].map(|n| Ball::rounding(n, n.significant_bits().min(bits)));
    let (mut sum, mut power) = (Ball::from_rational(x, bits).abs().ln(), Ball::whole(1, bits));
    let (mut largest, mut k, halving) = (0, 0, x.clone().abs() * 2_u32);
    loop {
        k += 1;
        power *= &p;
        power /= &q;
        power /= -k;
        sum += &(&power / k);
        let size = power.magnitude();
        largest = largest.max(size.exponent());
        if size.exponent() < largest - i64::from(goal) && halving <= k {
            return sum.widened(size);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tails_and_the_rounding_errors_are_needed() {
        // Kummer's series and the exponential integral, each with few terms and with few bits.
        for (c, x) in [((1, 3), 7), ((1, 3), -7), ((-2, 1), -7)].map(|(c, x)| (c.into(), x.into())) {
            for (goal, bits) in [(30, 300), (300, 30)] {
                let (ball, fine) = (primitive(&c, &x, goal, bits), primitive(&c, &x, 400, 400));
                assert!(ball.holds(&fine) && (fine - ball).mid().to_f64().abs() > 1e-16, "{c} {x} {goal}");
            }
        }
    }
}
