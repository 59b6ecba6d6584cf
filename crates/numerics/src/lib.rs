//! Mathematics with no physics in it: number types, special functions and quadrature.
//!
//! A formula is written once, generic over [`Real`], and then runs in `f64`, at any precision
//! (`Big`, behind the feature `rug`), on balls that prove its result, and on power series ([`Series`]).

#[cfg(feature = "rug")]
#[doc(hidden)]
pub mod ball;
#[cfg(feature = "rug")]
mod big;
mod chebyshev;
#[cfg(feature = "rug")]
pub mod digits;
mod error;
mod exact;
#[doc(hidden)]
pub mod lanes;
mod number;
pub mod quadrature;
mod rounding;
mod sealed;
mod series;
pub mod special;
#[doc(hidden)]
pub mod symbolic;

#[cfg(feature = "rug")]
#[doc(inline)]
pub use ball::Ball;
#[cfg(feature = "rug")]
pub use big::Big;
#[doc(hidden)]
pub use chebyshev::Chebyshev;
pub use error::{Error, Result};
pub use exact::{Exact, IntoExact, plain_decimal};
#[doc(hidden)]
pub use number::piecewise;
pub use number::{Number, Real, polynomial, sum};
pub use rounding::{Rounded, round_to_error};
pub use series::{Dual, Series};
