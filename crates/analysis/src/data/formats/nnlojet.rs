//! A histogram of NNLOJET: edges and centre, then a value and its error for each scale and channel.

use super::plain::columns::{self, Signs};
use super::plain::header::{Role, Side, Unit};
use super::plain::layout::Layout;
use crate::ReadError;
use crate::data::note::{Note, Topic};
use crate::data::syntax::grid::{self, Grid, Line};
use crate::data::syntax::number;
use crate::data::table::Table;

fn line_with<'a>(text: &'a str, key: &str) -> Option<Line<'a>> {
    grid::numbered(text).find_map(|(line, text)| Some((line, text.trim_start().strip_prefix(key)?)))
}

pub(super) fn recognises(text: &str) -> bool {
    line_with(text, "#labels:").is_some_and(|(_, labels)| labels.contains("[1]"))
}

pub(super) fn tables(text: &str) -> Result<Vec<Table>, ReadError> {
    let (line, labels) = line_with(text, "#labels:").unwrap_or_default();
    let labels = labels.split(']').filter_map(|label| label.rsplit_once('['));
    let labels: Vec<_> = labels.map(|(name, _)| name.trim_start_matches([' ', '\t', ',', ';'])).collect();
    let mut grid = Grid::parse(&grid::numbered(text).collect::<Vec<_>>())?;
    let width = grid.width()?;
    if labels.len() != width {
        return Err(ReadError::at(
            line,
            format!("NNLOJET's labels name {} columns, but the rows have {width}", labels.len()),
        ));
    }
    let role = |label: &&str| match label.rsplit_once('_').map_or("", |(_, suffix)| suffix) {
        "lower" => Role::Low,
        "center" => Role::Centre,
        "upper" => Role::High,
        // The error of the Monte Carlo integration.
        "Err" => Role::Error { name: "stat".into(), side: Side::Both, unit: Unit::Absolute },
        _ => Role::Value,
    };
    let mut layout =
        Layout::new(&labels, labels.iter().map(role).collect()).map_err(|error| error.on_line(line))?;
    let overflow = line_with(text, "#overflow:").into_iter().flat_map(|(_, sums)| sums.split_whitespace());
    if overflow.filter_map(number::parse).any(|sum| sum != 0.0) {
        layout.notes.push(Note::new(Topic::MissingBins, "the overflow is left out"));
    }
    Ok(columns::tables(&grid, &layout, Signs::Implied))
}
