//! Tries every explanation, from the simplest on.

use physics::Coefficient;
use rayon::prelude::*;

use super::comparison::{Comparison, Number, agree};
use super::explanation::{Explanation, SOFT_AND_JET, WrongCoefficient};
use super::fit::fit;
use super::hypothesis::{Convention, Hypothesis};
use super::quantity::Quantity;
use super::setup::Setup;
use super::slips::slips;

/// Exact running and exact kernels often come together. Beyond that, a fit would mean little.
const MOST_CONVENTIONS_WITH_A_COEFFICIENT: usize = 2;

/// A slip is named only if the fitted value is this precise, relative to its distance from ours.
const SLIP_PRECISION: f64 = 0.02;

/// The numbers for which a coefficient has one value in our code, the worst first.
struct Group<'a> {
    ours: Option<f64>,
    numbers: Vec<&'a Number>,
}

pub(super) struct Search<'a> {
    comparison: &'a Comparison,
    /// The worst three, then the others in an order that mixes the rows.
    numbers: Vec<&'a Number>,
}

impl<'a> Search<'a> {
    /// `ours` has our value for each number.
    pub(super) fn new(comparison: &'a Comparison, ours: &[f64]) -> Self {
        let mut order = Vec::from_iter(0..ours.len());
        let size = |index: usize| comparison.numbers[index].pull(ours[index]).abs();
        order.sort_by(|&left, &right| size(right).total_cmp(&size(left)));
        order[ours.len().min(3)..].sort_by_key(|index| index.reverse_bits());
        Self { comparison, numbers: order.into_iter().map(|index| &comparison.numbers[index]).collect() }
    }

    /// The explanations with the fewest suspects, the best first. If none of them is confirmed, a
    /// confirmed one with more suspects is listed too.
    pub(super) fn explanations(&self) -> Vec<Explanation> {
        let mut found = Vec::<Explanation>::new();
        for suspects in 1..=Convention::ALL.len() {
            let mut candidates =
                Vec::from_iter(self.conventions(suspects).into_iter().map(|set| (set, None)));
            if suspects - 1 <= MOST_CONVENTIONS_WITH_A_COEFFICIENT {
                for set in self.conventions(suspects - 1) {
                    candidates.extend(coefficients().map(|coefficient| (set.clone(), Some(coefficient))));
                }
            }
            // A suspect more that fits as well, or does nothing, is no new explanation.
            let is_known = |set: &[Convention], coefficient: Option<Coefficient>| {
                found.iter().any(|simpler| {
                    simpler.conventions.iter().all(|convention| set.contains(convention))
                        && simpler.coefficient.first().map(|wrong| wrong.name) == coefficient
                })
            };
            let fitting =
                candidates.into_par_iter().filter(|(set, coefficient)| !is_known(set, *coefficient));
            let mut fitting: Vec<_> =
                fitting.filter_map(|(set, coefficient)| self.attempt(set, coefficient)).collect();
            fitting.retain(|explanation| explanation.is_confirmed || found.is_empty());
            found.extend(fitting);
            if found.iter().any(|explanation| explanation.is_confirmed) {
                break;
            }
        }
        ranked(found)
    }

    /// Every set of this many conventions, but for those that the sheet states in a column.
    fn conventions(&self, size: usize) -> Vec<Vec<Convention>> {
        let free =
            Convention::ALL.into_iter().filter(|one| !self.comparison.option_columns.contains(&one.name()));
        let mut sets = vec![Vec::new()];
        for convention in free {
            sets.extend(sets.clone().into_iter().map(|set| [set, vec![convention]].concat()));
        }
        sets.retain(|set| set.len() == size);
        sets
    }

    fn attempt(&self, conventions: Vec<Convention>, coefficient: Option<Coefficient>) -> Option<Explanation> {
        let (mut wrong, mut values, mut is_confirmed) = (Vec::new(), Vec::new(), coefficient.is_none());
        let groups = self.groups(coefficient);
        for Group { ours, numbers } in &groups {
            let mut unchanged = Hypothesis::new(&self.comparison.setups, &conventions, None);
            if let Some(agreeing) = agreeing(&mut unchanged, numbers) {
                values.extend(agreeing);
                continue;
            }
            let (name, ours) = coefficient.zip(*ours)?;
            let with = |value| Hypothesis::new(&self.comparison.setups, &conventions, Some((name, value)));
            let fitted = fit(numbers, ours, |value, sample| {
                let mut hypothesis = with(value);
                sample.iter().map(|number| hypothesis.ours(number)).collect()
            })?;
            let agreeing = agreeing(&mut with(fitted.value), numbers)?;
            let moved = agreeing
                .iter()
                .filter(|(number, value)| (unchanged.ours(number) - value).abs() > number.allowed);
            is_confirmed |= moved.take(2).count() == 2
                || numbers.iter().any(|number| number.quantity == Quantity::Coefficient(name));
            values.extend(agreeing);
            let setup = numbers.iter().map(|number| number.setup).min()?;
            wrong.push(WrongCoefficient { name, ours, theirs: fitted.value, error: fitted.error, setup });
        }
        if wrong.is_empty() != coefficient.is_none()
            || !agree(values.iter().map(|&(number, ours)| (number, number.pull(ours))))
        {
            return None;
        }
        wrong.sort_by_key(|wrong| wrong.setup);
        let slips = self.slips(&conventions, &wrong, &groups);
        Some(Explanation {
            conventions,
            coefficient: wrong,
            is_confirmed: is_confirmed || !slips.is_empty(),
            slips,
            digits: values.iter().map(|(number, ours)| number.digits(*ours)).fold(f64::INFINITY, f64::min),
            misfit: values.iter().map(|(number, ours)| number.pull(*ours).powi(2)).sum(),
        })
    }

    fn groups(&self, coefficient: Option<Coefficient>) -> Vec<Group<'a>> {
        let value = |setup: &Setup| coefficient.and_then(|name| setup.prediction.coefficient(name));
        let values = Vec::from_iter(self.comparison.setups.iter().map(value));
        let mut groups = Vec::<Group>::new();
        for &number in &self.numbers {
            let ours = values[number.setup];
            match groups.iter_mut().find(|group| group.ours == ours) {
                Some(group) => group.numbers.push(number),
                None => groups.push(Group { ours, numbers: vec![number] }),
            }
        }
        groups
    }

    /// The slips that fit every number with no value left free.
    fn slips(&self, conventions: &[Convention], wrong: &[WrongCoefficient], groups: &[Group]) -> Vec<String> {
        let is_precise =
            |wrong: &&WrongCoefficient| wrong.error < SLIP_PRECISION * (wrong.theirs - wrong.ours).abs();
        let Some(&WrongCoefficient { name, ours, theirs, error, setup }) = wrong.iter().find(is_precise)
        else {
            return Vec::new();
        };
        let setups = &self.comparison.setups;
        let holds_everywhere = |slip: usize| {
            groups.iter().all(|Group { ours, numbers }| {
                let value = ours.map(|ours| (name, slips(name, ours, &setups[numbers[0].setup])[slip].1));
                agreeing(&mut Hypothesis::new(setups, conventions, value), numbers).is_some()
            })
        };
        let near = slips(name, ours, &setups[setup]).into_iter().enumerate();
        near.filter(|(slip, (_, value))| (value - theirs).abs() <= 2.0 * error && holds_everywhere(*slip))
            .map(|(_, (words, _))| words)
            .collect()
    }
}

/// Every coefficient, with γ_J last so that γ_S wins a tie with it.
fn coefficients() -> impl Iterator<Item = Coefficient> {
    let jet = SOFT_AND_JET.map(|[_, jet]| jet);
    Coefficient::ALL.iter().copied().filter(move |coefficient| !jet.contains(coefficient)).chain(jet)
}

/// Our value for each number, if all agree. It stops at the first that does not.
fn agreeing<'n>(hypothesis: &mut Hypothesis, numbers: &[&'n Number]) -> Option<Vec<(&'n Number, f64)>> {
    let within = |number: &&'n Number| {
        Some((*number, hypothesis.ours(number))).filter(|(_, ours)| number.pull(*ours).abs() <= 1.0)
    };
    let values = numbers.iter().map(within).collect::<Option<Vec<_>>>()?;
    agree(values.iter().map(|&(number, ours)| (number, number.pull(ours)))).then_some(values)
}

/// First those that are confirmed, then those that leave fewer values free, then the closer fits.
fn ranked(mut explanations: Vec<Explanation>) -> Vec<Explanation> {
    let with_slips = Vec::from_iter(explanations.iter().filter(|one| !one.slips.is_empty()).cloned());
    explanations
        .retain(|one| !one.slips.is_empty() || !with_slips.iter().any(|other| other.is_equivalent_to(one)));
    explanations.sort_by_key(|one| {
        let free = if one.slips.is_empty() { one.coefficient.len() } else { 0 };
        // Rounded, so that equivalent explanations stay in their order.
        (!one.is_confirmed, one.suspects().len(), free, one.misfit.round() as u64)
    });
    explanations
}
