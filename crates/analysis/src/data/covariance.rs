//! A user's covariance matrix: a square of numbers, or a table of HEPData.

use std::path::Path;

use super::formats::archive;
use super::formats::detect::{self, Format};
use super::measurement::{Bin, Measurement};
use super::syntax::grid::{Cells, Grid};
use super::syntax::{self, number};
use super::table::{self, Entries, Position, Purpose, Table};
use crate::ReadError;
use crate::text::{MAX_FILE_BYTES, decode, read_bytes};

const MAX_SIZE: usize = 1000;
const MAX_LINES: usize = 100 * MAX_SIZE;
/// How far rounding in the file may move a correlation coefficient.
const ROUNDING: f64 = 1e-3;

/// Reads a square covariance matrix, in any of the spellings that a data file in columns may have, or the only
/// matrix in a file or record of HEPData.
///
/// # Errors
/// If the file cannot be read, and those of [`Covariance::parse`].
pub fn read_covariance(path: &Path) -> Result<Covariance, ReadError> {
    read_covariance_table(path, None)
}

/// Like [`read_covariance`], for a file with several matrices. `table` picks one as
/// [`ReadOptions::table`](super::ReadOptions::table) does.
///
/// # Errors
/// Unless `table` picks one matrix, and those of [`read_covariance`].
pub fn read_covariance_table(path: &Path, table: Option<&str>) -> Result<Covariance, ReadError> {
    let read = || match read_bytes(path, MAX_FILE_BYTES)? {
        bytes if archive::recognises(&bytes) => Covariance::of_tables(&archive::tables(&bytes, None)?, table),
        bytes => Covariance::of_text(&decode(&bytes)?, table),
    };
    read().map_err(|error| error.in_file(path))
}

/// A symmetric matrix with no negative variance and no correlation beyond ±1.
///
/// It need not be positive definite: that of a normalised distribution is singular until a window is cut.
#[derive(Clone, Debug, PartialEq)]
pub struct Covariance {
    rows: Vec<Vec<f64>>,
    /// The bin of each row, if the file names it by its edges or its centre.
    positions: Option<Vec<Position>>,
    is_correlation: bool,
}

impl Covariance {
    /// Reads the matrix from text. Rows and columns may have labels.
    ///
    /// # Errors
    /// If the matrix is not square, has over 1000 rows, or cannot be a covariance. A correlation matrix is
    /// refused unless it is a table of HEPData.
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        Self::of_text(text, None)
    }

    fn of_text(text: &str, table: Option<&str>) -> Result<Self, ReadError> {
        let square = || {
            if text.lines().nth(MAX_LINES).is_some() {
                return Err(ReadError::new(format!(
                    "the file is longer than the limit of {MAX_LINES} lines"
                )));
            }
            syntax::with_grid(text, Self::of_square)
        };
        let listed = || Self::of_tables(&detect::tables(text, None)?.1, table);
        match (Format::of(text, true), table) {
            (Format::Columns, None) => square(),
            (Format::Columns, Some(_)) => {
                Err(ReadError::new("`--matrix-table` does not apply to a square of numbers"))
            }
            // A square may stand below HEPData's comments.
            (Format::HepDataCsv, None) => square().or_else(|_| listed()),
            _ => listed(),
        }
    }

    fn of_square(mut grid: Grid) -> Result<Self, ReadError> {
        drop_labels(&mut grid);
        let (width, size) = (grid.width()?, grid.rows.len());
        if width != size || size > MAX_SIZE {
            let shape = format!("the matrix has {size} rows and {width} columns");
            return Err(ReadError::new(format!("{shape}: need a square one of up to {MAX_SIZE} rows")));
        }
        let numbers = |row: &Cells| {
            row.cells
                .iter()
                .map(|cell| number::finite(cell).map_err(|error| error.on_line(row.line)))
                .collect()
        };
        let rows =
            symmetrised(grid.rows.iter().map(numbers).collect::<Result<_, _>>()?, |i, _| grid.rows[i].line)?;
        if unit_diagonal(&rows).is_some() {
            let advice = "multiply each entry by the errors of its two bins";
            return Err(ReadError::new(format!(
                "the diagonal is that of a correlation matrix; for a covariance, {advice}"
            )));
        }
        Ok(Self { rows, positions: None, is_correlation: false })
    }

    fn of_tables(tables: &[Table], wanted: Option<&str>) -> Result<Self, ReadError> {
        if tables.iter().all(|table| table.entries.is_none()) {
            if let Some(entries) = Entries::side_by_side(tables) {
                return Self::of_entries(&entries);
            }
            let damaged = tables.iter().find_map(|table| Some(table.blame(table.content.clone().err()?)));
            return Err(damaged.unwrap_or_else(|| ReadError::new(
                "found no matrix: need a square of numbers, or a table of HEPData with the same bins in two independent variables",
            )));
        }
        let table = &tables[table::pick(tables, wanted, Purpose::Matrix)?];
        let entries = table
            .entries
            .as_ref()
            .ok_or_else(|| ReadError::new(format!("the table `{}` is no matrix", table.name)));
        entries.and_then(Self::of_entries).map_err(|error| table.blame(error))
    }

    /// One triangle is enough, and a correlation needs no diagonal.
    fn of_entries(listed: &Entries) -> Result<Self, ReadError> {
        let size = listed.positions.len();
        if size > MAX_SIZE {
            return Err(ReadError::new(format!("the matrix has {size} rows: need up to {MAX_SIZE}")));
        }
        let mut given = vec![vec![None; size]; size];
        for entry in &listed.entries {
            if given[entry.row][entry.column].replace(entry).is_some() {
                return Err(ReadError::at(entry.line, "this entry of the matrix is listed twice"));
            }
        }
        let entry = |i: usize, j: usize| given[i][j].or(given[j][i]);
        let in_percent = listed.entries.iter().any(|entry| entry.value.abs() > 1.0 + ROUNDING);
        let value = |i: usize, j: usize| match entry(i, j) {
            Some(entry) => Ok(entry.value),
            None if i == j && listed.is_correlation => Ok(if in_percent { 100.0 } else { 1.0 }),
            None => {
                Err(ReadError::new(format!("the matrix has no entry for its bins {} and {}", i + 1, j + 1)))
            }
        };
        let rows = (0..size).map(|i| (0..size).map(|j| value(i, j)).collect()).collect::<Result<_, _>>()?;
        let mut rows = symmetrised(rows, |i, j| entry(i, j).map_or(1, |entry| entry.line))?;
        let unit = unit_diagonal(&rows);
        if listed.is_correlation && unit.is_none() {
            return Err(ReadError::new(
                "the table is headed as a correlation, but its diagonal is neither 1 nor 100",
            ));
        }
        rows.iter_mut().flatten().for_each(|entry| *entry /= unit.unwrap_or(1.0));
        Ok(Self {
            rows,
            positions: listed.positions.iter().copied().collect(),
            is_correlation: unit.is_some(),
        })
    }

    /// Whether the [`rows`](Self::rows) are correlation coefficients, which a fit multiplies by the errors of the bins.
    pub fn is_correlation(&self) -> bool {
        self.is_correlation
    }

    /// The covariance of all bins of these measurements, in their order and as densities in τ.
    /// `error` is that of a bin which a correlation refers to.
    pub(crate) fn of_bins(
        &self,
        measurements: &[&Measurement],
        error: fn(&Bin) -> f64,
    ) -> Result<Vec<Vec<f64>>, String> {
        let scale = |bin: &Bin| if self.is_correlation { error(bin) } else { bin.jacobian };
        let scales = measurements.iter().flat_map(|measurement| &measurement.bins).map(scale);
        let bins: Vec<_> = self.rows_of(measurements)?.into_iter().zip(scales).collect();
        Ok(bins
            .iter()
            .map(|&(i, left)| bins.iter().map(|&(j, right)| self.rows[i][j] * left * right).collect())
            .collect())
    }

    /// The row of each bin: found by its place if the file names places, and else by its row in the data files.
    fn rows_of(&self, measurements: &[&Measurement]) -> Result<Vec<usize>, String> {
        let (mut order, positions) =
            (Vec::from_iter(0..self.size()), self.positions.as_deref().unwrap_or_default());
        let number = |position: &Position| match *position {
            Position::Centre(x) if x.fract() == 0.0 => Some(x as i64),
            Position::Edges(low, high) if high - low == 1.0 => Some(low as i64),
            _ => None,
        };
        let found = |measurement: &Measurement, edges: fn(&Bin) -> [f64; 2]| -> Result<Vec<_>, _> {
            let row =
                |bin| positions.iter().position(|position| position.is_bin(edges(bin))).ok_or(edges(bin));
            measurement.bins.iter().map(row).collect()
        };
        let numbers: Option<Vec<_>> = positions.iter().map(number).collect();
        match (numbers, measurements) {
            (Some(numbers), _) if !numbers.is_empty() => order.sort_by_key(|&row| numbers[row]),
            (None, [only]) => {
                // The matrix may be binned in τ where the data are binned in T, or the other way round.
                let in_tau = |missing| found(only, |bin| [bin.low, bin.high]).map_err(|_| missing);
                let in_thrust =
                    |missing| found(only, |bin| [1.0 - bin.high, 1.0 - bin.low]).map_err(|_| missing);
                let rows = found(only, |bin| bin.written).or_else(|missing| {
                    if only.bins.iter().all(|bin| bin.jacobian == 1.0) {
                        in_tau(missing).or_else(in_thrust)
                    } else {
                        Err(missing)
                    }
                });
                return rows.map_err(|missing| format!("the matrix has no row for the bin {missing:?}"));
            }
            _ => {}
        }
        let (mut rows, mut first) = (Vec::new(), 0);
        for measurement in measurements {
            rows.extend(measurement.bins.iter().map(|bin| first + bin.row));
            first += measurement.rows;
        }
        if first != self.size() {
            return Err(format!(
                "the matrix has {} rows, but the data have {first}: need one for each bin in the files, \
                 inside the window or not",
                self.size()
            ));
        }
        Ok(rows.into_iter().map(|row| order[row]).collect())
    }

    /// The number of rows, and of columns.
    pub fn size(&self) -> usize {
        self.rows.len()
    }

    /// The rows, in the file's order.
    pub fn rows(&self) -> &[Vec<f64>] {
        &self.rows
    }
}

/// Checks every entry, and replaces it and its mirror image by their mean.
fn symmetrised(
    mut rows: Vec<Vec<f64>>,
    line: impl Fn(usize, usize) -> usize,
) -> Result<Vec<Vec<f64>>, ReadError> {
    for i in 0..rows.len() {
        for j in (0..=i).rev() {
            let mean = checked_entry(&rows, i, j).map_err(|error| error.on_line(line(i, j)))?;
            (rows[i][j], rows[j][i]) = (mean, mean);
        }
    }
    Ok(rows)
}

/// 1 or 100, if the diagonal is that of a correlation matrix.
fn unit_diagonal(rows: &[Vec<f64>]) -> Option<f64> {
    [1.0, 100.0]
        .into_iter()
        .find(|&unit| rows.len() > 1 && (0..rows.len()).all(|i| (rows[i][i] / unit - 1.0).abs() < 1e-6))
}

/// The mean of an entry and its mirror image.
fn checked_entry(rows: &[Vec<f64>], i: usize, j: usize) -> Result<f64, ReadError> {
    let (entry, mirror, column) = (rows[i][j], rows[j][i], j + 1);
    let scale = rows[i][i].sqrt() * rows[j][j].sqrt();
    Err(ReadError::new(if i == j && entry < 0.0 {
        format!("the variance {entry} in column {column} is negative")
    } else if (entry - mirror).abs() > ROUNDING * scale {
        format!("the matrix is not symmetric: column {column} has {entry}, but its mirror image is {mirror}")
    } else if entry.abs() > (1.0 + 10.0 * ROUNDING) * scale {
        format!("{entry} in column {column} means a correlation beyond ±1")
    } else {
        return Ok(entry.midpoint(mirror));
    }))
}

/// Drops a first row and a first column that are labels: words, or a count from 0 or 1.
fn drop_labels(grid: &mut Grid) {
    let are_labels = |cells: &[&str]| {
        let counts_from =
            |start: u32| cells.iter().zip(start..).all(|(cell, n)| number::parse(cell) == Some(n.into()));
        cells.iter().all(|cell| number::parse(cell).is_none()) || counts_from(0) || counts_from(1)
    };
    let filled = |row: &Cells| row.cells.iter().filter(|cell| !cell.is_empty()).count();
    let size = grid.rows.len() - 1;
    let top = &grid.rows[0].cells;
    let has_corner = top.first().is_some_and(|corner| number::parse(corner).is_none());
    let top: Vec<_> = top.iter().copied().skip(has_corner.into()).filter(|cell| !cell.is_empty()).collect();
    if size > 0 && top.len() == size && are_labels(&top) {
        grid.rows.remove(0);
    }
    let left: Vec<_> = grid.rows.iter().filter_map(|row| row.cells.first().copied()).collect();
    if grid.rows.iter().all(|row| filled(row) == grid.rows.len() + 1) && are_labels(&left) {
        grid.rows.iter_mut().for_each(|row| _ = row.cells.remove(0));
    }
}
