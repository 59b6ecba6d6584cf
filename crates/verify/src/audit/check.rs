//! The questions that the audit asks. Each is answered by a whole number, its level.

use physics::Rule;

/// The level of something that is right to all orders.
pub(super) const EXACT: usize = usize::MAX;

/// A scale that the all-order cross section does not depend on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Scale {
    Hard,
    Jet,
    Soft,
    Subtraction,
    Nonsingular,
}

/// A question, in the order of the report. Each says what its level counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Check {
    /// The loops of an ingredient that move the result.
    Uses(Rule),
    /// The leading powers of L at this power of αs that agree with Eq. (3.5) or (3.6).
    PrintedTerms(usize),
    /// The towers αsⁿL²ⁿ, αsⁿL²ⁿ⁻¹, … of σ that agree with the solution of the RGEs.
    Towers,
    /// The towers αsⁿLⁿ⁺¹, αsⁿLⁿ, … of ln σ that do.
    ExponentTowers,
    /// The towers αsⁿL²ⁿ⁻¹, αsⁿL²ⁿ⁻², … of τ dσ/dτ that do.
    DistributionTowers,
    /// The towers of σ that the next order leaves as they are.
    NextOrder,
    /// The power of αs with which the dependence on a scale vanishes.
    Varying(Scale),
    /// The same for μ in Eq. (2.1).
    StandardForm,
    /// The same for μ in Eq. (2.11).
    InvariantForm,
    /// The power of αs with which Δ_a + δ_a depends on μ, for the all-order δ_a.
    GapInMu,
    /// The same along μ = R.
    GapInR,
    /// The highest power of αs in H J̃² S̃.
    Product,
    /// The highest power of αs in the convolution with the subtracted shape function.
    Convolution,
    /// The first power of αs at which the matched result differs from fixed order, with all scales at Q.
    FixedOrderAtQ,
    /// The same with every scale different.
    FixedOrderAtAnyScales,
}

/// The part of a prediction that a check is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Resummation,
    Distribution,
    Gap,
    Matching,
}

/// The answer to a check.
#[derive(Clone, Debug)]
pub(super) struct Reading {
    pub(super) check: Check,
    pub(super) level: usize,
    pub(super) found: String,
}

impl Check {
    pub(super) fn name(self) -> String {
        match self {
            Self::Uses(rule) => return format!("{}: what moves the result", rule.key()),
            Self::PrintedTerms(1) => "terms that match Eq. (3.5)",
            Self::PrintedTerms(_) => "terms that match Eq. (3.6)",
            Self::Towers => "terms of σ that solve the RGEs",
            Self::ExponentTowers => "terms of ln σ that solve the RGEs",
            Self::DistributionTowers => "terms of the distribution that solve the RGEs",
            Self::NextOrder => "terms of σ shared with the next order",
            Self::Varying(Scale::Hard) => "dependence on μ_H",
            Self::Varying(Scale::Jet) => "dependence on μ_J",
            Self::Varying(Scale::Soft) => "dependence on μ_S",
            Self::Varying(Scale::Subtraction) => "dependence on R",
            Self::Varying(Scale::Nonsingular) => "dependence on μ_ns",
            Self::StandardForm => "dependence of Eq. (2.1) on μ",
            Self::InvariantForm => "dependence of Eq. (2.11) on μ",
            Self::GapInMu => "error of the gap's evolution in μ",
            Self::GapInR => "error of the gap's evolution in R",
            Self::Product => "last term of H J J S, Eq. (4.39)",
            Self::Convolution => "last term of the convolution, Eq. (4.41)",
            Self::FixedOrderAtQ => "difference from fixed order, all scales at Q",
            Self::FixedOrderAtAnyScales => "difference from fixed order, scales apart",
        }
        .to_owned()
    }

    pub(super) fn part(self) -> Part {
        match self {
            Self::Uses(Rule::Matching)
            | Self::Varying(Scale::Nonsingular)
            | Self::FixedOrderAtQ
            | Self::FixedOrderAtAnyScales => Part::Matching,
            Self::DistributionTowers => Part::Distribution,
            Self::Uses(Rule::Subtraction | Rule::GapMu | Rule::GapR)
            | Self::Varying(Scale::Subtraction)
            | Self::GapInMu
            | Self::GapInR
            | Self::Convolution => Part::Gap,
            _ => Part::Resummation,
        }
    }

    pub(super) fn is_against_fixed_order(self) -> bool {
        matches!(self, Self::FixedOrderAtQ | Self::FixedOrderAtAnyScales)
    }

    /// Whether it counts what is kept, so that Table 6 is an upper limit as well as a lower one.
    pub(super) fn counts_what_is_kept(self) -> bool {
        matches!(self, Self::Uses(_) | Self::Product | Self::Convolution)
    }

    /// A level in words.
    pub(super) fn describe(self, level: usize) -> String {
        match (self, level) {
            (Self::Uses(rule), _) => list((0..level).flat_map(|loops| symbols(rule, loops))),
            (Self::PrintedTerms(_) | Self::Towers | Self::ExponentTowers | Self::NextOrder, 0) => {
                "none".into()
            }
            (Self::DistributionTowers, 0) => "none".into(),
            (Self::DistributionTowers, EXACT) => "all".into(),
            (Self::DistributionTowers, _) => format!("αsⁿLᵏ/τ, k ≥ 2n{}", offset(0, level)),
            (Self::PrintedTerms(n), _) if level > 2 * n => format!("all of {}", alpha_s(n)),
            (Self::PrintedTerms(n), _) => format!("{}Lᵏ, k ≥ {}", alpha_s(n), 2 * n + 1 - level),
            (Self::Towers | Self::ExponentTowers | Self::NextOrder, EXACT) => "all".into(),
            (Self::Towers | Self::NextOrder, _) => format!("αsⁿLᵏ, k ≥ 2n{}", offset(1, level)),
            (Self::ExponentTowers, _) => format!("αsⁿLᵏ, k ≥ n{}", offset(2, level)),
            (_, EXACT) => "none".into(),
            _ => alpha_s(level),
        }
    }

    /// The reading at this level.
    pub(super) fn reading(self, level: usize) -> Reading {
        self.reading_in_words(level, self.describe(level))
    }

    /// The same, where there is more to say than the level.
    pub(super) fn reading_in_words(self, level: usize, found: String) -> Reading {
        Reading { check: self, level, found }
    }
}

/// The coefficients through which loop `n + 1` of a rule is seen.
pub(super) fn symbols(rule: Rule, n: usize) -> Vec<String> {
    let with_index =
        |stems: &[&str], index: char| stems.iter().map(|stem| format!("{stem}{index}")).collect();
    match rule {
        Rule::Cusp | Rule::GapMu => with_index(&["Γ"], subscript(n)),
        Rule::Beta => with_index(&["β"], subscript(n)),
        Rule::NonCusp => with_index(&["γ_H", "γ_S"], superscript(n)),
        Rule::FixedOrder => with_index(&["c_H", "c_J", "c_S"], superscript(n + 1)),
        Rule::Subtraction => with_index(&["δ_a"], superscript(n + 1)),
        Rule::GapR => with_index(&["γ_R"], superscript(n)),
        _ => with_index(&["r"], superscript(n + 1)),
    }
}

pub(super) fn list(symbols: impl Iterator<Item = String>) -> String {
    symbols.reduce(|list, symbol| format!("{list} {symbol}")).unwrap_or_else(|| "none".into())
}

pub(super) fn alpha_s(power: usize) -> String {
    if power == 1 { "αs".into() } else { format!("αs{}", superscript(power)) }
}

/// `plus − minus` as a term of a sum.
fn offset(plus: usize, minus: usize) -> String {
    let sign = if plus > minus { '+' } else { '−' };
    if plus == minus { String::new() } else { format!(" {sign} {}", plus.abs_diff(minus)) }
}

fn superscript(digit: usize) -> char {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit).unwrap_or('⁺')
}

fn subscript(digit: usize) -> char {
    "₀₁₂₃₄₅₆₇₈₉".chars().nth(digit).unwrap_or('₊')
}
