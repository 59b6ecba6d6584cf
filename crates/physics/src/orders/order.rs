//! The accuracies by name, with their rows of Table 6.

use std::fmt;
use std::str::FromStr;

use numerics::{Error, Result};

use super::rules::{Rule, Rules};

/// An accuracy: logarithmic, or pure fixed order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Order {
    /// Pure fixed order through O(αs), with the one-loop coupling.
    Lo = -2,
    /// Pure fixed order through O(αs²), with the two-loop coupling.
    Nlo = -1,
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
    /// Every logarithmic order, from the lowest.
    pub const ALL: &[Self] = &[Self::Ll, Self::Nll, Self::NllPrime, Self::Nnll, Self::NnllPrime, Self::N3ll];

    /// The pure fixed orders: no resummation, matched to O(αs) or O(αs²).
    pub const FIXED: &[Self] = &[Self::Lo, Self::Nlo];

    /// Whether it is one of [`Order::FIXED`].
    pub const fn is_fixed_order(self) -> bool {
        matches!(self, Self::Lo | Self::Nlo)
    }

    /// This order's row of Table 6, with the matching that the paper pairs with it.
    #[rustfmt::skip]
    pub const fn rules(self) -> Rules {
        Rules::from_row(match self {
            //                  Γ  γ_F  β  HJS  δ_a  γ_Δ  γ_R  r
            Self::Lo        => [0,  0,  1,  0,   0,   0,   0,  1],
            Self::Nlo       => [0,  0,  2,  0,   0,   0,   0,  2],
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
            Self::Lo => "LO",
            Self::Nlo => "NLO",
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
        Self::ALL.iter().chain(Self::FIXED).copied().find(|order| order.name() == name).ok_or_else(|| {
            Error::out_of_range(
                "order",
                text,
                "one of LL, NLL, NLL' (NLLp), NNLL, NNLL' (NNLLp), N3LL, LO, NLO",
            )
        })
    }
}

impl From<Order> for Rules {
    fn from(order: Order) -> Self {
        order.rules()
    }
}

impl Rules {
    /// The order that these rules are, whatever their matching and conventions.
    pub fn order(self) -> Option<Order> {
        let fixed_orders = if self.is_fixed_order() { Order::FIXED } else { &[] };
        let unmatched = || Rule::ALL.iter().chain(Rule::FACTORS).filter(|&&rule| rule != Rule::Matching);
        let fits = |order: &Order| unmatched().all(|&rule| order.rules().loops(rule) == self.loops(rule));
        Order::ALL.iter().chain(fixed_orders).copied().find(fits)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_read_back_in_any_spelling() {
        for &order in Order::ALL.iter().chain(Order::FIXED) {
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
        for &order in Order::ALL.iter().chain(Order::FIXED) {
            assert_eq!(order.rules().with(Rule::Matching, 1).unwrap().order(), Some(order));
        }
        assert_eq!(Order::Nll.rules().with(Rule::Beta, 4).unwrap().order(), None);
    }
}
