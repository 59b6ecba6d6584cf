//! The transcendental numbers of the perturbative coefficients.

use numerics::Real;

/// π², π⁴, ζ₃ and ζ₅.
pub(crate) fn transcendentals<T: Real>() -> [T; 4] {
    [T::pi().powi(2), T::pi().powi(4), T::zeta3(), T::zeta5()]
}
