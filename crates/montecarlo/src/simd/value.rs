//! Numbers that can choose without branching, so that one integrand serves scalars and SIMD lanes.

use numerics::Number;
use numerics::lanes::{Lanes, Simd};

/// A quantity of one event, or of several events at once.
pub trait Value: Number {
    /// `yes` where `self` < `limit`; else, and for a NaN, `no`.
    fn if_below(self, limit: Self, yes: Self, no: Self) -> Self;

    /// `self`, but no less than `floor`. A NaN becomes `floor`.
    #[inline(always)]
    fn at_least(self, floor: Self) -> Self {
        floor.if_below(self, self, floor)
    }

    /// `self`, but no more than `ceiling`. A NaN becomes `ceiling`.
    #[inline(always)]
    fn at_most(self, ceiling: Self) -> Self {
        self.if_below(ceiling, self, ceiling)
    }
}

macro_rules! ordered {
    ($type:ty) => {
        impl Value for $type {
            #[inline(always)]
            fn if_below(self, limit: Self, yes: Self, no: Self) -> Self {
                if self < limit { yes } else { no }
            }
        }
    };
}

ordered!(f64);
#[cfg(feature = "rug")]
ordered!(numerics::Big);

impl<S: Simd> Value for Lanes<S> {
    #[inline(always)]
    fn if_below(self, limit: Self, yes: Self, no: Self) -> Self {
        self.lt(limit).select(yes, no)
    }

    #[inline(always)]
    fn at_least(self, floor: Self) -> Self {
        self.max(floor)
    }

    #[inline(always)]
    fn at_most(self, ceiling: Self) -> Self {
        self.min(ceiling)
    }
}
