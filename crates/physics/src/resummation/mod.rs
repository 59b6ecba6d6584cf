//! The resummed singular cross section (Secs. 2 and 3.1).
//!
//! `factor` gives H, J̃ and S̃ at their own scales, `evolution` runs them to a common one, `product`
//! multiplies them, `inverse_laplace` returns to τ, and `singular` puts these together.
//! `expansion` holds the same to O(αs²), as printed, `exponent` its logarithm, and
//! `expansion_coefficient` names the coefficients of both.

pub mod evolution;
pub(crate) mod expansion;
pub(crate) mod expansion_coefficient;
mod exponent;
pub(crate) mod factor;
pub(crate) mod inverse_laplace;
pub(crate) mod product;
pub(crate) mod singular;
