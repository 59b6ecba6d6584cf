//! c_J² computed afresh, on finer and finer rules until the error is small enough.

use std::sync::Mutex;

use numerics::{Error, Result};
use rayon::prelude::*;

use super::estimate::JetConstant;
use super::formula::{Parts, require_supported};
use super::triple::band::{BANDS, Band};
use super::triple::rule::Rule;
use super::triple::sum::three_partons;
use crate::observable::angularity::Angularity;
use crate::qcd::colour::Colour;

/// Each rule costs about twice as much as the one before.
pub(super) const DEPTHS: [f64; 11] = [10.0, 12.0, 14.5, 17.0, 20.0, 24.0, 28.0, 33.0, 39.0, 46.0, 54.0];

/// The most values of a in one call of [`compute`].
pub const MOST_VALUES: usize = 1000;

/// How far a computation has come, in units of about equal time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The work done so far.
    pub done: u64,
    /// The work foreseen. It grows if a further rule is needed, and equals `done` at the end.
    pub total: u64,
}

/// c_J² for each of the `values` of a, with [`JetConstant::total_error`] at most `tolerance`.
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
    let constants = refine(values, &|band| first_level(band, tolerance), tolerance, &mut progress)?;
    Ok(constants.into_iter().map(JetConstant::with_common_floor).collect())
}

/// The smallest tolerance that [`compute`] accepts for this a.
///
/// # Errors
/// Outside −10 ≤ a ≤ 0.9.
pub fn finest_tolerance(a: &Angularity) -> Result<f64> {
    require_supported(a)?;
    Ok(BANDS[Band::index_of(a.to())].finest_tolerance)
}

/// The first of the three rules that are likely to be enough.
fn first_level(band: &Band, tolerance: f64) -> usize {
    let enough = |&depth: &f64| band.typical_error * (20.0 / depth).powi(12) <= tolerance;
    DEPTHS[2..DEPTHS.len() - 1].iter().take_while(|depth| !enough(depth)).count()
}

/// Sums three rules from the `first` level of each band, and more for any a that needs them.
pub(super) fn refine(
    values: &[Angularity],
    first: &dyn Fn(&Band) -> usize,
    tolerance: f64,
    progress: &mut (dyn FnMut(Progress) + Send),
) -> Result<Vec<JetConstant>> {
    let parts = values.par_iter().map(Parts::<f64>::new).collect::<Result<Vec<_>>>()?;
    let numbers: Vec<f64> = values.iter().map(Angularity::to).collect();
    let bands = Band::sort(&numbers);
    let meter = Mutex::new((Progress::default(), progress));
    let report = |done: u64, foreseen: u64| {
        // A poisoned lock means that the callback has panicked, which rayon passes on.
        if let Ok((state, callback)) = meter.lock().as_deref_mut() {
            *state = Progress { done: state.done + done, total: state.total + foreseen };
            callback(*state);
        }
    };
    for (band, members) in &bands {
        report(
            0,
            DEPTHS[first(band)..][..3].iter().map(|&depth| Pass::new(band, depth, members).work()).sum(),
        );
    }

    let mut results = vec![None; values.len()];
    let mut sequences: Vec<Vec<Colour<f64>>> = vec![Vec::new(); values.len()];
    for (band, mut pending) in bands {
        for (level, &depth) in DEPTHS[first(band)..].iter().enumerate() {
            let pass = Pass::new(band, depth, &pending);
            if level >= 3 {
                report(0, pass.work());
            }
            let together: Vec<f64> = pending.iter().map(|&k| numbers[k]).collect();
            let sums = three_partons(&pass.rule, &together, &|| report(pass.work_per_slice, 0));
            for (&k, finite) in pending.iter().zip(sums.finite) {
                sequences[k].push(parts[k].constant(finite));
                let estimate = sequences[k].last_chunk().map(|&last| JetConstant::of_sequence(last, depth));
                results[k] =
                    estimate.filter(|estimate| estimate.with_common_floor().total_error() <= tolerance);
            }
            pending.retain(|&k| results[k].is_none());
            if pending.is_empty() {
                break;
            }
        }
    }
    let unreached = |a| {
        let text = format!("c_J² at a = {a} did not reach the tolerance {tolerance:e}: ask for a larger one");
        Error::Unavailable(text)
    };
    results.into_iter().zip(values).map(|(result, a)| result.ok_or_else(|| unreached(a))).collect()
}

/// One rule, summed for some values of a.
struct Pass {
    rule: Rule,
    work_per_slice: u64,
}

impl Pass {
    fn new(band: &'static Band, depth: f64, members: &[usize]) -> Self {
        // What all values share costs as much as three of them.
        let work_per_slice = depth.powf(3.5) as u64 * (3 + members.len() as u64);
        Self { rule: Rule::new(band, depth), work_per_slice }
    }

    fn work(&self) -> u64 {
        self.work_per_slice * self.rule.slices() as u64
    }
}
