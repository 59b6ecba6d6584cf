//! A table as its file gives it, and how one of several is picked.

use super::measurement::ErrorSource;
use super::note::Note;
use super::syntax::number;
use crate::error::{ReadError, excerpt, first_few};

/// One distribution in a [`DataFile`](super::DataFile).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Table {
    /// A YODA path, or the heading of the column of values.
    pub name: String,
    /// The title, energy and reaction, as far as the file gives them.
    pub description: String,
    /// A table that cannot be read does not spoil the others of its file.
    pub(super) content: Result<Content, ReadError>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Content {
    pub(super) rows: Vec<Row>,
    pub(super) notes: Vec<Note>,
}

#[derive(Clone, Debug)]
pub(super) struct Row {
    pub(super) line: usize,
    pub(super) x: Position,
    pub(super) value: Option<f64>,
    pub(super) sources: Vec<ErrorSource>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Position {
    Edges(f64, f64),
    Centre(f64),
}

impl Position {
    /// HEPData and YODA write a point as a bin of no width.
    pub(super) fn between(low: f64, high: f64) -> Self {
        if low == high && low.is_finite() { Self::Centre(low) } else { Self::Edges(low, high) }
    }

    pub(super) fn around(centre: f64, below: f64, above: f64) -> Self {
        Self::between(number::decimal_sum(centre, -below.abs()), number::decimal_sum(centre, above))
    }

    /// A centre, or a range such as `0.1-0.2`.
    pub(super) fn parse(text: &str) -> Result<Self, ReadError> {
        match number::range(text) {
            Some((low, high)) => Ok(Self::between(low, high)),
            None => number::finite(text).map(Self::Centre),
        }
    }
}

impl Table {
    pub(super) fn new(name: &str, description: &str, content: Result<Content, ReadError>) -> Self {
        Self { name: excerpt(name), description: excerpt(description), content }
    }
}

/// The index of the one table that `wanted` means.
pub(super) fn pick(tables: &[Table], wanted: Option<&str>) -> Result<usize, ReadError> {
    let listed = |indices: &[usize]| {
        let entry = |&i: &usize| format!("{}: {}  {}", i + 1, tables[i].name, tables[i].description);
        first_few(&indices.iter().map(|i| entry(i).trim_end().to_owned()).collect::<Vec<_>>(), "\n  ")
    };
    let refuse = |problem: String, indices: &[usize]| {
        let advice = "choose one by name or number with `--table` (`angularity data FILE --list` shows all)";
        Err(ReadError::new(format!("{problem}; {advice}:\n  {}", listed(indices))))
    };
    let all: Vec<_> = (0..tables.len()).collect();
    let Some(wanted) = wanted.map(str::trim) else {
        return if all.len() == 1 { Ok(0) } else { refuse(format!("there are {} tables", all.len()), &all) };
    };
    let tests: [&dyn Fn(usize) -> bool; 4] = [
        &|i| wanted.parse() == Ok(i + 1),
        &|i| tables[i].name.eq_ignore_ascii_case(wanted),
        &|i| has_words(&tables[i].name, wanted),
        &|i| has_words(&tables[i].description, wanted),
    ];
    for test in tests {
        match all.iter().copied().filter(|&i| test(i)).collect::<Vec<_>>()[..] {
            [] => {}
            [index] => return Ok(index),
            ref several => {
                return refuse(format!("{} tables match `{}`", several.len(), excerpt(wanted)), several);
            }
        }
    }
    refuse(format!("no table matches `{}`", excerpt(wanted)), &all)
}

/// Whole words only, so that `d1` does not find `d11`, nor `2` find `91.2`.
fn has_words(text: &str, words: &str) -> bool {
    let (text, words) = (text.to_lowercase(), words.to_lowercase());
    let in_word = |c: char| c.is_alphanumeric() || c == '.';
    let whole = |at: usize| !text[..at].ends_with(in_word) && !text[at + words.len()..].starts_with(in_word);
    !words.is_empty() && text.match_indices(&words).any(|(at, _)| whole(at))
}
