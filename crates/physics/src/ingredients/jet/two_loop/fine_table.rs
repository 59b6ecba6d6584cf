//! The fine table: c_J² to 10⁻¹⁰ in each colour structure, for −2 ≤ a ≤ 0.5.

use std::sync::LazyLock;

use numerics::{Error, Result};

use super::estimate::JetConstant;
use super::fine_refinement::{FINEST_TOLERANCE, RANGE, require_fine, to_tolerance};
use super::interpolant::{Interpolant, Nodes, read_row, write_row};
use super::progress::Progress;
use crate::observable::angularity::Angularity;

const HEADER: [&str; 2] = [
    "# angularity fine jet-constant table, format 1",
    "# Written by `angularity jet-table --fine --out FILE`. Columns: a, then c_J² and its error, each as cf, ca, nf.",
];

/// This many bring the last Chebyshev coefficients down to the errors of the nodes. Thrust then lies midway
/// between two; a node next to it would have its error divided by a.
const NODES: Nodes = Nodes { range: RANGE, count: 28 };

const DECIMALS: usize = 14;

static SHIPPED: LazyLock<Result<Interpolant>> =
    LazyLock::new(|| FineTable::parse(include_str!("fine_table.txt"))?.interpolant());

/// c_J² from the fine table, at once. It lies within the error of [`tabulated`](super::tabulated).
///
/// ```
/// use physics::{Angularity, jet_constant};
/// let constant = jet_constant::finely_tabulated(&Angularity::new(-1.0)?)?;
/// assert_eq!(format!("{:.9}", constant.value.cf), "-14.761974394");
/// # Ok::<(), physics::Error>(())
/// ```
///
/// # Errors
/// Outside −2 ≤ a ≤ 0.5.
pub fn finely_tabulated(a: &Angularity) -> Result<JetConstant> {
    require_fine(a)?;
    Ok(SHIPPED.as_ref().map_err(Error::clone)?.at(a.to()))
}

/// The first rows of the fine table, or all of them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FineTable(Vec<JetConstant>);

impl FineTable {
    /// The rows of a complete table.
    pub const ROWS: usize = NODES.count;

    /// Reads what [`Self::text`] wrote.
    ///
    /// # Errors
    /// For any other text. The message names the first line at fault.
    pub fn parse(text: &str) -> Result<Self> {
        let fault = |line: usize, need: &str| {
            Error::Unavailable(format!("line {} is not that of a fine table of c_J²: need {need}", line + 1))
        };
        if text.lines().next() != Some(HEADER[0]) {
            return Err(fault(0, &format!("{:?}", HEADER[0])));
        }
        if !text.ends_with('\n') {
            return Err(fault(text.lines().count() - 1, "a line break at its end"));
        }
        let mut nodes = NODES.values();
        let entry = |(line, row)| {
            let a = nodes.next().ok_or_else(|| fault(line, &format!("at most {} rows", Self::ROWS)))?;
            read_row(row, a).ok_or_else(|| fault(line, &format!("a = {a} and six finite numbers")))
        };
        let rows = text.lines().enumerate().filter(|(_, line)| !line.starts_with('#'));
        rows.map(entry).collect::<Result<_>>().map(Self)
    }

    /// The text of its file.
    pub fn text(&self) -> String {
        let rows = NODES.values().zip(&self.0).map(|(a, entry)| write_row(a, entry, DECIMALS));
        HEADER.iter().map(|line| format!("{line}\n")).chain(rows).collect()
    }

    /// The rows that it has.
    pub fn rows(&self) -> usize {
        self.0.len()
    }

    /// Computes the next row, if one is missing. It takes some seconds.
    ///
    /// # Errors
    /// If an integral does not converge.
    pub fn add_row(&mut self, mut progress: impl FnMut(Progress) + Send) -> Result<()> {
        if let Some(a) = NODES.values().nth(self.rows()) {
            self.0.extend(to_tolerance(&[Angularity::new(a)?], FINEST_TOLERANCE, &mut progress)?);
        }
        Ok(())
    }

    fn interpolant(self) -> Result<Interpolant> {
        if self.rows() < Self::ROWS {
            return Err(Error::Unavailable("the fine table of c_J² is incomplete".to_owned()));
        }
        Ok(Interpolant::new(&NODES, self.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = include_str!("fine_table.txt");

    #[test]
    fn any_first_rows_read_back_but_only_all_give_a_curve() {
        for rows in 0..=FineTable::ROWS {
            let text = String::from_iter(TEXT.split_inclusive('\n').take(HEADER.len() + rows));
            let table = FineTable::parse(&text).unwrap();
            assert_eq!((table.rows(), table.text()), (rows, text));
            assert_eq!(table.interpolant().is_ok(), rows == FineTable::ROWS);
        }
    }

    #[test]
    fn a_damaged_table_is_refused_at_its_line() {
        let rows = Vec::from_iter(TEXT.split_inclusive('\n').skip(HEADER.len()));
        for (damaged, line) in [
            (include_str!("table.txt").to_owned(), 1),
            (TEXT.replace(rows[0], ""), 3),
            (TEXT.replace(rows[1].split(' ').nth(1).unwrap(), "NaN"), 4),
            (TEXT[..TEXT.len() - 2].to_owned(), 2 + FineTable::ROWS),
            (format!("{TEXT}{}", rows[0]), 3 + FineTable::ROWS),
        ] {
            let message = FineTable::parse(&damaged).unwrap_err().to_string();
            assert!(message.starts_with(&format!("line {line} ")), "{message}");
        }
    }

    #[test]
    fn the_error_estimate_is_below_the_stated_accuracy_everywhere() {
        let errors = (-2000..=500).map(|k| finely_tabulated(&Angularity::new(f64::from(k) / 1e3).unwrap()));
        let errors = Vec::from_iter(errors.map(Result::unwrap));
        let colour = errors.iter().flat_map(|constant| constant.error.to_array()).fold(0.0, f64::max);
        let total = errors.iter().map(JetConstant::total_error).fold(0.0, f64::max);
        println!("largest error estimate: {colour:.1e} in a colour structure, {total:.1e} in the sum");
        assert!(colour < 1e-10);
    }
}
