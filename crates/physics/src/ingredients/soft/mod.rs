//! The soft function beyond one loop. docs/methods/soft-function.md derives both routes to it.

pub(crate) mod constants;
pub(crate) mod double_sum;
#[cfg(feature = "rug")]
mod envelope;
#[cfg(feature = "rug")]
mod integrand;
#[cfg(feature = "rug")]
mod primitives;
#[cfg(feature = "rug")]
pub(crate) mod single_sum;
pub(crate) mod three_loop;
pub(crate) mod weights;
