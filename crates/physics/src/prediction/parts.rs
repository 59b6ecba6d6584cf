//! The terms of the cumulant at one choice of scales, without and with the shape function.

use numerics::special::Special;
use numerics::{Real, Result};

use super::precision::Precision;
use crate::matching::remainders::Remainders;
use crate::nonperturbative::convolution::Convolution;
use crate::resummation::singular::Singular;

/// Each method gives four terms, over σ₀: the resummed one, the remainders of O(αs) and O(αs²), and the
/// singular terms that the order lacks.
pub(super) struct Parts<'a, T: Real> {
    pub(super) singular: Singular<T>,
    pub(super) unresummed: Option<Box<Singular<T>>>,
    pub(super) remainders: Option<&'a Remainders<T::Scalar>>,
    /// Eq. (3.25): the factors of r_c¹ and r_c² at O(αs), then those at O(αs²).
    pub(super) couplings: [[T; 2]; 2],
    pub(super) delta_r2: T::Scalar,
}

impl<T: Special + Real<Scalar: Precision>> Parts<'_, T> {
    /// Eq. (4.38).
    pub(super) fn at(&self, tau: T) -> Result<[T; 4]> {
        let zero = T::decimal(0.0);
        let [first, second] = match self.remainders {
            Some(remainders) => self.with_couplings(remainders.with_slope(tau, self.delta_r2)?),
            None => [zero; 2],
        };
        let unresummed = self.unresummed.as_ref().map_or(Ok(zero), |terms| terms.cumulant(tau))?;
        Ok([self.singular.cumulant(tau)?, first, second, unresummed])
    }

    /// Eq. (4.40).
    pub(super) fn smeared(&self, convolution: &Convolution<T>) -> Result<[T; 4]> {
        let zero = T::decimal(0.0);
        let singular = convolution.singular(&self.singular)?;
        let [first, second] = self.remainders.map_or([zero; 2], |remainders| {
            let terms = |tau| remainders.cumulants(tau, self.delta_r2);
            convolution.remainder(remainders.break_points(), terms, self.couplings)
        });
        let unresummed = self.unresummed.as_ref().map_or(Ok(zero), |terms| convolution.singular(terms))?;
        Ok([singular, first, second, unresummed])
    }

    /// The remainders of O(αs) and O(αs²), from r_c¹ and r_c².
    pub(super) fn with_couplings(&self, [r1, r2]: [T; 2]) -> [T; 2] {
        self.couplings.map(|[of_r1, of_r2]| of_r1 * r1 + of_r2 * r2)
    }
}
