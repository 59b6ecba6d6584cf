//! How many terms of each ingredient are kept, and by which conventions they are combined.

use numerics::{Error, Result};

use super::conventions::{EvolutionKernels, Form, Product, Running};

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
    /// H, J̃, S̃ and their expanded product.
    FixedOrder,
    /// The renormalon subtraction δ_a.
    Subtraction,
    /// The gap's anomalous dimension in μ, γ_Δ.
    GapMu,
    /// The gap's anomalous dimension in R, γ_R.
    GapR,
    /// The nonsingular remainder r.
    Matching,
    /// H alone.
    Hard,
    /// J̃ alone.
    Jet,
    /// S̃ alone.
    Soft,
}

impl Rule {
    /// The columns of Table 6, in order, and the matching.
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

    /// The rules that give H, J̃ and S̃ orders of their own. Setting [`Rule::FixedOrder`] resets them.
    pub const FACTORS: &[Self] = &[Self::Hard, Self::Jet, Self::Soft];

    const OF_THE_GAP: [Self; 3] = [Self::Subtraction, Self::GapMu, Self::GapR];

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
            Self::Hard => "hard",
            Self::Jet => "jet",
            Self::Soft => "soft",
        }
    }

    /// The loop orders that are implemented.
    pub const fn loop_range(self) -> std::ops::RangeInclusive<usize> {
        match self {
            Self::Cusp => 0..=4,
            Self::Beta => 1..=4,
            Self::NonCusp | Self::GapMu | Self::GapR => 0..=3,
            Self::FixedOrder | Self::Subtraction | Self::Matching => 0..=2,
            Self::Hard | Self::Jet | Self::Soft => 0..=2,
        }
    }
}

/// A truncation scheme: for each [`Rule`], the highest power of αs kept. It also holds the conventions
/// that differ between codes of one accuracy, which start as the paper's.
///
/// ```
/// use physics::{Order, Rule};
/// let rules = Order::Nnll.rules().with(Rule::Matching, 0)?;
/// assert_eq!((rules.loops(Rule::Cusp), rules.loops(Rule::Matching)), (3, 0));
/// # Ok::<(), physics::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rules {
    loops: [u8; Rule::ALL.len() + Rule::FACTORS.len()],
    has_gap: bool,
    running: Running,
    kernels: EvolutionKernels,
    product: Product,
    form: Form,
}

impl Rules {
    /// From the loops of [`Rule::ALL`].
    pub(super) const fn from_row(row: [u8; Rule::ALL.len()]) -> Self {
        let mut loops = [row[Rule::FixedOrder as usize]; _];
        loops.split_at_mut(row.len()).0.copy_from_slice(&row);
        Self {
            loops,
            has_gap: true,
            running: Running::Expanded,
            kernels: EvolutionKernels::Expanded,
            product: Product::Expanded,
            form: Form::Invariant,
        }
    }

    /// The highest power of αs kept in `rule`.
    pub const fn loops(self, rule: Rule) -> usize {
        self.loops[rule as usize] as usize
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
        let followers = if rule == Rule::FixedOrder { Rule::FACTORS } else { &[] };
        for &rule in followers.iter().chain([&rule]) {
            self.loops[rule as usize] = loops as u8;
        }
        self.has_gap |= loops > 0 && Rule::OF_THE_GAP.contains(&rule);
        Ok(self)
    }

    /// The same scheme with no gap: Δ_a = δ_a = 0, so that Ω₁ is the first moment of the shape function.
    pub fn without_gap(mut self) -> Self {
        for rule in Rule::OF_THE_GAP {
            self.loops[rule as usize] = 0;
        }
        Self { has_gap: false, ..self }
    }

    /// Whether the shape function starts at a gap.
    pub const fn has_gap(self) -> bool {
        self.has_gap
    }

    /// How αs runs.
    pub const fn running(self) -> Running {
        self.running
    }

    /// The same scheme with another [`Running`].
    pub const fn with_running(self, running: Running) -> Self {
        Self { running, ..self }
    }

    /// How the evolution kernels are evaluated.
    pub const fn kernels(self) -> EvolutionKernels {
        self.kernels
    }

    /// The same scheme with another [`EvolutionKernels`].
    pub const fn with_kernels(self, kernels: EvolutionKernels) -> Self {
        Self { kernels, ..self }
    }

    /// How H, J̃ and S̃ are multiplied.
    pub const fn product(self) -> Product {
        self.product
    }

    /// The same scheme with another [`Product`].
    pub const fn with_product(self, product: Product) -> Self {
        Self { product, ..self }
    }

    /// How the evolution is organised.
    pub const fn form(self) -> Form {
        self.form
    }

    /// The same scheme with another [`Form`].
    pub const fn with_form(self, form: Form) -> Self {
        Self { form, ..self }
    }

    /// The loops of H, J̃ and S̃ that reach the result.
    pub(crate) fn factor_loops(self) -> [usize; 3] {
        let cut = if self.product == Product::Full { usize::MAX } else { self.loops(Rule::FixedOrder) };
        [Rule::Hard, Rule::Jet, Rule::Soft].map(|rule| self.loops(rule).min(cut))
    }

    /// The power of αs through which the resummed cross section holds every singular term.
    pub(crate) fn complete_loops(self) -> usize {
        self.factor_loops()
            .into_iter()
            .fold(self.loops(Rule::Cusp).min(self.loops(Rule::NonCusp)), usize::min)
    }

    /// Whether c_J² enters, through J̃ or through the singular terms that the matching adds.
    pub(crate) fn uses_cj2(self) -> bool {
        let [_, jet, _] = self.factor_loops();
        jet >= 2 || self.loops(Rule::Matching) >= 2
    }

    /// Whether the matching is all there is.
    pub(crate) fn is_fixed_order(self) -> bool {
        let mut others = [Rule::Cusp, Rule::NonCusp].into_iter().chain(Rule::OF_THE_GAP);
        self.loops(Rule::Matching) > 0
            && self.factor_loops() == [0; 3]
            && others.all(|rule| self.loops(rule) == 0)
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
