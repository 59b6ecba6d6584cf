//! A measured distribution, whatever file it came from.

use std::fmt::{self, Display};

use super::note::Note;
use crate::error::excerpt;

/// A binned distribution in τ.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    /// The table's name in its file.
    pub name: String,
    /// The title, energy and reaction, as far as the file gives them.
    pub description: String,
    /// At least one bin, in rising order, with no overlaps. There may be gaps.
    pub bins: Vec<Bin>,
    /// How many bins the file lists, those without a value included, underflow and overflow not.
    pub rows: usize,
    /// What was assumed, converted or left out. Show these to the user.
    pub notes: Vec<Note>,
}

/// One bin. All its numbers are finite, and `low < high`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bin {
    /// The lower edge.
    pub low: f64,
    /// The upper edge.
    pub high: f64,
    /// The distribution, averaged over the bin.
    pub value: f64,
    /// The errors, source by source. They can differ from bin to bin, and there may be none.
    pub sources: Vec<ErrorSource>,
    /// Its place among the [`Measurement::rows`] of the file, from 0. A covariance matrix that comes
    /// with the file has that order, which is not that of the bins if the file gives T.
    pub row: usize,
    /// The edges in the file's own x, by which a matrix names the bin.
    pub(super) written: [f64; 2],
    /// The factor by which the file's value was multiplied to make it a density in τ.
    pub(super) jacobian: f64,
}

impl Bin {
    /// The statistical sources in quadrature. An error that the file does not split counts here.
    pub fn stat(&self) -> f64 {
        self.in_quadrature(&[ErrorKind::Statistical, ErrorKind::Unsplit])
    }

    /// The systematic sources in quadrature.
    pub fn syst(&self) -> f64 {
        self.in_quadrature(&[ErrorKind::Systematic])
    }

    /// The whole error. It is zero if the file gives none; such a bin cannot enter a χ².
    pub fn error(&self) -> f64 {
        self.stat().hypot(self.syst())
    }

    fn in_quadrature(&self, kinds: &[ErrorKind]) -> f64 {
        in_quadrature(self.sources.iter().filter(|source| kinds.contains(&source.kind)))
    }
}

pub(super) fn in_quadrature<'a>(sources: impl IntoIterator<Item = &'a ErrorSource>) -> f64 {
    sources.into_iter().map(ErrorSource::size).fold(0.0, f64::hypot)
}

/// One source of error in one bin, as absolute shifts of the value.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ErrorSource {
    /// The file's label, which may be empty.
    pub name: String,
    /// Where it is counted.
    pub kind: ErrorKind,
    /// The shift when the source is varied up, usually positive.
    pub plus: f64,
    /// The shift when the source is varied down, usually negative.
    pub minus: f64,
}

impl ErrorSource {
    pub(super) fn new(name: &str, plus: f64, minus: f64) -> Self {
        // Adding zero turns −0 into 0.
        Self { name: excerpt(name), kind: ErrorKind::Unsplit, plus: plus + 0.0, minus: minus + 0.0 }
    }

    /// The symmetrised error: the mean size of the two shifts.
    pub fn size(&self) -> f64 {
        self.plus.abs().midpoint(self.minus.abs())
    }
}

/// Where a source of error is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// In [`Bin::stat`].
    Statistical,
    /// In [`Bin::syst`].
    Systematic,
    /// The bin's only error, of unknown make-up: in [`Bin::stat`].
    Unsplit,
    /// Nowhere, since other sources of the bin already cover it.
    Redundant,
}

impl Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Statistical => "statistical",
            Self::Systematic => "systematic",
            Self::Unsplit => "unsplit",
            Self::Redundant => "redundant",
        })
    }
}
