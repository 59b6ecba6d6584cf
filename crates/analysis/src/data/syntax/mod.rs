//! How numbers, cells and lists are spelt, whatever they mean.

pub(super) mod grid;
mod latex;
mod lists;
pub(super) mod number;
pub(super) mod words;
pub(super) mod yaml;

use grid::{Grid, Line, Record, Separator};

use crate::ReadError;

/// The rows of a text in a notation that marks every cell: nested lists or LaTeX. `None` for any other text.
pub(super) fn records(text: &str) -> Option<Result<Vec<Record>, ReadError>> {
    lists::records(text).or_else(|| latex::records(text).map(Ok))
}

/// Hands `read` the block of numbers in a text, in whichever notation it is written.
pub(super) fn with_grid<T>(
    text: &str,
    read: impl FnOnce(Grid) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    let Some(records) = records(text).transpose()? else {
        return read(Grid::parse(&grid::numbered(text).collect::<Vec<_>>())?);
    };
    // In these notations 1/20 is a fraction, whereas in a spreadsheet's file it could be a date.
    let cell = |cell: &String| {
        number::fraction(cell).map_or_else(|| cell.replace(['\t', '"'], " "), |x| format!("{x:e}"))
    };
    let rows: Vec<_> =
        records.iter().map(|record| record.cells.iter().map(cell).collect::<Vec<_>>().join("\t")).collect();
    let lines: Vec<Line> =
        records.iter().zip(&rows).map(|(record, row)| (record.line, row.as_str())).collect();
    read(Grid::separated(&lines, Separator::Mark('\t'))?)
}
