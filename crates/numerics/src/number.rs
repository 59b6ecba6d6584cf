//! The traits that formulas are generic over.

use std::f64::consts::PI;
use std::fmt::Debug;
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::Exact;
use crate::sealed::Sealed;

/// Arithmetic without comparisons, which SIMD lanes have too.
///
/// Mark a generic formula with `#[replace_float_literals(T::decimal(literal))]`. Then `11.0 / 3.0`
/// and `0.295` are exact at any precision, and still constants in `f64`.
///
/// Only this crate implements the trait, so that it and those built on it can gain methods.
pub trait Number:
    Sealed
    + Copy
    + Debug
    + Send
    + Sync
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
{
    /// The shortest decimal that rounds to `x`: `decimal(0.1)` is one tenth at any precision.
    fn decimal(x: f64) -> Self;
    /// √x.
    fn sqrt(self) -> Self;
    /// eˣ.
    fn exp(self) -> Self;
    /// ln x.
    fn ln(self) -> Self;

    /// A count or an index.
    #[inline(always)]
    fn count(n: usize) -> Self {
        Self::decimal(n as f64)
    }

    /// x².
    #[inline(always)]
    fn square(self) -> Self {
        self * self
    }

    /// xⁿ.
    #[inline(always)]
    fn powi(self, n: i32) -> Self {
        let mut power = if n == 0 { Self::decimal(1.0) } else { self };
        let magnitude = n.unsigned_abs();
        for bit in (0..magnitude.checked_ilog2().unwrap_or(0)).rev() {
            power = power.square();
            if magnitude >> bit & 1 == 1 {
                power *= self;
            }
        }
        if n < 0 { Self::decimal(1.0) / power } else { power }
    }

    /// xᵖ, for x > 0.
    #[inline(always)]
    fn powf(self, p: Self) -> Self {
        (p * self.ln()).exp()
    }
}

/// An ordered number with a precision: `f64`, `Big`, or a [`Series`](crate::Series) of either.
///
/// A series is ordered by its constant term.
pub trait Real: Number + PartialOrd {
    /// The plain number underneath: `Self`, or for a series the type of its coefficients.
    type Scalar: Real<Scalar = Self::Scalar>;

    /// Whether the type carries more than a value, as a series does.
    const HAS_DERIVATIVES: bool = false;

    /// Whether the type proves a bound on its own error.
    #[doc(hidden)]
    const IS_BALL: bool = false;

    /// Bits of precision in force.
    fn bits() -> u32;
    /// A constant.
    fn from_scalar(x: Self::Scalar) -> Self;
    /// The value, without any derivatives.
    fn scalar(self) -> Self::Scalar;
    /// The nearest number to an exact input.
    fn from_exact(x: &Exact) -> Self;
    /// The nearest `f64` to the value.
    fn to_f64(self) -> f64;
    /// π.
    fn pi() -> Self;
    /// Euler's constant γ_E.
    fn euler_gamma() -> Self;
    /// ζ(3).
    fn zeta3() -> Self;
    /// ζ(5).
    fn zeta5() -> Self;
    /// ln(1 + x), accurate for small x.
    fn ln_1p(self) -> Self;
    /// eˣ − 1, accurate for small x.
    fn exp_m1(self) -> Self;
    /// (sin x, cos x).
    fn sin_cos(self) -> (Self, Self);
    /// Whether the number is neither infinite nor NaN; for a series, every coefficient.
    fn is_finite(self) -> bool;

    /// Whether every derivative that the number carries is zero.
    fn is_constant(self) -> bool {
        true
    }

    /// The spacing of numbers next to 1.
    fn epsilon() -> Self {
        // Whatever stops at this size has no bound on the rest.
        Self::rests_on("the rest of a series or an iteration");
        Self::decimal(0.5).powi(Self::bits() as i32 - 1)
    }

    /// |x|.
    #[inline]
    fn abs(self) -> Self {
        piecewise(Self::decimal(0.0), self, || self, || -self)
    }

    /// The larger of two numbers.
    #[inline]
    fn max(self, other: Self) -> Self {
        if self.overlaps(other) {
            hull(self, other)
        } else if self < other {
            other
        } else {
            self
        }
    }

    /// The smaller of two numbers.
    #[inline]
    fn min(self, other: Self) -> Self {
        if self.overlaps(other) {
            hull(self, other)
        } else if other < self {
            other
        } else {
            self
        }
    }

    /// Whether these are balls that cannot be compared.
    #[doc(hidden)]
    #[inline(always)]
    fn overlaps(self, _other: Self) -> bool {
        false
    }

    /// For balls, 0 ± |x| in the value and in each derivative: a term of which only a bound is known.
    #[doc(hidden)]
    fn disc(self) -> Self {
        Self::decimal(0.0)
    }

    /// Declares that the result rests on an estimate of `what`. That ends a formula on balls.
    #[doc(hidden)]
    #[inline(always)]
    fn rests_on(_what: &'static str) {}
}

/// `above` if x > `edge`, and else `below`. A ball that holds the edge gives a ball that holds both.
#[inline(always)]
pub fn piecewise<T: Real>(x: T, edge: T, below: impl FnOnce() -> T, above: impl FnOnce() -> T) -> T {
    let is_open = x.overlaps(edge);
    let is_above = !is_open && x > edge;
    let upper = if is_open || is_above { Some(above()) } else { None };
    match upper {
        Some(upper) if is_above => upper,
        _ => {
            let lower = below();
            upper.map_or(lower, |upper| hull(lower, upper))
        }
    }
}

fn hull<T: Real>(x: T, y: T) -> T {
    x + (y - x).disc()
}

/// The sum of some terms; zero if there are none.
#[inline(always)]
pub fn sum<T: Number>(terms: impl IntoIterator<Item = T>) -> T {
    terms.into_iter().reduce(Add::add).unwrap_or_else(|| T::decimal(0.0))
}

/// c₀ + c₁x + c₂x² + …, by Horner's rule.
#[inline(always)]
pub fn polynomial<T: Number>(coefficients: &[T], x: T) -> T {
    let Some((&(mut value), lower)) = coefficients.split_last() else { return T::decimal(0.0) };
    for &c in lower.iter().rev() {
        value = value * x + c;
    }
    value
}

/// Implements `+=`, `-=` and `*=` from the binary operators.
macro_rules! assign_operators {
    ([$($generics:tt)*] $number:ty) => {
        $crate::number::assign_operators!(@one [$($generics)*] $number, AddAssign, add_assign, +);
        $crate::number::assign_operators!(@one [$($generics)*] $number, SubAssign, sub_assign, -);
        $crate::number::assign_operators!(@one [$($generics)*] $number, MulAssign, mul_assign, *);
    };
    (@one [$($generics:tt)*] $number:ty, $operator:ident, $method:ident, $symbol:tt) => {
        impl<$($generics)*> std::ops::$operator for $number {
            #[inline(always)]
            fn $method(&mut self, other: Self) {
                *self = *self $symbol other;
            }
        }
    };
}
pub(crate) use assign_operators;

/// Implements trait methods by the inherent `f64` methods of the same names.
macro_rules! inherent {
    ($($method:ident($($argument:ident: $type:ty),*) -> $output:ty;)*) => {$(
        #[inline(always)]
        fn $method(self, $($argument: $type),*) -> $output {
            f64::$method(self, $($argument),*)
        }
    )*};
}

impl Number for f64 {
    #[inline(always)]
    fn decimal(x: f64) -> Self {
        x
    }

    inherent! {
        sqrt() -> Self;
        exp() -> Self;
        ln() -> Self;
        powf(p: Self) -> Self;
    }
}

impl Real for f64 {
    type Scalar = f64;

    fn bits() -> u32 {
        f64::MANTISSA_DIGITS
    }

    #[inline(always)]
    fn from_scalar(x: f64) -> Self {
        x
    }

    #[inline(always)]
    fn scalar(self) -> f64 {
        self
    }

    fn from_exact(x: &Exact) -> Self {
        x.to_f64()
    }

    #[inline(always)]
    fn to_f64(self) -> f64 {
        self
    }

    fn pi() -> Self {
        PI
    }

    fn euler_gamma() -> Self {
        0.577_215_664_901_532_9
    }

    fn zeta3() -> Self {
        1.202_056_903_159_594_2
    }

    fn zeta5() -> Self {
        1.036_927_755_143_37
    }

    inherent! {
        ln_1p() -> Self;
        exp_m1() -> Self;
        sin_cos() -> (Self, Self);
        is_finite() -> bool;
        abs() -> Self;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integer_powers_are_repeated_products() {
        for n in -9..=9 {
            assert_eq!(Number::powi(2.0, n), f64::from(n).exp2());
        }
    }

    #[test]
    fn polynomial_starts_at_the_constant_term() {
        assert_eq!(polynomial(&[1.0, 2.0, 3.0], 10.0), 321.0);
        assert_eq!(polynomial(&[], 10.0), 0.0);
    }

    #[test]
    fn epsilon_is_the_spacing_next_to_one() {
        assert_eq!(<f64 as Real>::epsilon(), f64::EPSILON);
    }
}
