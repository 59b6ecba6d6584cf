//! The result of one fit.

use super::minimise::Quadratic;
use super::{FitError, Parameters, Search, Unknown};

/// The minimum of χ², with its experimental errors.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BestFit {
    /// Where χ² is least.
    pub parameters: Parameters,
    /// (JᵀV⁻¹J)⁻¹, in the order of [`Unknown::ALL`]. A fixed parameter's row and column are zero.
    pub covariance: [[f64; 2]; 2],
    /// χ² at the minimum.
    pub chi2: f64,
    /// The number of bins in χ², less that of free parameters.
    pub dof: usize,
    /// The free parameters that ended on an end of their range. If there are any, χ² is not stationary.
    pub on_boundary: Vec<Unknown>,
    pub(super) search: Search,
}

impl BestFit {
    pub(super) fn new(
        (parameters, minimum): (Parameters, Quadratic),
        search: &Search,
        dof: usize,
    ) -> Result<Self, FitError> {
        let free = search.free();
        let covariance = match free[..] {
            [only] => {
                let (n, mut covariance) = (only as usize, [[0.0; 2]; 2]);
                covariance[n][n] = minimum.curvature[n][n].recip();
                covariance[n][n].is_finite().then_some(covariance)
            }
            _ => minimum.inverse_curvature(),
        };
        let covariance = covariance.ok_or_else(|| {
            let names = Vec::from_iter(free.iter().map(Unknown::to_string)).join(" and ");
            FitError::Failed(format!("at {parameters}, these bins do not determine {names}"))
        })?;
        let is_at_an_end =
            |unknown: &Unknown| search.ranges[*unknown as usize].contains(&parameters[*unknown]);
        let on_boundary = free.into_iter().filter(is_at_an_end).collect();
        Ok(Self { parameters, covariance, chi2: minimum.chi2, dof, on_boundary, search: *search })
    }

    /// The experimental error of a free parameter: Δχ² = 1, with the other one refitted.
    pub fn error(&self, unknown: Unknown) -> Option<f64> {
        self.search.is_free(unknown).then(|| self.covariance[unknown as usize][unknown as usize].sqrt())
    }

    /// The experimental correlation, if both parameters are free.
    pub fn correlation(&self) -> Option<f64> {
        Some(self.covariance[0][1] / (self.error(Unknown::AlphaS)? * self.error(Unknown::Omega1)?))
    }

    /// Reasons not to quote the result as it stands.
    pub fn warnings(&self) -> Vec<String> {
        let boundary = |&unknown: &Unknown| {
            format!(
                "the fit ended on a boundary, {unknown} = {:.4}: χ² falls further beyond it, so the errors \
                 are no confidence intervals",
                self.parameters[unknown]
            )
        };
        let (chi2, dof) = (self.chi2, self.dof as f64);
        // By Laurent and Massart's bound, chance exceeds this less than once in e⁷ ≈ 1100 fits.
        let is_poor = chi2 > dof + 2.0 * (7.0 * dof).sqrt() + 14.0;
        let poor = is_poor.then(|| {
            format!("χ² = {chi2:.1} for {dof} degrees of freedom: the theory does not describe these data within their errors")
        });
        self.on_boundary.iter().map(boundary).chain(poor).collect()
    }
}
