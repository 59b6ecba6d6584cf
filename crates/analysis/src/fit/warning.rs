//! Reasons why χ² may not mean what the user expects.

use std::fmt::{self, Display};

/// One reason to doubt a comparison or a fit. It prints as a sentence that gives the cause and a way out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// What it is about, for a program to act on.
    pub kind: WarningKind,
    text: String,
}

/// What a [`Warning`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WarningKind {
    /// The data do not look like (1/σ) dσ/dτ.
    NotNormalised,
    /// The edges of the bins had to be guessed from their centres.
    GuessedEdges,
    /// Bins with no error are left out of χ².
    BinsWithoutError,
    /// A matrix does not give the errors of its data file.
    MatrixMismatch,
    /// A matrix is so nearly singular that its rounding matters.
    NearlySingular,
    /// Several angularities at one energy are taken as independent.
    SharedEvents,
    /// One measurement is listed twice.
    RepeatedBins,
    /// The prediction itself is in doubt.
    Theory,
}

impl WarningKind {
    pub(super) fn saying(self, text: impl Display) -> Warning {
        Warning { kind: self, text: text.to_string() }
    }
}

impl Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
