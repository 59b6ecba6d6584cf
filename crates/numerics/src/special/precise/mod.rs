//! The special functions of exact inputs, to any number of bits up to [`MAX_BITS`].
//!
//! The algorithms work on the inputs as fractions, so the distance to a pole or between two limits is
//! exact, and short inputs are quick.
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

use rug::Float;

use super::domain;
use crate::{Exact, Result};

/// The highest precision.
pub const MAX_BITS: u32 = 20_000;

/// The first `terms` Taylor coefficients (1/Γ)⁽ⁿ⁾(x)/n!.
///
/// Next to one of its zeros, a derivative is accurate on the scale of its neighbours.
///
/// # Errors
/// Outside the domain of [`Special::reciprocal_gamma_taylor`](super::Special::reciprocal_gamma_taylor).
pub fn reciprocal_gamma_taylor(x: &Exact, terms: usize, bits: u32) -> Result<Vec<Float>> {
    check_bits(bits)?;
    domain::reciprocal_gamma(x, terms)?;
    Ok(gamma::reciprocal_taylor(&x.to_rational(), terms, bits))
}

/// ψ⁽ⁿ⁾(x).
///
/// # Errors
/// Outside the domain of [`Special::polygamma`](super::Special::polygamma).
pub fn polygamma(n: u32, x: &Exact, bits: u32) -> Result<Float> {
    check_bits(bits)?;
    domain::polygamma(n, x, Exact::is_integer)?;
    Ok(hurwitz::polygamma(n, &x.to_rational(), bits))
}

/// Li₂(x); above 1, its real part.
///
/// # Errors
/// Past [`MAX_BITS`].
pub fn dilog(x: &Exact, bits: u32) -> Result<Float> {
    check_bits(bits)?;
    Ok(dilog::dilog(&x.to_rational(), bits))
}

/// ∫ |t|^(c−1) e^(−t) dt from `x1` to `x2`.
///
/// # Errors
/// Outside the domain of [`Special::gamma_difference`](super::Special::gamma_difference).
pub fn gamma_difference(c: &Exact, x1: &Exact, x2: &Exact, bits: u32) -> Result<Float> {
    check_bits(bits)?;
    domain::gamma_difference(c, x1, x2)?;
    Ok(incomplete::difference(&c.to_rational(), &x1.to_rational(), &x2.to_rational(), bits))
}

/// ₂F₁(1, b; b + 3; −1).
///
/// # Errors
/// Outside the domain of [`Special::alternating_2f1`](super::Special::alternating_2f1).
pub fn alternating_2f1(b: &Exact, bits: u32) -> Result<Float> {
    check_bits(bits)?;
    domain::alternating_2f1(b, &(b + b))?;
    Ok(hypergeometric::alternating(&b.to_rational(), bits))
}

fn check_bits(bits: u32) -> Result<()> {
    domain::require((1..=MAX_BITS).contains(&bits), "bits", bits, format_args!("1 ≤ bits ≤ {MAX_BITS}"))
}
