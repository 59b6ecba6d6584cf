//! From the rows of a table to a measurement: the rules that all formats share.

use super::measurement::{Bin, Measurement};
use super::note::{Note, Topic};
use super::options::{ReadOptions, Variable};
use super::syntax::number::decimal_sum;
use super::table::{Content, Position, Row, Table};
use super::{edges, sources};
use crate::error::{ReadError, first_few};

/// Keeps squares and sums of squares finite.
const LARGEST: f64 = 1e100;

pub(super) fn measurement(table: &Table, options: &ReadOptions) -> Result<Measurement, ReadError> {
    let Content { mut rows, mut notes } = table.content.clone()?;
    drop_overflow(&mut rows, &mut notes);
    if rows.iter().all(|row| row.value.is_none()) {
        return Err(ReadError::new("the table has no bin with a value"));
    }
    rows.iter().try_for_each(check_magnitudes)?;
    let spans = edges::of_rows(&rows, options.edges.as_deref(), &mut notes)?;

    let row_count = rows.len();
    let (mut bins, mut empty) = (Vec::new(), Vec::new());
    for (index, (row, (low, high))) in rows.into_iter().zip(spans).enumerate() {
        match row.value {
            Some(value) => bins.push(Bin { low, high, value, sources: row.sources, row: index }),
            None => empty.push(format!("{low} to {high}")),
        }
    }
    if !empty.is_empty() {
        let text = format!("bins without a value are left out: x = {}", first_few(&empty, ", "));
        notes.push(Note::new(Topic::MissingBins, text));
    }
    bins.sort_by(|a, b| a.low.total_cmp(&b.low));
    if is_thrust(&bins, options.x, &mut notes)? {
        bins.reverse();
        for bin in &mut bins {
            (bin.low, bin.high) = (decimal_sum(1.0, -bin.high), decimal_sum(1.0, -bin.low));
        }
        if bins.iter().any(|bin| bin.low >= bin.high) {
            return Err(ReadError::new("a bin in T is too narrow to be converted to 1 − T"));
        }
    }
    notes.extend(normalisation(&bins));
    sources::classify(&mut bins, &mut notes);
    Ok(Measurement {
        name: table.name.clone(),
        description: table.description.clone(),
        bins,
        rows: row_count,
        notes,
    })
}

fn drop_overflow(rows: &mut Vec<Row>, notes: &mut Vec<Note>) {
    let unbounded = |row: &mut Row| matches!(row.x, Position::Edges(low, high) if low < high && (low.is_infinite() || high.is_infinite()));
    let values: Vec<_> =
        rows.extract_if(.., unbounded).filter_map(|row| row.value).filter(|&x| x != 0.0).collect();
    if !values.is_empty() {
        let text = format!("underflow and overflow are left out; they hold {}", first_few(&values, " and "));
        notes.push(Note::new(Topic::MissingBins, text));
    }
}

fn check_magnitudes(row: &Row) -> Result<(), ReadError> {
    let position = match row.x {
        Position::Edges(low, high) => [low, high],
        Position::Centre(centre) => [centre; 2],
    };
    let errors = row.sources.iter().flat_map(|source| [source.plus, source.minus]);
    match errors.chain(row.value).chain(position).find(|x| x.is_nan() || x.abs() > LARGEST) {
        Some(x) => {
            Err(ReadError::at(row.line, format!("{x:e} is out of range: need a size up to {LARGEST:e}")))
        }
        None => Ok(()),
    }
}

/// Goes by the shape, since files often say "thrust" for 1 − T. No angularity rises beyond τ = 0.5.
fn is_thrust(bins: &[Bin], declared: Option<Variable>, notes: &mut Vec<Note>) -> Result<bool, ReadError> {
    let (first, last) = (&bins[0], &bins[bins.len() - 1]);
    let fits = first.low >= 0.0 && last.high <= 1.0;
    let peak = bins.iter().fold(first, |peak, bin| if bin.value > peak.value { bin } else { peak });
    let in_upper_half = fits && bins.iter().all(|bin| bin.high > 0.5 || bin.value == 0.0);
    let rises = peak.low >= first.low.midpoint(last.low).max(0.5) && peak.value > first.value;
    let (thrust, text) = match declared {
        Some(Variable::Thrust) if !fits => {
            let range = format!("x runs from {} to {}", first.low, last.high);
            return Err(ReadError::new(format!("{range}, so it is not thrust: need 0 ≤ T ≤ 1")));
        }
        Some(Variable::Thrust) if last.high <= 0.5 => {
            (true, "x is converted from T as asked, but it stays below 0.5 and so looks like 1 − T already")
        }
        Some(Variable::Thrust) => (true, "x is T, and is converted to τ = 1 − T"),
        None if in_upper_half && rises => (
            true,
            "the distribution rises towards x = 1, so x is taken for T and converted to τ = 1 − T (`--x tau` keeps it)",
        ),
        None if fits && peak.high > 0.5 => {
            (false, "x is taken for τ, but the peak lies above 0.5; if x is T, say `--x T`")
        }
        Some(Variable::Tau) | None => return Ok(false),
    };
    notes.push(Note::new(Topic::Thrust, text));
    Ok(thrust)
}

fn normalisation(bins: &[Bin]) -> Option<Note> {
    let sum: f64 = bins.iter().map(|bin| bin.value).sum();
    let area: f64 = bins.iter().map(|bin| bin.value * (bin.high - bin.low)).sum();
    let text = "the values add up to 1, as fractions of events do; a distribution needs them divided by the bin widths";
    (bins.len() > 2 && (sum - 1.0).abs() < 0.01 && area < 0.5).then(|| Note::new(Topic::Normalisation, text))
}
