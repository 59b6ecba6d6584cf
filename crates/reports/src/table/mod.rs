//! Rows of results with named columns.

mod cell;
mod proofs;

use std::fmt;

pub use cell::Cell;
pub(crate) use proofs::no_enclosure;

/// Rows of cells under named columns, with notes on where the numbers come from.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    columns: Vec<String>,
    rows: Vec<Vec<Cell>>,
    notes: Vec<String>,
    warnings: Vec<String>,
    prose: Option<Prose>,
    agrees: bool,
}

/// Text that stands in for the rows.
#[derive(Clone, Debug, PartialEq)]
enum Prose {
    /// When a person reads them.
    ForReading(String),
    /// In every format.
    Always(String),
}

impl Table {
    /// A table with no rows yet.
    pub fn new(columns: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            columns: columns.into_iter().map(Into::into).collect(),
            rows: Vec::new(),
            notes: Vec::new(),
            warnings: Vec::new(),
            prose: None,
            agrees: true,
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

    /// Whether every check in the table passed. The exit status is 1 if not.
    pub fn agrees(&self) -> bool {
        self.agrees
    }

    /// What a person reads in place of the bare rows, if that is more.
    pub fn reading(&self) -> Option<&str> {
        match &self.prose {
            Some(Prose::ForReading(text)) => Some(text),
            _ => None,
        }
    }

    /// The result, if it is a text and not rows: a script, for one.
    pub fn text(&self) -> Option<&str> {
        match &self.prose {
            Some(Prose::Always(text)) => Some(text),
            _ => None,
        }
    }

    /// The cells of the column with this name.
    pub fn column(&self, name: &str) -> Option<impl Iterator<Item = &Cell>> {
        let column = self.columns.iter().position(|column| column == name)?;
        Some(self.rows.iter().map(move |row| &row[column]))
    }
}

#[doc(hidden)]
impl Table {
    /// A result that is a text and not rows.
    pub fn of_text(text: impl Into<String>) -> Self {
        Self { prose: Some(Prose::Always(text.into())), ..Self::new([""; 0]) }
    }

    /// The result of a command that only writes a file.
    pub fn empty() -> Self {
        Self::of_text("")
    }

    /// The same table, for which a person reads this text. A note that the text holds is not printed again.
    pub fn read_as(self, text: impl Into<String>) -> Self {
        Self { prose: Some(Prose::ForReading(text.into())), ..self }
    }

    /// The same table, with the verdict of its checks.
    pub fn agreeing(self, agrees: bool) -> Self {
        Self { agrees, ..self }
    }
}

impl Table {
    /// The same table, with the notes and warnings of an `earlier` one before its own.
    pub(crate) fn after_remarks_of(mut self, earlier: &Self) -> Self {
        let notes = std::mem::replace(&mut self.notes, earlier.notes.clone());
        let warnings = std::mem::replace(&mut self.warnings, earlier.warnings.clone());
        notes.into_iter().for_each(|note| self.note(note));
        warnings.into_iter().for_each(|warning| self.warn(warning));
        self
    }

    /// Takes the rows out, as a table of their own.
    pub(crate) fn take_rows(&mut self) -> Self {
        Self { rows: std::mem::take(&mut self.rows), ..Self::new(&self.columns) }
    }

    /// The column that holds the errors of this one: `NAME_error`, or a plain `error` just after it.
    pub(crate) fn error_column(&self, column: usize) -> Option<usize> {
        let own = format!("{}_error", self.columns[column]);
        let next = || self.columns.get(column + 1).filter(|name| *name == "error").map(|_| column + 1);
        self.columns.iter().position(|name| *name == own).or_else(next)
    }

    /// The heading and the rows, words to the left and numbers to the right. The `widths` grow to fit.
    pub(crate) fn aligned_lines(&self, widths: &mut Vec<usize>) -> impl Iterator<Item = String> + use<> {
        let body = self.rows.iter().map(|row| row.iter().map(Cell::to_string).collect());
        let lines: Vec<Vec<String>> = std::iter::once(self.columns.clone()).chain(body).collect();
        widths.resize(self.columns.len(), 0);
        for (column, width) in widths.iter_mut().enumerate() {
            *width = lines.iter().map(|line| line[column].chars().count()).fold(*width, usize::max);
        }
        let layout = Vec::from_iter(
            widths.iter().enumerate().map(|(column, &width)| (width, self.holds_words(column))),
        );
        lines.into_iter().map(move |line| {
            let padded = line.iter().zip(&layout).map(|(text, &(width, is_words))| {
                let padding = " ".repeat(width - text.chars().count());
                if is_words { format!("{text}{padding}") } else { format!("{padding}{text}") }
            });
            Vec::from_iter(padded).join("  ").trim_end().to_owned()
        })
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
        self.aligned_lines(&mut Vec::new()).try_for_each(|line| writeln!(formatter, "{line}"))
    }
}
