//! Plain columns and CSV, HEPData's included.

mod header;
mod layout;

use std::ops::Range;

use crate::data::measurement::ErrorSource;
use crate::data::note::{Note, Topic};
use crate::data::syntax::grid::{self, Cells, Grid, Line, Separator};
use crate::data::syntax::number;
use crate::data::table::{Content, Position, Row, Table};
use crate::error::{ReadError, excerpt, first_few};
use header::{Role, Side};
use layout::Layout;

/// The text after `#:`, which starts each line of HEPData's metadata.
fn metadata(line: &str) -> Option<&str> {
    line.trim_start().trim_start_matches('"').strip_prefix("#:")
}

pub(in crate::data) fn is_from_hepdata(text: &str) -> bool {
    text.lines().any(|line| metadata(line).is_some())
}

pub(in crate::data) fn plain_tables(text: &str, names: Option<&[String]>) -> Result<Vec<Table>, ReadError> {
    let mut grid = Grid::parse(&grid::numbered(text).collect::<Vec<_>>())?;
    let width = grid.width()?;
    let layout = names.map_or_else(|| Layout::detect(&grid, width), |names| Layout::named(names, width))?;
    Ok(tables(&grid, &layout, false, |_| String::new()))
}

/// HEPData writes one block for each dependent variable, or packs them all side by side.
pub(in crate::data) fn hepdata_tables(text: &str, names: Option<&[String]>) -> Result<Vec<Table>, ReadError> {
    let lines: Vec<_> = grid::numbered(text).collect();
    let mut found = Vec::new();
    for block in blocks(&lines) {
        let mut grid = Grid::parse(block).map_err(|error| error.on_line(block[0].0))?;
        let width = grid.width()?;
        let layout = match names {
            Some(names) => Layout::named(names, width),
            None => Layout::of_hepdata(&grid, width).unwrap_or_else(|| Layout::detect(&grid, width)),
        }?;
        let qualifiers: Vec<_> = (block.iter().filter_map(|line| metadata(line.1)))
            .filter(|line| !line.contains(": "))
            .take(20)
            .map(|line| grid.separator.split(line))
            .collect();
        let describe = |column: usize| {
            let entry = |cells: &Vec<&str>| {
                Some(format!(
                    "{} = {}",
                    excerpt(cells.first()?),
                    cells.get(column).filter(|x| !x.is_empty())?
                ))
            };
            qualifiers.iter().filter_map(entry).collect::<Vec<_>>().join("; ")
        };
        found.extend(tables(&grid, &layout, true, describe));
    }
    Ok(found)
}

/// A new block starts with metadata, or with a header after a blank line.
fn blocks<'a, 'b>(lines: &'b [Line<'a>]) -> Vec<&'b [Line<'a>]> {
    let (mut starts, mut has_rows, mut after_blank) = (vec![0], false, false);
    let mut next_start = None;
    for (index, &(_, line)) in lines.iter().enumerate() {
        let text = grid::without_comment(line).filter(|text| !grid::is_rule(text));
        if text.is_some_and(|text| grid::is_row(text, Separator::Mark(','))) {
            starts.extend(next_start.take());
            has_rows = true;
        } else if has_rows && (metadata(line).is_some() || (after_blank && text.is_some())) {
            (next_start, has_rows) = (Some(index), false);
        }
        after_blank = grid::is_rule(line);
    }
    starts.push(lines.len());
    starts.windows(2).map(|pair| &lines[pair[0]..pair[1]]).collect()
}

/// One table for each column of values. Of several, each has the errors to its right.
fn tables(grid: &Grid, layout: &Layout, signed: bool, describe: impl Fn(usize) -> String) -> Vec<Table> {
    let width = layout.roles.len();
    let values: Vec<_> = (0..width).filter(|&column| layout.roles[column] == Role::Value).collect();
    let positions =
        grid.rows.iter().map(|row| position(row, &layout.roles).map_err(|error| error.on_line(row.line)));
    let positions: Result<Vec<_>, _> = positions.collect();
    let table = |(index, &value): (usize, &usize)| {
        let errors =
            if values.len() == 1 { 0..width } else { value..*values.get(index + 1).unwrap_or(&width) };
        let reader = RowReader { value, errors: error_columns(&layout.roles, errors), signed };
        let content =
            positions.clone().and_then(|positions| reader.content(grid, positions, layout.notes.clone()));
        Table::new(&layout.headings[value], &describe(value), content)
    };
    values.iter().enumerate().map(table).collect()
}

fn position(row: &Cells, roles: &[Role]) -> Result<Position, ReadError> {
    let cell = |role: Role| roles.iter().position(|other| *other == role).map(|column| row.cells[column]);
    if let (Some(low), Some(high)) = (cell(Role::Low), cell(Role::High)) {
        return Ok(Position::between(number::edge(low)?, number::edge(high)?));
    }
    let centre = cell(Role::Centre).unwrap_or_default();
    let half = |side| cell(Role::HalfWidth(side)).or(cell(Role::HalfWidth(Side::Both)));
    let (below, above) = match (half(Side::Minus), half(Side::Plus), cell(Role::Width)) {
        (Some(below), Some(above), _) => (number::finite(below)?, number::finite(above)?),
        (_, _, Some(width)) => (number::finite(width)? / 2.0, number::finite(width)? / 2.0),
        _ => return Position::parse(centre),
    };
    Ok(Position::around(number::finite(centre)?, below, above))
}

/// The columns of one source of error. A symmetric error has the same column for both sides.
struct ErrorColumns<'a> {
    name: &'a str,
    plus: Option<usize>,
    minus: Option<usize>,
    percent: bool,
}

fn error_columns(roles: &[Role], columns: Range<usize>) -> Vec<ErrorColumns<'_>> {
    let mut sources: Vec<ErrorColumns> = Vec::new();
    for column in columns {
        let Role::Error { name, side, percent } = &roles[column] else { continue };
        let (plus, minus) =
            ((*side != Side::Minus).then_some(column), (*side != Side::Plus).then_some(column));
        let lacks_this_side = |source: &&mut ErrorColumns| {
            source.name == name && source.plus.and(plus).is_none() && source.minus.and(minus).is_none()
        };
        match sources.iter_mut().find(lacks_this_side) {
            Some(source) => (source.plus, source.minus) = (source.plus.or(plus), source.minus.or(minus)),
            None => sources.push(ErrorColumns { name, plus, minus, percent: *percent }),
        }
    }
    sources
}

struct RowReader<'a> {
    value: usize,
    errors: Vec<ErrorColumns<'a>>,
    /// HEPData gives each shift its sign. Elsewhere the lower error is usually written without one.
    signed: bool,
}

impl RowReader<'_> {
    fn content(
        &self,
        grid: &Grid,
        positions: Vec<Position>,
        mut notes: Vec<Note>,
    ) -> Result<Content, ReadError> {
        let read = |(row, x): (&Cells, Position)| self.row(row, x).map_err(|error| error.on_line(row.line));
        let rows = grid.rows.iter().zip(positions).map(read).collect::<Result<Vec<_>, _>>()?;
        let incomplete =
            rows.iter().filter(|row| row.value.is_some() && row.sources.len() < self.errors.len());
        let lines: Vec<_> = incomplete.map(|row| row.line).collect();
        if !lines.is_empty() {
            let text = format!("an error is blank and counts as zero on line {}", first_few(&lines, ", "));
            notes.push(Note::new(Topic::MissingErrors, text));
        }
        if let Some(&(line, text)) = grid.below.first() {
            let text = format!("the text from line {line} on is not used: `{}`", excerpt(text));
            notes.push(Note::new(Topic::Layout, text));
        }
        Ok(Content { rows, notes })
    }

    fn row(&self, row: &Cells, x: Position) -> Result<Row, ReadError> {
        let value = number::optional(row.cells[self.value])?;
        let source = |columns| self.source(&row.cells, columns, value.unwrap_or(0.0)).transpose();
        Ok(Row {
            line: row.line,
            x,
            value,
            sources: self.errors.iter().filter_map(source).collect::<Result<_, _>>()?,
        })
    }

    fn source(
        &self,
        cells: &[&str],
        columns: &ErrorColumns,
        value: f64,
    ) -> Result<Option<ErrorSource>, ReadError> {
        let scale = if self.signed { value } else { value.abs() };
        let shift = |column: Option<usize>| match column.map(|column| cells[column]) {
            Some(cell) if columns.percent && !cell.ends_with('%') => {
                number::shift(&format!("{cell}%"), scale)
            }
            Some(cell) => number::shift(cell, scale),
            None => Ok(None),
        };
        let (plus, minus) = match (shift(columns.plus)?, shift(columns.minus)?) {
            (None, None) => return Ok(None),
            (plus, minus) => (plus.unwrap_or(0.0), minus.unwrap_or(0.0)),
        };
        let symmetric = columns.plus == columns.minus;
        if symmetric && plus < 0.0 {
            let advice = "if the column is a lower error, name it with `--columns`, as in error+,error-";
            return Err(ReadError::new(format!("the error {plus} is negative; {advice}")));
        }
        let unsigned = symmetric || (!self.signed && plus >= 0.0);
        Ok(Some(ErrorSource::new(columns.name, plus, if unsigned { -minus.abs() } else { minus })))
    }
}
