//! The lane type and its comparisons.

use std::ops::{Add, BitAnd, Div, Mul, Neg, Not, Sub};

use super::register::SLOTS;
use super::{Simd, WIDTH};
use crate::number::assign_operators;

/// [`WIDTH`] numbers on which every operation acts side by side.
// Two registers, so that one works while the other waits for a result.
#[derive(Clone, Copy, Debug)]
pub struct Lanes<S>(S, S);

/// The outcome of a comparison, lane by lane.
#[derive(Clone, Copy, Debug)]
pub struct Mask<S>(Lanes<S>);

macro_rules! in_both_registers {
    ($($(#[$doc:meta])* $visibility:vis $method:ident $(<$bits:ident>)? ($($argument:ident),*);)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        $visibility fn $method$(<const $bits: i32>)?(self $(, $argument: Self)*) -> Self {
            Self(self.0.$method$(::<$bits>)?($($argument.0),*), self.1.$method$(::<$bits>)?($($argument.1),*))
        }
    )*};
}

impl<S: Simd> Lanes<S> {
    /// `x` in every lane.
    #[inline(always)]
    pub fn splat(x: f64) -> Self {
        [x; WIDTH].into()
    }

    /// `value(k)` in lane k.
    #[inline(always)]
    pub fn from_fn(value: impl FnMut(usize) -> f64) -> Self {
        std::array::from_fn(value).into()
    }

    /// The lanes, in order.
    #[inline(always)]
    pub fn to_array(self) -> [f64; WIDTH] {
        let mut lanes = [0.0; WIDTH];
        lanes[..SLOTS].copy_from_slice(&self.0.to_array());
        lanes[SLOTS..].copy_from_slice(&self.1.to_array());
        lanes
    }

    /// The sum of the lanes, in a fixed order.
    #[inline(always)]
    pub fn sum(self) -> f64 {
        let [a, b, c, d] = self.0.add(self.1).to_array();
        (a + c) + (b + d)
    }

    /// Where `self < other`. No comparison holds for a NaN.
    #[inline(always)]
    pub fn lt(self, other: Self) -> Mask<S> {
        Mask(Self(self.0.lt(other.0), self.1.lt(other.1)))
    }

    /// Where `self ≤ other`.
    #[inline(always)]
    pub(super) fn le(self, other: Self) -> Mask<S> {
        Mask(Self(self.0.le(other.0), self.1.le(other.1)))
    }

    /// Where `self > other`.
    #[inline(always)]
    pub(super) fn gt(self, other: Self) -> Mask<S> {
        other.lt(self)
    }

    /// Where `self ≥ other`.
    #[inline(always)]
    pub(super) fn ge(self, other: Self) -> Mask<S> {
        other.le(self)
    }

    #[inline(always)]
    pub(super) fn root(self) -> Self {
        Self(self.0.sqrt(), self.1.sqrt())
    }

    in_both_registers! {
        /// `self × factor + term`, rounded once.
        pub(super) mul_add(factor, term);
        /// The smaller of two numbers; `other` if either is NaN.
        pub min(other);
        /// The larger of two numbers; `other` if either is NaN.
        pub max(other);
        pub(super) and(other);
        pub(super) or(other);
        xor(other);
        pub(super) add_bits(other);
        pub(super) sub_bits(other);
        pub(super) shift_left<BITS>();
        pub(super) shift_right<BITS>();
    }
}

impl<S: Simd> From<[f64; WIDTH]> for Lanes<S> {
    #[inline(always)]
    fn from([a, b, c, d, e, f, g, h]: [f64; WIDTH]) -> Self {
        Self(S::from_array([a, b, c, d]), S::from_array([e, f, g, h]))
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl<S: Simd> $operator for Lanes<S> {
            type Output = Self;

            in_both_registers!($method(other););
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, Div div);
assign_operators!([S: Simd] Lanes<S>);

impl<S: Simd> Neg for Lanes<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.xor(Self::splat(-0.0))
    }
}

impl<S: Simd> Mask<S> {
    /// `yes` where the comparison holds and `no` elsewhere. A NaN in the side not taken does no harm.
    #[inline(always)]
    pub fn select(self, yes: Lanes<S>, no: Lanes<S>) -> Lanes<S> {
        let Self(Lanes(low, high)) = self;
        Lanes(low.select(yes.0, no.0), high.select(yes.1, no.1))
    }

    /// Whether it holds in some lane.
    #[inline(always)]
    pub(super) fn any(self) -> bool {
        let Self(Lanes(low, high)) = self;
        low.or(high).any()
    }

    /// Whether it holds in every lane.
    #[inline(always)]
    pub(super) fn all(self) -> bool {
        !(!self).any()
    }
}

impl<S: Simd> BitAnd for Mask<S> {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0.and(other.0))
    }
}

impl<S: Simd> Not for Mask<S> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(self.0.xor(Lanes::splat(f64::from_bits(u64::MAX))))
    }
}
