//! The nonsingular remainders that a prediction is matched with.

use std::sync::Arc;

use numerics::{Error, Real, Result};

use super::{Precision, Settings};
use crate::{Angularity, Rule};

/// An O(αs²) remainder, in units of (αs(Q)/2π)². `deviation` is δr² of Eq. (5.13).
pub trait SecondOrderTerm<T>: Send + Sync {
    /// r_c²(τ), which vanishes at τ = 0.
    fn cumulant(&self, tau: T, deviation: T) -> T;
    /// r²(τ), its derivative.
    fn distribution(&self, tau: T, deviation: T) -> T;
    /// The points between which it is analytic.
    fn break_points(&self) -> Vec<T>;
}

#[derive(Clone)]
pub(super) struct Remainders<T: Precision> {
    second: Option<Arc<dyn SecondOrderTerm<T>>>,
    break_points: Vec<T>,
}

impl<T: Precision> Remainders<T> {
    pub(super) fn for_settings(
        _a: &Angularity,
        settings: &Settings,
        _warnings: &mut Vec<String>,
    ) -> Result<Option<Self>> {
        match settings.matching.unwrap_or(settings.rules.loops(Rule::Matching)) {
            0 => Ok(None),
            _ => Err(Error::Unavailable("the remainders are missing: only matching 0 is available".into())),
        }
    }

    pub(super) fn with_second_order(first: Option<Self>, term: Arc<dyn SecondOrderTerm<T>>) -> Result<Self> {
        let first =
            first.ok_or_else(|| Error::Unavailable("r² needs r¹: match to O(αs) or higher".into()))?;
        Ok(Self { second: Some(term), ..first })
    }

    pub(super) fn loops(&self) -> usize {
        1 + usize::from(self.second.is_some())
    }

    pub(super) fn break_points(&self) -> &[T] {
        &self.break_points
    }

    pub(super) fn cumulants(&self, tau: T, _deviation: T) -> [T; 2] {
        [tau; 2]
    }

    pub(super) fn with_slope<U: Real<Scalar = T>>(&self, tau: U, _deviation: T) -> [U; 2] {
        [tau; 2]
    }
}
