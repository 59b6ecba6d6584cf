//! What the figures share.

use anyhow::Result;
use physics::{Angularity, Band};
use plots::{Axis, Sample};

pub(super) fn angularities<const N: usize>(values: [f64; N]) -> Result<Vec<Angularity>> {
    Ok(values.into_iter().map(Angularity::new).collect::<Result<_, _>>()?)
}

pub(super) fn name(a: &Angularity) -> String {
    format!("a = {a}").replace('-', "−")
}

pub(super) fn tau_axis() -> Axis {
    Axis::linear("τ_{a}")
}

/// `count` even steps from `from`, which is left out, to `to`.
pub(super) fn steps(from: f64, to: f64, count: usize) -> Vec<f64> {
    (1..=count).map(|n| from + (to - from) * n as f64 / count as f64).collect()
}

/// The band times `factor`, in the bin or at the point `[low, high]`.
pub(super) fn banded([low, high]: [f64; 2], band: Band<f64>, factor: f64) -> Sample {
    let sample = Sample::bin(low, high, factor * band.central);
    if band.lower < band.upper { sample.between(factor * band.lower, factor * band.upper) } else { sample }
}
