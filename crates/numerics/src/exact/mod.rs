//! Inputs as the user wrote them: `0.1` is one tenth.

mod spelling;
mod text;

use std::ops::{Add, Div, Mul, Neg, Sub};

use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

pub use spelling::plain_decimal;
#[cfg(feature = "rug")]
pub(crate) use text::place_point;

use crate::{Error, Real, Result};
use text::EXPECTED;

/// An exact rational number, read from `-0.25`, `1e-9`, `1/3`, or any spelling of [`plain_decimal`].
///
/// ```
/// use numerics::Exact;
/// let tenth: Exact = "0.1".parse()?;
/// assert_eq!(&(&tenth + &tenth) + &tenth, "3/10".parse()?);
/// # Ok::<(), numerics::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Exact(BigRational);

impl Exact {
    /// The most characters that a number may have.
    pub const LONGEST: usize = 1200;
    /// The largest power of ten that a number may carry.
    pub const LARGEST_EXPONENT: i32 = 1000;

    /// `digits` × 10^`exponent`.
    pub fn scaled(digits: i64, exponent: i8) -> Self {
        Self(BigRational::from_integer(digits.into()) * ten().pow(exponent.into()))
    }

    /// The shortest decimal that rounds to `x`, which is what a programmer who wrote `0.1` meant.
    ///
    /// # Errors
    /// If `x` is infinite or NaN.
    pub fn from_decimal(x: f64) -> Result<Self> {
        format!("{x:e}").parse()
    }

    /// The binary fraction that `x` is, to compare an `f64` routine with a precise one at the same point.
    ///
    /// # Errors
    /// If `x` is infinite or NaN.
    pub fn from_binary(x: f64) -> Result<Self> {
        BigRational::from_float(x).map(Self).ok_or_else(|| Error::not_a_number(&x.to_string(), EXPECTED))
    }

    /// The nearest number of type `T`.
    pub fn to<T: Real>(&self) -> T {
        T::from_exact(self)
    }

    /// The nearest `f64`; infinite past its range.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64().unwrap_or(f64::NAN)
    }

    /// Whether the number is zero.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether the number is whole.
    pub fn is_integer(&self) -> bool {
        self.0.is_integer()
    }

    /// The largest whole number that is not above this one.
    pub fn floor(&self) -> Self {
        Self(self.0.floor())
    }

    /// The numerator and the positive denominator of the reduced fraction, in decimal digits.
    #[doc(hidden)]
    pub fn fraction(&self) -> (String, String) {
        (self.0.numer().to_string(), self.0.denom().to_string())
    }

    /// `self / divisor`, or `None` if the divisor is zero.
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| Self((&self.0).div(&divisor.0)))
    }

    /// The length of the fraction in bits: enough precision to tell it from its simple neighbours.
    #[cfg(feature = "rug")]
    pub(crate) fn bits(&self) -> u32 {
        u32::try_from(self.0.numer().bits().max(self.0.denom().bits())).unwrap_or(u32::MAX)
    }

    /// The same number as a GMP fraction.
    #[cfg(feature = "rug")]
    pub(crate) fn to_rational(&self) -> rug::Rational {
        let [numerator, denominator] = [self.0.numer(), self.0.denom()]
            .map(|n| rug::Integer::from_digits(&n.magnitude().to_u64_digits(), rug::integer::Order::Lsf));
        let magnitude = rug::Rational::from((numerator, denominator));
        if num_traits::Signed::is_negative(&self.0) { -magnitude } else { magnitude }
    }

    /// The nearest float of `bits` bits.
    #[cfg(feature = "rug")]
    pub fn to_float(&self, bits: u32) -> rug::Float {
        rug::Float::with_val(bits, self.to_rational())
    }
}

fn ten() -> BigRational {
    BigRational::from_integer(10.into())
}

impl From<i32> for Exact {
    fn from(n: i32) -> Self {
        Self(BigRational::from_integer(n.into()))
    }
}

/// Anything that names an exact number: an [`Exact`], a text, an integer, or an `f64` as it is written.
pub trait IntoExact {
    /// # Errors
    /// If it is not a finite number.
    fn into_exact(self) -> Result<Exact>;
}

macro_rules! into_exact {
    ($($type:ty => $convert:expr;)*) => {$(
        impl IntoExact for $type {
            fn into_exact(self) -> Result<Exact> {
                $convert(self)
            }
        }
    )*};
}
into_exact! {
    Exact => Ok;
    &Exact => |x: &Exact| Ok(x.clone());
    &str => str::parse;
    i32 => |n: i32| Ok(n.into());
    f64 => Exact::from_decimal;
}

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for &Exact {
            type Output = Exact;

            fn $method(self, other: Self) -> Exact {
                Exact((&self.0).$method(&other.0))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul);

impl Neg for &Exact {
    type Output = Exact;

    fn neg(self) -> Exact {
        Exact(-&self.0)
    }
}
