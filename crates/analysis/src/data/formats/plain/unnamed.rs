//! What columns without headings are, where their numbers leave no doubt.

use crate::ReadError;
use crate::data::syntax::grid::Grid;
use crate::data::syntax::number;

pub(super) const ADVICE: &str =
    "name the columns in a header line or with `--columns`, as in low,high,value,stat,syst";

fn column(grid: &Grid, index: usize) -> Vec<f64> {
    let cell = |cells: &[&str]| cells.get(index).and_then(|cell| number::parse(cell)).unwrap_or(f64::NAN);
    grid.rows.iter().map(|row| cell(&row.cells)).collect()
}

/// Whether at least half the rows end, in column `high`, where another starts in column `low`.
pub(super) fn adjoin(grid: &Grid, low: usize, high: usize) -> bool {
    let (mut lows, highs) = (column(grid, low), column(grid, high));
    let rising = lows.iter().zip(&highs).filter(|(low, high)| low < high).count();
    lows.sort_by(f64::total_cmp);
    let joints = highs
        .iter()
        .filter(|high| high.is_finite() && lows.binary_search_by(|low| low.total_cmp(high)).is_ok())
        .count();
    joints > 0 && 2 * joints + 1 >= lows.len() && 2 * rising >= lows.len()
}

/// The names of the columns.
pub(super) fn columns(grid: &Grid, width: usize) -> Result<&'static [&'static str], ReadError> {
    let doubt = |what: &str| Err(ReadError::new(format!("{what}; {ADVICE}")));
    if !(2..=5).contains(&width) {
        return doubt(&format!("without a header there must be 2 to 5 columns, not {width}"));
    }
    let (first, second, third) = (column(grid, 0), column(grid, 1), column(grid, 2));
    let rows = || 0..first.len();
    let mut spans: Vec<_> = rows().map(|i| (first[i], second[i])).collect();
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    let could_be_edges = spans.iter().all(|(low, high)| low < high) && spans.is_sorted_by(|a, b| a.1 <= b.0);
    let is_middle = |x: f64, low: f64, high: f64| (x - low.midpoint(high)).abs() < 0.05 * (high - low);
    let has_centre_too = first.len() > 1
        && (rows().all(|i| is_middle(third[i], first[i], second[i]))
            || rows().all(|i| is_middle(second[i], first[i], third[i]))
            || rows().all(|i| is_middle(first[i], second[i], third[i])));
    let has_ranges = grid
        .rows
        .iter()
        .any(|row| number::parse(row.cells[0]).is_none() && number::range(row.cells[0]).is_some());
    if has_centre_too {
        doubt("the first three columns look like two edges and a centre")
    } else if !has_ranges && (width == 5 || adjoin(grid, 0, 1)) {
        match width {
            2 => doubt("the two columns look like edges, with no value"),
            3 => Ok(&["low", "high", "value"]),
            4 => Ok(&["low", "high", "value", "error"]),
            _ => Ok(&["low", "high", "value", "stat", "syst"]),
        }
    } else if width == 5 || (width > 2 && could_be_edges) {
        doubt("the first two columns could be the edges, or x and the value")
    } else if width > 2 && first.len() > 2 && size_of_bins(grid, 0, 1).is_some() {
        doubt("the second column looks like the width or half width of the bins")
    } else if let Some(size) = size_of_bins(grid, 0, 2).filter(|_| first.len() > 2) {
        // ROOT's and Topdrawer's order is x, y, ex, ey.
        match (width, size) {
            (4, "width") => Ok(&["centre", "value", "width", "error"]),
            (4, _) => Ok(&["centre", "value", "halfwidth", "error"]),
            _ => doubt("the third column looks like the width or half width of the bins"),
        }
    } else {
        Ok(match width {
            2 => &["centre", "value"],
            3 => &["centre", "value", "error"],
            _ => &["centre", "value", "stat", "syst"],
        })
    }
}

/// Whether the column `sizes` is the `halfwidth` or the `width` of adjoining bins around these `centres`.
pub(super) fn size_of_bins(grid: &Grid, centres: usize, sizes: usize) -> Option<&'static str> {
    let (centres, sizes) = (column(grid, centres), column(grid, sizes));
    let adjoin_with = |factor: f64| {
        (1..centres.len()).all(|i| {
            let step = (centres[i] - centres[i - 1]).abs();
            (factor * (sizes[i] + sizes[i - 1]) - step).abs() < 0.01 * step
        })
    };
    [("halfwidth", 1.0), ("width", 0.5)].into_iter().find(|size| adjoin_with(size.1)).map(|size| size.0)
}
