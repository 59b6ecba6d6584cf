//! What is audited.

use physics::{Order, Rules};

/// Truncation rules, with the accuracy that they claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scheme {
    /// The order whose promises the rules are held to.
    pub claim: Order,
    /// The rules.
    pub rules: Rules,
    pub(super) may_keep_more: bool,
}

impl Scheme {
    /// Rules of one's own. They may keep more than the `claim` needs.
    pub fn new(claim: Order, rules: Rules) -> Self {
        Self { claim, rules, may_keep_more: true }
    }

    /// The rules that predictions use for this order, which must be just those of Table 6.
    pub fn built_in(order: Order) -> Self {
        Self::new(order, order.rules()).exactly()
    }

    /// The same, but keeping a term that the claim does not need fails as well.
    pub fn exactly(self) -> Self {
        Self { may_keep_more: false, ..self }
    }
}
