//! A set of truncation rules under the name of the accuracy that it claims.

use physics::{Derivative, Order, Rule, Rules};

/// Truncation rules, with the accuracy that they claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scheme {
    /// The order whose promises the rules are held to.
    pub claim: Order,
    /// The rules.
    pub rules: Rules,
    /// How the distribution follows from the cumulant.
    pub derivative: Derivative,
    may_keep_more: bool,
}

impl Scheme {
    /// Rules of one's own. They may keep more than the `claim` needs.
    pub fn new(claim: Order, rules: Rules) -> Self {
        Self { claim, rules, derivative: Derivative::Full, may_keep_more: true }
    }

    /// The rules that predictions use for this order, which must be just those of Table 6.
    pub fn built_in(order: Order) -> Self {
        Self::new(order, order.rules()).exactly()
    }

    /// The same, but keeping a term that the claim does not need fails as well.
    pub fn exactly(self) -> Self {
        Self { may_keep_more: false, ..self }
    }

    /// The same, with another way to take the distribution.
    pub fn with_derivative(self, derivative: Derivative) -> Self {
        Self { derivative, ..self }
    }

    /// Whether it may keep a term that the claim does not need.
    pub fn may_keep_more(&self) -> bool {
        self.may_keep_more
    }
}

/// What a rule truncates, in words.
#[doc(hidden)]
pub fn ingredient(rule: Rule) -> &'static str {
    match rule {
        Rule::Cusp => "the cusp anomalous dimension",
        Rule::NonCusp => "the non-cusp anomalous dimensions",
        Rule::Beta => "the beta function",
        Rule::FixedOrder => "the hard, jet and soft functions",
        Rule::Subtraction => "the renormalon subtraction",
        Rule::GapMu => "the gap's evolution in μ",
        Rule::GapR => "the gap's evolution in R",
        Rule::Matching => "the matching to fixed order",
        Rule::Hard => "the hard function",
        Rule::Jet => "the jet function",
        Rule::Soft => "the soft function",
        _ => rule.key(),
    }
}
