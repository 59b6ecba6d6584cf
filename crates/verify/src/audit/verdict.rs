//! The accuracy that a scheme really has, and what holds it back.

use physics::{Derivative, Order, Product, Rule};
use reports::rules::ingredient;

use super::Scheme;
use super::check::{Check, Part, Reading, alpha_s};
use super::requirements::{Requirements, next};

pub(super) struct Verdict<'a> {
    scheme: &'a Scheme,
    readings: &'a [&'a Reading],
    /// Of the resummation and the gap together.
    pub(super) accuracy: Option<Order>,
    pub(super) of_distribution: Option<Order>,
    /// Of pure perturbation theory.
    without_gap: Option<Order>,
}

impl<'a> Verdict<'a> {
    pub(super) fn new(scheme: &'a Scheme, readings: &'a [&'a Reading]) -> Self {
        let highest = |parts: &[Part]| {
            // The comparison with the next order is made for the claim alone.
            let counts = |check: Check| parts.contains(&check.part()) && check != Check::NextOrder;
            let is_kept = |required: Requirements| {
                readings
                    .iter()
                    .all(|&&Reading { check, level, .. }| !counts(check) || level >= required.level(check))
            };
            Order::ALL.iter().copied().rfind(|&order| is_kept(Requirements::of(order)))
        };
        let (accuracy, without_gap) =
            (highest(&[Part::Resummation, Part::Gap]), highest(&[Part::Resummation]));
        let of_distribution = highest(&[Part::Resummation, Part::Gap, Part::Distribution]);
        Self { scheme, readings, accuracy, of_distribution, without_gap }
    }

    /// The loops of a rule that were seen to matter.
    fn loops(&self, rule: Rule) -> usize {
        let seen = self.readings.iter().filter(|reading| reading.check == Check::Uses(rule));
        seen.map(|reading| reading.level).min().unwrap_or(0)
    }

    /// The power of αs through which the result was seen to be that of fixed order.
    fn matching(&self) -> usize {
        let differences = self.readings.iter().filter(|reading| reading.check.is_against_fixed_order());
        differences
            .map(|reading| reading.level.saturating_sub(1))
            .fold(self.loops(Rule::Matching), usize::min)
    }

    pub(super) fn meets_the_claim(&self) -> bool {
        self.of_distribution >= Some(self.scheme.claim)
            && self.matching() >= Requirements::of(self.scheme.claim).loops(Rule::Matching)
    }

    pub(super) fn claimed(&self) -> String {
        name(Some(self.scheme.claim), Requirements::of(self.scheme.claim).loops(Rule::Matching))
    }

    pub(super) fn reached(&self) -> String {
        let cumulant = name(self.accuracy, self.matching());
        if self.of_distribution == self.accuracy {
            return cumulant;
        }
        format!("{cumulant} in the cumulant and {} in the distribution", name(self.of_distribution, 0))
    }

    /// The order that the scheme falls short of.
    fn target(&self) -> Option<Order> {
        if self.meets_the_claim() { self.accuracy.and_then(next) } else { Some(self.scheme.claim) }
    }

    /// A rule that is long enough is not to blame if nothing is left for it to act on, as β without Γ_cusp.
    pub(super) fn short_rules(&self) -> Vec<Rule> {
        let Some(required) = self.target().map(Requirements::of) else { return Vec::new() };
        let rules = self.scheme.rules;
        let falls_short = |rule: Rule| rules.loops(rule) < required.loops(rule);
        let is_cut_short = falls_short(Rule::FixedOrder)
            && (rules.product() == Product::Expanded
                || Rule::FACTORS.iter().all(|&factor| falls_short(factor)));
        let is_short = |&rule: &Rule| match rule {
            Rule::FixedOrder => is_cut_short,
            Rule::Hard | Rule::Jet | Rule::Soft => {
                falls_short(rule) && !(is_cut_short && rules.loops(rule) == rules.loops(Rule::FixedOrder))
            }
            _ if Check::Uses(rule).part() == Part::Gap && !rules.has_gap() => false,
            _ => falls_short(rule) && self.loops(rule) < required.loops(rule),
        };
        Rule::ALL.iter().chain(Rule::FACTORS).copied().filter(is_short).collect()
    }

    /// `failed` names the checks that fail.
    pub(super) fn in_words(&self, failed: &[&str], is_thrust_only: bool) -> String {
        let (claimed, reached, short) = (self.claimed(), self.reached(), self.short_rules());
        let mut words = match (self.meets_the_claim(), reached == claimed) {
            (true, true) => format!("The accuracy is {reached}, as claimed"),
            (true, false) => format!("The accuracy is {reached}, above the claimed {claimed}"),
            (false, _) => format!("The accuracy is {reached}, not the claimed {claimed}"),
        };
        words += if is_thrust_only { ", for a = 0 only." } else { "." };
        if self.without_gap > self.accuracy {
            let perturbative = name(self.without_gap, self.matching());
            words += &format!(" Without the shape function it is {perturbative}.");
        }
        if !self.scheme.rules.has_gap() {
            words += " There is no gap, so the renormalon of the soft function is not subtracted.";
        }
        let loses_by_derivative =
            self.scheme.derivative == Derivative::Naive && self.of_distribution < self.accuracy;
        if loses_by_derivative {
            words += " The distribution loses logarithms because it is taken at fixed scales.";
        }
        if let Some(target) = self.target().filter(|_| !short.is_empty()) {
            let needs = |rule| Requirements::of(target).loops(rule);
            words += &if self.meets_the_claim() {
                let wanted = short.iter().map(|&rule| format!("{} = {}", rule.key(), needs(rule)));
                format!(" {target} would need {}.", Vec::from_iter(wanted).join(", "))
            } else {
                let reasons = short.iter().map(|&rule| {
                    let (key, has) = (rule.key(), self.scheme.rules.loops(rule));
                    format!("{} ({key} = {has}, where {target} needs {})", ingredient(rule), needs(rule))
                });
                format!(" It is held back by {}.", Vec::from_iter(reasons).join(" and by "))
            };
        }
        if !failed.is_empty() && (self.meets_the_claim() || short.is_empty() && !loses_by_derivative) {
            words += &format!(" No rule is too short, yet these checks fail: {}.", failed.join("; "));
        }
        words
    }
}

/// As the paper writes it: NNLL'+O(αs²).
fn name(order: Option<Order>, matching: usize) -> String {
    match (order, matching) {
        (None, _) => "below LL".into(),
        (Some(order), 0) => order.to_string(),
        (Some(order), _) => format!("{order}+O({})", alpha_s(matching)),
    }
}
