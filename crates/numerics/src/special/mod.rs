//! Special functions, in `f64` and at any precision.
//!
//! Formulas use the trait [`Special`], which gives NaN outside a function's domain. The free functions
//! here (`f64`) and in `precise` (exact inputs, any precision) check their input and say what is wrong.
//!
//! ```
//! use numerics::special;
//! assert!((special::polygamma(1, 1.0)? - special::dilog(1.0)?).abs() < 1e-15);
//! assert!(special::polygamma(0, -3.0).is_err());
//! # Ok::<(), numerics::Error>(())
//! ```

mod bernoulli;
mod checked;
mod domain;
mod double;
mod expansion;
mod function;
#[cfg(feature = "rug")]
pub mod precise;

#[doc(hidden)]
pub use bernoulli::bernoulli_coefficients;
pub use checked::{alternating_2f1, dilog, gamma_difference, polygamma, reciprocal_gamma_taylor};
pub use domain::{MAX_ORDER, MAX_TERMS};
pub use function::Special;

#[cfg(all(test, feature = "rug"))]
mod tests;
