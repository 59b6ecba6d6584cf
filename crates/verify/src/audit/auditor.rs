//! Runs every measurement on a scheme, at each value of a.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use numerics::{Big, Error, Number, Result};
use physics::{Angularity, Derivative, EvolutionKernels, Ingredients, Rule, Rules, Running};

use super::check::Reading;
use super::expansion::Expansion;
use super::prediction::WholePrediction;
use super::report::Readings;
use super::requirements::{Requirements, next};
use super::scale_dependence::ScaleDependence;
use super::solution::Spectrum;
use super::{Report, Scheme, gap};

/// Thrust, and a value for which 1, 1 − a and 2 − a all differ.
const ANGULARITIES: [&str; 2] = ["0", "-0.5"];

/// Any c_J² serves, as long as both sides of a comparison use the same.
const CJ2: f64 = -30.0;

const BITS: u32 = 192;

/// The coefficients need fewer bits: only Eqs. (3.5) and (3.6) hold them in another form.
const COEFFICIENT_BITS: u32 = 100;

/// Audits schemes at a = 0 and, where their ingredients exist, at a = −0.5.
pub struct Auditor(Vec<AtAngularity>);

/// Everything for one a that several schemes share.
struct AtAngularity {
    a: &'static str,
    ingredients: Ingredients<Big>,
    printed: Expansion,
    solution: Expansion,
    expansions: HashMap<Rules, Expansion>,
}

impl Auditor {
    /// Computes the coefficients, and the expansions that schemes are compared with.
    ///
    /// # Errors
    /// If an integral does not converge.
    pub fn new() -> Result<Self> {
        Big::with_bits(BITS, || {
            ANGULARITIES.into_iter().map(AtAngularity::new).collect::<Result<_>>().map(Self)
        })
    }

    /// Measures what the production code does with these rules, and holds it to their claim.
    ///
    /// # Errors
    /// If the claim is no logarithmic accuracy, the running or the kernels are exact, or the production code
    /// gives no result.
    pub fn audit(&mut self, scheme: &Scheme) -> Result<Report> {
        if scheme.claim.is_fixed_order() {
            return Err(Error::out_of_range("order", scheme.claim, "a logarithmic accuracy, such as NNLL"));
        } else if scheme.rules.running() == Running::Exact
            || scheme.rules.kernels() == EvolutionKernels::Exact
        {
            let reason = "the audit expands around αs = 0, where exact running and kernels are not defined";
            return Err(Error::Unavailable(reason.into()));
        }
        let cases = self.0.iter_mut().filter(|case| case.can_run(scheme.rules));
        let readings = cases
            .map(|case| Big::with_bits(BITS, || Ok(Readings { a: case.a, all: case.readings(scheme)? })));
        let readings = readings.collect::<Result<Vec<_>>>()?;
        Ok(Report::new(scheme, &readings, readings.len() < ANGULARITIES.len()))
    }
}

impl AtAngularity {
    fn new(a: &'static str) -> Result<Self> {
        let ingredients =
            Big::with_bits(COEFFICIENT_BITS, || Ingredients::new(&a.parse()?, Big::decimal(CJ2)))?;
        Ok(Self {
            a,
            ingredients,
            printed: Expansion::as_printed(&ingredients),
            solution: Expansion::of_solution(&ingredients, Spectrum::Cumulant),
            expansions: HashMap::new(),
        })
    }

    fn can_run(&self, rules: Rules) -> bool {
        rules.loops(Rule::NonCusp).max(rules.loops(Rule::GapR)) <= self.ingredients.known_non_cusp_loops
    }

    fn readings(&mut self, &Scheme { claim, rules, derivative, .. }: &Scheme) -> Result<Vec<Reading>> {
        let mut readings = WholePrediction::new(&self.a.parse::<Angularity>()?, CJ2, rules)?.readings()?;
        readings.extend(ScaleDependence { ingredients: &self.ingredients, rules }.readings()?);
        if rules.has_gap() {
            readings.extend(gap::readings(&self.ingredients, rules)?);
        }

        let expansion = self.expansion(rules)?;
        readings.extend(expansion.against(&self.printed, &self.solution));
        readings.push(if derivative == Derivative::Naive {
            Expansion::of_production(&self.ingredients, rules, Spectrum::Distribution)?
                .against_distribution(&Expansion::of_solution(&self.ingredients, Spectrum::Distribution))
        } else {
            expansion.binned().against_distribution(&self.solution.binned())
        });
        let next = next(claim).map(|order| Requirements::of(order).rules()).transpose()?;
        if let Some(next) = next.filter(|&next| self.can_run(next)) {
            readings.push(expansion.against_next_order(&self.expansion(next)?));
        }
        Ok(readings)
    }

    fn expansion(&mut self, rules: Rules) -> Result<Expansion> {
        Ok(match self.expansions.entry(rules) {
            Entry::Occupied(known) => known.get().clone(),
            Entry::Vacant(place) => {
                place.insert(Expansion::of_production(&self.ingredients, rules, Spectrum::Cumulant)?).clone()
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use physics::{Normalisation, Order, Prediction, Settings};

    use super::super::fixed_order::FixedOrder;
    use super::*;
    use crate::Status;

    /// Release 0.1.0 added r¹ and r² to NLL without the singular terms that NLL lacks.
    #[test]
    fn remainders_without_the_missing_singular_terms_fail() {
        let (thrust, q, tau) = (Angularity::new(0.0).unwrap(), 91.1876, 0.3);
        let cumulant = |order: Order, matching, alpha_s, scales: &_| {
            let settings =
                Settings::new().order(order).matching(matching)?.normalisation(Normalisation::Born);
            let prediction = Prediction::<f64>::new(&thrust, &settings.without_shape())?;
            prediction.curve_with(prediction.central(), alpha_s, 0.0)?.cumulant_at(tau, scales)
        };
        let released = |alpha_s, scales: &_| {
            let remainders = cumulant(Order::NnllPrime, 2, alpha_s, scales)?
                - cumulant(Order::NnllPrime, 0, alpha_s, scales)?;
            Ok(cumulant(Order::Nll, 0, alpha_s, scales)? + remainders)
        };

        let scheme = Scheme::new(Order::Nll, Order::Nll.rules().with(Rule::Matching, 2).unwrap());
        let mut all = Big::with_bits(BITS, || AtAngularity::new("0")?.readings(&scheme)).unwrap();
        let today = Report::new(&scheme, &[Readings { a: "0", all: all.clone() }], false);
        assert!(
            today.passes() && today.verdict.starts_with("The accuracy is NLL+O(αs²), above"),
            "{today:#?}"
        );

        all.retain(|reading| !reading.check.is_against_fixed_order());
        all.extend(FixedOrder::new(&thrust, tau).unwrap().readings(q, released).unwrap());
        let report = Report::new(&scheme, &[Readings { a: "0", all }], false);
        let row = report.rows.iter().find(|row| row.check.ends_with("all scales at Q")).unwrap();
        assert_eq!((row.status, &*row.expected, &*row.found), (Status::Fail, "αs³", "αs^1.00"));
        assert!(report.verdict.starts_with("The accuracy is NLL, as claimed."), "{}", report.verdict);
    }
}
