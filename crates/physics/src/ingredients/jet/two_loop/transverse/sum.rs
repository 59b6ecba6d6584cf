//! I₄ on one rule, on all cores.

use numerics::Result;
use rayon::prelude::*;

use super::cell::{Cell, cells};
use crate::qcd::colour::Colour;

/// A rule for I₄ at one a.
pub(crate) struct CellRule {
    /// A cell, a node in t, and its weight.
    slices: Vec<(Cell, f64, f64)>,
}

impl CellRule {
    /// The rule that aims at an error of 10^(−`decimals`) in each cell.
    ///
    /// # Errors
    /// If the integrand overflows.
    pub(crate) fn new(a: f64, decimals: f64) -> Result<Self> {
        let slices = |cell: Cell| cell.slices().map(move |(t, weight)| (cell, t, weight));
        Ok(Self { slices: cells(a, 10_f64.powf(-decimals))?.into_iter().flat_map(slices).collect() })
    }

    /// The time that [`Self::sum`] takes, roughly and in arbitrary units.
    pub(crate) fn work(&self) -> u64 {
        self.slices.iter().map(|(cell, ..)| cell.work_per_slice()).sum()
    }

    /// I₄. `advance` hears of each part of the [`Self::work`] that is done.
    pub(crate) fn sum(&self, advance: &(dyn Fn(u64) + Sync)) -> Colour<f64> {
        let slice = |&(cell, t, weight): &(Cell, f64, f64)| {
            let lines = cell.lines(t).into_iter().map(|(line, weight)| line.sum().value.scale(weight));
            let sum = compensated_sum(lines).scale(weight);
            advance(cell.work_per_slice());
            sum
        };
        // Each slice is summed by one thread, and the slices in order: the bits do not depend on the threads.
        compensated_sum(self.slices.par_iter().with_max_len(1).map(slice).collect::<Vec<_>>())
    }
}

/// A sum that keeps what each addition rounds away.
fn compensated_sum(terms: impl IntoIterator<Item = Colour<f64>>) -> Colour<f64> {
    let (mut sum, mut lost) = (Colour::default(), Colour::default());
    for term in terms {
        let next: Colour<f64> = sum + term;
        let taken = next - sum;
        (sum, lost) = (next, lost + ((sum - (next - taken)) + (term - taken)));
    }
    sum + lost
}
