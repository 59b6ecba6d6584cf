//! Numbers that come from a file, or that stand in its place.

use std::path::PathBuf;

use analysis::data::{Covariance, DataFile, DataFiles, Measurement, ReadOptions, read_covariance_table};
use anyhow::{Context, Result, bail, ensure};

use super::definition::ValueType;
use super::given::Value;
use super::parse::FromValue;

/// A file, or a list of rows. The rows become text, so that the readers of files apply all their rules to them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Input {
    File(PathBuf),
    /// A line for each row, with tabs between its cells.
    Rows(String),
}

const IN_ROWS: &str = "in the given rows";

impl Input {
    /// The name of the file, without its folder.
    pub(crate) fn file_name(&self) -> Option<String> {
        let Self::File(path) = self else { return None };
        Some(path.file_name().unwrap_or_default().to_string_lossy().into())
    }

    pub(crate) fn data_file(&self, options: &ReadOptions) -> Result<DataFile> {
        match self {
            Self::File(path) => Ok(DataFile::open(path, options)?),
            Self::Rows(text) => DataFile::parse(text, options).context(IN_ROWS),
        }
    }

    pub(crate) fn measurement(&self, files: &mut DataFiles, options: &ReadOptions) -> Result<Measurement> {
        match self {
            Self::File(path) => Ok(files.read(path, options)?),
            Self::Rows(_) => self.data_file(options)?.measurement().context(IN_ROWS),
        }
    }

    pub(crate) fn covariance(&self, table: Option<&str>) -> Result<Covariance> {
        match (self, table) {
            (Self::File(path), _) => Ok(read_covariance_table(path, table)?),
            (Self::Rows(text), None) => Covariance::parse(text).context("in the given matrix"),
            (Self::Rows(_), Some(table)) => bail!("the matrix is given as rows, and has no table {table:?}"),
        }
    }
}

impl FromValue for Input {
    const TYPE: ValueType = ValueType::Path;

    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::List(rows) if !matches!(rows[..], [Value::Text(_) | Value::Path(_)]) => {
                let lines = (1..).zip(rows).map(|(n, row)| line(row).with_context(|| format!("row {n}")));
                lines.collect::<Result<_>>().map(Self::Rows)
            }
            path => PathBuf::from_value(path).map(Self::File),
        }
    }
}

fn line(row: &Value) -> Result<String> {
    let Value::List(cells) = row else { bail!("need a file, or a list of rows that are lists themselves") };
    let text = |cell: &Value| {
        let text = cell.text()?;
        let is_one_cell = !matches!(cell, Value::List(_)) && !text.contains(char::is_control);
        ensure!(is_one_cell, "need one number or heading in each cell");
        Ok(text.into_owned())
    };
    Ok(cells.iter().map(text).collect::<Result<Vec<_>>>()?.join("\t") + "\n")
}
