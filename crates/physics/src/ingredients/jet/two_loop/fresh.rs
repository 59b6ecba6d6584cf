//! c_J² computed afresh, by the route that suits the tolerance.

use numerics::{Error, Result};

use super::estimate::JetConstant;
use super::formula::require_supported;
use super::progress::Progress;
use super::triple::range::{RANGES, RangeOfA};
use super::{fine_refinement, refinement};
use crate::observable::angularity::Angularity;

/// The most values of a in one call of [`compute`].
pub const MOST_VALUES: usize = 1000;

/// c_J² for each of the `values` of a, with [`JetConstant::total_error`] at most `tolerance`.
///
/// Below a tolerance of 10⁻⁶, which needs −2 ≤ a ≤ 0.5, it integrates in other variables and in
/// double-double arithmetic.
///
/// The work is spread over rayon's threads, which call `progress` one at a time. A result depends on
/// its own a and on the tolerance, and not on the threads or on the other values.
///
/// ```
/// use physics::{Angularity, jet_constant};
/// let broad = jet_constant::compute(&[Angularity::new(-1.0)?], 0.01, |_| ())?[0];
/// assert!(broad.total_error() < 0.01 && (broad.total() - 66.61).abs() < 0.01);
/// # Ok::<(), physics::Error>(())
/// ```
///
/// # Errors
/// Outside −10 ≤ a ≤ 0.9, below [`finest_tolerance`], or past [`MOST_VALUES`].
pub fn compute(
    values: &[Angularity],
    tolerance: f64,
    mut progress: impl FnMut(Progress) + Send,
) -> Result<Vec<JetConstant>> {
    if values.len() > MOST_VALUES {
        let valid = format!("at most {MOST_VALUES} for a fresh jet constant");
        return Err(Error::out_of_range("the number of values of a", values.len(), valid));
    }
    for a in values {
        let finest = finest_tolerance(a)?;
        if !(finest..f64::INFINITY).contains(&tolerance) {
            let valid = format!("a finite tolerance of at least {finest:e} for the jet constant at a = {a}");
            return Err(Error::out_of_range("tolerance", format!("{tolerance:e}"), valid));
        }
    }
    if RANGES.iter().all(|range| tolerance < range.finest_tolerance) {
        fine_refinement::to_tolerance(values, tolerance, &mut progress)
    } else {
        refinement::to_tolerance(values, tolerance, &mut progress)
    }
}

/// The smallest tolerance that [`compute`] accepts for this a.
///
/// # Errors
/// Outside −10 ≤ a ≤ 0.9.
pub fn finest_tolerance(a: &Angularity) -> Result<f64> {
    require_supported(a)?;
    let is_fine = fine_refinement::RANGE.contains(&a.to::<f64>());
    Ok(if is_fine {
        fine_refinement::FINEST_TOLERANCE
    } else {
        RANGES[RangeOfA::index_of(a.to())].finest_tolerance
    })
}
