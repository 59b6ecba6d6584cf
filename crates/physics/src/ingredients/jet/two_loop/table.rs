//! The shipped table: c_J² at Chebyshev points in ln(1 − a), range by range, and the curve through them.

use std::sync::LazyLock;

use numerics::{Error, Result};

use super::estimate::JetConstant;
use super::formula::require_supported;
use super::interpolant::{Interpolant, Nodes, read_row, write_row};
use super::progress::Progress;
use super::refinement::refine;
use super::triple::range::{RANGES, RangeOfA};
use crate::observable::angularity::Angularity;

const HEADER: &str = "\
# angularity jet-constant table, format 1
# Written by `angularity jet-table --out FILE`. Columns: a, then c_J² and its error, each as cf, ca, nf.";

/// The nodes in each range.
const NODES: usize = 20;

/// The first of the three rules that each range is summed on.
const LEVELS: [usize; RANGES.len()] = [5, 8, 6, 6];

static SHIPPED: LazyLock<Result<Table>> = LazyLock::new(|| Table::parse(include_str!("table.txt")));

/// c_J² from the shipped table, at once.
///
/// ```
/// use physics::{Angularity, jet_constant};
/// let constant = jet_constant::tabulated(&Angularity::new(-1.0)?)?;
/// assert_eq!(format!("{:.4}", constant.total()), "66.6083");
/// # Ok::<(), physics::Error>(())
/// ```
///
/// # Errors
/// Outside −10 ≤ a ≤ 0.9.
pub fn tabulated(a: &Angularity) -> Result<JetConstant> {
    require_supported(a)?;
    Ok(SHIPPED.as_ref().map_err(Error::clone)?.at(a.to()))
}

/// Computes the text of the shipped table afresh. It takes minutes.
///
/// # Errors
/// If an integral does not converge.
pub fn write_table(progress: impl FnMut(Progress) + Send) -> Result<String> {
    write_from_levels(LEVELS, progress)
}

fn write_from_levels(
    levels: [usize; RANGES.len()],
    mut progress: impl FnMut(Progress) + Send,
) -> Result<String> {
    let values = RANGES
        .iter()
        .flat_map(|range| nodes(range).values())
        .map(Angularity::new)
        .collect::<Result<Vec<_>>>()?;
    let mut text = format!("{HEADER}\n");
    for (a, constant) in values.iter().zip(refine(
        &values,
        &|range| levels[RangeOfA::index_of(range.low.midpoint(range.high))],
        f64::INFINITY,
        &mut progress,
    )?) {
        text += &write_row(a.to(), &constant, 11);
    }
    Ok(text)
}

fn nodes(range: &RangeOfA) -> Nodes {
    Nodes { range: range.low..=range.high, count: NODES }
}

/// The curve of each range.
struct Table(Vec<Interpolant>);

impl Table {
    fn parse(text: &str) -> Result<Self> {
        let damaged = || Error::Unavailable("the table of c_J² is damaged, or of another format".to_owned());
        let mut lines = text.lines();
        if lines.next() != HEADER.lines().next() {
            return Err(damaged());
        }
        let mut rows = lines.filter(|line| !line.starts_with('#'));
        let mut piece = |range| {
            let entries = nodes(range).values().map(|a| read_row(rows.next()?, a)).collect::<Option<_>>()?;
            Some(Interpolant::new(&nodes(range), entries))
        };
        let pieces = RANGES.iter().map(&mut piece).collect::<Option<Vec<_>>>();
        pieces.filter(|_| rows.next().is_none()).map(Self).ok_or_else(damaged)
    }

    fn at(&self, a: f64) -> JetConstant {
        self.0[RangeOfA::index_of(a)].at(a)
    }
}

#[cfg(test)]
mod tests {
    use super::super::closed_form::thrust;
    use super::*;

    const TEXT: &str = include_str!("table.txt");

    #[test]
    fn thrust_is_exact_and_the_ranges_join() {
        let table = Table::parse(TEXT).unwrap();
        assert_eq!(table.at(0.0).value, thrust());
        for range in &RANGES[1..] {
            let [below, above] = [range.low.next_down(), range.low.next_up()].map(|a| table.at(a));
            assert_ne!(RangeOfA::index_of(range.low.next_down()), RangeOfA::index_of(range.low.next_up()));
            assert!((below.total() - above.total()).abs() < below.total_error() + above.total_error());
        }
    }

    /// The error that the manual states for each range.
    const STATED: [f64; RANGES.len()] = [9e-5, 1e-6, 2e-5, 1.3e-4];

    /// The end of a range lies outside its nodes, where an interpolant is at its worst.
    #[test]
    #[ignore = "sums the finest rules"]
    fn the_stated_accuracy_holds_against_fresh_integrals_in_every_range() {
        let ends = RANGES.iter().flat_map(|range| [range.low + 1e-6, range.high - 1e-6]);
        let values = Vec::from_iter(ends.map(|a| Angularity::new(a).unwrap()));
        // One rule finer than the table's, where there is one.
        let first =
            |range: &RangeOfA| (LEVELS[RangeOfA::index_of(range.low.midpoint(range.high))] + 1).min(8);
        for (a, fresh) in values.iter().zip(refine(&values, &first, f64::INFINITY, &mut |_| ()).unwrap()) {
            let miss = (tabulated(a).unwrap().total() - fresh.total()).abs();
            println!("a = {a}: the table is off by {miss:.1e}");
            assert!(miss < STATED[RangeOfA::index_of(a.to())], "{miss:e} at a = {a}");
        }
    }

    #[test]
    fn the_error_estimate_is_within_the_stated_accuracy_everywhere() {
        for hundredths in -1000..=90 {
            let a = Angularity::new(f64::from(hundredths) / 100.0).unwrap();
            let error = tabulated(&a).unwrap().total_error();
            assert!(error < STATED[RangeOfA::index_of(a.to())], "{error:e} at a = {a}");
        }
    }

    #[test]
    fn a_table_from_coarse_rules_reads_back_and_covers_the_shipped_one() {
        let coarse = Table::parse(&write_from_levels([0; _], |_| ()).unwrap()).unwrap();
        let shipped = Table::parse(TEXT).unwrap();
        for a in (-200..=18).map(|twentieths| f64::from(twentieths) / 20.0) {
            assert!(
                (coarse.at(a).total() - shipped.at(a).total()).abs() < coarse.at(a).total_error(),
                "a = {a}"
            );
        }
    }

    #[test]
    fn a_damaged_table_is_refused() {
        let last = TEXT.lines().last().unwrap();
        let value = last.split(' ').nth(1).unwrap();
        for damaged in [
            TEXT.replace("format 1", "format 2"),
            TEXT.replace(last, ""),
            TEXT.replace(value, "NaN"),
            TEXT.replace(last, "0.7 1 2 3 0 0 0"),
            format!("{TEXT}{last}\n"),
            String::new(),
        ] {
            assert!(Table::parse(&damaged).is_err());
        }
    }
}
