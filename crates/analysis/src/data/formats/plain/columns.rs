//! From a grid and its layout to tables.

use std::ops::Range;

use super::header::{Role, Side, Unit};
use super::layout::Layout;
use crate::data::measurement::ErrorSource;
use crate::data::note::{Note, Topic};
use crate::data::syntax::grid::{Cells, Grid};
use crate::data::syntax::number;
use crate::data::table::{Content, Position, Row, Table};
use crate::error::{ReadError, excerpt, first_few};

/// How the lower side of an error is written.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::data::formats) enum Signs {
    /// HEPData gives each shift its sign.
    Written,
    /// Elsewhere the lower error usually has none.
    Implied,
}

/// One table for each column of values. Of several, each has the errors to its right.
pub(in crate::data::formats) fn tables(grid: &Grid, layout: &Layout, signs: Signs) -> Vec<Table> {
    tables_at(grid, layout, signs, &positions(grid, layout))
}

pub(in crate::data::formats) fn tables_at(
    grid: &Grid,
    layout: &Layout,
    signs: Signs,
    positions: &Result<Vec<Position>, ReadError>,
) -> Vec<Table> {
    let (width, values) = (layout.roles.len(), layout.value_columns());
    let table = |(index, &value): (usize, &usize)| {
        let errors =
            if values.len() == 1 { 0..width } else { value..*values.get(index + 1).unwrap_or(&width) };
        let reader = RowReader { value, errors: error_columns(&layout.roles, errors), signs };
        let content =
            positions.clone().and_then(|positions| reader.content(grid, positions, layout.notes.clone()));
        Table::new(&layout.headings[value], "", content)
    };
    values.iter().enumerate().map(table).collect()
}

pub(in crate::data::formats) fn positions(grid: &Grid, layout: &Layout) -> Result<Vec<Position>, ReadError> {
    grid.rows
        .iter()
        .map(|row| position(row, &layout.roles).map_err(|error| error.on_line(row.line)))
        .collect()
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
    unit: Unit,
}

fn error_columns(roles: &[Role], columns: Range<usize>) -> Vec<ErrorColumns<'_>> {
    let mut sources: Vec<ErrorColumns> = Vec::new();
    for column in columns {
        let Role::Error { name, side, unit } = &roles[column] else { continue };
        let (plus, minus) =
            ((*side != Side::Minus).then_some(column), (*side != Side::Plus).then_some(column));
        let lacks_this_side = |source: &&mut ErrorColumns| {
            source.name == name && source.plus.and(plus).is_none() && source.minus.and(minus).is_none()
        };
        match sources.iter_mut().find(lacks_this_side) {
            Some(source) => (source.plus, source.minus) = (source.plus.or(plus), source.minus.or(minus)),
            None => sources.push(ErrorColumns { name, plus, minus, unit: *unit }),
        }
    }
    sources
}

struct RowReader<'a> {
    value: usize,
    errors: Vec<ErrorColumns<'a>>,
    signs: Signs,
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
        let cell = row.cells[self.value];
        let (value, attached) = match number::with_errors(cell) {
            Some((value, shifts)) => (Some(number::finite(&value)?), shifts),
            None => (number::content(cell)?, vec![]),
        };
        let attached = attached.into_iter().map(|(plus, minus)| Ok(ErrorSource::new("", plus, minus)));
        let source = |columns| self.source(&row.cells, columns, value.unwrap_or(0.0)).transpose();
        let sources = attached.chain(self.errors.iter().filter_map(source)).collect::<Result<_, _>>()?;
        Ok(Row { line: row.line, x, value, sources })
    }

    fn source(
        &self,
        cells: &[&str],
        columns: &ErrorColumns,
        value: f64,
    ) -> Result<Option<ErrorSource>, ReadError> {
        let scale = if self.signs == Signs::Written { value } else { value.abs() };
        let shift = |column: Option<usize>| match column.map(|column| cells[column]) {
            Some(cell) if columns.unit == Unit::Variance => {
                // The root keeps the sign, so that a negative variance is refused below.
                Ok(number::optional(cell)?.map(|variance| variance.abs().sqrt().copysign(variance)))
            }
            Some(cell) if columns.unit == Unit::Percent && !cell.ends_with('%') => {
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
        let unsigned = symmetric || (self.signs == Signs::Implied && plus >= 0.0);
        Ok(Some(ErrorSource::new(columns.name, plus, if unsigned { -minus.abs() } else { minus })))
    }
}
