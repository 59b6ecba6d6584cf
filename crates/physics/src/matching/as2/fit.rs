//! The form of the fit. With ℓ = ln(τ/τ₃), where τ₃ and τ₄ are the three- and four-parton endpoints:
//!
//! - below τ₃, r_c² = w² P(w) with w = e^(ℓ/6), which can follow any of the powers τᵖ lnⁿτ that occur;
//! - from τ₃ to τ₄, the cross section above τ is (1 − s)² Q(s) with s = ℓ/ln(τ₄/τ₃).
//!
//! P and Q are sums of Chebyshev polynomials on (0, 1).

use numeric_literals::replace_float_literals;
use numerics::{Chebyshev, Number, Real};

use crate::observable::angularity::Angularity;

/// The terms of P.
pub const BELOW: usize = 26;
/// The terms of Q.
pub const ABOVE: usize = 10;
/// The terms of the error, which has the form w² (1 − w) exp P(w).
pub const SPREAD: usize = 6;

/// Where a fit takes r_c²(1) from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Normalisation {
    /// The direct c_J², so that the cumulant reaches σ_tot.
    Direct,
    /// The events alone.
    Extracted(f64),
}

/// The numbers that define r² for one a, with five flavours.
#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    pub(super) a: Angularity,
    pub(super) normalisation: Normalisation,
    pub(super) below: [f64; BELOW],
    pub(super) above: [f64; ABOVE],
    pub(super) spread: [f64; SPREAD],
}

impl Fit {
    /// From the coefficients of [`Basis::below`], [`Basis::above`] and [`Basis::spread`].
    #[doc(hidden)]
    pub fn new(
        a: Angularity,
        normalisation: Normalisation,
        (below, above, spread): ([f64; BELOW], [f64; ABOVE], [f64; SPREAD]),
    ) -> Self {
        Self { a, normalisation, below, above, spread }
    }

    /// Its a.
    pub fn angularity(&self) -> &Angularity {
        &self.a
    }
}

/// The three forms, given their coefficients. Each has an even number of them.
pub struct Basis;

#[replace_float_literals(T::decimal(literal))]
impl Basis {
    /// w, given ℓ.
    #[inline(always)]
    pub fn root<T: Number>(log: T) -> T {
        (log * (1.0 / 6.0)).exp()
    }

    /// r_c² below the three-parton endpoint.
    #[inline(always)]
    pub fn below<T: Real>(coefficients: &[T::Scalar], w: T) -> T {
        w.square() * chebyshev(coefficients, w)
    }

    /// The cross section above τ, between the endpoints.
    #[inline(always)]
    pub fn above<T: Real>(coefficients: &[T::Scalar], s: T) -> T {
        (1.0 - s).square() * chebyshev(coefficients, s)
    }

    /// The logarithm of the error of r_c² over w² (1 − w).
    #[inline(always)]
    pub fn spread<T: Real>(coefficients: &[T::Scalar], w: T) -> T {
        chebyshev(coefficients, w)
    }
}

/// Σ cₖ Tₖ(2u − 1).
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn chebyshev<T: Real>(coefficients: &[T::Scalar], u: T) -> T {
    Chebyshev::sum(coefficients, 2.0 * u - 1.0)
}
