//! The rows of each kind of YODA object.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::block::Block;
use super::breakdown;
use crate::data::measurement::ErrorSource;
use crate::data::note::{Note, Topic};
use crate::data::syntax::number;
use crate::data::table::{Content, Position};
use crate::error::{ReadError, excerpt};

const MAX_SOURCES: usize = 1000;

pub(super) fn content(block: &Block) -> Result<Content, ReadError> {
    match block.kind {
        "SCATTER2D" => scatter(block),
        "ESTIMATE1D" | "BINNEDESTIMATE<D>" => estimate(block, continuous_axis(block)?),
        "BINNEDESTIMATE<I>" | "BINNEDESTIMATE<S>" => estimate(block, discrete_axis(block)?),
        "HISTO1D" => histogram(block),
        kind => Err(ReadError::new(format!(
            "a {} is not a distribution in one variable: need a Scatter2D, Estimate1D or Histo1D",
            excerpt(kind)
        ))),
    }
}

#[derive(Deserialize)]
struct Shifts {
    dn: Option<String>,
    up: Option<String>,
}

/// A source from its two cells, unless both are blank.
fn source(name: &str, down: &str, up: &str) -> Result<Option<ErrorSource>, ReadError> {
    let (down, up) = (number::optional(down)?, number::optional(up)?);
    Ok(down.or(up).map(|_| ErrorSource::new(name, up.unwrap_or(0.0), down.unwrap_or(0.0))))
}

/// Rows of x, its two errors, y and its two errors. An annotation may split the errors of y.
pub(super) fn scatter(block: &Block) -> Result<Content, ReadError> {
    // YODA 1.7 repeats the two error columns for each variation. The first pair is the total.
    let variations = block.parsed::<Vec<String>>("Variations")?.map_or(0, |names| names.len());
    let width = if variations > 1 && block.width() == 4 + 2 * variations { block.width() } else { 6 };
    let mut rows = block.read_rows(width, |_, cells| {
        let x =
            Position::around(number::finite(cells[0])?, number::finite(cells[1])?, number::finite(cells[2])?);
        let total =
            source("", cells[4], cells[5])?.map(|total| ErrorSource { minus: -total.minus.abs(), ..total });
        Ok((x, number::optional(cells[3])?, total.into_iter().collect()))
    })?;

    let written: BTreeMap<usize, Option<BTreeMap<String, Shifts>>> =
        block.parsed("ErrorBreakdown")?.unwrap_or_default();
    let part = |(name, shifts): (&String, &Shifts)| {
        source(name, shifts.dn.as_deref().unwrap_or_default(), shifts.up.as_deref().unwrap_or_default())
            .transpose()
    };
    let mut parts = BTreeMap::new();
    for (&point, shifts) in &written {
        parts.insert(point, shifts.iter().flatten().filter_map(part).collect::<Result<_, _>>()?);
    }
    let notes = breakdown::apply(&parts, &mut rows).into_iter().collect();
    Ok(Content { rows, notes })
}

fn edge_texts(block: &Block) -> Result<Vec<String>, ReadError> {
    block.parsed("Edges(A1)")?.ok_or_else(|| ReadError::new("the line `Edges(A1):` is missing"))
}

/// The position of each row of YODA 2: underflow, the bins, overflow.
fn continuous_axis(block: &Block) -> Result<Vec<Position>, ReadError> {
    let mut edges = vec![f64::NEG_INFINITY];
    for text in edge_texts(block)? {
        edges.push(number::finite(&text)?);
    }
    edges.push(f64::INFINITY);
    Ok(edges.windows(2).map(|pair| Position::Edges(pair[0], pair[1])).collect())
}

/// A discrete axis has one row for all other values, and then one for each label.
fn discrete_axis(block: &Block) -> Result<Vec<Position>, ReadError> {
    let others = Ok(Position::Edges(f64::NEG_INFINITY, f64::INFINITY));
    [others].into_iter().chain(edge_texts(block)?.iter().map(|text| Position::parse(text))).collect()
}

/// Which rows of YODA 2 are masked, as gaps in the binning are. Checks the number of rows too.
fn mask(block: &Block, axis: &[Position]) -> Result<Vec<bool>, ReadError> {
    let (found, needed) = (block.rows.len(), axis.len());
    if found != needed {
        return Err(ReadError::new(format!(
            "there are {found} rows, but the edges need {needed}, with underflow and overflow"
        )));
    }
    let mut mask = vec![false; needed];
    for index in block.parsed::<Vec<usize>>("MaskedBins")?.unwrap_or_default() {
        *mask
            .get_mut(index)
            .ok_or_else(|| ReadError::new(format!("MaskedBins has {index}: need less than {needed}")))? =
            true;
    }
    Ok(mask)
}

/// Rows of a value and, for each label, the shifts down and up.
fn estimate(block: &Block, axis: Vec<Position>) -> Result<Content, ReadError> {
    let mask = mask(block, &axis)?;
    let labels: Vec<String> = block.parsed("ErrorLabels")?.unwrap_or_default();
    if labels.len() > MAX_SOURCES {
        return Err(ReadError::new(format!("there are more error labels than the limit of {MAX_SOURCES}")));
    }
    let rows = block.read_rows(1 + 2 * labels.len(), |index, cells| {
        let read = |(label, pair): (&String, &[&str])| {
            // YODA keeps the empty label for the total.
            source(if label.is_empty() { "total" } else { label }, pair[0], pair[1]).transpose()
        };
        let sources = labels.iter().zip(cells[1..].chunks(2)).filter_map(read).collect::<Result<_, _>>()?;
        Ok((axis[index], number::optional(cells[0])?.filter(|_| !mask[index]), sources))
    })?;
    Ok(Content::of(rows))
}

/// Rows of sums of weights, which become densities with a statistical error.
fn histogram(block: &Block) -> Result<Content, ReadError> {
    let density = |x: Position, sums: &[&str]| {
        let width = match x {
            Position::Edges(low, high) if low < high && (high - low).is_finite() => high - low,
            _ => 1.0,
        };
        let squares = number::finite(sums[1])?;
        if squares < 0.0 {
            return Err(ReadError::new(format!("the sum of squared weights, {squares}, is negative")));
        }
        let error = squares.sqrt() / width;
        Ok((x, Some(number::finite(sums[0])? / width), vec![ErrorSource::new("stat", error, -error)]))
    };
    let rows = if block.annotation("Edges(A1)").is_some() {
        let axis = continuous_axis(block)?;
        let mask = mask(block, &axis)?;
        block.read_rows(5, |index, cells| {
            if mask[index] { Ok((axis[index], None, vec![])) } else { density(axis[index], cells) }
        })?
    } else {
        let outside = Position::Edges(f64::NEG_INFINITY, f64::INFINITY);
        block.read_rows(7, |_, cells| match cells[0] {
            "Total" => Ok((outside, None, vec![])),
            "Underflow" | "Overflow" => density(outside, &cells[2..]),
            low => density(Position::Edges(number::finite(low)?, number::finite(cells[1])?), &cells[2..]),
        })?
    };
    Ok(Content {
        rows,
        notes: vec![Note::new(
            Topic::Layout,
            "the histogram's sums of weights are divided by the bin widths",
        )],
    })
}
