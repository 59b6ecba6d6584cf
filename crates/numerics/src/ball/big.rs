//! A ball that is `Copy` and [`Real`], so that generic formulas prove their results.

#![allow(clippy::suspicious_arithmetic_impl, reason = "every operation also adds to the radius")]

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::panic::{self, AssertUnwindSafe};
use std::sync::LazyLock;

use rug::Float;

use super::arithmetic::{spread_of_product, spread_of_quotient, spread_of_sum};
use super::{Ball, Bound};
use crate::number::assign_operators;
use crate::{Big, Exact, Number, Real};

/// A [`Ball`] whose midpoint is a [`Big`], at the working precision of that type. Use it only inside
/// [`BigBall::attempt`].
///
/// `<` and `==` have no answer for balls that overlap. They then take no branch at all: the formula is
/// abandoned by unwinding, and `attempt` says why. The same happens where a formula drops terms without
/// a bound, which it declares through [`Real::rests_on`].
///
/// ```
/// use numerics::ball::{BigBall, NoProof};
/// use numerics::Number;
/// let [tenth, one] = [0.1, 1.0].map(|x| move || BigBall::decimal(x));
/// assert_eq!(BigBall::attempt(99, || tenth() < one()), Ok(true));
/// assert_eq!(BigBall::attempt(99, || tenth() * BigBall::count(10) < one()), Err(NoProof::Undecided));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct BigBall {
    mid: Big,
    radius: Bound,
}

/// Why a formula on balls was abandoned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoProof {
    /// The balls were too wide to decide a branch. More precision may help.
    Undecided,
    /// The formula rests on an estimate of this.
    Estimate(&'static str),
}

impl NoProof {
    /// Unlike a panic, this prints nothing. It crosses the tasks of a thread pool as a panic does.
    #[cold]
    fn abandon(self) -> ! {
        panic::resume_unwind(Box::new(self))
    }
}

impl BigBall {
    /// Runs a `formula` at a working precision of `bits`. It must leave nothing half changed if it is abandoned.
    ///
    /// # Errors
    /// If it was abandoned.
    pub fn attempt<R>(bits: u32, formula: impl FnOnce() -> R) -> Result<R, NoProof> {
        panic::catch_unwind(AssertUnwindSafe(|| Big::with_bits(bits, formula))).map_err(|payload| {
            payload.downcast().map_or_else(|other| panic::resume_unwind(other), |why| *why)
        })
    }

    /// The same ball at the working precision.
    pub fn from_ball(ball: &Ball) -> Self {
        let Ball { mid, radius } = ball.with_bits(Self::bits());
        Self { mid: Big::from_float(&mid), radius }
    }

    /// The same ball, free of the working precision.
    pub fn to_ball(self) -> Ball {
        Ball { mid: self.mid.to_float(), radius: self.radius }
    }

    fn through(self, function: fn(&Ball) -> Ball) -> Self {
        Self::from_ball(&function(&self.to_ball().with_bits(Self::bits())))
    }

    /// `None` if the balls overlap, unless both are exact.
    fn order(self, other: Self) -> Option<Ordering> {
        if self.radius.is_zero() && other.radius.is_zero() {
            return self.mid.partial_cmp(&other.mid);
        }
        let Self { mid, radius } = self - other;
        Bound::of_inverse(&mid.view(), radius).is_finite().then(|| mid.view().cmp0())?
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $rounded:ident $spread:ident),*) => {$(
        impl $operator for BigBall {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let Some(spread) = $spread((&self.mid.view(), self.radius), (&other.mid.view(), other.radius)) else {
                    return Self::from_ball(&Ball::indeterminate());
                };
                let (mid, direction) = self.mid.$rounded(&other.mid);
                Self { radius: spread + Bound::of_rounding(&mid.view(), direction), mid }
            }
        }
    )*};
}
operators!(
    Add add rounded_add spread_of_sum,
    Sub sub rounded_sub spread_of_sum,
    Mul mul rounded_mul spread_of_product,
    Div div rounded_div spread_of_quotient
);
assign_operators!([] BigBall);

impl Neg for BigBall {
    type Output = Self;

    fn neg(self) -> Self {
        Self { mid: -self.mid, ..self }
    }
}

impl PartialEq for BigBall {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for BigBall {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.order(*other).or_else(|| NoProof::Undecided.abandon())
    }
}

impl Number for BigBall {
    fn decimal(x: f64) -> Self {
        if Big::is_own_decimal(x) {
            return Self { mid: Big::decimal(x), radius: Bound::ZERO };
        }
        let decimal = Float::parse(format!("{x:e}")).map(|decimal| Ball::rounding(decimal, Self::bits()));
        Self::from_ball(&decimal.unwrap_or_else(|_| Ball::indeterminate()))
    }

    fn sqrt(self) -> Self {
        self.through(Ball::sqrt)
    }

    fn exp(self) -> Self {
        self.through(Ball::exp)
    }

    fn ln(self) -> Self {
        self.through(Ball::ln)
    }
}

impl Real for BigBall {
    type Scalar = Self;

    const IS_BALL: bool = true;

    fn bits() -> u32 {
        Big::bits()
    }

    fn from_scalar(x: Self) -> Self {
        x
    }

    fn scalar(self) -> Self {
        self
    }

    fn from_exact(x: &Exact) -> Self {
        Self::from_ball(&Ball::from_exact(x, Self::bits()))
    }

    fn to_f64(self) -> f64 {
        self.mid.to_f64()
    }

    fn pi() -> Self {
        Self::from_ball(&Ball::pi(Self::bits()))
    }

    fn euler_gamma() -> Self {
        Self::from_ball(&Ball::euler_gamma(Self::bits()))
    }

    fn zeta3() -> Self {
        static ZETA3: LazyLock<Ball> = LazyLock::new(|| Ball::zeta(3, Big::MAX_BITS));
        Self::from_ball(&ZETA3)
    }

    fn zeta5() -> Self {
        static ZETA5: LazyLock<Ball> = LazyLock::new(|| Ball::zeta(5, Big::MAX_BITS));
        Self::from_ball(&ZETA5)
    }

    fn ln_1p(self) -> Self {
        self.through(Ball::ln_1p)
    }

    fn exp_m1(self) -> Self {
        self.through(Ball::exp_m1)
    }

    fn sin_cos(self) -> (Self, Self) {
        (self.through(Ball::sin), self.through(Ball::cos))
    }

    /// A ball that says nothing may stand for a finite number, so it decides no branch either.
    fn is_finite(self) -> bool {
        self.mid.is_finite() && self.radius.is_finite() || NoProof::Undecided.abandon()
    }

    fn overlaps(self, other: Self) -> bool {
        self.order(other).is_none()
    }

    fn disc(self) -> Self {
        Self { mid: Big::decimal(0.0), radius: Bound::of(&self.mid.view()) + self.radius }
    }

    fn rests_on(what: &'static str) {
        NoProof::Estimate(what).abandon()
    }
}
