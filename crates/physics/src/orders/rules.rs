//! Table 6: how many terms of each ingredient an accuracy keeps. All other code asks here.

use std::fmt;
use std::str::FromStr;

use numerics::{Error, Result};

/// A logarithmic accuracy.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Order {
    /// LL.
    Ll,
    /// NLL.
    Nll,
    /// NLL′.
    NllPrime,
    /// NNLL.
    Nnll,
    /// NNLL′, the paper's best.
    #[default]
    NnllPrime,
    /// N³LL, whose three-loop soft anomalous dimension is known for a = 0 only.
    N3ll,
}

impl Order {
    /// Every order, from the lowest.
    pub const ALL: &[Self] = &[Self::Ll, Self::Nll, Self::NllPrime, Self::Nnll, Self::NnllPrime, Self::N3ll];

    /// This order's row of Table 6, with the matching that the paper pairs with it.
    #[rustfmt::skip]
    pub const fn rules(self) -> Rules {
        Rules(match self {
            //                  Γ  γ_F  β  HJS  δ_a  γ_Δ  γ_R  r
            Self::Ll        => [1,  0,  1,  0,   0,   0,   0,  0],
            Self::Nll       => [2,  1,  2,  0,   0,   1,   1,  0],
            Self::NllPrime  => [2,  1,  2,  1,   1,   1,   1,  1],
            Self::Nnll      => [3,  2,  3,  1,   1,   2,   2,  1],
            Self::NnllPrime => [3,  2,  3,  2,   2,   2,   2,  2],
            Self::N3ll      => [4,  3,  4,  2,   2,   3,   3,  2],
        })
    }

    const fn name(self) -> &'static str {
        match self {
            Self::Ll => "LL",
            Self::Nll => "NLL",
            Self::NllPrime => "NLL'",
            Self::Nnll => "NNLL",
            Self::NnllPrime => "NNLL'",
            Self::N3ll => "N3LL",
        }
    }
}

impl fmt::Display for Order {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// Reads the name in any case; `p` or `′` may stand for the prime.
impl FromStr for Order {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let name = text.trim().to_uppercase().replace(['P', '′', '’'], "'").replace('³', "3");
        Self::ALL.iter().copied().find(|order| order.name() == name).ok_or_else(|| {
            Error::out_of_range("order", text, "one of LL, NLL, NLL' (NLLp), NNLL, NNLL' (NNLLp), N3LL")
        })
    }
}

/// Something that Table 6 truncates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// The cusp anomalous dimension Γ_cusp.
    Cusp,
    /// The non-cusp anomalous dimensions γ_H, γ_J and γ_S.
    NonCusp,
    /// The beta function.
    Beta,
    /// H, J̃, S̃ and their product.
    FixedOrder,
    /// The renormalon subtraction δ_a.
    Subtraction,
    /// The gap's anomalous dimension in μ, γ_Δ.
    GapMu,
    /// The gap's anomalous dimension in R, γ_R.
    GapR,
    /// The nonsingular remainder r.
    Matching,
}

impl Rule {
    /// Every rule, in the order of the table's columns.
    pub const ALL: &[Self] = &[
        Self::Cusp,
        Self::NonCusp,
        Self::Beta,
        Self::FixedOrder,
        Self::Subtraction,
        Self::GapMu,
        Self::GapR,
        Self::Matching,
    ];

    /// Its name in output and in rule files.
    pub const fn key(self) -> &'static str {
        match self {
            Self::Cusp => "cusp",
            Self::NonCusp => "non_cusp",
            Self::Beta => "beta",
            Self::FixedOrder => "fixed_order",
            Self::Subtraction => "subtraction",
            Self::GapMu => "gap_mu",
            Self::GapR => "gap_r",
            Self::Matching => "matching",
        }
    }

    /// The loop orders that are implemented.
    pub const fn loop_range(self) -> std::ops::RangeInclusive<usize> {
        match self {
            Self::Cusp => 0..=4,
            Self::Beta => 1..=4,
            Self::NonCusp | Self::GapMu | Self::GapR => 0..=3,
            Self::FixedOrder | Self::Subtraction | Self::Matching => 0..=2,
        }
    }
}

/// A truncation scheme: for each [`Rule`], the highest power of αs kept.
///
/// ```
/// use physics::{Order, Rule};
/// let rules = Order::Nnll.rules().with(Rule::Matching, 0)?;
/// assert_eq!((rules.loops(Rule::Cusp), rules.loops(Rule::Matching)), (3, 0));
/// # Ok::<(), physics::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rules([usize; Rule::ALL.len()]);

impl Rules {
    /// The highest power of αs kept in `rule`.
    pub const fn loops(self, rule: Rule) -> usize {
        self.0[rule as usize]
    }

    /// The same scheme with one rule changed.
    ///
    /// # Errors
    /// Outside [`Rule::loop_range`].
    pub fn with(mut self, rule: Rule, loops: usize) -> Result<Self> {
        let (key, range) = (rule.key(), rule.loop_range());
        if !range.contains(&loops) {
            return Err(Error::out_of_range(
                key,
                loops,
                format!("{} ≤ {key} ≤ {}", range.start(), range.end()),
            ));
        }
        self.0[rule as usize] = loops;
        Ok(self)
    }

    /// The order of Table 6 that these rules are, whatever their matching.
    pub fn order(self) -> Option<Order> {
        let unmatched = |rules: Self| rules.with(Rule::Matching, 0);
        Order::ALL.iter().copied().find(|order| unmatched(order.rules()) == unmatched(self))
    }

    /// The terms of Eqs. (2.18) and (2.22) to sum: enough to use every Γₙ and βₙ that is kept.
    pub(crate) fn cusp_kernel_terms(self) -> usize {
        self.loops(Rule::Cusp).max(self.loops(Rule::Beta))
    }

    /// The terms of K_γ to sum, which for the paper's orders is one fewer (Eq. 2.20).
    pub(crate) fn non_cusp_kernel_terms(self) -> usize {
        self.loops(Rule::NonCusp).max(self.loops(Rule::Beta) - 1)
    }
}

impl From<Order> for Rules {
    fn from(order: Order) -> Self {
        order.rules()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_read_back_in_any_spelling() {
        for &order in Order::ALL {
            assert_eq!(order.to_string().to_lowercase().replace('\'', "p").parse(), Ok(order));
        }
        assert_eq!("NNLL′".parse(), Ok(Order::NnllPrime));
        assert!("N3LL'".parse::<Order>().is_err());
    }

    #[test]
    fn a_rule_past_what_is_known_is_refused() {
        let refusal = Order::Ll.rules().with(Rule::Beta, 5).unwrap_err();
        assert_eq!(refusal.to_string(), "beta = 5 is out of range: need 1 ≤ beta ≤ 4");
    }

    #[test]
    fn rules_know_their_order_whatever_the_matching() {
        for &order in Order::ALL {
            assert_eq!(order.rules().with(Rule::Matching, 1).unwrap().order(), Some(order));
        }
        assert_eq!(Order::Nll.rules().with(Rule::Beta, 4).unwrap().order(), None);
    }
}
