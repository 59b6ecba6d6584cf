//! The smooth r_c²(τ) through the events.

use std::array;

use numerics::Result;
use physics::fixed_order::ByColour;
use physics::jet_constant;
use physics::second_order::{ABOVE, BELOW, Basis, Fit, Normalisation, SPREAD, endpoint};

use super::least_squares::{Equation, solve};
use super::{DEPTH, Extraction};
use crate::results::density::nodes_below;
use crate::results::estimate::Estimate;

/// Deeper than this r_c² is smaller than its noise, and is taken as zero.
const NEGLIGIBLE: f64 = 15.0;

/// ℓ and weight of a point that makes both pieces meet the events at the three-parton endpoint.
const JOINT: (f64, f64) = (0.0, 1e6);

impl Extraction {
    /// r² from the events alone.
    pub fn fit(&self) -> Fit {
        let at_one = Estimate::total(self.plateau(DEPTH));
        Fit::new(self.a.clone(), Normalisation::Extracted(at_one.value()), self.coefficients(at_one))
    }

    /// r² with its integral pinned to the direct r_c²(1), which is what a prediction needs.
    ///
    /// # Errors
    /// If the direct c_J² cannot be had.
    pub fn pinned_fit(&self) -> Result<Fit> {
        let at_one =
            ByColour::new(&self.a)?.remainder_at_one(jet_constant::tabulated(&self.a)?.value).total();
        Ok(Fit::new(self.a.clone(), Normalisation::Direct, self.coefficients(at_one.into())))
    }

    fn coefficients(&self, at_one: Estimate) -> ([f64; BELOW], [f64; ABOVE], [f64; SPREAD]) {
        let below = self.below::<BELOW>(at_one);
        // The error is the statistical one, and the change from leaving out the last six terms.
        let shorter = self.below::<{ BELOW - 6 }>(at_one).map(|c| c.value());
        let error = |(log, weight): (f64, f64)| {
            let w = Basis::root(log);
            let curve: Estimate =
                below.iter().zip(terms::<BELOW>(Basis::below, w)).map(|(&c, term)| c * term).sum();
            let error = curve.error().hypot(curve.value() - Basis::below(&shorter, w));
            let value = (error / (w * w * (1.0 - w))).ln().into();
            Equation { basis: terms(Basis::spread, w), value, weight: weight * w * (1.0 - w) }
        };
        let spread = solve(nodes_below(0.0).map(error));

        let span = (endpoint::<f64>(&self.a) / self.spectrum.endpoint()).ln();
        let tail = |(log, weight): (f64, f64)| {
            let value =
                Estimate::total(self.spectrum.second_order_above(self.spectrum.endpoint() * log.exp()));
            Equation { basis: terms(Basis::above, log / span), value, weight }
        };
        let above = solve(nodes_below(span).filter(|&(log, _)| log > 0.0).chain([JOINT]).map(tail));
        (below.map(|c| c.value()), above.map(|c| c.value()), spread.map(|c| c.value()))
    }

    /// The weights follow the typical errors and not the run's own, so that the result is smooth in a.
    fn below<const N: usize>(&self, at_one: Estimate) -> [Estimate; N] {
        solve(nodes_below(0.0).chain([JOINT]).map(|(log, weight)| {
            let tau = self.spectrum.endpoint() * log.exp();
            let value = (at_one - Estimate::total(self.remainder_above(tau))) * self.ramp(tau, NEGLIGIBLE);
            Equation {
                basis: terms(Basis::below, Basis::root(log)),
                value,
                weight: weight / (0.5 - log).powi(2),
            }
        }))
    }
}

/// What each coefficient of a form multiplies.
fn terms<const N: usize>(form: fn(&[f64], f64) -> f64, x: f64) -> [f64; N] {
    array::from_fn(|k| form(&array::from_fn::<f64, N, _>(|index| f64::from(index == k)), x))
}
