//! c_J² on finer and finer rules in z, ξ, r and φ, until the error is small enough.

use numerics::Result;
use rayon::prelude::*;

use super::estimate::{JetConstant, unreached};
use super::formula::Parts;
use super::progress::{Meter, Progress};
use super::triple::range::RangeOfA;
use super::triple::rule::ProductRule;
use super::triple::sum::three_partons;
use crate::observable::angularity::Angularity;
use crate::qcd::colour::Colour;

/// Each rule costs about twice as much as the one before.
pub(super) const DEPTHS: [f64; 11] = [10.0, 12.0, 14.5, 17.0, 20.0, 24.0, 28.0, 33.0, 39.0, 46.0, 54.0];

/// c_J² for each of the `values`, whose ranges must allow the `tolerance`.
pub(super) fn to_tolerance(
    values: &[Angularity],
    tolerance: f64,
    progress: &mut (dyn FnMut(Progress) + Send),
) -> Result<Vec<JetConstant>> {
    let constants = refine(values, &|range| first_level(range, tolerance), tolerance, progress)?;
    Ok(constants.into_iter().map(JetConstant::with_common_floor).collect())
}

/// The first of the three rules that are likely to be enough.
fn first_level(range: &RangeOfA, tolerance: f64) -> usize {
    let enough = |&depth: &f64| range.typical_error * (20.0 / depth).powi(12) <= tolerance;
    DEPTHS[2..DEPTHS.len() - 1].iter().take_while(|depth| !enough(depth)).count()
}

/// Sums three rules from the `first` level of each range, and more for any a that needs them.
pub(super) fn refine(
    values: &[Angularity],
    first: &dyn Fn(&RangeOfA) -> usize,
    tolerance: f64,
    progress: &mut (dyn FnMut(Progress) + Send),
) -> Result<Vec<JetConstant>> {
    let parts = values.par_iter().map(Parts::<f64>::new).collect::<Result<Vec<_>>>()?;
    let numbers: Vec<f64> = values.iter().map(Angularity::to).collect();
    let ranges = RangeOfA::sort(&numbers);
    let meter = Meter::new(progress);
    for (range, members) in &ranges {
        let depths = DEPTHS[first(range)..][..3].iter();
        meter.foresee(depths.map(|&depth| SharedSum::new(range, depth, members).work()).sum());
    }

    let mut results = vec![None; values.len()];
    let mut sequences: Vec<Vec<Colour<f64>>> = vec![Vec::new(); values.len()];
    for (range, mut pending) in ranges {
        for (level, &depth) in DEPTHS[first(range)..].iter().enumerate() {
            let shared = SharedSum::new(range, depth, &pending);
            if level >= 3 {
                meter.foresee(shared.work());
            }
            let together: Vec<f64> = pending.iter().map(|&k| numbers[k]).collect();
            let sums = three_partons(&shared.rule, &together, &|| meter.advance(shared.work_per_slice));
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
    results.into_iter().zip(values).map(|(result, a)| result.ok_or_else(|| unreached(a, tolerance))).collect()
}

/// One rule, summed for some values of a.
struct SharedSum {
    rule: ProductRule,
    work_per_slice: u64,
}

impl SharedSum {
    fn new(range: &'static RangeOfA, depth: f64, members: &[usize]) -> Self {
        // What all values share costs as much as three of them.
        let work_per_slice = depth.powf(3.5) as u64 * (3 + members.len() as u64);
        Self { rule: ProductRule::new(range, depth), work_per_slice }
    }

    fn work(&self) -> u64 {
        self.work_per_slice * self.rule.slices() as u64
    }
}
