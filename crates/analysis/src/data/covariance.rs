//! A user's covariance matrix, in plain columns or CSV.

use std::path::Path;

use super::syntax::grid::{self, Cells, Grid};
use super::syntax::number;
use crate::text::MAX_FILE_BYTES;
use crate::{ReadError, read_text};

const MAX_SIZE: usize = 1000;
const MAX_LINES: usize = 100 * MAX_SIZE;
/// How far rounding in the file may move a correlation coefficient.
const ROUNDING: f64 = 1e-3;

/// Reads a square covariance matrix, in any of the spellings that a data file in columns may have.
///
/// # Errors
/// If the file cannot be read, and those of [`Covariance::parse`].
pub fn read_covariance(path: &Path) -> Result<Covariance, ReadError> {
    Covariance::parse(&read_text(path, MAX_FILE_BYTES)?).map_err(|error| error.in_file(path))
}

/// A symmetric matrix with no negative variance and no correlation beyond ±1.
///
/// It need not be positive definite: that of a normalised distribution is singular until a window is cut.
#[derive(Clone, Debug, PartialEq)]
pub struct Covariance {
    rows: Vec<Vec<f64>>,
}

impl Covariance {
    /// Reads the matrix from text. Rows and columns may have labels.
    ///
    /// # Errors
    /// If the matrix is not square, has over 1000 rows, cannot be a covariance, or is a correlation matrix.
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        let lines: Vec<_> = grid::numbered(text).take(MAX_LINES + 1).collect();
        if lines.len() > MAX_LINES {
            return Err(ReadError::new(format!("the file is longer than the limit of {MAX_LINES} lines")));
        }
        let mut grid = Grid::parse(&lines)?;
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
        let mut rows: Vec<Vec<f64>> = grid.rows.iter().map(numbers).collect::<Result<_, _>>()?;
        for i in 0..size {
            for j in (0..=i).rev() {
                let mean = checked_entry(&rows, i, j).map_err(|error| error.on_line(grid.rows[i].line))?;
                (rows[i][j], rows[j][i]) = (mean, mean);
            }
        }
        if size > 1 && [1.0, 100.0].iter().any(|&unit| (0..size).all(|i| rows[i][i] == unit)) {
            let advice = "multiply each entry by the errors of its two bins";
            return Err(ReadError::new(format!(
                "the diagonal is that of a correlation matrix; for a covariance, {advice}"
            )));
        }
        Ok(Self { rows })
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
