//! Choices that differ between codes of the same accuracy, by terms of higher order.

use crate::named::named_enum;

named_enum! {
    /// How αs(μ) follows from αs(m_Z).
    #[derive(Default)]
    pub enum Running as "running" {
        /// Eq. (B.3), cut after as many terms as β has loops.
        #[default]
        Expanded = "expanded",
        /// The RG equation (2.16) with those loops, solved numerically.
        Exact = "exact",
    }
}

named_enum! {
    /// How the evolution kernels η, K_γ and K̃ are evaluated.
    #[derive(Default)]
    pub enum EvolutionKernels as "kernels" {
        /// Eqs. (2.18) and (2.22), in powers of αs.
        #[default]
        Expanded = "expanded",
        /// Their integrals over αs, Eq. (2.17), with the loops that the order keeps.
        Exact = "exact",
    }
}

named_enum! {
    /// How H, J̃ and S̃ are multiplied.
    #[derive(Default)]
    pub enum Product as "product" {
        /// In powers of αs, cut as in Eq. (4.39).
        #[default]
        Expanded = "expanded",
        /// With every cross term.
        Full = "full",
    }
}

named_enum! {
    /// How the evolution is organised. The two differ beyond the order worked to (App. C).
    #[derive(Default)]
    pub enum Form as "form" {
        /// Eq. (2.11), exactly independent of μ.
        #[default]
        Invariant = "invariant",
        /// Eq. (2.1). A prediction evolves H, J̃ and S̃ to μ = μ_J.
        Standard = "standard",
    }
}
