//! The readers of data files, on pseudo-data. Only `measured` reads real files.

mod archives;
mod columns;
mod covariance;
mod dialects;
mod formats;
mod limits;
mod meaning;
mod measured;
mod properties;
mod text_table;

use analysis::ReadError;
use analysis::data::{DataFile, Measurement, ReadOptions, Topic};

/// Low, high, value, statistical and systematic error.
type Numbers = [f64; 5];

/// One distribution, in every format.
const SAMPLES: [&str; 8] = [
    include_str!("samples/columns.txt"),
    include_str!("samples/hepdata.yaml"),
    include_str!("samples/hepdata.csv"),
    include_str!("samples/scatter.yoda"),
    include_str!("samples/estimate.yoda"),
    include_str!("samples/hepdata.json"),
    include_str!("samples/table.tex"),
    include_str!("samples/list.m"),
];

/// Reads `text` with options written in TOML.
fn read_with(text: &str, options: &str) -> Result<Measurement, ReadError> {
    let keys: toml::Table = options.parse().unwrap();
    let mut options = ReadOptions::default();
    for (key, value) in keys {
        let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        match key.as_str() {
            "table" => options.table = Some(text),
            "x" => options.x = Some(text.parse().unwrap()),
            "columns" => options.columns = Some(value.try_into().unwrap()),
            "edges" => options.edges = Some(value.try_into().unwrap()),
            "stat" => options.stat = value.try_into().unwrap(),
            "syst" => options.syst = value.try_into().unwrap(),
            _ => panic!("{key} is no option"),
        }
    }
    DataFile::parse(text, &options)?.measurement()
}

#[track_caller]
fn read(text: &str) -> Measurement {
    read_with(text, "").unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn numbers(measurement: &Measurement) -> Vec<Numbers> {
    measurement.bins.iter().map(|bin| [bin.low, bin.high, bin.value, bin.stat(), bin.syst()]).collect()
}

/// Edges must be exact. Values and errors may differ by rounding.
#[track_caller]
fn assert_bins(measurement: &Measurement, expected: &[Numbers]) {
    let found = numbers(measurement);
    let close = |(a, b): (&Numbers, &Numbers)| {
        a[..2] == b[..2] && a.iter().zip(b).all(|(x, y)| (x - y).abs() <= 1e-13 * y.abs())
    };
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(close),
        "{found:?} ≠ {expected:?}"
    );
}

#[track_caller]
fn assert_refused(text: &str, line: Option<usize>, cause: &str) {
    let error = read_with(text, "").expect_err(text);
    assert!(error.line() == line && error.to_string().contains(cause), "{error}");
}

fn has_note(measurement: &Measurement, topic: Topic) -> bool {
    measurement.notes.iter().any(|note| note.topic == topic)
}
