//! The `ErrorBreakdown` of a scatter, which splits the total error of each row.
//!
//! In many of Rivet's files, points were dropped or sorted after it was written. The rows' own totals show
//! whether it still fits them.

use std::collections::BTreeMap;

use crate::data::measurement::{ErrorSource, in_quadrature};
use crate::data::note::{Note, Topic};
use crate::data::sources;
use crate::data::table::Row;
use crate::error::first_few;

/// How far the sum of a row's parts may be from its total, as a fraction, before they contradict each other.
const LOOSE: f64 = 0.1;
/// How closely every row must fit for the parts to be given to other rows than their keys say.
const STRICT: f64 = 0.01;
/// The most dropped points that are looked for.
const MAX_SHIFT: usize = 100;

/// Replaces the total error of each row by its parts, if they fit. Says what was done if it is not plain.
pub(super) fn apply(breakdown: &BTreeMap<usize, Vec<ErrorSource>>, rows: &mut [Row]) -> Option<Note> {
    let by_key: Vec<&[ErrorSource]> =
        (0..rows.len()).map(|row| breakdown.get(&row).map_or(&[][..], Vec::as_slice)).collect();
    let is_in_range = breakdown.keys().all(|&key| key < rows.len());
    let ratios: Vec<_> =
        rows.iter().zip(&by_key).filter_map(|(row, parts)| Some((row.line, ratio(row, parts)?))).collect();
    let off: Vec<_> = ratios.iter().filter(|(_, ratio)| (1.0 / ratio - 1.0).abs() > LOOSE).collect();
    let is_one_sided = off.iter().all(|pair| pair.1 > 1.0) || off.iter().all(|pair| pair.1 < 1.0);
    let has_no_totals = rows.iter().all(|row| in_quadrature(&row.sources) == 0.0);

    let (parts, text) = if is_in_range && off.is_empty() {
        (by_key, None)
    } else if let Some(parts) = realigned(breakdown, rows) {
        let text =
            "ErrorBreakdown is not numbered like the rows, and is matched to them by their total errors";
        (parts, Some(text.to_owned()))
    } else if is_in_range
        && (has_no_totals || (is_one_sided && by_key.iter().any(|parts| !sources::is_unsplit(parts))))
    {
        let lines = first_few(&off.iter().map(|pair| pair.0).collect::<Vec<_>>(), ", ");
        (
            by_key,
            Some(format!(
                "ErrorBreakdown is over 10% off the total error on line {lines}; the larger of the two counts"
            )),
        )
    } else {
        let text = "ErrorBreakdown does not fit the rows and is not used: each row keeps its own total error";
        return Some(Note::new(Topic::Sources, text));
    };
    for (row, parts) in rows.iter_mut().zip(parts).filter(|(_, parts)| !parts.is_empty()) {
        let total = row.sources.pop().filter(|total| sources::exceeds(total, parts));
        row.sources.extend_from_slice(parts);
        row.sources.extend(total.map(|total| ErrorSource::new("total", total.plus, total.minus)));
    }
    text.map(|text| Note::new(Topic::Sources, text))
}

/// The parts over the total, if the row has both.
fn ratio(row: &Row, parts: &[ErrorSource]) -> Option<f64> {
    let (sum, total) = (in_quadrature(parts), in_quadrature(&row.sources));
    (!parts.is_empty() && !row.sources.is_empty()).then(|| if sum == total { 1.0 } else { sum / total })
}

/// The only run of entries, forwards or backwards, that gives every row its total.
fn realigned<'a>(
    breakdown: &'a BTreeMap<usize, Vec<ErrorSource>>,
    rows: &[Row],
) -> Option<Vec<&'a [ErrorSource]>> {
    let forwards: Vec<_> = breakdown.values().map(Vec::as_slice).collect();
    let backwards: Vec<_> = forwards.iter().rev().copied().collect();
    let fits = |run: &&[&[ErrorSource]]| {
        rows.iter()
            .zip(*run)
            .all(|(row, parts)| ratio(row, parts).is_some_and(|ratio| (ratio - 1.0).abs() <= STRICT))
    };
    let runs = [&forwards, &backwards].map(|entries| entries.windows(rows.len().max(1)).take(MAX_SHIFT));
    let mut fitting = runs.into_iter().flatten().filter(fits);
    let first = fitting.next()?;
    fitting.all(|other| other == first).then(|| first.to_vec())
}
