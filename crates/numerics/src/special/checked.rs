//! The `f64` functions with their input checked: bad input and results that do not fit are errors.

use super::domain;
use super::function::Special;
use crate::{Error, Result};

/// The first `terms` Taylor coefficients (1/Γ)⁽ⁿ⁾(x)/n!.
///
/// # Errors
/// Outside the domain of [`Special::reciprocal_gamma_taylor`], or on overflow.
pub fn reciprocal_gamma_taylor(x: f64, terms: usize) -> Result<Vec<f64>> {
    domain::reciprocal_gamma(&x, terms)?;
    let mut taylor = vec![0.0; terms];
    x.reciprocal_gamma_taylor(&mut taylor);
    taylor.into_iter().map(|c| fitting(c, c == 0.0, || format!("a derivative of 1/Γ at {x:?}"))).collect()
}

/// ψ⁽ⁿ⁾(x).
///
/// # Errors
/// Outside the domain of [`Special::polygamma`], or on overflow or underflow.
pub fn polygamma(n: u32, x: f64) -> Result<f64> {
    finite(x)?;
    domain::polygamma(n, &x, |x| x.fract() == 0.0)?;
    // Only ψ itself can round to zero without underflow.
    fitting(x.polygamma(n), n == 0, || format!("the polygamma function of order {n} at {x:?}"))
}

/// Li₂(x); above 1, its real part.
///
/// # Errors
/// If x is infinite or NaN.
pub fn dilog(x: f64) -> Result<f64> {
    finite(x).map(|()| x.dilog())
}

/// ∫ |t|^(c−1) e^(−t) dt from `x1` to `x2`.
///
/// # Errors
/// Outside the domain of [`Special::gamma_difference`], or on overflow or underflow.
pub fn gamma_difference(c: f64, x1: f64, x2: f64) -> Result<f64> {
    domain::gamma_difference(&c, &x1, &x2)?;
    let name = || format!("the gamma integral with c = {c:?} from {x1:?} to {x2:?}");
    fitting(f64::gamma_difference(c, x1, x2), x1 == x2, name)
}

/// ₂F₁(1, b; b + 3; −1).
///
/// # Errors
/// Outside the domain of [`Special::alternating_2f1`].
pub fn alternating_2f1(b: f64) -> Result<f64> {
    domain::alternating_2f1(&b, &(2.0 * b)).map(|()| b.alternating_2f1())
}

fn finite(x: f64) -> Result<()> {
    domain::require(x.is_finite(), "x", x, "a finite number")
}

/// Lets through a value that has all its digits.
fn fitting(value: f64, may_vanish: bool, name: impl Fn() -> String) -> Result<f64> {
    if value.is_normal() || (may_vanish && value.is_finite()) {
        return Ok(value);
    }
    Err(Error::Unavailable(format!(
        "{} leaves the range of f64, 1e-308 to 1e308: ask for a number of digits",
        name()
    )))
}
