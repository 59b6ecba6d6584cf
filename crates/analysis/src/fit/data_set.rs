//! Measurements, with what a fit must know about them.

use std::fmt::{self, Display};
use std::str::FromStr;

use numerics::IntoExact;
use physics::{Angularity, Error, Exact, Settings};

use super::{FitError, Window};
use crate::data::{Bin, Covariance, Measurement, Topic};
use crate::error::excerpt;

/// How the systematic errors of one data set are correlated from bin to bin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Systematics {
    /// Not at all. Written `uncorrelated`.
    Uncorrelated,
    /// Two bins share the smaller of their errors: Vᵢⱼ = min(sᵢ, sⱼ)². Written `minimal-overlap`.
    #[default]
    MinimalOverlap,
}

impl Systematics {
    fn name(self) -> &'static str {
        match self {
            Self::Uncorrelated => "uncorrelated",
            Self::MinimalOverlap => "minimal-overlap",
        }
    }
}

impl FromStr for Systematics {
    type Err = FitError;

    fn from_str(text: &str) -> Result<Self, FitError> {
        let written = text.to_lowercase().replace(['_', ' '], "-");
        let valid = "uncorrelated or minimal-overlap; a file goes in `matrix`";
        let known =
            [Self::Uncorrelated, Self::MinimalOverlap].into_iter().find(|model| model.name() == written);
        known.ok_or_else(|| Error::out_of_range("covariance", excerpt(text), valid).into())
    }
}

impl Display for Systematics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A measured distribution of one angularity at one energy.
#[derive(Clone, Debug)]
pub struct DataSet {
    pub(super) name: String,
    pub(super) a: Angularity,
    pub(super) q: Exact,
    /// Only the bins in the window.
    pub(super) measurement: Measurement,
    pub(super) systematics: Systematics,
}

impl DataSet {
    /// All bins of `measurement`, with minimal-overlap systematics. Messages call it by `name`.
    ///
    /// # Errors
    /// If `q`, in GeV, is outside [`Settings::ENERGY_RANGE`].
    pub fn new(
        name: &str,
        a: Angularity,
        q: impl IntoExact,
        measurement: Measurement,
    ) -> Result<Self, FitError> {
        let q = Settings::new().q(q)?.energy().clone();
        Ok(Self { name: excerpt(name), a, q, measurement, systematics: Systematics::default() })
    }

    /// Keeps only the bins that lie wholly in `window`.
    ///
    /// # Errors
    /// If there are none.
    pub fn window(mut self, window: Window) -> Result<Self, FitError> {
        let hint = self.logarithm_hint().map(|hint| format!("; {hint}")).unwrap_or_default();
        let (bins, q) = (&mut self.measurement.bins, self.q.to_f64());
        let span = bins.first().zip(bins.last()).map(|(first, last)| (first.low, last.high));
        bins.retain(|bin| window.holds(bin, q));
        match span {
            Some((low, high)) if bins.is_empty() => Err(FitError::about(
                &self.name,
                format!("no whole bin lies in the window {window}; the bins run from {low} to {high}{hint}"),
            )),
            _ => Ok(self),
        }
    }

    /// Another model for the systematic errors.
    pub fn systematics(self, systematics: Systematics) -> Self {
        Self { systematics, ..self }
    }

    /// How many rows its file has, inside the window or not. A matrix of its own has as many.
    pub fn rows(&self) -> usize {
        self.measurement.rows
    }

    /// The reader's note, if x is no τ but looks like its logarithm.
    pub(super) fn logarithm_hint(&self) -> Option<String> {
        let is_outside = self.bins().iter().any(|bin| bin.low < 0.0 || bin.high > 1.0);
        self.measurement
            .notes
            .iter()
            .find(|note| is_outside && note.topic == Topic::Logarithm)
            .map(ToString::to_string)
    }

    pub(super) fn bins(&self) -> &[Bin] {
        &self.measurement.bins
    }
}

/// A user's covariance matrix. It has a row for every row of the data files, in their order, unless it is a
/// table of HEPData that names the bins of a single data set.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Matrix {
    /// It replaces all errors of the data files.
    Total(Covariance),
    /// It replaces their statistical errors; the [`Systematics`] are added.
    Statistical(Covariance),
}

impl Matrix {
    pub(super) fn covariance(&self) -> &Covariance {
        let (Self::Total(covariance) | Self::Statistical(covariance)) = self;
        covariance
    }
}

/// Data sets whose errors are independent of all others: one alone, or several that share a matrix.
#[derive(Clone, Debug)]
pub struct Group {
    pub(super) sets: Vec<DataSet>,
    pub(super) matrix: Option<Matrix>,
}

impl Group {
    /// Data sets with one matrix, whose rows run through them in this order.
    pub fn with_matrix(sets: impl IntoIterator<Item = DataSet>, matrix: Matrix) -> Self {
        Self { sets: sets.into_iter().collect(), matrix: Some(matrix) }
    }
}

impl From<DataSet> for Group {
    fn from(set: DataSet) -> Self {
        Self { sets: vec![set], matrix: None }
    }
}
