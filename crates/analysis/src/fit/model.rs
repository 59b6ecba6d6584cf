//! The theory for the bins of one data set.

use std::collections::BTreeMap;

use numerics::special::Special;
use numerics::{Dual, Real};
use physics::{Angularity, Band, Curve, Prediction, Settings};
use rayon::prelude::*;

use super::{DataSet, FitError, Parameters, Unknown};

#[derive(Clone)]
pub(super) struct Model {
    name: String,
    pub(super) prediction: Prediction,
    /// Each edge once. A gap in the data is one more interval, which no bin asks for.
    edges: Vec<f64>,
    /// The interval of each bin.
    intervals: Vec<usize>,
    pub(super) has_midpoint_scales: bool,
}

/// The choice of profile parameters for one data set.
pub(super) type Variation = physics::Variation<f64>;

/// The set-up of each angularity, which all its energies share.
pub(super) fn set_up<'a>(
    sets: impl Iterator<Item = &'a DataSet>,
    settings: &Settings,
) -> Result<BTreeMap<&'a Angularity, Prediction>, FitError> {
    let examples = BTreeMap::from_iter(sets.map(|set| (&set.a, set)));
    let predict = |(a, set): (&'a Angularity, &DataSet)| {
        let prediction = settings.clone().q(&set.q).and_then(|settings| Prediction::new(a, &settings));
        Ok((a, prediction.map_err(|error| FitError::about(&set.name, error))?))
    };
    in_order(examples.into_par_iter().map(predict))
}

/// Collects in order first, so that the error reported does not depend on the threads.
pub(super) fn in_order<T: Send, C: FromIterator<T>>(
    results: impl ParallelIterator<Item = Result<T, FitError>>,
) -> Result<C, FitError> {
    results.collect::<Vec<_>>().into_iter().collect()
}

impl Model {
    pub(super) fn new(set: &DataSet, same_angularity: &Prediction) -> Result<Self, FitError> {
        let (mut edges, mut intervals) = (Vec::new(), Vec::new());
        for bin in set.bins() {
            if bin.low < 0.0 || bin.high > 1.0 {
                let cause = format!(
                    "the bin [{}, {}] is outside 0 ≤ τ ≤ 1: {}",
                    bin.low,
                    bin.high,
                    set.logarithm_hint().unwrap_or("choose a window".into())
                );
                return Err(FitError::about(&set.name, cause));
            }
            if edges.last().is_none_or(|&last| last < bin.low) {
                edges.push(bin.low);
            }
            intervals.push(edges.len() - 1);
            edges.push(bin.high);
        }
        let prediction =
            same_angularity.at_energy(&set.q).map_err(|error| FitError::about(&set.name, error))?;
        Ok(Self { name: set.name.clone(), prediction, edges, intervals, has_midpoint_scales: false })
    }

    pub(super) fn has_shape(&self) -> bool {
        self.prediction.curve(self.prediction.central()).is_ok_and(|curve| curve.gap().is_some())
    }

    /// The bins at the settings' own parameters, with their uncertainty.
    pub(super) fn bands(&self) -> Result<Vec<Band<f64>>, FitError> {
        if self.has_midpoint_scales {
            return Err(FitError::refusal("bins with midpoint scales have no band: use `compare_at`"));
        }
        self.picked(self.prediction.bins(&self.edges))
    }

    /// The bins at the settings' own parameters.
    pub(super) fn central_values(&self) -> Result<Vec<f64>, FitError> {
        self.picked(self.prediction.curve(self.prediction.central()).and_then(|curve| self.averages(&curve)))
    }

    pub(super) fn values(&self, at: Parameters) -> Result<Vec<f64>, FitError> {
        let curve = self.prediction.curve_with(self.prediction.central(), at.alpha_s, at.omega1);
        self.picked(curve.and_then(|curve| self.averages(&curve)))
    }

    /// The warnings about its bins, but for those that the settings alone give.
    pub(super) fn check(&self, at: Option<Parameters>) -> Result<Vec<physics::Warning>, FitError> {
        let check = || {
            let mut settings = self.prediction.settings().clone();
            if let Some(at) = at {
                settings = settings.alpha_s(at.alpha_s)?;
                settings = if self.has_shape() { settings.omega1(at.omega1)? } else { settings };
            }
            let prediction = self.prediction.with_settings(&settings)?;
            let averages = self.averages(&prediction.curve(prediction.central())?)?;
            Ok::<_, physics::Error>(prediction.check_averages(&self.edges, &averages))
        };
        let mut warnings = check().map_err(|error| FitError::about(&self.name, error))?;
        warnings.retain(|warning| !self.prediction.warnings().contains(&warning.to_string()));
        Ok(warnings)
    }

    /// Each bin, and its exact derivative with respect to `unknown`.
    pub(super) fn slopes(
        &self,
        variation: &Variation,
        at: Parameters,
        unknown: Unknown,
    ) -> Result<Vec<[f64; 2]>, FitError> {
        let [alpha_s, omega1] = Unknown::ALL.map(|other| {
            if other == unknown { Dual::variable(at[other]) } else { Dual::constant(at[other]) }
        });
        let bins =
            self.prediction.curve_with(variation, alpha_s, omega1).and_then(|curve| self.averages(&curve));
        Ok(self.picked(bins)?.into_iter().map(Dual::coefficients).collect())
    }

    /// The average of the distribution in each interval.
    fn averages<T: Special + Real<Scalar = f64>>(&self, curve: &Curve<T>) -> physics::Result<Vec<T>> {
        if !self.has_midpoint_scales {
            return curve.bins(&self.edges);
        }
        let average = |edges: &[f64]| {
            let scales = curve.scales(T::from_scalar(edges[0].midpoint(edges[1])));
            let below = |edge: f64| match T::from_scalar(edge) {
                tau if edge > 0.0 => curve.cumulant_at(tau, &scales),
                zero => Ok(zero),
            };
            Ok((below(edges[1])? - below(edges[0])?) / T::from_scalar(edges[1] - edges[0]))
        };
        self.edges.windows(2).map(average).collect()
    }

    fn picked<T: Copy>(&self, intervals: physics::Result<Vec<T>>) -> Result<Vec<T>, FitError> {
        let all = intervals.map_err(|error| FitError::about(&self.name, error))?;
        Ok(self.intervals.iter().map(|&interval| all[interval]).collect())
    }
}
