//! Splits text into rows of cells, whatever separates them, and tells the rows from the prose.

use std::collections::{BTreeMap, BTreeSet};

use super::number;
use crate::error::{ReadError, excerpt};

pub(in crate::data) const MAX_COLUMNS: usize = 2000;
/// Lines of titles and footnotes that are not marked as comments.
const MAX_PROSE: usize = 1000;
pub(in crate::data) const MAX_CELLS: usize = 2_000_000;
/// A row of the most columns, each with a long number.
const MAX_LINE_BYTES: usize = 100_000;

/// A line of the file and its number, from 1.
pub(in crate::data) type Line<'a> = (usize, &'a str);

pub(in crate::data) fn numbered(text: &str) -> impl Iterator<Item = Line<'_>> {
    (1..).zip(text.lines())
}

pub(in crate::data) fn check_lines<'a>(mut lines: impl Iterator<Item = Line<'a>>) -> Result<(), ReadError> {
    match lines.find(|line| line.1.len() > MAX_LINE_BYTES) {
        Some((line, _)) => {
            Err(ReadError::at(line, format!("the line is longer than the limit of {MAX_LINE_BYTES} bytes")))
        }
        None => Ok(()),
    }
}

/// A row whose cells are no longer slices of the file, and the line on which it starts.
pub(in crate::data) struct Record {
    pub(in crate::data) line: usize,
    pub(in crate::data) cells: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::data) enum Separator {
    /// Any run of spaces and tabs.
    Blanks,
    /// Each of these characters ends a cell, so cells can be empty.
    Mark(char),
}

impl Separator {
    /// Where two fit equally well, the earlier wins.
    pub(in crate::data) const ALL: [Self; 5] =
        [Self::Blanks, Self::Mark('\t'), Self::Mark(';'), Self::Mark(','), Self::Mark('|')];

    /// The cells of a line, without their quotes.
    pub(in crate::data) fn split(self, line: &str) -> Vec<&str> {
        let mut quoted = false;
        let cells = line.split(|c: char| {
            quoted ^= c == '"';
            !quoted && if let Self::Mark(mark) = self { c == mark } else { c.is_whitespace() || c == '±' }
        });
        let is_cell = |cell: &&str| self != Self::Blanks || !["", "+-", "+/-"].contains(cell);
        cells.filter(is_cell).take(MAX_COLUMNS + 1).map(|cell| cell.trim().trim_matches('"').trim()).collect()
    }

    /// The separator that gives the most rows of numbers of one length.
    fn of(lines: &[Line]) -> Self {
        let sample = || lines.iter().rev().filter_map(|line| without_comment(line.1)).take(50);
        let score = |separator: &Self| {
            let mut rows_of_length = BTreeMap::new();
            let mut numbers = 0;
            for cells in sample().map(|line| separator.split(line)).filter(|cells| cells.len() > 1) {
                numbers += cells.iter().filter(|cell| is_numeric(cell)).count();
                if is_all_numbers(&cells) {
                    *rows_of_length.entry(cells.len()).or_insert(0) += 1;
                }
            }
            (rows_of_length.into_values().max(), numbers)
        };
        Self::ALL.into_iter().rev().max_by_key(score).unwrap_or(Self::Blanks)
    }
}

pub(in crate::data) struct Cells<'a> {
    pub(in crate::data) line: usize,
    pub(in crate::data) cells: Vec<&'a str>,
}

/// One block of numbers, with the text around it.
pub(in crate::data) struct Grid<'a> {
    pub(in crate::data) separator: Separator,
    /// Titles, headings and comments above the first row, without comment marks.
    pub(in crate::data) above: Vec<Line<'a>>,
    /// At least one.
    pub(in crate::data) rows: Vec<Cells<'a>>,
    /// Text below the last row that is not marked as a comment.
    pub(in crate::data) below: Vec<Line<'a>>,
    /// How many columns [`width`](Self::width) has dropped.
    pub(in crate::data) empty_columns: usize,
    /// Whether [`drop_range_marks`](Self::drop_range_marks) has made two columns of a range.
    pub(in crate::data) has_spaced_ranges: bool,
    /// How many ± separate cells in the first row.
    pub(in crate::data) plus_minus_signs: usize,
}

impl<'a> Grid<'a> {
    pub(in crate::data) fn parse(lines: &[Line<'a>]) -> Result<Self, ReadError> {
        check_lines(lines.iter().copied())?;
        Self::separated(lines, Separator::of(lines))
    }

    pub(super) fn separated(lines: &[Line<'a>], separator: Separator) -> Result<Self, ReadError> {
        let mut grid = Self {
            separator,
            above: vec![],
            rows: vec![],
            below: vec![],
            empty_columns: 0,
            has_spaced_ranges: false,
            plus_minus_signs: 0,
        };
        let (mut cell_count, mut prose) = (0, 0);
        for &(line, whole) in lines {
            match without_comment(whole) {
                None if grid.rows.is_empty() => {
                    grid.above.push((line, whole.trim_start_matches(COMMENT_PADDING)))
                }
                None => {}
                Some(text) if is_rule(text) => {}
                Some(text) if is_row(text, grid.separator) => {
                    if let Some(&(line, text)) = grid.below.first() {
                        let problem =
                            format!("`{}` stands among the rows; start a comment with #", excerpt(text));
                        return Err(ReadError::at(line, problem));
                    }
                    let cells = grid.separator.split(text);
                    cell_count += cells.len();
                    if cells.len() > MAX_COLUMNS || cell_count > MAX_CELLS {
                        let limit = format!(
                            "the table is past the limit of {MAX_COLUMNS} columns or {MAX_CELLS} cells"
                        );
                        return Err(ReadError::at(line, limit));
                    }
                    if grid.rows.is_empty() && separator == Separator::Blanks {
                        grid.plus_minus_signs =
                            ["±", "+-", "+/-"].iter().map(|sign| text.matches(sign).count()).sum();
                    }
                    grid.rows.push(Cells { line, cells });
                }
                Some(_) if prose == MAX_PROSE => {
                    return Err(ReadError::at(
                        line,
                        format!("past the limit of {MAX_PROSE} lines of text that are not rows of numbers"),
                    ));
                }
                Some(text) => {
                    prose += 1;
                    if grid.rows.is_empty() { &mut grid.above } else { &mut grid.below }.push((line, text));
                }
            }
        }
        if grid.rows.is_empty() {
            return Err(ReadError::new("found no rows of numbers"));
        }
        grid.check_decimal_marks()?;
        Ok(grid)
    }

    /// The common length of the rows, once empty columns at the right are dropped.
    pub(in crate::data) fn width(&mut self) -> Result<usize, ReadError> {
        let filled =
            |row: &Cells| row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        let widest = self.rows.iter().map(filled).max().unwrap_or(0);
        self.empty_columns = self.rows[0].cells.len().saturating_sub(widest);
        self.rows.iter_mut().for_each(|row| row.cells.truncate(widest));
        // The middle row, so that an odd first row is the one blamed.
        let usual = &self.rows[(self.rows.len() - 1) / 2];
        let Some(odd) = self.rows.iter().find(|row| row.cells.len() != usual.cells.len()) else {
            return Ok(widest);
        };
        let (found, needed) = (odd.cells.len(), usual.cells.len());
        let columns = if found == 1 { "column" } else { "columns" };
        let advice = if odd.line == self.rows[0].line { "; if it is a title, start it with #" } else { "" };
        Err(ReadError::at(
            odd.line,
            format!("this row has {found} {columns}, but line {} has {needed}{advice}", usual.line),
        ))
    }

    /// Drops the second column if it is the dash of `0.1 - 0.2` in every row. Gives the number of columns dropped.
    pub(in crate::data) fn drop_range_marks(&mut self) -> usize {
        let is_range = |row: &Cells| match row.cells[..] {
            [low, mark, high, _, ..] => {
                is_range_mark(mark)
                    && number::parse(low).zip(number::parse(high)).is_some_and(|(low, high)| low < high)
            }
            _ => false,
        };
        self.has_spaced_ranges = self.rows.iter().all(is_range);
        if self.has_spaced_ranges {
            self.rows.iter_mut().for_each(|row| _ = row.cells.remove(1));
        }
        self.has_spaced_ranges.into()
    }

    /// Refuses `1,234` unless its column or the file shows that the comma is decimal, and likewise
    /// `1.234` in a file with decimal commas.
    fn check_decimal_marks(&self) -> Result<(), ReadError> {
        let cells = || {
            self.rows
                .iter()
                .flat_map(|row| (0..).zip(&row.cells).map(|(column, &cell)| (row.line, column, cell)))
        };
        let columns_with_decimal = |mark: char| -> BTreeSet<usize> {
            let is_decimal =
                |cell: &str| cell.contains(mark) && !may_be_thousands(cell, mark) && is_numeric(cell);
            cells().filter(|&(.., cell)| is_decimal(cell)).map(|(_, column, _)| column).collect()
        };
        let (commas, points) = (columns_with_decimal(','), columns_with_decimal('.'));
        let only_commas = !commas.is_empty() && points.is_empty();
        let is_doubtful = |column, cell| {
            may_be_thousands(cell, ',') && !only_commas && !commas.contains(&column)
                || may_be_thousands(cell, '.') && !commas.is_empty() && !points.contains(&column)
        };
        let Some((line, _, cell)) = cells().find(|&(_, column, cell)| is_doubtful(column, cell)) else {
            return Ok(());
        };
        let advice = "use one decimal mark throughout, and none for thousands";
        Err(ReadError::at(line, format!("`{cell}` could be a decimal or a number of thousands; {advice}")))
    }
}

pub(in crate::data) fn is_range_mark(cell: &str) -> bool {
    ["-", "--", "–", "—", "−", "to", "TO", ".."].contains(&cell)
}

fn may_be_thousands(cell: &str, mark: char) -> bool {
    let digits = |text: &str, lengths: &[usize]| {
        lengths.contains(&text.len()) && text.bytes().all(|c| c.is_ascii_digit())
    };
    let parts = cell.trim_start_matches(['-', '−', '+']).split_once(mark);
    parts.is_some_and(|(head, tail)| digits(head, &[1, 2, 3]) && !head.starts_with('0') && digits(tail, &[3]))
}

pub(in crate::data) const COMMENT_PADDING: [char; 7] = ['#', '%', '!', '/', '"', ' ', '\t'];

/// The line up to its comment, or `None` if it is all comment.
pub(in crate::data) fn without_comment(line: &str) -> Option<&str> {
    let start = line.trim_start().trim_start_matches('"');
    // A spreadsheet's #N/A or #DIV/0! is a damaged cell, and its row must not vanish as a comment.
    let is_cell = |text: &str| {
        ["#N/A", "#DIV/", "#VALUE!", "#REF!", "#NUM!", "#NAME?"].iter().any(|e| text.starts_with(e))
    };
    if ["#", "%", "!", "//"].iter().any(|mark| start.starts_with(mark)) && !is_cell(start) {
        return None;
    }
    let is_comment = |at: usize| {
        let rest = &line[at..];
        !is_cell(rest) && (line[..at].ends_with(char::is_whitespace) || rest[1..].starts_with(' '))
    };
    let mut quoted = false;
    let end = line.char_indices().find(|&(at, c)| {
        quoted ^= c == '"';
        !quoted && (c == '#' || (c == '!' && line[..at].ends_with(char::is_whitespace))) && is_comment(at)
    });
    Some(end.map_or(line, |(at, _)| &line[..at]))
}

/// A line of headings without the words that introduce them, such as Topdrawer's `SET ORDER`.
pub(in crate::data) fn without_lead(line: &str) -> &str {
    let is_lead = |lead: &&str| line.get(..lead.len()).is_some_and(|start| start.eq_ignore_ascii_case(lead));
    ["columns:", "labels:", "set order "].into_iter().find(is_lead).map_or(line, |lead| &line[lead.len()..])
}

/// A blank line, a ruled line, or a spreadsheet's empty row.
pub(in crate::data) fn is_rule(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || "-=_+*|:,;\"".contains(c))
}

fn is_numeric(cell: &str) -> bool {
    // `0.1,` is a cell of a CSV file that was split at its spaces.
    let cell = cell.trim_end_matches('%');
    !cell.ends_with(',')
        && !cell.starts_with(',')
        && (number::parse(cell).is_some()
            || number::range(cell).is_some()
            || number::with_errors(cell).is_some())
}

fn is_all_numbers(cells: &[&str]) -> bool {
    cells.iter().any(|cell| is_numeric(cell))
        && cells.iter().all(|cell| {
            is_numeric(cell) || number::is_blank(cell) || number::is_limit(cell) || is_range_mark(cell)
        })
}

/// Whether a line is meant as a row of numbers. A damaged row must count, or it would pass for a title.
pub(in crate::data) fn is_row(line: &str, separator: Separator) -> bool {
    // The start of a line tells enough, and keeps a file of long lines quick.
    let line = line.trim();
    let line = line.char_indices().nth(200).map_or(line, |(end, _)| &line[..end]);
    let mostly_numbers = |separator: Separator| {
        let mut cells = separator.split(line);
        cells.retain(|cell| !cell.is_empty());
        let numbers = cells.iter().filter(|cell| is_numeric(cell)).count();
        let starts_with_digit =
            |cell: &&str| cell.trim_start_matches(['-', '.']).starts_with(|c: char| c.is_ascii_digit());
        is_all_numbers(&cells)
            || (numbers > 1 && (2 * numbers > cells.len() || is_numeric(cells[0]) && is_numeric(cells[1])))
            || (numbers > 0 && cells.iter().all(starts_with_digit))
    };
    mostly_numbers(separator) || Separator::ALL.into_iter().any(mostly_numbers)
}
