//! What the name of an order promises. Nothing here looks at the table of orders.

use numerics::Result;
use physics::{Order, Rule, Rules};

use super::check::{Check, EXACT};

/// NᵏLL or NᵏLL′.
#[derive(Clone, Copy, Debug)]
pub(super) struct Requirements {
    k: usize,
    is_primed: bool,
}

impl Requirements {
    pub(super) fn of(order: Order) -> Self {
        let name = order.to_string();
        let exponent = name.chars().find_map(|letter| letter.to_digit(10));
        let k = exponent.map_or_else(|| name.matches('N').count(), |k| k as usize);
        Self { k, is_primed: name.ends_with('\'') }
    }

    /// The constant of order αsⁿ starts the tower αsⁿ(αs L)ᵐ, which is Nⁿ⁺¹LL. A prime adds one loop.
    fn fixed_order(self) -> usize {
        self.k.saturating_sub(1) + usize::from(self.is_primed)
    }

    /// The towers of σ that are right. The first term missing is αsᵏ, or αsᵏ⁺¹L once that is there.
    fn towers(self) -> usize {
        if self.fixed_order() == self.k { 2 * self.k + 1 } else { 2 * self.k }
    }

    /// The loops needed. Γ_cusp and β come with one more logarithm than the other anomalous dimensions.
    pub(super) fn loops(self, rule: Rule) -> usize {
        match rule {
            Rule::Cusp | Rule::Beta => self.k + 1,
            Rule::NonCusp | Rule::GapMu | Rule::GapR => self.k,
            _ => self.fixed_order(),
        }
    }

    /// The least rules that keep the promise.
    pub(super) fn rules(self) -> Result<Rules> {
        Rule::ALL.iter().try_fold(Order::Ll.rules(), |rules, &rule| rules.with(rule, self.loops(rule)))
    }

    /// The level that a check must reach.
    pub(super) fn level(self, check: Check) -> usize {
        match check {
            Check::Uses(rule) => self.loops(rule),
            Check::PrintedTerms(n) => self.towers().min(2 * n + 1),
            Check::Towers | Check::DistributionTowers | Check::NextOrder => self.towers(),
            Check::ExponentTowers | Check::StandardForm | Check::GapInMu | Check::GapInR => self.k + 1,
            Check::Varying(_) | Check::FixedOrderAtQ | Check::FixedOrderAtAnyScales => self.fixed_order() + 1,
            Check::InvariantForm => EXACT,
            Check::Product | Check::Convolution => self.fixed_order(),
        }
    }
}

/// The next order up, if there is one.
pub(super) fn next(order: Order) -> Option<Order> {
    Order::ALL.iter().copied().find(|&higher| higher > order)
}
