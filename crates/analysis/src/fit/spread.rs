//! The theory uncertainty of a fit: how far its result moves from member to member.

use physics::Uncertainty;

use super::{BestFit, FitError, Parameters, Unknown};

/// The fits of all members of a scan, or of the band method.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spread {
    /// One for each of [`Prediction::members`](physics::Prediction::members), in order.
    pub members: Vec<Result<BestFit, FitError>>,
    /// The lower ends of the uncertainty: the envelope of a scan, or the band's shifts in quadrature.
    pub lower: Parameters,
    /// The upper ends.
    pub upper: Parameters,
    /// The correlation of the members' results, if both parameters move.
    pub correlation: Option<f64>,
}

impl Spread {
    pub(super) fn new(
        central: Parameters,
        members: Vec<Result<BestFit, FitError>>,
        method: Uncertainty,
    ) -> Self {
        let extreme = |members: &[Result<BestFit, _>], unknown: Unknown, pick: fn(f64, f64) -> f64| {
            members.iter().flatten().map(|fit| fit.parameters[unknown]).fold(central[unknown], pick)
        };
        let end = |pick, sign: f64| {
            Parameters::from_fn(|unknown| match method {
                // The band method's members come in pairs, one for each parameter of the profiles.
                Uncertainty::Band => {
                    let shifts =
                        members.chunks(2).map(|pair| extreme(pair, unknown, pick) - central[unknown]);
                    central[unknown] + sign * shifts.fold(0.0, f64::hypot)
                }
                _ => extreme(&members, unknown, pick),
            })
        };
        let (lower, upper) = (end(f64::min, -1.0), end(f64::max, 1.0));
        let points = Vec::from_iter(members.iter().flatten().map(|fit| fit.parameters).chain([central]));
        let both_move = Unknown::ALL.iter().all(|&unknown| lower[unknown] < upper[unknown]);
        Self { members, lower, upper, correlation: both_move.then(|| correlation(&points)) }
    }

    /// Members that failed or ended on a boundary, which make the uncertainty too small.
    pub fn warnings(&self) -> Vec<String> {
        let all = self.members.len();
        let failures =
            Vec::from_iter((1..).zip(&self.members).filter_map(|(n, fit)| Some((n, fit.as_ref().err()?))));
        let failed = failures.first().map(|(n, error)| {
            let count = failures.len();
            format!("{count} of {all} members have no fit and are missing from the theory uncertainty; in member {n}, {error}")
        });
        let bounded = self.members.iter().flatten().filter(|fit| !fit.on_boundary.is_empty()).count();
        let bounded = (bounded > 0).then(|| {
            format!("{bounded} of {all} members ended on a boundary, which cuts the theory uncertainty short")
        });
        failed.into_iter().chain(bounded).collect()
    }
}

fn correlation(points: &[Parameters]) -> f64 {
    let mean = Parameters::from_fn(|unknown| {
        points.iter().map(|point| point[unknown]).sum::<f64>() / points.len() as f64
    });
    let moment = |x: Unknown, y: Unknown| {
        points.iter().map(|point| (point[x] - mean[x]) * (point[y] - mean[y])).sum::<f64>()
    };
    let [x, y] = Unknown::ALL;
    (moment(x, y) / (moment(x, x) * moment(y, y)).sqrt()).clamp(-1.0, 1.0)
}
