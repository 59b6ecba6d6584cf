//! The closed list of number types.

use crate::Series;
use crate::lanes::Lanes;

/// Other crates cannot name this trait, and so cannot implement [`Number`](crate::Number).
pub trait Sealed {}

impl Sealed for f64 {}
#[cfg(feature = "rug")]
impl Sealed for crate::Big {}
#[cfg(feature = "rug")]
impl Sealed for crate::ball::BigBall {}
impl<T, const N: usize> Sealed for Series<T, N> {}
impl Sealed for crate::symbolic::Symbolic {}
impl<S> Sealed for Lanes<S> {}
