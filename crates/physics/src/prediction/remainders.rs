//! The nonsingular remainders that a prediction is matched with.

use std::cmp::Ordering;
use std::sync::Arc;

use numerics::{Error, Real, Result};

use super::{Precision, Settings};
use crate::ingredients::set::Ingredients;
use crate::matching::as1::FirstOrder;
use crate::matching::as2::{self, SecondOrder, SecondOrderTerm};
use crate::observable::angularity::Angularity;
use crate::orders::rules::Rule;

/// r¹, and r² if the matching goes that far.
#[derive(Clone)]
pub(super) struct Remainders<T: Precision> {
    first: Arc<FirstOrder<T>>,
    second: Option<Arc<dyn SecondOrderTerm<T>>>,
    break_points: Vec<T>,
}

impl<T: Precision> Remainders<T> {
    /// `None` without matching.
    pub(super) fn for_settings(
        a: &Angularity,
        ingredients: Ingredients<T>,
        settings: &Settings,
        warnings: &mut Vec<String>,
    ) -> Result<Option<Self>> {
        let loops = settings.matching.unwrap_or(settings.rules.loops(Rule::Matching));
        if loops == 0 {
            return Ok(None);
        }
        if loops > settings.rules.loops(Rule::FixedOrder) {
            warnings.push(format!(
                "this order lacks the singular terms that matching {loops} relies on, so the far tail is not fixed order"
            ));
        }
        let first = FirstOrder::new(a)?;
        let remainders =
            Self { break_points: first.break_points().to_vec(), first: Arc::new(first), second: None };
        if loops == 1 {
            return Ok(Some(remainders));
        }
        let fit = match &settings.second_order {
            None => as2::tabulated(a),
            Some(fits) => fits.iter().find(|fit| fit.angularity() == a).cloned().ok_or_else(|| {
                let held = Vec::from_iter(fits.iter().map(|fit| fit.angularity().to_string()));
                Error::out_of_range("a", a, format!("one of those of the given r²: {}", held.join(", ")))
            }),
        };
        match fit {
            Ok(fit) => Ok(Some(
                remainders.with_second_order(Arc::new(SecondOrder::with_ingredients(&fit, ingredients)?)),
            )),
            Err(error) if settings.matching.is_none() && settings.second_order.is_none() => {
                warnings.push(format!("matched to O(αs) only, because {error}"));
                Ok(Some(remainders))
            }
            Err(error) => Err(error),
        }
    }

    pub(super) fn with_second_order(self, term: Arc<dyn SecondOrderTerm<T>>) -> Self {
        let mut break_points = [self.first.break_points(), &term.break_points()].concat();
        break_points.sort_by(|left, right| left.partial_cmp(right).unwrap_or(Ordering::Equal));
        // Both remainders name the three-parton endpoint, each rounded in its own way.
        break_points.dedup_by(|right, left| *right - *left < T::decimal(64.0) * T::epsilon() * *right);
        Self { second: Some(term), break_points, ..self }
    }

    pub(super) fn loops(&self) -> usize {
        1 + usize::from(self.second.is_some())
    }

    /// Ascending.
    pub(super) fn break_points(&self) -> &[T] {
        &self.break_points
    }

    /// r_c¹ and r_c².
    #[inline]
    pub(super) fn cumulants(&self, tau: T, deviation: T) -> [T; 2] {
        let second = self.second.as_ref().map_or(T::decimal(0.0), |second| second.cumulant(tau, deviation));
        [self.first.cumulant(tau), second]
    }

    /// The same for a τ that may carry a first derivative.
    pub(super) fn with_slope<U: Real<Scalar = T>>(&self, tau: U, deviation: T) -> [U; 2] {
        let at = tau.scalar();
        let [first, second] = self.cumulants(at, deviation).map(U::from_scalar);
        if !U::HAS_DERIVATIVES {
            return [first, second];
        }
        let step = tau - U::from_scalar(at);
        let slope = self.second.as_ref().map_or(T::decimal(0.0), |second| second.distribution(at, deviation));
        [first + step * U::from_scalar(self.first.distribution(at)), second + step * U::from_scalar(slope)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_endpoint_is_one_break_point() {
        for a in Angularity::paper() {
            let remainders =
                crate::prediction::Prediction::<f64>::new(&a, &Settings::new()).unwrap().remainders.unwrap();
            let expected = [crate::observable::endpoints::three_partons(&a), as2::endpoint(&a)];
            approx::assert_relative_eq!(remainders.break_points(), &expected[..], max_relative = 1e-14);
        }
    }
}
