//! f(a) of Eq. 2.41, by tanh-sinh in x.

use numeric_literals::replace_float_literals;
use numerics::quadrature::integrate;
use numerics::{Real, Result};

use crate::observable::angularity::Angularity;

/// Folding Eq. 2.41 about x = ½ leaves the weight 2/[x(1 − x)] − 3, whose first term integrates exactly:
///
/// f(a) = (π²/6) a(2 − a)/(1 − a) − 3 ∫₀^½ dx ln[(1 − x)^(1−a) + x^(1−a)].
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn by_tanh_sinh<T: Real>(a: &Angularity) -> Result<T> {
    if a.exact().is_zero() {
        return Ok(0.0);
    }
    let (a, b): (T, T) = (a.to(), a.one_minus().to());
    let [integral] = integrate(|doubled: T, _| {
        let x = doubled / 2.0;
        let log_rest = (-x).ln_1p();
        // Both terms are of order a, so nothing cancels next to thrust.
        [(x * (a * (log_rest - x.ln())).exp_m1()).ln_1p() - a * log_rest]
    })?;
    Ok(T::pi().square() / 6.0 * a * (1.0 + b) / b - 1.5 * integral)
}
