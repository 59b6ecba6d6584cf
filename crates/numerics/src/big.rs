//! An MPFR float that is `Copy`, so that generic formulas need no `.clone()`.

#![allow(unsafe_code, reason = "MPFR works on limbs held in place, which only its C interface allows")]

use std::cell::Cell;
use std::cmp::Ordering;
use std::ffi::c_int;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::ptr::NonNull;
use std::sync::LazyLock;

use gmp_mpfr_sys::gmp::limb_t;
use gmp_mpfr_sys::mpfr::{self, mpfr_t, rnd_t, rnd_t::RNDN};
use rug::Float;
use rug::float::BorrowFloat;

use crate::number::assign_operators;
use crate::{Exact, Number, Real};

const LIMBS: usize = (Big::MAX_BITS / limb_t::BITS) as usize;

thread_local! {
    static WORKING_BITS: Cell<u32> = const { Cell::new(Big::MAX_BITS) };
}

/// A float of up to [`Big::MAX_BITS`] bits.
///
/// Every operation rounds to the thread's working precision, which [`Big::with_bits`] sets. A task
/// handed to another thread must set it again.
///
/// ```
/// use numerics::{Big, Number, Real};
/// let error = Big::with_bits(200, || (Big::decimal(0.1) * Big::decimal(10.0) - Big::decimal(1.0)).abs());
/// assert!(error.to_f64() < 1e-59);
/// ```
#[derive(Clone, Copy)]
pub struct Big {
    precision: mpfr::prec_t,
    sign: c_int,
    exponent: mpfr::exp_t,
    limbs: [limb_t; LIMBS],
}

impl Big {
    /// The highest precision, about 308 digits. Kernels that go further work on [`rug::Float`].
    pub const MAX_BITS: u32 = 1024;

    /// Runs `compute` at a working precision of `bits`, kept within 53 and [`Big::MAX_BITS`].
    pub fn with_bits<R>(bits: u32, compute: impl FnOnce() -> R) -> R {
        struct Restore(u32);
        impl Drop for Restore {
            fn drop(&mut self) {
                WORKING_BITS.set(self.0);
            }
        }
        let _restore = Restore(WORKING_BITS.replace(bits.clamp(f64::MANTISSA_DIGITS, Self::MAX_BITS)));
        compute()
    }

    /// Rounds a float to the working precision.
    pub fn from_float(x: &Float) -> Self {
        // SAFETY: both pointers are to valid floats.
        Self::written_by(|out| unsafe { mpfr::set(out, x.as_raw(), RNDN) })
    }

    /// The same number as a [`rug::Float`].
    pub fn to_float(self) -> Float {
        Float::clone(&self.view())
    }

    /// Hands `write` a valid float of the working precision, and keeps what it leaves there.
    #[inline]
    fn written_by(write: impl FnOnce(*mut mpfr_t) -> c_int) -> Self {
        Self::rounded_by(write).0
    }

    /// The same, with the direction in which MPFR says that it has rounded.
    #[inline]
    fn rounded_by(write: impl FnOnce(*mut mpfr_t) -> c_int) -> (Self, Ordering) {
        let mut limbs = [0; LIMBS];
        let precision = WORKING_BITS.get() as mpfr::prec_t;
        let mut raw = mpfr_t { prec: precision, sign: 1, exp: 0, d: NonNull::from(&mut limbs).cast() };
        // SAFETY: the limbs hold MAX_BITS, and the working precision never exceeds that.
        unsafe { mpfr::custom_init_set(&mut raw, mpfr::ZERO_KIND, 0, precision, raw.d.as_ptr().cast()) };
        let direction = write(&mut raw).cmp(&0);
        (Self { precision, sign: raw.sign, exponent: raw.exp, limbs }, direction)
    }

    /// Small multiples of 1/64 have at most 15 digits: they are their own shortest decimal.
    pub(crate) fn is_own_decimal(x: f64) -> bool {
        x.abs() < 1e9 && (64.0 * x).fract() == 0.0
    }

    #[inline]
    pub(crate) fn view(&self) -> BorrowFloat<'_> {
        let d = NonNull::from(&self.limbs).cast();
        // SAFETY: the fields were written by MPFR, and the borrow is read-only and ends with `self`'s.
        unsafe {
            BorrowFloat::from_raw(mpfr_t { prec: self.precision, sign: self.sign, exp: self.exponent, d })
        }
    }

    #[inline]
    fn unary(self, function: unsafe extern "C" fn(*mut mpfr_t, *const mpfr_t, rnd_t) -> c_int) -> Self {
        // SAFETY: both pointers are to valid floats.
        Self::written_by(|out| unsafe { function(out, self.view().as_raw(), RNDN) })
    }

    fn zeta(n: u32) -> Self {
        // SAFETY: the pointer is to a valid float.
        Self::written_by(|out| unsafe { mpfr::zeta_ui(out, n.into(), RNDN) })
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $rounded:ident),*) => {$(
        impl Big {
            #[inline]
            pub(crate) fn $rounded(&self, other: &Self) -> (Self, Ordering) {
                // SAFETY: all three pointers are to valid floats.
                Self::rounded_by(|out| unsafe {
                    mpfr::$method(out, self.view().as_raw(), other.view().as_raw(), RNDN)
                })
            }
        }

        impl $operator for Big {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.$rounded(&other).0
            }
        }
    )*};
}
operators!(Add add rounded_add, Sub sub rounded_sub, Mul mul rounded_mul, Div div rounded_div);
assign_operators!([] Big);

impl Neg for Big {
    type Output = Self;

    fn neg(self) -> Self {
        Self { sign: -self.sign, ..self }
    }
}

impl PartialEq for Big {
    fn eq(&self, other: &Self) -> bool {
        *self.view() == *other.view()
    }
}

impl PartialOrd for Big {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.view().partial_cmp(&*other.view())
    }
}

impl fmt::Debug for Big {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.view().fmt(formatter)
    }
}

impl Number for Big {
    fn decimal(x: f64) -> Self {
        if !Self::is_own_decimal(x)
            && let Ok(decimal) = Float::parse(format!("{x:e}"))
        {
            return Self::from_float(&Float::with_val(Self::bits(), decimal));
        }
        // SAFETY: the pointer is to a valid float.
        Self::written_by(|out| unsafe { mpfr::set_d(out, x, RNDN) })
    }

    fn sqrt(self) -> Self {
        self.unary(mpfr::sqrt)
    }

    fn exp(self) -> Self {
        self.unary(mpfr::exp)
    }

    fn ln(self) -> Self {
        self.unary(mpfr::log)
    }
}

impl Real for Big {
    type Scalar = Self;

    fn bits() -> u32 {
        WORKING_BITS.get()
    }

    fn from_scalar(x: Self) -> Self {
        x
    }

    fn scalar(self) -> Self {
        self
    }

    fn from_exact(x: &Exact) -> Self {
        Self::from_float(&x.to_float(Self::bits()))
    }

    fn to_f64(self) -> f64 {
        self.view().to_f64()
    }

    fn pi() -> Self {
        // SAFETY: the pointer is to a valid float.
        Self::written_by(|out| unsafe { mpfr::const_pi(out, RNDN) })
    }

    fn euler_gamma() -> Self {
        // SAFETY: the pointer is to a valid float.
        Self::written_by(|out| unsafe { mpfr::const_euler(out, RNDN) })
    }

    fn zeta3() -> Self {
        static ZETA3: LazyLock<Big> = LazyLock::new(|| Big::with_bits(Big::MAX_BITS, || Big::zeta(3)));
        ZETA3.unary(mpfr::set)
    }

    fn zeta5() -> Self {
        static ZETA5: LazyLock<Big> = LazyLock::new(|| Big::with_bits(Big::MAX_BITS, || Big::zeta(5)));
        ZETA5.unary(mpfr::set)
    }

    fn ln_1p(self) -> Self {
        self.unary(mpfr::log1p)
    }

    fn exp_m1(self) -> Self {
        self.unary(mpfr::expm1)
    }

    fn sin_cos(self) -> (Self, Self) {
        (self.unary(mpfr::sin), self.unary(mpfr::cos))
    }

    fn is_finite(self) -> bool {
        self.view().is_finite()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_is_its_decimal_and_not_its_f64() {
        Big::with_bits(300, || {
            assert_eq!(Big::decimal(0.295), "295/1000".parse::<Exact>().unwrap().to());
            assert_ne!(Big::decimal(0.295), Exact::from_binary(0.295).unwrap().to());
        });
    }

    #[test]
    fn working_precision_nests_and_is_restored() {
        Big::with_bits(100, || {
            assert_eq!(Big::with_bits(5000, || Big::pi().to_float().prec()), Big::MAX_BITS);
            assert_eq!(Big::pi().to_float().prec(), 100);
        });
    }

    #[test]
    fn the_f64_constants_are_correctly_rounded() {
        assert_eq!(Big::euler_gamma().to_f64(), f64::euler_gamma());
        assert_eq!(Big::zeta3().to_f64(), f64::zeta3());
        assert_eq!(Big::zeta5().to_f64(), f64::zeta5());
    }

    #[test]
    fn nan_is_not_finite_and_shows_as_such() {
        let nan = Big::decimal(-1.0).ln();
        assert!(Big::pi().is_finite() && !nan.is_finite());
        assert_eq!(format!("{nan:?}"), "NaN");
    }
}
