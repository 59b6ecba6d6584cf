//! c_J² and the jet anomalous dimension, put together from their parts.

use numeric_literals::replace_float_literals;
use numerics::Result;
use numerics::special::Special;

use super::closed_form::{beta, eikonal, soft_collinear, thrust};
use super::soft_pair::soft_pair;
use super::triple::range::{RANGES, RangeOfA};
use super::triple::rule::ProductRule;
use super::triple::sum::three_partons;
use super::two_partons::{self, two_partons};
use crate::ingredients::integrals::Kernels;
use crate::ingredients::jet::one_loop::one_loop_jet;
use crate::observable::angularity::Angularity;
use crate::qcd::colour::Colour;

/// The terms of c_J² = c⁰ + `closed_form` − I₁ + I₂ − I₄ that can be had at any precision.
#[derive(Clone, Copy, Debug)]
pub struct Parts<T> {
    /// Y(a) − Y(0) + ½[c₁(a)² − c₁(0)²].
    pub closed_form: Colour<T>,
    /// I₁.
    pub two_partons: Colour<T>,
    /// I₂.
    pub soft_pair: Colour<T>,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Kernels + Special> Parts<T> {
    /// # Errors
    /// Outside the supported range, or if an integral does not converge.
    pub fn new(a: &Angularity) -> Result<Self> {
        require_supported(a)?;
        let (f, a) = (T::jet_integral(a)?, a.to::<T>());
        let iterated = (one_loop_jet(a, f).square() - one_loop_jet(0.0, 0.0).square()) / 2.0;
        Ok(Self {
            closed_form: Colour { cf: iterated, ..soft_collinear(a) - soft_collinear(0.0) },
            two_partons: two_partons(a)?,
            soft_pair: soft_pair(a)?,
        })
    }

    /// c_J², given I₄.
    pub fn constant(&self, three_partons: Colour<T>) -> Colour<T> {
        thrust() + self.closed_form - self.two_partons + self.soft_pair - three_partons
    }
}

/// Checks that −10 ≤ a ≤ 0.9.
pub(super) fn require_supported(a: &Angularity) -> Result<()> {
    a.require_within(RANGES[0].low, RANGES[RANGES.len() - 1].high, "the direct two-loop jet constant")
}

/// What one rule gives for one a.
#[derive(Clone, Copy, Debug)]
pub struct OnRule {
    /// c_J².
    pub constant: Colour<f64>,
    /// γ_J¹(a), from the pole in ε of the same integrals.
    pub anomalous_dimension: Colour<f64>,
}

/// The results of the rule of one `depth`, with no estimate of their error.
///
/// # Errors
/// Outside the supported range of a, or 8 ≤ depth ≤ 70.
pub fn on_rule(values: &[Angularity], depth: f64) -> Result<Vec<OnRule>> {
    if !(8.0..=70.0).contains(&depth) {
        return Err(numerics::Error::out_of_range("depth", depth, "8 ≤ depth ≤ 70"));
    }
    let parts = values.iter().map(Parts::<f64>::new).collect::<Result<Vec<_>>>()?;
    let running = two_partons::unweighted()? + beta().scale(one_loop_jet(0.0, 0.0));
    let values: Vec<f64> = values.iter().map(Angularity::to).collect();
    let mut results = vec![None; values.len()];
    for (range, members) in RangeOfA::sort(&values) {
        let together: Vec<f64> = members.iter().map(|&k| values[k]).collect();
        let sums = three_partons(&ProductRule::new(range, depth), &together, &|| ());
        for ((k, finite), soft_limit) in members.into_iter().zip(sums.finite).zip(sums.soft_limit) {
            let soft = (eikonal() + soft_limit).scale((2.0 - values[k]) / (1.0 - values[k]));
            let anomalous_dimension = soft - (running + sums.unweighted).scale(2.0);
            results[k] = Some(OnRule { constant: parts[k].constant(finite), anomalous_dimension });
        }
    }
    Ok(results.into_iter().flatten().collect())
}
