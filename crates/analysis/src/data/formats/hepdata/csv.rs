//! HEPData's CSV: one block for each dependent variable, or all of them side by side.

use super::axes::{self, Axis, Place};
use crate::data::formats::plain::columns::{self, Signs};
use crate::data::formats::plain::header::{Role, Side, Unit};
use crate::data::formats::plain::layout::{self, Layout};
use crate::data::syntax::grid::{self, Grid, Line, Separator};
use crate::data::syntax::number;
use crate::data::table::{Position, Table};
use crate::error::{ReadError, excerpt};

/// The text after `#:`, which starts each line of HEPData's metadata.
fn metadata(line: &str) -> Option<&str> {
    line.trim_start().trim_start_matches('"').strip_prefix("#:")
}

pub(in crate::data::formats) fn recognises(text: &str) -> bool {
    text.lines().any(|line| metadata(line).is_some())
}

pub(in crate::data::formats) fn table_name(text: &str) -> Option<&str> {
    text.lines().find_map(|line| metadata(line)?.trim().strip_prefix("name:")).map(str::trim)
}

pub(in crate::data::formats) fn tables(
    text: &str,
    names: Option<&[String]>,
) -> Result<Vec<Table>, ReadError> {
    let lines = without_descriptions(text);
    let mut tables = Vec::new();
    for block in blocks(&lines) {
        tables.extend(block_tables(block, names)?);
    }
    Ok(tables)
}

/// A description may run over several lines, of which only the first is marked. More metadata follows it.
fn without_descriptions(text: &str) -> Vec<Line<'_>> {
    let (mut lines, mut description) = (Vec::new(), None);
    for (line, text) in grid::numbered(text) {
        if let Some(entry) = metadata(text).map(str::trim_start) {
            if let Some(end) =
                description.filter(|_| entry.starts_with("data_file") || entry.starts_with("keyword"))
            {
                lines.truncate(end);
            }
            description = entry.starts_with("description").then_some(lines.len() + 1);
        }
        lines.push((line, text));
    }
    lines
}

/// A new block starts with metadata, or with a header after a blank line.
fn blocks<'a, 'b>(lines: &'b [Line<'a>]) -> Vec<&'b [Line<'a>]> {
    let (mut starts, mut has_rows, mut after_blank) = (vec![0], false, false);
    let mut next_start = None;
    for (index, &(_, line)) in lines.iter().enumerate() {
        let text = grid::without_comment(line).filter(|text| !grid::is_rule(text));
        // In ROOT's notation a heading starts like a comment: #tau.
        let may_be_header = text.is_some() || line.contains(" LOW");
        if text.is_some_and(|text| grid::is_row(text, Separator::Mark(','))) {
            starts.extend(next_start.take());
            has_rows = true;
        } else if has_rows && (metadata(line).is_some() || (after_blank && may_be_header)) {
            (next_start, has_rows) = (Some(index), false);
        }
        after_blank = grid::is_rule(line);
    }
    starts.push(lines.len());
    starts.windows(2).map(|pair| &lines[pair[0]..pair[1]]).collect()
}

fn block_tables(block: &[Line], names: Option<&[String]>) -> Result<Vec<Table>, ReadError> {
    let mut grid = Grid::parse(block).map_err(|error| error.on_line(block[0].0))?;
    let width = grid.width()?;
    let qualifiers = block.iter().filter_map(|line| metadata(line.1)).filter(|line| !line.contains(": "));
    let qualifiers: Vec<_> = qualifiers.take(20).map(|line| grid.separator.split(line)).collect();
    let (layout, axes) = match (names, header(block, &grid, width)) {
        (Some(names), _) => (Layout::named(names, width)?, None),
        (None, None) => (Layout::detect(&grid, width)?, None),
        (None, Some((headings, mut roles))) => {
            let axes = take_axes(&grid, &headings, &mut roles, &qualifiers);
            (Layout::unchecked(&headings, roles), Some(axes))
        }
    };
    let positions = match axes {
        Some(_) => Ok(vec![Position::UNKNOWN; grid.rows.len()]),
        None => columns::positions(&grid, &layout),
    };
    let values = layout.value_columns();
    let mut tables = Vec::new();
    for (table, &column) in
        columns::tables_at(&grid, &layout, Signs::Written, &positions).into_iter().zip(&values)
    {
        let entry = |cells: &Vec<&str>| {
            let (name, rest) = cells.split_first()?;
            // With several independent variables, the converter does not align a qualifier with its column.
            let value =
                if values.len() == 1 { rest.iter().find(|cell| !cell.is_empty()) } else { cells.get(column) };
            Some(format!("{} = {}", excerpt(name), value.filter(|value| !value.is_empty())?))
        };
        let description = qualifiers.iter().filter_map(entry).collect::<Vec<_>>().join("; ");
        let table = Table::new(&table.name, &description, table.content);
        tables.extend(
            axes.as_ref().map_or_else(|| vec![table.clone()], |axes| axes::arrange(table.clone(), axes)),
        );
    }
    Ok(tables)
}

/// The headings and their roles: x, perhaps its edges, then values, each with its pairs of errors.
/// `None` if a user has renamed or reordered the columns below HEPData's comments.
fn header<'a>(block: &[Line<'a>], grid: &Grid, width: usize) -> Option<(Vec<&'a str>, Vec<Role>)> {
    let above = block.iter().rev().skip_while(|line| line.0 >= grid.rows[0].line);
    let &(_, text) = above.clone().find(|(_, text)| metadata(text).is_none() && !grid::is_rule(text))?;
    let headings = layout::split_header(text.strip_prefix("# ").unwrap_or(text), grid, width)?;
    let role = |(index, heading): (usize, &&str)| {
        let (name, suffix) = heading.rsplit_once(' ').unwrap_or(("", heading));
        let error = |side| Role::Error { name: name.to_owned(), side, unit: Unit::Absolute };
        match suffix.to_uppercase().as_str() {
            _ if index == 0 => Role::Centre,
            "LOW" if headings[..index].contains(&name) => Role::Low,
            "HIGH" if headings[..index].contains(&name) => Role::High,
            "+" => error(Side::Plus),
            "-" | "−" => error(Side::Minus),
            _ => Role::Value,
        }
    };
    let mut roles: Vec<_> = headings.iter().enumerate().map(role).collect();
    let last = || grid.rows.iter().map(|row| row.cells[width - 1]);
    let has_remarks = last().all(|cell| number::parse(cell).is_none()) && !last().all(number::is_blank);
    if has_remarks && roles[width - 1] == Role::Value && roles[..width - 1].contains(&Role::Value) {
        roles[width - 1] = Role::Skip;
    }
    let is_misread = |(heading, role): (&&str, &Role)| {
        *role == Role::Value
            && ["low", "high", "stat", "sys", "syst"].contains(&heading.to_lowercase().as_str())
    };
    let count = |role: Role| roles.iter().filter(|&other| *other == role).count();
    let is_foreign = headings[0].ends_with(" -")
        || headings.iter().zip(&roles).any(is_misread)
        || count(Role::Low) != count(Role::High)
        || count(Role::Value) == 0;
    (!is_foreign).then_some((headings, roles))
}

/// Takes the independent variables out of `roles`. The file does not say where they end. A column is one if
/// it has edges; or if it has no errors, and either tells apart rows with the same x or has no qualifier.
fn take_axes(grid: &Grid, headings: &[&str], roles: &mut [Role], qualifiers: &[Vec<&str>]) -> Vec<Axis> {
    let qualified =
        qualifiers.iter().map(|cells| cells.iter().skip(1).filter(|cell| !cell.is_empty()).count()).max();
    let (mut axes, mut column) = (Vec::<Axis>::new(), 0);
    while column + 1 < roles.len() {
        let edge = |role: Role| (column + 1..roles.len().min(column + 3)).find(|&at| roles[at] == role);
        let edges = edge(Role::Low).zip(edge(Role::High));
        let place = |row: &grid::Cells| match edges {
            Some((low, high)) if !(row.cells[low].is_empty() && row.cells[high].is_empty()) => {
                Place::between(row.line, row.cells[low], row.cells[high])
            }
            _ => Place::at(row.line, row.cells[column]),
        };
        let axis = Axis { name: headings[column].to_owned(), places: grid.rows.iter().map(place).collect() };
        let values_left = roles.iter().filter(|role| **role == Role::Value).count();
        let is_unqualified =
            qualified.is_some_and(|count| 0 < count && count < values_left) && axis.labels().len() == 1;
        let is_bare = roles[column..].starts_with(&[Role::Value, Role::Value]);
        if !(column == 0 || edges.is_some() || (is_bare && (is_unqualified || axes::repeat(&axes)))) {
            break;
        }
        let end = column + if edges.is_some() { 3 } else { 1 };
        roles[column..end].fill(Role::Skip);
        axes.push(axis);
        column = end;
    }
    axes
}
