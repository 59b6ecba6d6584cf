//! +, −, × and ÷ of balls, and of balls with whole numbers.

#![allow(clippy::suspicious_op_assign_impl, reason = "every operation also adds to the radius")]

use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Shl, Sub, SubAssign};

use rug::Float;
use rug::float::Round::Nearest;
use rug::ops::{AddAssignRound, DivAssignRound, MulAssignRound, SubAssignRound};

use super::{Ball, Bound};

/// A midpoint and its radius.
pub(super) type Operand<'a> = (&'a Float, Bound);

/// How far x ± y can lie from the same of the midpoints.
#[inline]
pub(super) fn spread_of_sum((_, r): Operand, (_, s): Operand) -> Option<Bound> {
    Some(r + s)
}

/// |x′y′ − xy| ≤ r (|y| + s) + |x| s.
#[inline]
pub(super) fn spread_of_product((x, r): Operand, (y, s): Operand) -> Option<Bound> {
    Some(r * (Bound::of(y) + s) + Bound::of(x) * s)
}

/// |x′/y′ − x/y| ≤ (r + |x| s/|y|)/|y′|. `None` if the divisor may be zero.
#[inline]
pub(super) fn spread_of_quotient((x, r): Operand, (y, s): Operand) -> Option<Bound> {
    let inverse = Bound::of_inverse(y, s);
    inverse.is_finite().then(|| (r + Bound::of(x) * s * inverse) * inverse)
}

impl Ball {
    #[inline]
    fn operand(&self) -> Operand<'_> {
        (&self.mid, self.radius)
    }
}

/// One operator in all its forms. `x += y` keeps the precision of x.
macro_rules! operator {
    ($trait:ident $method:ident, $assign_trait:ident $assign:ident $rounded:ident, $spread:ident,
     |$radius:ident, $n:ident| $by_whole:expr) => {
        impl $assign_trait<&Ball> for Ball {
            fn $assign(&mut self, other: &Ball) {
                let Some(spread) = $spread(self.operand(), other.operand()) else {
                    return *self = Ball::indeterminate();
                };
                let direction = self.mid.$rounded(&other.mid, Nearest);
                self.radius = spread + Bound::of_rounding(&self.mid, direction);
            }
        }

        impl $assign_trait<i64> for Ball {
            fn $assign(&mut self, $n: i64) {
                let ($radius, direction) = (self.radius, self.mid.$rounded($n, Nearest));
                self.radius = $by_whole + Bound::of_rounding(&self.mid, direction);
            }
        }

        impl $trait<&Ball> for &Ball {
            type Output = Ball;

            fn $method(self, other: &Ball) -> Ball {
                $spread(self.operand(), other.operand()).map_or_else(Ball::indeterminate, |spread| {
                    Ball::rounding((&self.mid).$method(&other.mid), self.bits().max(other.bits()))
                        .widened(spread)
                })
            }
        }

        impl $trait<&Ball> for Ball {
            type Output = Ball;

            #[inline]
            fn $method(mut self, other: &Ball) -> Ball {
                if self.bits() < other.bits() {
                    return (&self).$method(other);
                }
                self.$assign(other);
                self
            }
        }

        impl $trait<Ball> for Ball {
            type Output = Ball;

            #[inline]
            fn $method(self, other: Ball) -> Ball {
                self.$method(&other)
            }
        }

        impl $trait<Ball> for &Ball {
            type Output = Ball;

            #[inline]
            fn $method(self, other: Ball) -> Ball {
                self.$method(&other)
            }
        }

        impl $trait<i64> for Ball {
            type Output = Ball;

            #[inline]
            fn $method(mut self, n: i64) -> Ball {
                self.$assign(n);
                self
            }
        }

        impl $trait<i64> for &Ball {
            type Output = Ball;

            #[inline]
            fn $method(self, n: i64) -> Ball {
                self.clone().$method(n)
            }
        }
    };
}

operator!(Add add, AddAssign add_assign add_assign_round, spread_of_sum, |radius, n| radius);
operator!(Sub sub, SubAssign sub_assign sub_assign_round, spread_of_sum, |radius, n| radius);
operator!(Mul mul, MulAssign mul_assign mul_assign_round, spread_of_product, |radius, n| {
    radius * Bound::new(n as f64)
});
operator!(Div div, DivAssign div_assign div_assign_round, spread_of_quotient, |radius, n| {
    radius * Bound::new(1.0 / n as f64)
});

impl Neg for Ball {
    type Output = Ball;

    #[inline]
    fn neg(self) -> Ball {
        Ball { mid: -self.mid, radius: self.radius }
    }
}

impl Neg for &Ball {
    type Output = Ball;

    #[inline]
    fn neg(self) -> Ball {
        -self.clone()
    }
}

/// x × 2ⁿ, for n of either sign.
impl Shl<i32> for Ball {
    type Output = Ball;

    #[inline]
    fn shl(mut self, n: i32) -> Ball {
        let was_zero = self.mid.is_zero();
        self.mid <<= n;
        self.radius = self.radius * Bound::power_of_two(n.into());
        // Only an underflow rounds, and it leaves less than the least bound.
        let is_tiny = !was_zero && self.mid.get_exp().is_none_or(|exponent| exponent < -(1 << 29));
        if is_tiny { self.widened(Bound::power_of_two(i64::MIN)) } else { self }
    }
}
