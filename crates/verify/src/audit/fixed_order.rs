//! A matched prediction, expanded in αs, must be the fixed-order result.

use std::f64::consts::TAU as TWO_PI;

use numerics::{Result, polynomial};
use physics::fixed_order::{one_loop, two_loop};
use physics::remainder::FirstOrder;
use physics::second_order::SecondOrder;
use physics::{Angularity, Ingredients, Scales, SecondOrderTerm, jet_constant};

use super::check::{Check, Reading};
use super::measure::vanishing;

/// At a quarter of this, a term in αs³ is still a thousand times the noise.
const COUPLING: f64 = 1e-3;
const NOISE: f64 = 1e-14;

/// The cumulant over σ₀ at one τ, in powers of αs(Q)/2π: Eqs. (3.5) and (3.6) with their remainders.
pub(super) struct FixedOrder([f64; 3]);

impl FixedOrder {
    pub(super) fn new(a: &Angularity, tau: f64) -> Result<Self> {
        let ingredients = Ingredients::new(a, jet_constant::tabulated(a)?.total())?;
        Ok(Self([
            1.0,
            polynomial(&one_loop(&ingredients), tau.ln()) + FirstOrder::<f64>::new(a)?.cumulant(tau),
            polynomial(&two_loop(&ingredients), tau.ln())
                + SecondOrder::<f64>::shipped(a)?.cumulant(tau, 0.0),
        ]))
    }

    /// Where the `matched` cumulant, a function of αs(Q) and the scales, first differs from it.
    pub(super) fn readings(
        &self,
        q: f64,
        matched: impl Fn(f64, &Scales<f64>) -> Result<f64>,
    ) -> Result<[Reading; 2]> {
        let mut apart = Scales::new(1.5 * q, 0.5 * q, 0.15 * q);
        apart.nonsingular = 0.8 * q;
        let against = |check, scales: Scales<f64>| {
            vanishing(check, COUPLING, NOISE, |alpha_s| {
                Ok(matched(alpha_s, &scales)? - polynomial(&self.0, alpha_s / TWO_PI))
            })
        };
        Ok([
            against(Check::FixedOrderAtQ, Scales::new(q, q, q))?,
            against(Check::FixedOrderAtAnyScales, apart)?,
        ])
    }
}
