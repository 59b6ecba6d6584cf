//! What a reader assumed, converted or left out.

use std::fmt::{self, Display};

/// One remark on a measurement. It prints as a sentence for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// What it is about, for a program to act on.
    pub topic: Topic,
    text: String,
}

/// What a [`Note`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Topic {
    /// Which column was taken for what, and text that was passed over.
    Layout,
    /// Bins without a value, underflow and overflow, or gaps between bins.
    MissingBins,
    /// The file gives only centres, and the edges are those of adjoining bins with these centres.
    InferredEdges,
    /// The file gives only centres, and they do not fix the edges. Bin averages are then approximate.
    GuessedEdges,
    /// Whether x is T or τ.
    Thrust,
    /// The values look like fractions of events, or have an area above 1.
    Normalisation,
    /// Bins with no error, or with a part of it missing.
    MissingErrors,
    /// Errors that are not split into statistical and systematic.
    UnsplitErrors,
    /// How the sources of error were counted.
    Sources,
    /// Asymmetric errors were symmetrised.
    AsymmetricErrors,
    /// x is, or looks like, a logarithm of τ.
    Logarithm,
}

impl Note {
    pub(super) fn new(topic: Topic, text: impl Into<String>) -> Self {
        Self { topic, text: text.into() }
    }
}

impl Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
