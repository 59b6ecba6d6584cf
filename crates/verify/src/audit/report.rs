//! Compares what was measured with what the claimed order requires.

use physics::{Order, Rule};

use super::Scheme;
use super::check::{Check, Reading};
use super::requirements::Requirements;
use super::verdict::Verdict;
use crate::Status;

/// One check of one scheme.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row {
    /// What was measured.
    pub check: String,
    /// Whether the promise is kept for every a that was audited.
    pub status: Status,
    /// What the claimed order promises.
    pub expected: String,
    /// What the production code does.
    pub found: String,
}

/// The audit of one scheme.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The order that the scheme claims.
    pub claim: Order,
    /// Every check. The last one is the accuracy as a whole.
    pub rows: Vec<Row>,
    /// The highest order whose requirements the cumulant meets, matching aside; `None` if not even LL's are.
    pub accuracy: Option<Order>,
    /// The same for the distribution, which can lose an order when it is taken at fixed scales.
    pub distribution_accuracy: Option<Order>,
    /// The rules that stop short of the claim or, if none does, of the order above the accuracy.
    pub held_back_by: Vec<Rule>,
    /// The accuracy and what holds it back, in words.
    pub verdict: String,
}

/// The readings at one a.
pub(super) struct Readings {
    pub(super) a: &'static str,
    pub(super) all: Vec<Reading>,
}

impl Report {
    pub(super) fn new(scheme: &Scheme, readings: &[Readings], is_thrust_only: bool) -> Self {
        let all = Vec::from_iter(readings.iter().flat_map(|readings| &readings.all));
        let mut checks = Vec::from_iter(all.iter().map(|reading| reading.check));
        checks.sort();
        checks.dedup();
        let mut rows = Vec::from_iter(checks.into_iter().map(|check| row(scheme, check, readings)));
        let failed =
            Vec::from_iter(rows.iter().filter(|row| row.status == Status::Fail).map(|row| &*row.check));
        let verdict = Verdict::new(scheme, &all);
        let words = verdict.in_words(&failed, is_thrust_only);
        rows.push(Row {
            check: "accuracy".into(),
            status: Status::of(verdict.meets_the_claim()),
            expected: verdict.claimed(),
            found: verdict.reached(),
        });
        Self {
            claim: scheme.claim,
            rows,
            accuracy: verdict.accuracy,
            distribution_accuracy: verdict.of_distribution,
            held_back_by: verdict.short_rules(),
            verdict: words,
        }
    }

    /// Whether every check passes.
    pub fn passes(&self) -> bool {
        self.rows.iter().all(|row| row.status == Status::Pass)
    }
}

/// Shows the worst reading, and names its a if it fails there and not elsewhere.
fn row(scheme: &Scheme, check: Check, readings: &[Readings]) -> Row {
    let mut level = Requirements::of(scheme.claim).level(check);
    // Matching beyond the claim is a claim of its own.
    if check.is_against_fixed_order() {
        level = level.max(scheme.rules.loops(Rule::Matching) + 1);
    }
    let expected = check.describe(level);
    let holds = |reading: &Reading| {
        let keeps_more = check.counts_what_is_kept() && reading.found != expected;
        reading.level >= level && (scheme.may_keep_more() || !keeps_more)
    };
    let mut cases = Vec::from_iter(readings.iter().filter_map(|Readings { a, all }| {
        all.iter().find(|reading| reading.check == check).map(|reading| (holds(reading), reading, a))
    }));
    cases.sort_by_key(|&(holds, reading, _)| (holds, reading.level));
    let (status, worst, a) = cases[0];
    let depends_on_a = cases.iter().any(|&(holds, ..)| holds != status);
    let place = if depends_on_a { format!(" at a = {a}") } else { String::new() };
    let found = format!("{}{place}", worst.found);
    Row { check: check.name(), status: Status::of(status), expected, found }
}
