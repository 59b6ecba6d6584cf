//! The columns of a tabular. A value and its error become one, as in 1.166(21).

use numerics::round_to_error;

use super::heading::heading;
use super::text;
use crate::table::{Cell, Table};

/// Words and numbers up to this many digits wide are never broken into lines.
const NARROW_WORDS: usize = 17;
const NARROW_NUMBER: usize = 22;

pub(super) struct Column {
    pub(super) heading: String,
    heading_width: usize,
    pub(super) holds_words: bool,
    entries: Vec<Entry>,
    widest_entry: usize,
}

enum Entry {
    Words(String),
    Number(String),
    Missing,
}

impl Entry {
    fn new(cell: &Cell, error: Option<&Cell>) -> Self {
        match (cell, cell.to_f64().zip(error.and_then(Cell::to_f64))) {
            (Cell::Text(words), _) => Self::Words(words.clone()),
            (Cell::Missing, _) => Self::Missing,
            (_, Some((value, error))) if error > 0.0 => {
                Self::Number(round_to_error(value, error).to_string())
            }
            (number, _) => Self::Number(number.to_string()),
        }
    }

    /// About how many digits wide it is.
    fn width(&self) -> usize {
        match self {
            Self::Words(words) => text::words_width(words),
            Self::Number(number) => text::number_width(number),
            Self::Missing => 1,
        }
    }
}

pub(super) fn columns(table: &Table) -> Vec<Column> {
    // Digits that were asked for are all kept, so their error stays in a column of its own.
    let has_digits = |column: usize| table.rows().iter().any(|row| matches!(row[column], Cell::Digits(_)));
    let all = 0..table.columns().len();
    let errors =
        Vec::from_iter(all.clone().map(|column| table.error_column(column).filter(|_| !has_digits(column))));
    let column = |n: usize| {
        let entry = |row: &Vec<Cell>| Entry::new(&row[n], errors[n].map(|error| &row[error]));
        let entries = Vec::from_iter(table.rows().iter().map(entry));
        let (heading, heading_width) = heading(&table.columns()[n]);
        let widest_entry = entries.iter().map(Entry::width).max().unwrap_or(0);
        Column { heading, heading_width, holds_words: table.holds_words(n), entries, widest_entry }
    };
    all.filter(|&n| !errors.contains(&Some(n))).map(column).collect()
}

impl Column {
    /// Its width in digits, if no entry is broken.
    pub(super) fn width(&self) -> usize {
        self.widest_entry.max(self.heading_width)
    }

    pub(super) fn least_width(&self) -> usize {
        let narrow = if self.holds_words { NARROW_WORDS } else { NARROW_NUMBER };
        self.widest_entry.min(narrow).max(self.heading_width)
    }

    /// How many lines an entry takes at this width. A line seldom ends just at the margin.
    pub(super) fn lines(&self, row: usize, width: usize) -> usize {
        let needed = self.entries[row].width();
        if needed <= width { 1 } else { needed.div_ceil(width.saturating_sub(4).max(1)) }
    }

    pub(super) fn entry(&self, row: usize, width: usize) -> String {
        let breaks = self.entries[row].width() > width;
        let typeset = match &self.entries[row] {
            Entry::Words(words) => text::words(words, breaks),
            Entry::Number(number) => text::number(number, breaks),
            Entry::Missing => "--".into(),
        };
        // `\raggedright` redefines `\\`, so it must end inside the entry.
        if breaks {
            format!("{{\\raggedright {typeset}\\strut\\par}}\\vspace{{-\\baselineskip}}")
        } else {
            typeset
        }
    }
}
