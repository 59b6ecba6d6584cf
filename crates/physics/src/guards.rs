//! Checks that several formulas share.

use numerics::{Error, Exact, Real, Result};

/// A computed number as a message shows it: five significant digits.
pub(crate) fn rounded(x: f64) -> String {
    format!("{x:.4e}").parse::<Exact>().map_or_else(|_| x.to_string(), |short| short.to_string())
}

pub(crate) fn positive_tau<T: Real>(tau: T) -> Result<T> {
    if tau > T::decimal(0.0) && tau.is_finite() {
        Ok(tau)
    } else {
        Err(Error::out_of_range("τ", tau.to_f64(), "a finite τ > 0"))
    }
}

/// Refuses an overflow. Only the value is looked at: a series may have lost its last coefficients.
pub(crate) fn finite<T: Real>(result: T, tau: T) -> Result<T> {
    if result.scalar().is_finite() {
        return Ok(result);
    }
    let tau = rounded(tau.to_f64());
    Err(Error::Unavailable(format!(
        "the cross section at τ = {tau} overflows: a scale is too near the Landau pole"
    )))
}

/// Refuses a `limit` of integration, or an argument of a remainder, that asks for a second derivative.
pub(crate) fn require_first_derivative<T: Real>(limit: T) -> Result<()> {
    if !T::HAS_DERIVATIVES || (limit - T::from_scalar(limit.scalar())).square().is_constant() {
        return Ok(());
    }
    let why = "a remainder, or a convolution by quadrature, has first derivatives only: use `Dual`, or differences of it";
    Err(Error::Unavailable(why.into()))
}
