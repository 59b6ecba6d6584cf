//! The numbers of another code, as they were written.

use std::collections::BTreeSet;
use std::path::Path;

use analysis::data::TextTable;
use anyhow::Context;
use reports::options::FromValue;
use reports::{Options, Result, Value};

use super::columns;
use super::quantity::Quantity;

/// A table whose columns are options and quantities. Its cells are text, since their digits count.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    pub(super) columns: Vec<String>,
    /// Each row after the words that point to it, such as "line 3".
    pub(super) rows: Vec<(String, Vec<String>)>,
}

impl Sheet {
    /// A sheet with no rows yet.
    pub fn new(columns: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { columns: columns.into_iter().map(Into::into).collect(), rows: Vec::new() }
    }

    /// Adds a row, with a cell for each column. An empty cell is passed over.
    pub fn push(&mut self, cells: impl IntoIterator<Item = impl ToString>) {
        let cells = cells.into_iter().map(|cell| cell.to_string()).collect();
        self.rows.push((format!("row {}", self.rows.len() + 1), cells));
    }

    /// Reads a file in any of the spellings of a [`TextTable`].
    ///
    /// # Errors
    /// If the file cannot be read, or holds no table with headings.
    pub fn open(path: &Path) -> Result<Self> {
        Ok(Self::from(&TextTable::open(path)?))
    }
}

impl From<&TextTable> for Sheet {
    fn from(table: &TextTable) -> Self {
        let rows = table.rows().iter().map(|row| (format!("line {}", row.line), row.cells.clone()));
        Self { columns: table.columns().to_vec(), rows: rows.collect() }
    }
}

/// A list of tables, one for each row. A row may leave a column out.
impl FromValue for Sheet {
    fn from_value(value: &Value) -> Result<Self> {
        let rows = Vec::<Options>::from_value(value)?;
        let names = BTreeSet::from_iter(rows.iter().flat_map(|row| row.iter().map(|(name, _)| name)));
        // The name of an option has `_` for `-`, at the start of a flag too.
        let mut sheet = Self::new(
            names
                .iter()
                .map(|name| name.strip_prefix("__").map_or((*name).to_owned(), |flag| format!("--{flag}"))),
        );
        let headings = sheet.columns.clone();
        for (number, row) in (1..).zip(&rows) {
            let cells = names.iter().zip(&headings).map(|(name, heading)| {
                cell(heading, row.get(name)).with_context(|| format!("row {number}: {heading}"))
            });
            sheet.push(cells.collect::<Result<Vec<_>>>()?);
        }
        Ok(sheet)
    }
}

/// A result that comes as a float has all of its digits, even if it is as short as 0.5.
fn cell(heading: &str, value: Option<&Value>) -> Result<String> {
    Ok(match value {
        None => String::new(),
        Some(Value::Switch(is_on)) => is_on.to_string(),
        Some(Value::Number(number)) if Quantity::named(&columns::plain(heading)).is_some() => {
            format!("{number:.16e}")
        }
        Some(value) => value.text()?.into_owned(),
    })
}
