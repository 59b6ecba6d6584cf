//! Rows of results with named columns.

use std::fmt;

use numerics::Exact;
use numerics::digits::Earned;
use physics::Angularity;

/// One entry of a [`Table`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// Words.
    Text(String),
    /// A count.
    Integer(i64),
    /// An input, as the user gave it.
    Input(Exact),
    /// A result of the `f64` path.
    Number(f64),
    /// A result whose every digit is right.
    Digits(Earned),
    /// No entry.
    Missing,
}

impl Cell {
    /// The nearest `f64`, if this is a number.
    pub fn to_f64(&self) -> Option<f64> {
        match self {
            Self::Integer(count) => Some(*count as f64),
            Self::Input(input) => Some(input.to_f64()),
            Self::Number(number) => Some(*number),
            Self::Digits(digits) => digits.as_str().parse().ok(),
            Self::Text(_) | Self::Missing => None,
        }
    }
}

macro_rules! cells {
    ($($type:ty => |$value:ident| $cell:expr;)*) => {$(
        impl From<$type> for Cell {
            fn from($value: $type) -> Self {
                $cell
            }
        }
    )*};
}
cells! {
    String => |text| Self::Text(text);
    &str => |text| Self::Text(text.to_owned());
    usize => |count| Self::Integer(count as i64);
    &Exact => |input| Self::Input(input.clone());
    &Angularity => |a| a.exact().into();
    f64 => |number| Self::Number(number);
    Earned => |digits| Self::Digits(digits);
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Missing, Into::into)
    }
}

/// An `f64` shows at most ten significant digits, which the `f64` path is checked to reach.
impl fmt::Display for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(formatter),
            Self::Integer(count) => count.fmt(formatter),
            Self::Input(input) => input.fmt(formatter),
            Self::Number(x) => match format!("{x:.9e}").parse::<Exact>() {
                Ok(rounded) => rounded.fmt(formatter),
                Err(_) => x.fmt(formatter),
            },
            Self::Digits(digits) => digits.fmt(formatter),
            Self::Missing => "-".fmt(formatter),
        }
    }
}

/// Rows of cells under named columns, with notes on where the numbers come from.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    columns: Vec<String>,
    rows: Vec<Vec<Cell>>,
    notes: Vec<String>,
    warnings: Vec<String>,
}

impl Table {
    /// A table with no rows yet.
    pub fn new(columns: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            columns: columns.into_iter().map(Into::into).collect(),
            rows: Vec::new(),
            notes: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Adds a row; a short one is filled with [`Cell::Missing`].
    pub fn push(&mut self, row: impl IntoIterator<Item = Cell>) {
        self.rows
            .push(row.into_iter().chain(std::iter::repeat(Cell::Missing)).take(self.columns.len()).collect());
    }

    /// Adds a note on where the numbers come from, unless it is there already.
    pub fn note(&mut self, note: impl Into<String>) {
        add_once(&mut self.notes, note.into());
    }

    /// Adds a reason why the numbers may not be what the user expects, unless it is there already.
    pub fn warn(&mut self, warning: impl Into<String>) {
        add_once(&mut self.warnings, warning.into());
    }

    /// The warnings.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The names of the columns.
    pub fn columns(&self) -> &[String] {
        &self.columns
    }

    /// The rows.
    pub fn rows(&self) -> &[Vec<Cell>] {
        &self.rows
    }

    /// Whether this column has any text in it, and so reads best aligned to the left.
    #[doc(hidden)]
    pub fn holds_words(&self, column: usize) -> bool {
        self.rows.iter().any(|row| matches!(row.get(column), Some(Cell::Text(_))))
    }

    /// The notes.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

fn add_once(remarks: &mut Vec<String>, remark: String) {
    if !remarks.contains(&remark) {
        remarks.push(remark);
    }
}

/// Aligned columns, words to the left and numbers to the right. The notes are left out.
impl fmt::Display for Table {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let body = self.rows.iter().map(|row| row.iter().map(Cell::to_string).collect());
        let lines: Vec<Vec<String>> = std::iter::once(self.columns.clone()).chain(body).collect();
        let layout: Vec<(usize, bool)> = (0..self.columns.len())
            .map(|column| {
                let width = lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
                (width, self.holds_words(column))
            })
            .collect();
        for line in &lines {
            let padded = line.iter().zip(&layout).map(|(text, &(width, is_words))| {
                if is_words { format!("{text:<width$}") } else { format!("{text:>width$}") }
            });
            writeln!(formatter, "{}", padded.collect::<Vec<_>>().join("  ").trim_end())?;
        }
        Ok(())
    }
}
