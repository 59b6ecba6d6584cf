//! Balls: numbers with a proven bound on their error.
//!
//! A ball is a midpoint and a radius. Every operation returns a ball that holds the exact result for all
//! numbers in its operands. The only assumption is that MPFR rounds correctly. docs/methods/proofs.md has
//! the bounds.

mod arithmetic;
mod bernoulli;
mod big;
mod bound;
mod elementary;
mod exponential;
mod power_series;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use rug::float::{Constant, Round, Special};
use rug::ops::AssignRound;
use rug::{Float, Rational};

pub use bernoulli::bernoulli;
pub use big::{BigBall, NoProof};
pub use bound::Bound;
pub use exponential::Exponential;
pub use power_series::PowerSeries;

use crate::Exact;

/// A real number that is proven to lie within a radius of a midpoint, at any precision.
///
/// A result has the larger precision of its operands. Outside a function's domain it is
/// [`Ball::indeterminate`]. Balls have no `<`: [`Ball::is_positive`] and [`Ball::is_negative`] say what is
/// proven, and both are false for a ball that holds zero.
///
/// ```
/// use numerics::Ball;
/// let third = Ball::whole(1, 100) / 3;
/// let zero = third * 3 - 1;
/// assert!(zero.holds(&Ball::exact(0.0)) && zero.radius() < 1e-29);
/// assert!(!zero.is_positive() && !zero.is_negative() && !zero.recip().is_finite());
/// ```
#[derive(Clone, Debug)]
pub struct Ball {
    mid: Float,
    radius: Bound,
}

impl Ball {
    /// The binary fraction that `x` is, at 53 bits.
    pub fn exact(x: f64) -> Self {
        Self::from(Float::with_val(f64::MANTISSA_DIGITS, x))
    }

    /// A whole number.
    pub fn whole(n: i64, bits: u32) -> Self {
        Self::rounding(n, bits)
    }

    /// An exact input.
    pub fn from_exact(x: &Exact, bits: u32) -> Self {
        Self::from_rational(&x.to_rational(), bits)
    }

    pub(crate) fn from_rational(x: &Rational, bits: u32) -> Self {
        Self::rounding(x, bits)
    }

    /// π.
    pub fn pi(bits: u32) -> Self {
        Self::rounding(Constant::Pi, bits)
    }

    /// ln 2.
    pub fn ln2(bits: u32) -> Self {
        Self::rounding(Constant::Log2, bits)
    }

    /// Euler's constant γ_E.
    pub fn euler_gamma(bits: u32) -> Self {
        Self::rounding(Constant::Euler, bits)
    }

    /// ζ(n), for n ≥ 2.
    pub fn zeta(n: u32, bits: u32) -> Self {
        if n == 2 { Self::pi(bits).square() / 6 } else { Self::rounding(Float::zeta_u(n), bits) }
    }

    /// The ball that says nothing. Whatever is computed from it says nothing either.
    pub fn indeterminate() -> Self {
        Self { mid: Float::with_val(1, Special::Nan), radius: Bound::INFINITE }
    }

    /// The result of one operation of MPFR on exact numbers.
    #[inline]
    pub(crate) fn rounding<T>(value: T, bits: u32) -> Self
    where
        Float: AssignRound<T, Round = Round, Ordering = Ordering>,
    {
        let (mid, direction) = Float::with_val_round(bits, value, Round::Nearest);
        Self { radius: Bound::of_rounding(&mid, direction), mid }
    }

    /// The result of at most `count` roundings in a row, in products, quotients and sums of one sign.
    pub(crate) fn after_roundings(mid: Float, count: u32) -> Self {
        Self { radius: Bound::of(&mid) * Bound::of_roundings(count, mid.prec()), mid }
    }

    /// The midpoint.
    pub fn mid(&self) -> &Float {
        &self.mid
    }

    /// The midpoint.
    pub fn into_mid(self) -> Float {
        self.mid
    }

    /// The radius.
    pub fn radius(&self) -> Float {
        self.radius.to_float()
    }

    /// The precision of the midpoint.
    pub fn bits(&self) -> u32 {
        self.mid.prec()
    }

    /// The same ball at another precision.
    #[must_use]
    pub fn with_bits(&self, bits: u32) -> Self {
        Self::rounding(&self.mid, bits).widened(self.radius)
    }

    /// Whether the ball says anything.
    pub fn is_finite(&self) -> bool {
        self.mid.is_finite() && self.radius.is_finite()
    }

    /// Whether every number in the ball is above zero.
    pub fn is_positive(&self) -> bool {
        self.mid.is_sign_positive() && self.inverse_magnitude().is_finite()
    }

    /// Whether every number in the ball is below zero.
    pub fn is_negative(&self) -> bool {
        self.mid.is_sign_negative() && self.inverse_magnitude().is_finite()
    }

    /// Whether this ball is finite, and proven to hold all of the other.
    pub fn holds(&self, other: &Self) -> bool {
        let distance = self.distance(other, Round::AwayZero);
        self.is_finite()
            && Float::with_val_round(64, &distance + &other.radius(), Round::Up).0 <= self.radius()
    }

    /// Whether both balls are finite, and not proven to be apart.
    pub fn meets(&self, other: &Self) -> bool {
        let reach = (self.radius + other.radius).to_float();
        self.is_finite() && other.is_finite() && self.distance(other, Round::Zero) <= reach
    }

    fn distance(&self, other: &Self, round: Round) -> Float {
        Float::with_val_round(64, &self.mid - &other.mid, round).0.abs()
    }
}

#[doc(hidden)]
impl Ball {
    /// Bounds |x| over the ball.
    #[inline]
    pub fn magnitude(&self) -> Bound {
        Bound::of(&self.mid) + self.radius
    }

    /// The radius, as a bound.
    pub(crate) fn error(&self) -> Bound {
        if self.mid.is_finite() { self.radius } else { Bound::INFINITE }
    }

    /// A k for which the radius is at most 2⁻ᵏ of the midpoint.
    pub(crate) fn accuracy(&self) -> i64 {
        -(self.error() * Bound::of_inverse(&self.mid, Bound::ZERO)).exponent()
    }

    /// Bounds 1/|x| over the ball.
    pub(crate) fn inverse_magnitude(&self) -> Bound {
        Bound::of_inverse(&self.mid, self.radius)
    }

    /// The same midpoint, with a further error.
    #[inline]
    #[must_use]
    pub fn widened(mut self, error: Bound) -> Self {
        self.radius = self.radius + error;
        self
    }

    /// 0 ± |x|. The radii of +, − and × hold for complex discs too, so a polynomial of such balls bounds
    /// its modulus for complex arguments.
    #[must_use]
    pub fn disc(&self) -> Self {
        Self::exact(0.0).widened(self.magnitude())
    }
}

impl From<Float> for Ball {
    fn from(mid: Float) -> Self {
        Self { mid, radius: Bound::ZERO }
    }
}
