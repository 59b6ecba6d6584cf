//! The nonsingular remainders that a prediction is matched with.

use std::cmp::Ordering;
use std::sync::Arc;

use numerics::special::Special;
use numerics::{Real, Result};

use super::as1::FirstOrder;
use super::remainder::Remainder;
use crate::guards::require_first_derivative;
use crate::ingredients::integrals::Kernels;

/// r¹, and r² if the matching goes that far.
#[derive(Clone)]
pub(crate) struct Remainders<T> {
    /// Its type is kept, so that the convolution's inner loop can inline its table.
    pub(crate) first: Arc<FirstOrder<T>>,
    second: Option<Arc<dyn Remainder<T>>>,
    break_points: Vec<T>,
}

impl<T: Kernels + Special> Remainders<T> {
    pub(crate) fn new(first: Arc<FirstOrder<T>>, second: Option<Arc<dyn Remainder<T>>>) -> Self {
        let mut remainders = Self { first, second, break_points: Vec::new() };
        let mut points =
            Vec::from_iter(remainders.each().into_iter().flatten().flat_map(Remainder::break_points));
        points.sort_by(|left, right| left.partial_cmp(right).unwrap_or(Ordering::Equal));
        // Both remainders name the three-parton endpoint, each rounded in its own way.
        points.dedup_by(|right, left| *right - *left < T::decimal(64.0) * T::epsilon() * *right);
        remainders.break_points = points;
        remainders
    }

    #[inline(always)]
    fn each(&self) -> [Option<&dyn Remainder<T>>; 2] {
        [Some(&*self.first), self.second.as_deref()]
    }

    pub(crate) fn loops(&self) -> usize {
        self.each().iter().flatten().count()
    }

    /// Ascending.
    pub(crate) fn break_points(&self) -> &[T] {
        &self.break_points
    }

    /// r_c¹ and r_c².
    #[inline]
    pub(crate) fn cumulants(&self, tau: T, deviation: T) -> [T; 2] {
        let second = self.second.as_ref().map_or(T::decimal(0.0), |second| second.cumulant(tau, deviation));
        [self.first.cumulant(tau), second]
    }

    /// The same for a τ that may carry a first derivative.
    pub(crate) fn with_slope<U: Real<Scalar = T>>(&self, tau: U, deviation: T) -> Result<[U; 2]> {
        let at = tau.scalar();
        let mut values = self.cumulants(at, deviation).map(U::from_scalar);
        if U::HAS_DERIVATIVES {
            require_first_derivative(tau)?;
            for (value, remainder) in values.iter_mut().zip(self.each().into_iter().flatten()) {
                *value += (tau - U::from_scalar(at)) * U::from_scalar(remainder.distribution(at, deviation));
            }
        }
        Ok(values)
    }
}
