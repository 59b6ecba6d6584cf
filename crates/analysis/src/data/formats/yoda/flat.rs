//! The flat histograms of Rivet's `make-plots` and of `yoda2flat`: YODA's blocks, with rows of densities.

use super::block::{self, Block};
use super::objects;
use crate::data::measurement::ErrorSource;
use crate::data::syntax::number;
use crate::data::table::{Content, Position, Table};
use crate::error::{ReadError, excerpt};

/// Blocks that only say how to draw.
const DRAWING: [&str; 3] = ["PLOT", "SPECIAL", "FUNCTION"];

pub(in crate::data::formats) fn recognises(text: &str) -> bool {
    let is_data = |heading: &str| ["HISTO", "SCATTER"].iter().any(|kind| heading.starts_with(kind));
    text.lines().any(|line| block::marker(line, "BEGIN", "").is_some_and(is_data))
}

pub(in crate::data::formats) fn tables(text: &str) -> Result<Vec<Table>, ReadError> {
    let blocks = block::split(text, "")?;
    Ok(blocks
        .iter()
        .filter(|block| !DRAWING.contains(&block.kind))
        .map(|block| block.table(content(block)))
        .collect())
}

fn content(block: &Block) -> Result<Content, ReadError> {
    match block.kind {
        "SCATTER2D" => objects::scatter(block),
        "HISTO1D" | "HISTOGRAM" => histogram(block),
        kind => Err(ReadError::new(format!(
            "a {} is not a distribution in one variable: need a HISTO1D or SCATTER2D",
            excerpt(kind)
        ))),
    }
}

/// Rows of two edges, a value, and either its error or its errors down and up.
fn histogram(block: &Block) -> Result<Content, ReadError> {
    let width = if block.width() == 4 { 4 } else { 5 };
    let rows = block.read_rows(width, |_, cells| {
        let x = Position::between(number::edge(cells[0])?, number::edge(cells[1])?);
        let shifts = number::optional(cells[3])?.zip(number::optional(cells[width - 1])?);
        let error = shifts.map(|(down, up)| ErrorSource::new("", up, -down.abs()));
        Ok((x, number::optional(cells[2])?, error.into_iter().collect()))
    });
    rows.map(Content::of)
}
