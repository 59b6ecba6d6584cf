//! The diagnosis of a sheet, and its table.

use std::fmt;

use anyhow::{Context, Result};
use numerics::round_to_error;
use physics::Rule;
use reports::{Cell, Options, Table};

use super::comparison::{Comparison, Number, agree};
use super::explanation::Explanation;
use super::further_point::further_point;
use super::hypothesis::Hypothesis;
use super::search::Search;
use super::setup::Setup;
use super::sheet::Sheet;

/// Differences below this many times what is allowed may be no more than a truncated last digit.
const NEARLY_AGREEING: f64 = 20.0;

/// What a comparison comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// Every number agrees with ours.
    Agrees,
    /// An explanation fits every number, or the first step that differs is known.
    Explained,
    /// Neither.
    Unexplained,
}

impl fmt::Display for Outcome {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Agrees => "agrees",
            Self::Explained => "explained",
            Self::Unexplained => "unexplained",
        })
    }
}

/// One of their numbers beside ours.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Difference {
    /// The name of the quantity.
    pub name: &'static str,
    /// Where it stands, such as "line 3, tau = 0.1".
    pub place: String,
    /// Our value.
    pub ours: f64,
    /// Their value.
    pub theirs: f64,
    /// The significant digits that the two share.
    pub digits: f64,
}

/// What the numbers of another code say about it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnosis {
    /// Whether they agree with ours, and if not, whether we know why.
    pub outcome: Outcome,
    /// The simplest explanations that fit every number, the best first.
    pub explanations: Vec<Explanation>,
    /// The earliest coefficient or step that differs, if the sheet has any that does.
    pub first_step: Option<Difference>,
    /// The number that differs most, for its precision.
    pub worst: Difference,
    /// What would tell the explanations apart, if there are several.
    pub further_point: Option<String>,
    table: Table,
}

impl Diagnosis {
    /// What `angularity check` prints: a row for each suspect of each explanation, with notes.
    pub fn table(&self) -> &Table {
        &self.table
    }
}

/// Compares a sheet with our predictions. The `options` are those of `check`, and a column overrules them.
///
/// # Errors
/// For an unknown column, a cell that is no number, or a row for which we have no value.
pub fn diagnose(sheet: &Sheet, options: &Options) -> Result<Diagnosis> {
    let comparison = Comparison::new(sheet, options)?;
    let mut our_code = Hypothesis::new(&comparison.setups, &[], None);
    let value = |number: &Number| {
        our_code
            .value(number.setup, number.quantity, &number.place)
            .with_context(|| sheet.rows[number.row].0.clone())
    };
    let ours = comparison.numbers.iter().map(value).collect::<Result<Vec<f64>>>()?;
    let pairs = || comparison.numbers.iter().zip(ours.iter().copied());
    let size = |(number, ours): &(&Number, f64)| number.pull(*ours).abs();
    let difference = |(number, ours): (&Number, f64)| {
        let place = [sheet.rows[number.row].0.clone(), number.place.to_string()];
        let place = Vec::from_iter(place.into_iter().filter(|words| !words.is_empty())).join(", ");
        Difference {
            name: number.quantity.name(),
            place,
            ours,
            theirs: number.theirs,
            digits: number.digits(ours),
        }
    };
    let worst =
        pairs().max_by(|left, right| size(left).total_cmp(&size(right))).context("there is no number")?;
    let agrees = agree(pairs().map(|(number, ours)| (number, number.pull(ours))));

    let steps = pairs().filter(|pair| size(pair) > 1.0 && !pair.0.quantity.is_cross_section());
    let first_step = steps.min_by_key(|(number, _)| number.quantity.position()).map(difference);
    let mut explanations = if agrees { Vec::new() } else { Search::new(&comparison, &ours).explanations() };
    // The step itself is a better answer than each coefficient that could be tuned to meet it.
    explanations.retain(|explanation| explanation.is_confirmed || first_step.is_none());

    let mut diagnosis = Diagnosis {
        outcome: match (agrees, explanations.is_empty() && first_step.is_none()) {
            (true, _) => Outcome::Agrees,
            (false, false) => Outcome::Explained,
            (false, true) => Outcome::Unexplained,
        },
        further_point: further_point(&comparison, worst.0, &explanations),
        explanations,
        first_step,
        worst: difference(worst),
        table: Table::new(["status"]),
    };
    diagnosis.table =
        diagnosis.rows(&comparison, pairs().filter(|pair| size(pair) > 1.0).count()).agreeing(agrees);
    diagnosis.add_notes(&comparison, size(&worst));
    Ok(diagnosis)
}

/// Rounded down, so that no more is claimed than was reached.
fn digits(digits: f64) -> Cell {
    ((10.0 * digits).floor() / 10.0).into()
}

impl Diagnosis {
    fn rows(&self, comparison: &Comparison, differing: usize) -> Table {
        let mut table = Table::new(
            ["status", "answer", "suspect", "ours", "theirs", "digits", "remark"]
                .into_iter()
                .chain(self.first_step.is_some().then_some("first_step"))
                .chain(self.further_point.is_some().then_some("further_point")),
        );
        let mut push =
            |answer: usize, suspect: Option<&str>, [ours, theirs]: [Cell; 2], shared: f64, remark: String| {
                let remark = Some(remark).filter(|remark| !remark.is_empty());
                let cells = [
                    self.outcome.to_string().into(),
                    answer.into(),
                    suspect.into(),
                    ours,
                    theirs,
                    digits(shared),
                    remark.into(),
                ];
                let first_step = self.first_step.iter().map(|step| step.name.into());
                table.push(
                    cells.into_iter().chain(first_step).chain(self.further_point.clone().map(Cell::from)),
                );
            };
        for (answer, explanation) in (1..).zip(&self.explanations) {
            for convention in &explanation.conventions {
                let choices = convention.choices(comparison.setups[0].prediction.rules()).map(Cell::from);
                push(
                    answer,
                    Some(convention.name()),
                    choices,
                    explanation.digits,
                    "a convention, not a fault".into(),
                );
            }
            for wrong in &explanation.coefficient {
                let setup = &comparison.setups[wrong.setup];
                let differs = |other: &Setup| {
                    other.a != setup.a && other.prediction.coefficient(wrong.name) != Some(wrong.ours)
                };
                let theirs = round_to_error(wrong.theirs, wrong.error).value();
                let remarks = [
                    comparison.setups.iter().any(differs).then(|| format!("at a = {}", setup.a)),
                    Some(format!("± {:.1e}", wrong.error)),
                    Some(explanation.slips.join(", or ")).filter(|slips| !slips.is_empty()),
                    (!explanation.is_confirmed).then(|| "no second number confirms it".into()),
                ];
                let remark = Vec::from_iter(remarks.into_iter().flatten()).join("; ");
                push(
                    answer,
                    Some(wrong.name.name()),
                    [wrong.ours.into(), theirs.into()],
                    explanation.digits,
                    remark,
                );
            }
        }
        if self.explanations.is_empty() {
            let count = comparison.numbers.len();
            let Difference { name, place, ours, theirs, digits } =
                self.first_step.as_ref().unwrap_or(&self.worst);
            let remark = match self.outcome {
                Outcome::Agrees => format!("the worst of {count}: {name} at {place}"),
                Outcome::Explained => {
                    format!("the first step that differs, at {place}; {differing} of {count} numbers do")
                }
                Outcome::Unexplained => {
                    format!("{differing} of {count} numbers differ; the worst is {name} at {place}")
                }
            };
            push(
                1,
                self.first_step.as_ref().map(|step| step.name),
                [(*ours).into(), (*theirs).into()],
                *digits,
                remark,
            );
        }
        table
    }

    fn add_notes(&mut self, comparison: &Comparison, worst_pull: f64) {
        let Self { outcome, explanations, table, .. } = self;
        comparison.notes.iter().for_each(|note| table.note(note));
        comparison
            .setups
            .iter()
            .flat_map(|setup| setup.prediction.warnings())
            .for_each(|warning| table.warn(warning));
        if explanations.iter().any(|one| explanations.iter().any(|other| one.is_equivalent_to(other))) {
            table.note("a wrong γ_S and a wrong γ_J are one explanation, since γ_H + 2γ_J + γ_S = 0");
        }
        if *outcome != Outcome::Agrees && worst_pull < NEARLY_AGREEING {
            table.note(
                "only the last digit or two differ: if your numbers are not that precise, give a tolerance",
            );
        }
        if *outcome == Outcome::Unexplained {
            table.note(
                "no convention and no single coefficient fits. Are the scales, the matching, the shape function and \
                 the normalisation those of your code? If so, add lower orders, or steps that `explain` prints",
            );
            if comparison.setups.iter().any(|setup| setup.prediction.rules().loops(Rule::Matching) >= 2) {
                table.note("the O(αs²) remainder is a Monte Carlo result, which yours will not equal: compare without it first");
            }
        }
    }
}
