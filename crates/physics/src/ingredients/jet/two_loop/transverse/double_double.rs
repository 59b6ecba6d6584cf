//! Numbers of twice the precision of `f64`, one in each SIMD lane.
//!
//! Only code that is inlined into [`pulp::WithSimd::with_simd`] gets the wide instructions. So every
//! function on these numbers is `#[inline(always)]`, and none is called from a closure.

use std::f64::consts::SQRT_2;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};
use std::slice;

use pulp::Simd;
use pulp::bytemuck::{cast_slice, cast_slice_mut};

/// Next to 2⁵² the spacing is 1, so the low bits of a float are an integer.
const TWO_52: f64 = (1_u64 << 52) as f64;
/// `pulp` shifts words of 32 bits only. This is the unit of the upper word, which holds the exponent.
const WORD: f64 = (1_u64 << 32) as f64;
const EXPONENT_PLACE: u32 = 20;
const BIAS: f64 = 1023.0;

/// One `f64` in each lane.
#[derive(Clone, Copy, Debug)]
pub(super) struct Double<S: Simd>(S, S::f64s);

/// An `f64` result and its rounding error, in each lane.
///
/// The parts are not renormalised after each operation, which nearly halves the work. A result is
/// still good to about 10⁻³¹ of its largest term. But a divisor, or the argument of a function, must
/// be [`Self::normalised`] if it has lost more than eight digits in a difference.
#[derive(Clone, Copy, Debug)]
pub(super) struct DoubleDouble<S: Simd> {
    pub(super) high: Double<S>,
    pub(super) low: Double<S>,
}

impl<S: Simd> Double<S> {
    #[inline(always)]
    pub(super) fn new(simd: S, lanes: S::f64s) -> Self {
        Self(simd, lanes)
    }

    #[inline(always)]
    pub(super) fn lanes(&self) -> &[f64] {
        cast_slice(slice::from_ref(&self.1))
    }

    /// `x` in every lane.
    #[inline(always)]
    pub(super) fn constant(self, x: f64) -> Self {
        Self(self.0, self.0.splat_f64s(x))
    }

    /// `self × factor + term`, rounded once.
    #[inline(always)]
    pub(super) fn mul_add(self, factor: Self, term: Self) -> Self {
        Self(self.0, self.0.mul_add_f64s(self.1, factor.1, term.1))
    }

    #[inline(always)]
    pub(super) fn clamp(self, lowest: f64, highest: f64) -> Self {
        let Self(simd, x) = self;
        Self(simd, simd.min_f64s(simd.max_f64s(x, simd.splat_f64s(lowest)), simd.splat_f64s(highest)))
    }

    /// The n for which x/2ⁿ lies between 1/√2 and √2, given a normal x > 0.
    #[inline(always)]
    pub(super) fn nearest_exponent(self) -> Self {
        let Self(simd, x) = self * self.constant(SQRT_2);
        let mut bits = simd.and_f64s(x, simd.splat_f64s(f64::INFINITY));
        for words in S::as_mut_simd_u32s(cast_slice_mut(slice::from_mut(&mut bits))).0 {
            *words = simd.wrapping_dyn_shr_u32s(*words, simd.splat_u32s(EXPONENT_PLACE));
        }
        let offset = Self(simd, simd.or_f64s(bits, simd.splat_f64s(TWO_52)));
        offset.mul_add(self.constant(1.0 / WORD), self.constant(-TWO_52 / WORD - BIAS))
    }

    /// The nearest whole number, for |x| < 2⁵¹.
    #[inline(always)]
    pub(super) fn round(self) -> Self {
        self + self.constant(1.5 * TWO_52) - self.constant(1.5 * TWO_52)
    }

    /// 2ⁿ, for a whole number |n| ≤ 1022.
    #[inline(always)]
    pub(super) fn power_of_two(self) -> Self {
        let Self(simd, mut bits) = self.mul_add(self.constant(WORD), self.constant(TWO_52 + BIAS * WORD));
        for words in S::as_mut_simd_u32s(cast_slice_mut(slice::from_mut(&mut bits))).0 {
            *words = simd.wrapping_dyn_shl_u32s(*words, simd.splat_u32s(EXPONENT_PLACE));
        }
        Self(simd, bits)
    }

    /// The exact sum (Knuth).
    #[inline(always)]
    fn exact_sum(self, other: Self) -> DoubleDouble<S> {
        let high = self + other;
        let taken = high - self;
        DoubleDouble { high, low: (self - (high - taken)) + (other - taken) }
    }

    /// The exact sum, if `self` is zero or of no smaller exponent than `other` (Dekker).
    #[inline(always)]
    pub(super) fn exact_sum_with_smaller(self, other: Self) -> DoubleDouble<S> {
        let high = self + other;
        DoubleDouble { high, low: other - (high - self) }
    }

    #[inline(always)]
    pub(super) fn exact_product(self, other: Self) -> DoubleDouble<S> {
        let high = self * other;
        DoubleDouble { high, low: self.mul_add(other, -high) }
    }

    #[inline(always)]
    pub(super) fn widened(self) -> DoubleDouble<S> {
        DoubleDouble { high: self, low: self.constant(0.0) }
    }
}

impl<S: Simd> DoubleDouble<S> {
    /// `x` in every lane.
    #[inline(always)]
    pub(super) fn splat(simd: S, x: f64) -> Self {
        Double(simd, simd.splat_f64s(x)).widened()
    }

    /// `x` in every lane.
    #[inline(always)]
    pub(super) fn constant(self, x: f64) -> Self {
        self.high.constant(x).widened()
    }

    #[inline(always)]
    pub(super) fn rounded(self) -> Double<S> {
        self.high + self.low
    }

    /// The same number, with a low part below the last bit of the high one.
    #[inline(always)]
    pub(super) fn normalised(self) -> Self {
        self.high.exact_sum(self.low)
    }

    /// The product with a power of two, which is exact.
    #[inline(always)]
    pub(super) fn scaled(self, power: Double<S>) -> Self {
        Self { high: self.high * power, low: self.low * power }
    }

    #[inline(always)]
    pub(super) fn square(self) -> Self {
        let Self { high, low } = self.high.exact_product(self.high);
        Self { high, low: (self.high + self.high).mul_add(self.low, low) }
    }

    #[inline(always)]
    pub(super) fn sqrt(self) -> Self {
        let Double(simd, square) = self.high;
        let root = Double(simd, simd.sqrt_f64s(square));
        Self { high: root, low: ((-root).mul_add(root, self.high) + self.low) / (root + root) }
    }
}

macro_rules! operators {
    ($($operator:ident::$method:ident($x:ident: $left:ty, $y:ident: $right:ty) -> $output:ty $body:block)*) => {$(
        impl<S: Simd> $operator<$right> for $left {
            type Output = $output;

            #[inline(always)]
            fn $method(self, $y: $right) -> $output {
                let $x = self;
                $body
            }
        }
    )*};
}

operators! {
    Add::add(x: Double<S>, y: Self) -> Self { Self(x.0, x.0.add_f64s(x.1, y.1)) }
    Sub::sub(x: Double<S>, y: Self) -> Self { Self(x.0, x.0.sub_f64s(x.1, y.1)) }
    Mul::mul(x: Double<S>, y: Self) -> Self { Self(x.0, x.0.mul_f64s(x.1, y.1)) }
    Div::div(x: Double<S>, y: Self) -> Self { Self(x.0, x.0.div_f64s(x.1, y.1)) }

    Add::add(x: DoubleDouble<S>, y: Self) -> Self {
        let Self { high, low } = x.high.exact_sum(y.high);
        Self { high, low: low + (x.low + y.low) }
    }
    Sub::sub(x: DoubleDouble<S>, y: Self) -> Self {
        let high = x.high - y.high;
        let taken = x.high - high;
        Self { high, low: ((x.high - (high + taken)) + (taken - y.high)) + (x.low - y.low) }
    }
    Mul::mul(x: DoubleDouble<S>, y: Self) -> Self {
        let Self { high, low } = x.high.exact_product(y.high);
        Self { high, low: x.high.mul_add(y.low, x.low.mul_add(y.high, low)) }
    }
    Div::div(x: DoubleDouble<S>, y: Self) -> Self {
        let inverse = y.high.constant(1.0) / y.high;
        let high = x.high * inverse;
        Self { high, low: ((-high).mul_add(y.high, x.high) + (-high).mul_add(y.low, x.low)) * inverse }
    }

    Add::add(x: f64, y: DoubleDouble<S>) -> DoubleDouble<S> {
        let DoubleDouble { high, low } = y.high.constant(x).exact_sum(y.high);
        DoubleDouble { high, low: low + y.low }
    }
    Mul::mul(x: f64, y: DoubleDouble<S>) -> DoubleDouble<S> {
        let x = y.high.constant(x);
        let DoubleDouble { high, low } = x.exact_product(y.high);
        DoubleDouble { high, low: x.mul_add(y.low, low) }
    }
    Div::div(x: f64, y: DoubleDouble<S>) -> DoubleDouble<S> { y.constant(x) / y }
}

impl<S: Simd> Neg for Double<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(self.0, self.0.neg_f64s(self.1))
    }
}

impl<S: Simd> Neg for DoubleDouble<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl<S: Simd> AddAssign for DoubleDouble<S> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}
