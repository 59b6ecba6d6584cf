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
    let why = "a bare remainder, or a convolution by quadrature, has first derivatives only: take differences of them";
    Err(Error::Unavailable(why.into()))
}

/// Refuses an upper `limit` of a smeared remainder that asks for a third derivative. The remainder meets only
/// w and w′, so up to the second derivative the moving limit adds terms in w, w′ and w″, which vanish there.
pub(crate) fn require_two_derivatives<T: Real>(limit: T) -> Result<()> {
    let step = limit - T::from_scalar(limit.scalar());
    if !T::HAS_DERIVATIVES || (step.square() * step).is_constant() {
        return Ok(());
    }
    Err(Error::Unavailable("a smeared remainder has two derivatives only: take differences of them".into()))
}
