//! The trait through which generic formulas reach the special functions.

use crate::Real;

/// Special functions of `f64`, `Big`, its ball, and any [`Series`](crate::Series) of them.
///
/// Outside its domain a function is NaN.
pub trait Special: Real {
    /// Writes (1/Γ)⁽ⁿ⁾(x)/n! to `out[n]`, for |x| ≤ 170 and up to [`MAX_TERMS`](super::MAX_TERMS) terms.
    ///
    /// A series of N coefficients uses up N − 1 of those terms.
    fn reciprocal_gamma_taylor(self, out: &mut [Self]);

    /// ψ⁽ⁿ⁾(x), for n up to [`MAX_ORDER`](super::MAX_ORDER) and x not 0, −1, −2, ….
    fn polygamma(self, n: u32) -> Self;

    /// Li₂(x); above 1, its real part.
    fn dilog(self) -> Self;

    /// ∫ |t|^(c−1) e^(−t) dt from `x1` to `x2`, for |c| ≤ 100 and limits of one sign with 0 < |x| ≤ 1000.
    ///
    /// For positive limits this is Γ(c, x₁) − Γ(c, x₂).
    fn gamma_difference(c: Self::Scalar, x1: Self, x2: Self) -> Self;

    /// ₂F₁(1, b; b + 3; −1) at b = `self`, for −½ ≤ b ≤ 100. Eq. (5.3) has b = −a/2.
    fn alternating_2f1(self) -> Self;
}
