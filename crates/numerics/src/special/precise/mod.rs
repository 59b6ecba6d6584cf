//! The special functions of exact inputs, to any number of bits up to [`MAX_BITS`].
//!
//! The algorithms work on the inputs as fractions, so the distance to a pole or between two limits is
//! exact, and short inputs are quick. The floats here are the midpoints of the balls of [`proven`].
//!
//! ```
//! use numerics::special::precise;
//! let value = precise::polygamma(0, &"-1e-17".parse()?, 200)?;
//! assert_eq!(format!("{value:.25}"), "99999999999999999.42278434");
//! # Ok::<(), numerics::Error>(())
//! ```

mod bernoulli;
mod big;
mod cache;
mod cancellation;
mod dilog;
pub(super) mod gamma;
mod gamma_value;
mod hurwitz;
mod hypergeometric;
mod incomplete;
pub mod proven;
#[cfg(test)]
mod tests;

use rug::Float;

use crate::{Ball, Exact, Result};

/// The highest precision.
pub const MAX_BITS: u32 = 20_000;

/// The first `terms` Taylor coefficients (1/Γ)⁽ⁿ⁾(x)/n!.
///
/// Next to one of its zeros, a derivative is accurate on the scale of its neighbours.
///
/// # Errors
/// Outside the domain of [`Special::reciprocal_gamma_taylor`](super::Special::reciprocal_gamma_taylor).
pub fn reciprocal_gamma_taylor(x: &Exact, terms: usize, bits: u32) -> Result<Vec<Float>> {
    Ok(proven::reciprocal_gamma_taylor(x, terms, bits)?.iter().map(|ball| rounded(ball, bits)).collect())
}

/// ψ⁽ⁿ⁾(x).
///
/// # Errors
/// Outside the domain of [`Special::polygamma`](super::Special::polygamma).
pub fn polygamma(n: u32, x: &Exact, bits: u32) -> Result<Float> {
    Ok(rounded(&proven::polygamma(n, x, bits)?, bits))
}

/// Li₂(x); above 1, its real part.
///
/// # Errors
/// Past [`MAX_BITS`].
pub fn dilog(x: &Exact, bits: u32) -> Result<Float> {
    Ok(rounded(&proven::dilog(x, bits)?, bits))
}

/// ∫ |t|^(c−1) e^(−t) dt from `x1` to `x2`.
///
/// # Errors
/// Outside the domain of [`Special::gamma_difference`](super::Special::gamma_difference).
pub fn gamma_difference(c: &Exact, x1: &Exact, x2: &Exact, bits: u32) -> Result<Float> {
    Ok(rounded(&proven::gamma_difference(c, x1, x2, bits)?, bits))
}

/// ₂F₁(1, b; b + 3; −1).
///
/// # Errors
/// Outside the domain of [`Special::alternating_2f1`](super::Special::alternating_2f1).
pub fn alternating_2f1(b: &Exact, bits: u32) -> Result<Float> {
    Ok(rounded(&proven::alternating_2f1(b, bits)?, bits))
}

fn rounded(ball: &Ball, bits: u32) -> Float {
    Float::with_val(bits, ball.mid())
}
