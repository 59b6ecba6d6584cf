//! The shipped table: c_J² at Chebyshev points in ln(1 − a), band by band, and the curve through them.

use std::fmt::Write;
use std::sync::LazyLock;

use numerics::{Chebyshev, Error, Result};

use super::closed_form::thrust;
use super::estimate::JetConstant;
use super::formula::require_supported;
use super::refinement::{Progress, refine};
use super::triple::band::{BANDS, Band};
use crate::observable::angularity::Angularity;
use crate::qcd::colour::Colour;

const HEADER: &str = "\
# angularity jet-constant table, format 1
# Written by `angularity jet-table --out FILE`. Columns: a, then c_J² and its error, each as cf, ca, nf.";

/// The nodes in each band.
const NODES: usize = 20;

/// The first of the three rules that each band is summed on.
const LEVELS: [usize; BANDS.len()] = [5, 8, 6, 6];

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
    levels: [usize; BANDS.len()],
    mut progress: impl FnMut(Progress) + Send,
) -> Result<String> {
    let values = BANDS.iter().flat_map(nodes).map(Angularity::new).collect::<Result<Vec<_>>>()?;
    let mut text = format!("{HEADER}\n");
    for (a, constant) in values.iter().zip(refine(
        &values,
        &|band| levels[Band::index_of(band.low.midpoint(band.high))],
        f64::INFINITY,
        &mut progress,
    )?) {
        let ([cf, ca, nf], [cf_error, ca_error, nf_error]) =
            (constant.value.to_array(), constant.error.to_array());
        let a = a.to::<f64>();
        // Writing to a string cannot fail.
        let _ = writeln!(
            text,
            "{a:.16e} {cf:.11} {ca:.11} {nf:.11} {cf_error:.2e} {ca_error:.2e} {nf_error:.2e}"
        );
    }
    Ok(text)
}

/// The range of the variable ln(1 − a), in which the nearest singularity is π away.
fn range(band: &Band) -> (f64, f64) {
    ((-band.high).ln_1p(), (-band.low).ln_1p())
}

fn nodes(band: &Band) -> impl Iterator<Item = f64> {
    let (low, high) = range(band);
    Chebyshev::nodes(low, high, NODES).map(|log| -log.exp_m1())
}

/// What is interpolated is (c_J² − c⁰) over this: the zero at thrust, and the pole at a = 1.
fn envelope(a: f64) -> f64 {
    a / (1.0 - a).powi(2)
}

struct Table(Vec<Piece>);

/// The table of one band.
struct Piece {
    /// For each node: the polynomial that is 1 there and 0 at the others, and the entry over the envelope.
    terms: Vec<(Chebyshev, JetConstant)>,
    /// The size of the last two Chebyshev coefficients.
    truncation: Colour<f64>,
}

impl Table {
    fn parse(text: &str) -> Result<Self> {
        let damaged = || Error::Unavailable("the table of c_J² is damaged, or of another format".to_owned());
        let mut lines = text.lines();
        if lines.next() != HEADER.lines().next() {
            return Err(damaged());
        }
        let mut rows = lines.filter(|line| !line.starts_with('#'));
        let mut piece = |band| {
            let entries = nodes(band).map(|a| entry(rows.next()?, a)).collect::<Option<Vec<_>>>()?;
            Some(Piece::new(band, entries))
        };
        let pieces = BANDS.iter().map(&mut piece).collect::<Option<Vec<_>>>();
        pieces.filter(|_| rows.next().is_none()).map(Self).ok_or_else(damaged)
    }

    fn at(&self, a: f64) -> JetConstant {
        let Piece { terms, truncation } = &self.0[Band::index_of(a)];
        let (mut value, mut error) = (Colour::default(), *truncation);
        for (cardinal, entry) in terms {
            let weight = cardinal.at((-a).ln_1p());
            value = value + entry.value.scale(weight);
            error = error + entry.error.scale(weight.abs());
        }
        let value = thrust() + value.scale(envelope(a));
        let rounding = value.map(|coefficient| 256.0 * f64::EPSILON * coefficient.abs().max(1.0));
        JetConstant { value, error: error.scale(envelope(a).abs()) + rounding }
    }
}

/// The entry of one row over the envelope, if the row is sound and belongs to this `node`.
fn entry(row: &str, node: f64) -> Option<JetConstant> {
    let number = |word: &str| word.parse().ok().filter(|x: &f64| x.is_finite());
    let numbers = row.split_whitespace().map(number).collect::<Option<Vec<_>>>()?;
    let [a, cf, ca, nf, cf_error, ca_error, nf_error] = numbers.try_into().ok()?;
    let value = (Colour { cf, ca, nf } - thrust()).scale(1.0 / envelope(a));
    let error = Colour { cf: cf_error, ca: ca_error, nf: nf_error }.map(|error| (error / envelope(a)).abs());
    ((a - node).abs() < 1e-13).then_some(JetConstant { value, error })
}

impl Piece {
    fn new(band: &Band, entries: Vec<JetConstant>) -> Self {
        let (low, high) = range(band);
        let cardinal =
            |k| Chebyshev::through(low, high, &Vec::from_iter((0..NODES).map(|n| f64::from(n == k))));
        let terms: Vec<_> = entries.into_iter().enumerate().map(|(k, entry)| (cardinal(k), entry)).collect();
        let coefficient = |order: usize| {
            let shares =
                terms.iter().map(|(cardinal, entry)| entry.value.scale(cardinal.coefficients()[order]));
            shares.fold(Colour::default(), |total, share| total + share).map(f64::abs)
        };
        Self { truncation: coefficient(NODES - 1) + coefficient(NODES - 2), terms }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = include_str!("table.txt");

    #[test]
    fn thrust_is_exact_and_the_bands_join() {
        let table = Table::parse(TEXT).unwrap();
        assert_eq!(table.at(0.0).value, thrust());
        for band in &BANDS[1..] {
            let [below, above] = [band.low.next_down(), band.low.next_up()].map(|a| table.at(a));
            assert_ne!(Band::index_of(band.low.next_down()), Band::index_of(band.low.next_up()));
            assert!((below.total() - above.total()).abs() < below.total_error() + above.total_error());
        }
    }

    /// The error that the manual states for each band.
    const STATED: [f64; BANDS.len()] = [9e-5, 1e-6, 2e-5, 1.3e-4];

    /// The end of a band lies outside its nodes, where an interpolant is at its worst.
    #[test]
    #[ignore = "sums the finest rules"]
    fn the_stated_accuracy_holds_against_fresh_integrals_in_every_band() {
        let ends = BANDS.iter().flat_map(|band| [band.low + 1e-6, band.high - 1e-6]);
        let values = Vec::from_iter(ends.map(|a| Angularity::new(a).unwrap()));
        // One rule finer than the table's, where there is one.
        let first = |band: &Band| (LEVELS[Band::index_of(band.low.midpoint(band.high))] + 1).min(8);
        for (a, fresh) in values.iter().zip(refine(&values, &first, f64::INFINITY, &mut |_| ()).unwrap()) {
            let miss = (tabulated(a).unwrap().total() - fresh.total()).abs();
            println!("a = {a}: the table is off by {miss:.1e}");
            assert!(miss < STATED[Band::index_of(a.to())], "{miss:e} at a = {a}");
        }
    }

    #[test]
    fn the_error_estimate_is_within_the_stated_accuracy_everywhere() {
        for hundredths in -1000..=90 {
            let a = Angularity::new(f64::from(hundredths) / 100.0).unwrap();
            let error = tabulated(&a).unwrap().total_error();
            assert!(error < STATED[Band::index_of(a.to())], "{error:e} at a = {a}");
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
