//! The settings that are a choice among a few.

use crate::named::named_enum;

/// How the scales follow τ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScaleChoice {
    /// The profile functions, Eqs. (5.4) to (5.10).
    #[default]
    Profile,
    /// The natural scales, Eq. (5.1).
    Canonical,
}

/// What the cross section is divided by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Normalisation {
    /// σ_tot through O(αs²), Eq. (3.16).
    #[default]
    Total,
    /// The Born cross section σ₀.
    Born,
}

/// How the distribution follows from the cumulant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Derivative {
    /// Through the scales too, so that it integrates to the cumulant.
    #[default]
    Full,
    /// At fixed scales: the "naive" distribution of Fig. 13.
    Naive,
}

/// How the theory uncertainty is estimated (Sec. 5.2).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Uncertainty {
    /// Not at all.
    #[default]
    None,
    /// One parameter at a time, added in quadrature.
    Band,
    /// The envelope of random choices of all parameters.
    Scan,
}

named_enum! {
    /// The scales at which the two cumulants of a bin are taken.
    #[derive(Default)]
    pub enum BinScales as "bin_scales" {
        /// Each at its own edge, so that the bins add up to the cumulant.
        #[default]
        Edges = "edges",
        /// Both at the middle of the bin.
        Midpoint = "midpoint",
    }
}
