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
    /// What it holds instead, if it is a matrix.
    pub(super) entries: Option<Entries>,
    /// The file inside an archive that holds it.
    member: Option<String>,
}

/// A covariance or correlation matrix, listed entry by entry.
#[derive(Clone, Debug)]
pub(super) struct Entries {
    /// The bin of each row, unless it is named by a text.
    pub(super) positions: Vec<Option<Position>>,
    pub(super) entries: Vec<Entry>,
    /// Whether its heading calls it a correlation.
    pub(super) is_correlation: bool,
}

impl Entries {
    /// A matrix that is written as one dependent variable for each of its columns.
    pub(super) fn side_by_side(tables: &[Table]) -> Option<Self> {
        let columns: Vec<_> =
            tables.iter().map(|table| table.content.as_ref().ok()).collect::<Option<_>>()?;
        let is_column = |content: &&Content| {
            content.rows.len() == tables.len() && content.rows.iter().all(|row| row.sources.is_empty())
        };
        if tables.len() < 2 || !columns.iter().all(is_column) {
            return None;
        }
        let mut entries = Vec::new();
        for (column, content) in columns.iter().enumerate() {
            let entry = |(index, row): (usize, &Row)| {
                Some(Entry { line: row.line, row: index, column, value: row.value? })
            };
            entries.extend(content.rows.iter().enumerate().filter_map(entry));
        }
        Some(Self {
            positions: columns[0].rows.iter().map(|row| Some(row.x)).collect(),
            entries,
            is_correlation: false,
        })
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub(super) line: usize,
    pub(super) row: usize,
    pub(super) column: usize,
    pub(super) value: f64,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Content {
    pub(super) rows: Vec<Row>,
    pub(super) notes: Vec<Note>,
}

impl Content {
    pub(super) fn of(rows: Vec<Row>) -> Self {
        Self { rows, notes: vec![] }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Row {
    pub(super) line: usize,
    pub(super) x: Position,
    pub(super) value: Option<f64>,
    pub(super) sources: Vec<ErrorSource>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Position {
    Edges(f64, f64),
    Centre(f64),
}

impl Position {
    /// Stands in until the reader has found the variable in which the table is binned.
    pub(super) const UNKNOWN: Self = Self::Centre(f64::NAN);

    /// HEPData and YODA write a point as a bin of no width.
    pub(super) fn between(low: f64, high: f64) -> Self {
        if low == high && low.is_finite() { Self::Centre(low) } else { Self::Edges(low, high) }
    }

    pub(super) fn around(centre: f64, below: f64, above: f64) -> Self {
        Self::between(number::decimal_sum(centre, -below.abs()), number::decimal_sum(centre, above))
    }

    /// Whether it names the bin with these edges.
    pub(super) fn is_bin(self, [low, high]: [f64; 2]) -> bool {
        match self {
            Self::Edges(from, to) => (from - low).abs().max((to - high).abs()) < 0.01 * (high - low),
            Self::Centre(x) => (x - low.midpoint(high)).abs() < 0.25 * (high - low),
        }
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
        Self { name: excerpt(name), description: excerpt(description), content, entries: None, member: None }
    }

    pub(super) fn matrix(name: &str, description: &str, entries: Entries) -> Self {
        let problem = "this table is a covariance or correlation matrix; `compare` takes it with `--matrix`";
        Self { entries: Some(entries), ..Self::new(name, description, Err(ReadError::new(problem))) }
    }

    /// The same table as part of an archive, which may have a name and a description of its own for it.
    pub(super) fn within(self, member: &str, name: &str, description: &str) -> Self {
        let join = |parts: [&str; 2], mark| {
            excerpt(&parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(mark))
        };
        Self {
            name: join([name, &self.name], "/"),
            description: join([&self.description, description], "; "),
            member: Some(member.to_owned()),
            ..self
        }
    }

    /// Adds to an error about this table which member of an archive holds it.
    pub(super) fn blame(&self, error: ReadError) -> ReadError {
        match &self.member {
            Some(member) => error.in_member(member),
            None => error,
        }
    }
}

/// What a table is wanted as.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Distribution,
    Matrix,
}

/// The index of the one table that `wanted` means. Of several, those that suit the `purpose` come first.
pub(super) fn pick(tables: &[Table], wanted: Option<&str>, purpose: Purpose) -> Result<usize, ReadError> {
    let listed = |indices: &[usize]| {
        let entry = |&i: &usize| format!("{}: {}  {}", i + 1, tables[i].name, tables[i].description);
        first_few(&indices.iter().map(|i| entry(i).trim_end().to_owned()).collect::<Vec<_>>(), "\n  ")
    };
    let refuse = |problem: String, indices: &[usize]| {
        let flag = if purpose == Purpose::Matrix { "--matrix-table" } else { "--table" };
        let advice =
            format!("choose one by name or number with `{flag}` (`angularity data FILE --list` shows all)");
        Err(ReadError::new(format!("{problem}; {advice}:\n  {}", listed(indices))))
    };
    let all: Vec<_> = (0..tables.len()).collect();
    let preferred = |mut indices: Vec<usize>| {
        let suits = |&i: &usize| tables[i].entries.is_some() == (purpose == Purpose::Matrix);
        if indices.iter().any(suits) {
            indices.retain(suits);
        }
        indices
    };
    let Some(wanted) = wanted.map(str::trim) else {
        return match preferred(all)[..] {
            [index] => Ok(index),
            ref several => refuse(format!("there are {} tables", several.len()), several),
        };
    };
    let tests: [&dyn Fn(usize) -> bool; 5] = [
        &|i| wanted.parse() == Ok(i + 1),
        &|i| tables[i].name.eq_ignore_ascii_case(wanted),
        &|i| {
            tables[i]
                .name
                .split_once('/')
                .is_some_and(|(own, _)| !own.is_empty() && own.eq_ignore_ascii_case(wanted))
        },
        &|i| has_words(&tables[i].name, wanted),
        &|i| has_words(&tables[i].description, wanted),
    ];
    for test in tests {
        match preferred(all.iter().copied().filter(|&i| test(i)).collect())[..] {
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
