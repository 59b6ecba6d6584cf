//! Data beside theory, bin by bin.

use super::FitError;
use super::block::{Block, WindowBin};
use super::cholesky::dot;

/// The comparison for one [`Group`](super::Group) of data sets.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The names of its data sets.
    pub name: String,
    /// The bins in the windows, set by set.
    pub bins: Vec<ComparedBin>,
    /// With the experimental covariance alone.
    pub chi2: f64,
    /// How many bins have an error, and so enter χ².
    pub used: usize,
}

/// One bin of a [`Comparison`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ComparedBin {
    /// The name of its data set.
    pub data_set: String,
    /// The lower edge.
    pub low: f64,
    /// The upper edge.
    pub high: f64,
    /// The measured value.
    pub data: f64,
    /// The root of its entry on the diagonal of the covariance.
    pub error: f64,
    /// The theory, averaged over the bin.
    pub theory: f64,
    /// The lower end of the theory's band.
    pub lower: f64,
    /// The upper end.
    pub upper: f64,
}

impl ComparedBin {
    /// (data − theory)/error, if there is an error.
    pub fn pull(&self) -> Option<f64> {
        (self.error > 0.0).then(|| (self.data - self.theory) / self.error)
    }
}

impl Comparison {
    /// `theory` has the central value and the two ends of the band, for each point of the block.
    pub(super) fn new(block: &Block, theory: &[[f64; 3]]) -> Result<Self, FitError> {
        let residuals = block.residuals(theory.iter().map(|&[central, ..]| central));
        let chi2 = dot(&residuals, &residuals);
        if !chi2.is_finite() {
            return Err(block.overflow());
        }
        let bin = |(point, &[theory, lower, upper]): (&WindowBin, &[f64; 3])| {
            let WindowBin { set, edges: [low, high], value: data, error, .. } = *point;
            ComparedBin {
                data_set: block.sets[set].name.clone(),
                low,
                high,
                data,
                error,
                theory,
                lower,
                upper,
            }
        };
        let bins = block.points.iter().zip(theory).map(bin).collect();
        Ok(Self { name: block.name.clone(), bins, chi2, used: residuals.len() })
    }
}
