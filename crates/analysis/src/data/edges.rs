//! The edges of every bin, also where a file gives only centres.

use super::note::{Note, Topic};
use super::syntax::number::decimal_sum;
use super::table::{Position, Row};
use crate::error::{ReadError, first_few};

type Span = (f64, f64);

/// YODA prints centres and half widths to seven digits, so adjoining edges can differ by this much.
const ROUNDING: f64 = 2e-6;

/// One span for each row, in the rows' order. No two overlap.
pub(super) fn of_rows(
    rows: &[Row],
    given: Option<&[f64]>,
    notes: &mut Vec<Note>,
) -> Result<Vec<Span>, ReadError> {
    let mut centres: Vec<f64> =
        rows.iter().filter_map(|row| if let Position::Centre(x) = row.x { Some(x) } else { None }).collect();
    centres.sort_by(f64::total_cmp);
    centres.dedup();
    let edges = match given {
        Some(_) if centres.is_empty() => {
            return Err(ReadError::new("`--edges` does not apply: the table has edges of its own"));
        }
        Some(edges) if edges.len() < 2 || !rises(edges) => {
            return Err(ReadError::new("`--edges` needs two or more finite numbers in rising order"));
        }
        Some(edges) => edges.to_vec(),
        None if centres.len() > 1 && rows.iter().all(|row| matches!(row.x, Position::Centre(_))) => {
            from_centres(&centres, notes)
        }
        None => Vec::new(),
    };
    let mut spans = rows.iter().map(|row| span(row, &edges)).collect::<Result<Vec<_>, _>>()?;
    join(&mut spans, rows, notes)?;
    Ok(spans)
}

fn rises(edges: &[f64]) -> bool {
    edges.iter().all(|x| x.is_finite()) && edges.is_sorted_by(|a, b| a < b)
}

fn span(row: &Row, edges: &[f64]) -> Result<Span, ReadError> {
    let problem = match row.x {
        Position::Edges(low, high) if low < high => return Ok((low, high)),
        Position::Edges(low, high) => format!("the low edge {low} is not below the high edge {high}"),
        Position::Centre(x) if edges.is_empty() => {
            format!("the bin at x = {x} has no width; if the file gives only its centre, use `--edges`")
        }
        Position::Centre(x) => match edges.partition_point(|&edge| edge <= x) {
            above if (1..edges.len()).contains(&above) && edges[above - 1] < x => {
                return Ok((edges[above - 1], edges[above]));
            }
            _ => format!("x = {x} is not inside a bin of `--edges`"),
        },
    };
    Err(ReadError::at(row.line, problem))
}

/// Closes gaps and overlaps that are only rounding, notes real gaps and refuses real overlaps.
fn join(spans: &mut [Span], rows: &[Row], notes: &mut Vec<Note>) -> Result<(), ReadError> {
    let mut order: Vec<_> = (0..spans.len()).collect();
    order.sort_by(|&i, &j| spans[i].0.total_cmp(&spans[j].0));
    let mut gaps = Vec::new();
    for pair in order.windows(2) {
        let ((start, end), (low, high)) = (spans[pair[0]], spans[pair[1]]);
        let narrower = (end - start).min(high - low);
        if (low - end).abs() <= (ROUNDING * start.abs().max(high.abs())).min(0.01 * narrower) {
            spans[pair[1]].0 = end;
        } else if low > end {
            gaps.push(format!("{end} to {low}"));
        } else {
            let other = rows[pair[0]].line;
            let problem =
                format!("the bin {low} to {high} overlaps the bin {start} to {end} of line {other}");
            return Err(ReadError::at(rows[pair[1]].line, problem));
        }
    }
    if !gaps.is_empty() {
        notes.push(Note::new(Topic::MissingBins, format!("no bin covers x = {}", first_few(&gaps, ", "))));
    }
    Ok(())
}

/// Edges for two or more rising centres.
fn from_centres(centres: &[f64], notes: &mut Vec<Note>) -> Vec<f64> {
    let steps: Vec<_> = centres.windows(2).map(|pair| decimal_sum(pair[1], -pair[0])).collect();
    let alike = |a: f64, b: f64| (a - b).abs() <= 1e-3 * a;
    let mut note = |topic, how: &str| {
        notes.push(Note::new(topic, format!("the file gives only bin centres; {how} (`--edges` sets them)")));
    };
    if steps.iter().all(|&step| alike(steps[0], step)) {
        note(Topic::InferredEdges, "they are evenly spaced, and the edges are put halfway between them");
        return halfway(centres, &steps);
    }
    // One edge fixes all the others. Three evenly spaced centres suggest one, if all such runs agree.
    let runs: Vec<_> = (1..steps.len()).filter(|&i| alike(steps[i - 1], steps[i])).collect();
    if let Some(&run) = runs.first() {
        let edges = mirrored(centres, run, decimal_sum(centres[run], -steps[run] / 2.0));
        if rises(&edges) && runs.iter().all(|&i| alike(steps[i], edges[i + 1] - edges[i])) {
            note(Topic::InferredEdges, "the edges are those of adjoining bins with these centres");
            return edges;
        }
    }
    note(
        Topic::GuessedEdges,
        "they are unevenly spaced, so the edges, put halfway between them, are a guess",
    );
    halfway(centres, &steps)
}

fn halfway(centres: &[f64], steps: &[f64]) -> Vec<f64> {
    let first = decimal_sum(centres[0], -steps[0] / 2.0);
    let steps = steps.iter().chain(steps.last());
    [first]
        .into_iter()
        .chain(centres.iter().zip(steps).map(|(&centre, step)| decimal_sum(centre, step / 2.0)))
        .collect()
}

/// Mirrors the low edge of bin `known` at one centre after the other.
fn mirrored(centres: &[f64], known: usize, low: f64) -> Vec<f64> {
    let mut edges = vec![low; centres.len() + 1];
    for i in known..centres.len() {
        edges[i + 1] = decimal_sum(2.0 * centres[i], -edges[i]);
    }
    for i in (0..known).rev() {
        edges[i] = decimal_sum(2.0 * centres[i], -edges[i + 1]);
    }
    edges
}
