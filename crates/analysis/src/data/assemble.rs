//! From the rows of a table to a measurement: the rules that all formats share.

use super::measurement::{Bin, Measurement};
use super::note::{Note, Topic};
use super::options::ReadOptions;
use super::table::{Content, Position, Row, Table};
use super::{edges, sources, variable};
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
            Some(value) => bins.push(Bin {
                low,
                high,
                value,
                sources: row.sources,
                row: index,
                written: [low, high],
                jacobian: 1.0,
            }),
            None => empty.push(format!("{low} to {high}")),
        }
    }
    if !empty.is_empty() {
        let text = format!(
            "bins without a value, or with only a limit, are left out: x = {}",
            first_few(&empty, ", ")
        );
        notes.push(Note::new(Topic::MissingBins, text));
    }
    bins.sort_by(|a, b| a.low.total_cmp(&b.low));
    variable::convert_to_tau(&mut bins, options.x, &mut notes)?;
    sources::classify(&mut bins, options, &mut notes)?;
    notes.extend(normalisation(&bins));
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

fn normalisation(bins: &[Bin]) -> Option<Note> {
    let integral = |of: fn(&Bin) -> f64| bins.iter().map(|bin| of(bin) * (bin.high - bin.low)).sum::<f64>();
    let (sum, area) = (bins.iter().map(|bin| bin.value).sum::<f64>(), integral(|bin| bin.value));
    // A part of a distribution may have any area below 1.
    let text = if area - 2.0 * integral(Bin::stat) > 1.2 {
        format!(
            "the data are not normalised: their area is {area:.3}, and that of (1/σ) dσ/dτ is at most 1; divide them by σ"
        )
    } else if bins.len() > 2 && (sum - 1.0).abs() < 0.01 && area < 0.5 {
        "the values add up to 1, as fractions of events do; a distribution needs them divided by the bin widths".to_owned()
    } else {
        return None;
    };
    Some(Note::new(Topic::Normalisation, text))
}
