//! The special functions of exact inputs, as balls with a radius of about 2^(−`bits`) of their size.

use super::{MAX_BITS, gamma, hurwitz, hypergeometric, incomplete};
use crate::special::domain;
use crate::{Ball, Exact, Result};

/// The first `terms` Taylor coefficients (1/Γ)⁽ⁿ⁾(x)/n!.
///
/// Next to one of its zeros, a derivative is accurate on the scale of its neighbours.
///
/// # Errors
/// Outside the domain of [`Special::reciprocal_gamma_taylor`](super::super::Special::reciprocal_gamma_taylor).
pub fn reciprocal_gamma_taylor(x: &Exact, terms: usize, bits: u32) -> Result<Vec<Ball>> {
    check_bits(bits)?;
    domain::reciprocal_gamma(x, terms)?;
    Ok(gamma::reciprocal_taylor(&x.to_rational(), terms, bits))
}

/// ψ⁽ⁿ⁾(x).
///
/// # Errors
/// Outside the domain of [`Special::polygamma`](super::super::Special::polygamma).
pub fn polygamma(n: u32, x: &Exact, bits: u32) -> Result<Ball> {
    check_bits(bits)?;
    domain::polygamma(n, x, Exact::is_integer)?;
    Ok(hurwitz::polygamma(n, &x.to_rational(), bits))
}

/// Li₂(x); above 1, its real part.
///
/// # Errors
/// Past [`MAX_BITS`].
pub fn dilog(x: &Exact, bits: u32) -> Result<Ball> {
    check_bits(bits)?;
    Ok(super::dilog::dilog(&x.to_rational(), bits))
}

/// ∫ |t|^(c−1) e^(−t) dt from `x1` to `x2`.
///
/// # Errors
/// Outside the domain of [`Special::gamma_difference`](super::super::Special::gamma_difference).
pub fn gamma_difference(c: &Exact, x1: &Exact, x2: &Exact, bits: u32) -> Result<Ball> {
    check_bits(bits)?;
    domain::gamma_difference(c, x1, x2)?;
    Ok(incomplete::difference(&c.to_rational(), &x1.to_rational(), &x2.to_rational(), bits))
}

/// ₂F₁(1, b; b + 3; −1).
///
/// # Errors
/// Outside the domain of [`Special::alternating_2f1`](super::super::Special::alternating_2f1).
pub fn alternating_2f1(b: &Exact, bits: u32) -> Result<Ball> {
    check_bits(bits)?;
    domain::alternating_2f1(b, &(b + b))?;
    Ok(hypergeometric::alternating(&b.to_rational(), bits))
}

fn check_bits(bits: u32) -> Result<()> {
    domain::require((1..=MAX_BITS).contains(&bits), "bits", bits, format_args!("1 ≤ bits ≤ {MAX_BITS}"))
}
