//! The number types in which a whole prediction can be made.

use numerics::special::Special;
#[cfg(feature = "rug")]
use numerics::{Big, ball::BigBall};

use crate::ingredients::integrals::Kernels;

/// `f64`, or with the feature `rug` a `numerics::Big` at its working precision.
pub trait Precision: Kernels + Special {
    /// Whether the precision can be raised, so that a result is wanted however small it is.
    #[doc(hidden)]
    const IS_ARBITRARY: bool = false;

    /// Runs `task` at this precision, on whichever thread.
    #[doc(hidden)]
    fn with_bits<R>(bits: u32, task: impl FnOnce() -> R) -> R;
}

impl Precision for f64 {
    fn with_bits<R>(_bits: u32, task: impl FnOnce() -> R) -> R {
        task()
    }
}

#[cfg(feature = "rug")]
impl Precision for Big {
    const IS_ARBITRARY: bool = true;

    fn with_bits<R>(bits: u32, task: impl FnOnce() -> R) -> R {
        Big::with_bits(bits, task)
    }
}

/// Balls do not take the way round the cancellation past the endpoint, which is a quadrature.
#[cfg(feature = "rug")]
impl Precision for BigBall {
    fn with_bits<R>(bits: u32, task: impl FnOnce() -> R) -> R {
        Big::with_bits(bits, task)
    }
}
