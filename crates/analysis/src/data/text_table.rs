//! Any table of named columns, with each cell as it was written.

use std::collections::BTreeMap;
use std::path::Path;

use super::syntax::grid::{self, MAX_CELLS, MAX_COLUMNS, Record, Separator};
use super::syntax::{self, number};
use crate::error::{ReadError, excerpt};
use crate::text::{MAX_FILE_BYTES, check_length, read_text};

/// A table with a heading for each column. Its cells keep their text, so that their digits can be counted.
///
/// It may be written as plain columns, CSV, a Markdown or LaTeX table, or nested lists in JSON, Mathematica or
/// Python: rows after a row of headings, rows with keys, or one list for each key.
///
/// ```
/// use analysis::data::{TextTable, WrittenNumber};
/// let table = TextTable::parse("order; cumulant\nNNLL'; 0,4790\n")?;
/// assert_eq!(table.columns(), ["order", "cumulant"]);
/// let cumulant = WrittenNumber::parse(&table.rows()[0].cells[1]).unwrap();
/// assert_eq!((cumulant.value, cumulant.last_digit), (0.479, 1e-4));
/// # Ok::<(), analysis::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextTable {
    columns: Vec<String>,
    rows: Vec<TextRow>,
}

/// One row of a [`TextTable`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TextRow {
    /// Its line in the file, from 1.
    pub line: usize,
    /// One text for each column, without quotes or markup. It may be empty.
    pub cells: Vec<String>,
}

impl TextTable {
    /// Reads a file, which may be gzipped and in any encoding that a data file may have.
    ///
    /// # Errors
    /// If the file cannot be read, and those of [`TextTable::parse`].
    pub fn open(path: &Path) -> Result<Self, ReadError> {
        Self::parse(&read_text(path, MAX_FILE_BYTES)?).map_err(|error| error.in_file(path))
    }

    /// Reads a text. Titles may stand above the headings, and footnotes without numbers below the rows.
    ///
    /// # Errors
    /// Without headings or rows, if a row does not fit the headings, or past the limits of a data file.
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        check_length(text)?;
        let records = match syntax::records(text) {
            Some(records) => records?,
            None => plain_records(text)?,
        };
        let header = header_of(&records)?;
        let last = records.iter().rposition(has_number).unwrap_or(header);
        let headings = &records[header].cells;
        let mut rows = Vec::new();
        for (index, record) in records.iter().enumerate().skip(header + 1) {
            // Tables that were joined with `cat` repeat their headings.
            if fits(record, headings) && record.cells != *headings {
                rows.push(record);
            } else if index <= last && record.cells != *headings {
                let (found, needed, line) = (record.cells.len(), headings.len(), records[header].line);
                let problem = format!("this row has {found} cells, but line {line} names {needed} columns");
                return Err(ReadError::at(record.line, problem));
            }
        }
        rows.retain(|row| has_number(row) || row.line <= records[last].line);
        let cell = |record: &Record, column: usize| record.cells.get(column).cloned().unwrap_or_default();
        let is_used = |&column: &usize| {
            !headings[column].is_empty() || rows.iter().any(|row| !cell(row, column).is_empty())
        };
        let used: Vec<_> = (0..headings.len()).filter(is_used).collect();
        let cells = |record: &Record| used.iter().map(|&column| cell(record, column)).collect();
        let rows = rows.iter().map(|row| TextRow { line: row.line, cells: cells(row) }).collect();
        Ok(Self { columns: cells(&records[header]), rows })
    }

    /// The headings, as written.
    pub fn columns(&self) -> &[String] {
        &self.columns
    }

    /// The rows; there is at least one.
    pub fn rows(&self) -> &[TextRow] {
        &self.rows
    }
}

fn has_number(record: &Record) -> bool {
    record.cells.iter().any(|cell| WrittenNumber::parse(cell).is_some())
}

/// Empty cells at the right end do not count, on either side.
fn fits(row: &Record, headings: &[String]) -> bool {
    let filled =
        |cells: &[String]| cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
    filled(&row.cells) <= headings.len() && filled(headings) <= row.cells.len()
}

/// The last line without numbers above the first row that it fits.
fn header_of(records: &[Record]) -> Result<usize, ReadError> {
    let Some(last) = records.iter().rfind(|record| has_number(record)) else {
        return Err(ReadError::new("found no rows with numbers"));
    };
    let first_row = |header: &[Record]| {
        has_number(&header[1]) && !has_number(&header[0]) && fits(&header[1], &header[0].cells)
    };
    let candidates = || records.windows(2).enumerate().filter(|(_, pair)| first_row(pair));
    // Two lines of a title may happen to fit each other.
    let best = candidates().find(|(_, pair)| fits(last, &pair[0].cells)).or_else(|| candidates().next_back());
    best.map(|(index, _)| index).ok_or_else(|| {
        let row = records
            .iter()
            .find(|record| has_number(record) && record.cells.len() == last.cells.len())
            .unwrap_or(last);
        let problem = format!(
            "need a line of {} headings above the row `{}`",
            row.cells.len(),
            excerpt(&row.cells.join(" "))
        );
        ReadError::at(row.line, problem)
    })
}

/// The lines, split at the separator that gives the most rows that fit their headings.
fn plain_records(text: &str) -> Result<Vec<Record>, ReadError> {
    const SAMPLE: usize = 2000;
    grid::check_lines(grid::numbered(text))?;
    let score = |separator: &Separator| {
        let records = split(text, *separator, SAMPLE).unwrap_or_default();
        let mut widths = BTreeMap::new();
        records
            .iter()
            .filter(|record| has_number(record))
            .for_each(|row| *widths.entry(row.cells.len()).or_insert(0) += 1);
        let numbers =
            records.iter().flat_map(|record| &record.cells).filter_map(|cell| WrittenNumber::parse(cell));
        (header_of(&records).is_ok(), widths.into_values().max(), numbers.count())
    };
    // Where two fit equally well the later wins, since a mark allows for empty cells and blanks in headings.
    split(text, Separator::ALL.into_iter().max_by_key(score).unwrap_or(Separator::Blanks), usize::MAX)
}

fn split(text: &str, separator: Separator, lines: usize) -> Result<Vec<Record>, ReadError> {
    let record =
        |line, text| Record { line, cells: separator.split(text).into_iter().map(str::to_owned).collect() };
    let (mut records, mut comments, mut cells) = (Vec::<Record>::new(), Vec::new(), 0);
    for (line, whole) in grid::numbered(text).take(lines) {
        let Some(text) = grid::without_comment(whole) else {
            comments.push((line, grid::without_lead(whole.trim_start_matches(grid::COMMENT_PADDING))));
            continue;
        };
        if grid::is_rule(text) {
            continue;
        }
        let row = record(line, text);
        cells += row.cells.len();
        if row.cells.len() > MAX_COLUMNS || cells > MAX_CELLS {
            let limit = format!("the table is past the limit of {MAX_COLUMNS} columns or {MAX_CELLS} cells");
            return Err(ReadError::at(line, limit));
        }
        // The headings may be a comment, unless a line above this row fits it.
        if records.last().is_none_or(|above| !fits(&row, &above.cells)) && has_number(&row) {
            let mut candidates = comments.iter().rev().take(100).map(|&(line, text)| record(line, text));
            records.extend(candidates.find(|header| !has_number(header) && fits(&row, &header.cells)));
        }
        comments.clear();
        records.push(row);
    }
    Ok(records)
}

/// A number, with the precision to which it is written.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WrittenNumber {
    /// The same digits in a spelling that [`numerics::Exact`] reads.
    pub text: String,
    /// The nearest `f64`, which is finite.
    pub value: f64,
    /// The unit of the last digit: 0.001 for `1.250`. It is zero for a fraction, which is exact.
    pub last_digit: f64,
    /// The error, if the cell gives one, as `1.166(21)` and `1.166 ± 0.021` do. Several add in quadrature.
    pub error: Option<f64>,
}

impl WrittenNumber {
    /// Reads any spelling of [`numerics::plain_decimal`], a decimal comma, or a fraction of whole numbers.
    pub fn parse(cell: &str) -> Option<Self> {
        if let Some(value) = number::fraction(cell) {
            return Some(Self { text: cell.trim().to_owned(), value, last_digit: 0.0, error: None });
        }
        let (text, errors) = number::with_errors(cell).or_else(|| Some((number::plain(cell)?, vec![])))?;
        let value = number::finite(&text).ok()?;
        let sizes = errors.iter().map(|shifts| shifts.0.abs().midpoint(shifts.1.abs()));
        Some(Self {
            last_digit: number::in_last_digit("1", &text)?,
            error: sizes.reduce(f64::hypot),
            text,
            value,
        })
    }
}
