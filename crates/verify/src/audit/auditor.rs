//! Runs every measurement on a scheme, at each value of a.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use numerics::{Big, Number, Result};
use physics::{Angularity, Ingredients, Rule, Rules};

use super::check::Reading;
use super::expansion::Expansion;
use super::prediction::WholePrediction;
use super::report::Readings;
use super::requirements::{Requirements, next};
use super::scale_dependence::ScaleDependence;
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
    /// If the production code gives no result.
    pub fn audit(&mut self, scheme: &Scheme) -> Result<Report> {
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
            solution: Expansion::of_solution(&ingredients),
            expansions: HashMap::new(),
        })
    }

    fn can_run(&self, rules: Rules) -> bool {
        rules.loops(Rule::NonCusp).max(rules.loops(Rule::GapR)) <= self.ingredients.known_non_cusp_loops
    }

    fn readings(&mut self, &Scheme { claim, rules, .. }: &Scheme) -> Result<Vec<Reading>> {
        let mut readings = WholePrediction::new(&self.a.parse::<Angularity>()?, CJ2, rules)?.readings()?;
        readings.extend(ScaleDependence { ingredients: &self.ingredients, rules }.readings()?);
        readings.extend(gap::readings(&self.ingredients, rules)?);

        let expansion = self.expansion(rules)?;
        readings.extend(expansion.against(&self.printed, &self.solution));
        let next = next(claim).map(|order| Requirements::of(order).rules()).transpose()?;
        if let Some(next) = next.filter(|&next| self.can_run(next)) {
            readings.push(expansion.against_next_order(&self.expansion(next)?));
        }
        Ok(readings)
    }

    fn expansion(&mut self, rules: Rules) -> Result<Expansion> {
        Ok(match self.expansions.entry(rules) {
            Entry::Occupied(known) => known.get().clone(),
            Entry::Vacant(place) => place.insert(Expansion::of_production(&self.ingredients, rules)?).clone(),
        })
    }
}
