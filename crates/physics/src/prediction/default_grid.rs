//! The values of τ that are shown when none are asked for.

use numerics::Exact;

use super::choices::ScaleChoice;
use super::settings::Settings;
use crate::observable::angularity::Angularity;
use crate::observable::endpoints::{spherical, tetrahedron};

/// The even grid resolves the peak up to this Q in GeV. The peak moves as 1/Q.
const HIGHEST_EVEN_Q: f64 = 100.0;

/// Each factor of five in Q divides this many of the first steps by five.
const REFINED_STEPS: i64 = 8;

impl Settings {
    /// About a hundred round values of τ, ascending up to about the endpoint. They are evenly spaced, with
    /// more of them under the peak when Q is above 100 GeV.
    pub fn default_points(&self, a: &Angularity) -> Vec<Exact> {
        // The spherical state covers negative a, where the largest τ is not that of the tetrahedron.
        let end = (1.05 * tetrahedron::<f64>(a)).max(0.8 * spherical::<f64>(a)).min(1.0);
        let exponent = (end / 80.0).log10().floor();
        let unit = 10f64.powf(exponent);
        let step = [5, 2, 1].into_iter().find(|&step| 80.0 * unit * step as f64 <= end).unwrap_or(1);
        let last = (end / (unit * step as f64)) as i64;

        let q = self.energy().to_f64();
        let refinements = (q / HIGHEST_EVEN_Q).log(5.0).ceil().max(0.0) as i8;
        let level = |level: i8| {
            let count = if level == 0 { last } else { 5 * REFINED_STEPS };
            (1..=count).map(move |n| Exact::scaled((n * step) << level, exponent as i8 - level))
        };
        let mut points = Vec::from_iter((0..=refinements).flat_map(level));
        points.sort();
        points.dedup();

        // The canonical soft scale Qτ has to stay clear of the Landau pole, under variations too.
        let start = if self.scales == ScaleChoice::Canonical { 2.0 / q } else { 0.0 };
        points.split_off(points.partition_point(|tau| tau.to_f64() <= start).min(points.len() - 1))
    }
}
