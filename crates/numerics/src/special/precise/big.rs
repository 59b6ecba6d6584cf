//! [`Special`] for [`Big`] and [`BigBall`]. A midpoint is read as the fraction that it is, and a radius counts
//! with a bound on the function's slope. docs/methods/proofs.md derives these bounds.

use rug::{Float, Rational};

use super::{dilog, gamma, gamma_value, hurwitz, hypergeometric, incomplete};
use crate::ball::{Ball, BigBall, Bound};
use crate::special::domain;
use crate::special::function::Special;
use crate::{Big, Real};

/// Both types run the same code: a [`Big`] is an exact ball, and takes the midpoint of the result.
macro_rules! special {
    ($type:ty, $to_ball:expr, $from_ball:expr) => {
        impl Special for $type {
            fn reciprocal_gamma_taylor(self, out: &mut [Self]) {
                let mut taylor = reciprocal_gamma(&$to_ball(self), out.len()).into_iter().flatten();
                out.fill_with(|| $from_ball(&or_nan(taylor.next())));
            }

            fn polygamma(self, n: u32) -> Self {
                $from_ball(&or_nan(polygamma(n, &$to_ball(self))))
            }

            fn dilog(self) -> Self {
                $from_ball(&or_nan(dilogarithm(&$to_ball(self))))
            }

            fn gamma_difference(c: Self, x1: Self, x2: Self) -> Self {
                $from_ball(&or_nan(gamma_difference([c, x1, x2].map($to_ball))))
            }

            fn alternating_2f1(self) -> Self {
                $from_ball(&or_nan(alternating_2f1(&$to_ball(self))))
            }
        }
    };
}
special!(Big, |x: Big| Ball::from(x.to_float()), |x: &Ball| Big::from_float(x.mid()));
special!(BigBall, BigBall::to_ball, BigBall::from_ball);

fn or_nan(ball: Option<Ball>) -> Ball {
    ball.unwrap_or_else(Ball::indeterminate)
}

/// `None` unless the radius is below ¼, and the midpoint is zero or within 2^±65536, which bounds the length
/// of the fraction.
fn midpoint(x: &Ball) -> Option<Rational> {
    let is_short = x.mid().get_exp().is_none_or(|exponent| exponent.abs() <= 1 << 16);
    (is_short && x.error().exponent() <= -2).then(|| x.mid().to_rational())?
}

fn reciprocal_gamma(x: &Ball, terms: usize) -> Option<Vec<Ball>> {
    let mid = midpoint(x).filter(|x| domain::reciprocal_gamma(x, terms).is_ok())?;
    // Cauchy's estimate on circles of radius 1. Above 4, Γ(z + 1) = z Γ(z) only lowers the function.
    let ceiling = gamma_value::ceiling((3.0 - mid.to_f64()).ceil().max(5.0) as u32);
    let widened = |(n, c): (i32, Ball)| c.widened(x.error() * Bound::new(n.into()) * ceiling);
    Some((1..).zip(gamma::reciprocal_taylor(&mid, terms, Big::bits())).map(widened).collect())
}

fn polygamma(n: u32, x: &Ball) -> Option<Ball> {
    let mid = midpoint(x).filter(|x| domain::polygamma(n, x, Rational::is_integer).is_ok())?;
    // Every pole but the nearest is at least ¼ away.
    let pole = Ball::from(x.mid().clone().round().min(&Float::new(1)));
    let closeness = (x - pole).inverse_magnitude() + Bound::new(4.0);
    let slope = (2..=n + 1).fold(Bound::new(4.0), |product, k| product * Bound::new(k.into()));
    Some(hurwitz::polygamma(n, &mid, Big::bits()).widened(x.error() * slope * closeness.pow(n as usize + 2)))
}

fn dilogarithm(x: &Ball) -> Option<Ball> {
    let is_small = x.magnitude().exponent() < 0;
    let slope = || if is_small { Bound::new(2.0) } else { ((x - 1).abs().ln() / x).magnitude() };
    Some(dilog::dilog(&midpoint(x)?, Big::bits()).widened(unless_exact(x, slope)))
}

fn gamma_difference(balls: [Ball; 3]) -> Option<Ball> {
    let [c, x1, x2] = [midpoint(&balls[0])?, midpoint(&balls[1])?, midpoint(&balls[2])?];
    domain::gamma_difference(&c, &x1, &x2).ok()?;
    let mut value = incomplete::difference(&c, &x1, &x2, Big::bits());
    let [c, x1, x2] = balls.map(|ball| (ball.with_bits(53), ball));
    let log = |x: &Ball| x.clone().abs().ln();
    // The integrand is positive, so a change δ of c multiplies the integral by some |t|^δ.
    let shift = unless_exact(&c.1, || log(&x1.0).magnitude() + log(&x2.0).magnitude());
    value *= &Ball::exact(0.0).widened(shift).exp();
    let at_end =
        |(x, fine): &(Ball, Ball)| unless_exact(fine, || ((&c.0 - 1) * log(x) - x).exp().magnitude());
    Some(value.widened(at_end(&x1) + at_end(&x2)))
}

fn alternating_2f1(b: &Ball) -> Option<Ball> {
    let mid = midpoint(b).filter(|b| domain::alternating_2f1(b, &(b.clone() * 2)).is_ok())?;
    let slope = Bound::new(64.0) * (b.magnitude() + Bound::new(2.0)).pow(3);
    Some(hypergeometric::alternating(&mid, Big::bits()).widened(b.error() * slope))
}

/// The radius times a `slope`, which an exact x need not compute.
fn unless_exact(x: &Ball, slope: impl FnOnce() -> Bound) -> Bound {
    if x.error().is_zero() { Bound::ZERO } else { x.error() * slope() }
}
