//! Upper bounds on magnitudes, with an exponent that neither overflows nor underflows.

use std::cmp::Ordering;
use std::ops::{Add, Mul};

use gmp_mpfr_sys::gmp::limb_t;
use rug::Float;

/// An upper bound m × 2ᵉ with ½ ≤ m < 1, or zero, or infinity. Every operation rounds up.
#[derive(Clone, Copy, Debug)]
pub struct Bound {
    mantissa: f64,
    exponent: i64,
}

/// Bounds stay within 2^±RANGE. That is inside MPFR's range, so they also cover its underflow.
const RANGE: i64 = 1 << 29;

/// Covers up to six roundings of an `f64`, and that of the product with it.
const INFLATION: f64 = 1.0 + 4.0 * f64::EPSILON;

impl Bound {
    /// No error.
    pub const ZERO: Self = Self { mantissa: 0.0, exponent: -8 * RANGE };
    /// No bound.
    pub const INFINITE: Self = Self { mantissa: 0.5, exponent: 4 * RANGE };

    /// m × 2ᵉ, for an m that is zero or a positive normal number, and was rounded at most six times.
    #[inline]
    fn scaled(m: f64, e: i64) -> Self {
        const EXPONENT_BITS: u64 = 0x7ff << 52;
        let bits = (m * INFLATION).to_bits();
        let exponent = e + (bits >> 52) as i64 - 1022;
        if m == 0.0 {
            Self::ZERO
        } else if exponent > RANGE {
            Self::INFINITE
        } else {
            let mantissa = f64::from_bits(bits & !EXPONENT_BITS | 1022 << 52);
            Self { mantissa, exponent: exponent.max(-RANGE) }
        }
    }

    /// Bounds |x|.
    #[inline]
    pub fn new(x: f64) -> Self {
        match x.abs() {
            0.0 => Self::ZERO,
            size if size < 1e300 => Self::scaled(size.max(f64::MIN_POSITIVE), 0),
            _ => Self::INFINITE,
        }
    }

    /// 2ᵉ.
    #[inline]
    pub fn power_of_two(e: i64) -> Self {
        if e >= RANGE { Self::INFINITE } else { Self { mantissa: 0.5, exponent: e.max(-RANGE) + 1 } }
    }

    /// Bounds |x|.
    #[inline]
    pub(crate) fn of(x: &Float) -> Self {
        match leading_limb(x) {
            Some((limb, exponent)) => Self::scaled(limb + 1.0, exponent),
            None if x.is_zero() => Self::ZERO,
            None => Self::INFINITE,
        }
    }

    /// Bounds 1/(|x| − `radius`); infinite unless that is proven to be positive.
    pub(crate) fn of_inverse(x: &Float, radius: Self) -> Self {
        let Some((limb, exponent)) = leading_limb(x) else { return Self::INFINITE };
        let inverse = Self::scaled(1.0 / limb, -exponent);
        let share = radius * inverse;
        if share.exponent > 0 {
            return Self::INFINITE;
        }
        inverse * Self::scaled(1.0 / (1.0 - share.mantissa * half_to_the(-share.exponent)), 0)
    }

    /// The error of a result that MPFR has rounded to nearest, in this `direction`.
    #[inline]
    pub(crate) fn of_rounding(x: &Float, direction: Ordering) -> Self {
        match x.get_exp() {
            None if !x.is_zero() => Self::INFINITE,
            _ if direction.is_eq() => Self::ZERO,
            Some(exponent) => Self::power_of_two(i64::from(exponent) - i64::from(x.prec()) - 1),
            None => Self::power_of_two(-RANGE),
        }
    }

    /// The relative error after `count` roundings to `bits`: with u = 2^(−`bits`), it is below 2 `count` u as
    /// long as that is below 1.
    pub(crate) fn of_roundings(count: u32, bits: u32) -> Self {
        let error = Self::new(count.into()) * Self::power_of_two(1 - i64::from(bits));
        if error.exponent <= 0 { error } else { Self::INFINITE }
    }

    pub(crate) fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    /// Whether there is a bound.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.exponent <= RANGE
    }

    /// An e for which the bound is below 2ᵉ. It is the least, unless the bound is zero.
    #[inline]
    pub fn exponent(self) -> i64 {
        self.exponent
    }

    /// The n-th power.
    #[must_use]
    pub fn pow(self, n: usize) -> Self {
        match n {
            0 => Self::power_of_two(0),
            _ if n.is_multiple_of(2) => (self * self).pow(n / 2),
            _ => self * self.pow(n - 1),
        }
    }

    pub(crate) fn to_float(self) -> Float {
        let mantissa = if self.is_finite() { self.mantissa } else { f64::INFINITY };
        Float::with_val(f64::MANTISSA_DIGITS, mantissa) << self.exponent.clamp(-RANGE, RANGE) as i32
    }
}

/// (n, e) with n 2ᵉ ≤ |x| < (n + 1) 2ᵉ, but for the rounding of n. `None` for zero, infinity and NaN.
#[inline]
fn leading_limb(x: &Float) -> Option<(f64, i64)> {
    let limb = *x.get_significand()?.as_limbs().last()?;
    Some((limb as f64, i64::from(x.get_exp()?) - i64::from(limb_t::BITS)))
}

/// At least 2⁻ⁿ, for n ≥ 0.
#[inline]
fn half_to_the(n: i64) -> f64 {
    f64::from_bits(((1023 - n.min(100)) as u64) << 52)
}

impl Add for Bound {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (large, small) = if self.exponent < other.exponent { (other, self) } else { (self, other) };
        let gap = large.exponent - small.exponent;
        Self::scaled(large.mantissa + small.mantissa * half_to_the(gap), large.exponent)
    }
}

impl Mul for Bound {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::scaled(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}
