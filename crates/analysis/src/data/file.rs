//! A data file of any format.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use super::assemble;
use super::formats::{hepdata, plain, yoda};
use super::measurement::Measurement;
use super::options::ReadOptions;
use super::table::{self, Table};
use crate::ReadError;
use crate::text::{MAX_FILE_BYTES, check_length, read_text};

/// Reads one distribution from a file.
///
/// # Errors
/// Those of [`DataFile::open`] and [`DataFile::measurement`].
pub fn read(path: &Path, options: &ReadOptions) -> Result<Measurement, ReadError> {
    DataFile::open(path, options)?.measurement()
}

/// The format of a data file. It is told from the content, not from the file's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// HEPData's YAML, or the same in JSON.
    HepDataYaml,
    /// HEPData's CSV.
    HepDataCsv,
    /// YODA 1 or 2.
    Yoda,
    /// Plain columns or CSV.
    Columns,
}

impl Format {
    fn of(text: &str) -> Self {
        if yoda::recognises(text) {
            Self::Yoda
        } else if hepdata::recognises(text) {
            Self::HepDataYaml
        } else if plain::is_from_hepdata(text) {
            Self::HepDataCsv
        } else {
            Self::Columns
        }
    }
}

impl Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::HepDataYaml => "HEPData YAML",
            Self::HepDataCsv => "HEPData CSV",
            Self::Yoda => "YODA",
            Self::Columns => "plain columns",
        })
    }
}

/// A file with one or more tables.
#[derive(Clone, Debug)]
pub struct DataFile {
    path: Option<PathBuf>,
    format: Format,
    tables: Vec<Table>,
    options: ReadOptions,
}

impl DataFile {
    /// Reads a file and finds its tables.
    ///
    /// # Errors
    /// If the file cannot be read, is past a limit of size, breaks its format or has no table.
    pub fn open(path: &Path, options: &ReadOptions) -> Result<Self, ReadError> {
        let file =
            Self::parse(&read_text(path, MAX_FILE_BYTES)?, options).map_err(|error| error.in_file(path))?;
        Ok(Self { path: Some(path.to_owned()), ..file })
    }

    /// Like [`open`](Self::open), for text that is already in memory.
    pub fn parse(text: &str, options: &ReadOptions) -> Result<Self, ReadError> {
        check_length(text)?;
        let format = Format::of(text);
        let tables = match (format, options.columns.as_deref()) {
            (Format::Columns, names) => plain::plain_tables(text, names)?,
            (Format::HepDataCsv, names) => plain::hepdata_tables(text, names)?,
            (_, Some(_)) => return Err(ReadError::new(format!("`--columns` does not apply to {format}"))),
            (Format::HepDataYaml, None) => hepdata::tables(text)?,
            (Format::Yoda, None) => yoda::tables(text)?,
        };
        if tables.is_empty() {
            return Err(ReadError::new(format!("found no table in this file, read as {format}")));
        }
        Ok(Self { path: None, format, tables, options: options.clone() })
    }

    /// The file's format.
    pub fn format(&self) -> Format {
        self.format
    }

    /// All the tables, in the file's order. [`ReadOptions::table`] numbers them from 1.
    pub fn tables(&self) -> &[Table] {
        &self.tables
    }

    /// The table that the options pick, or the only one.
    ///
    /// # Errors
    /// If the options do not pick exactly one table, and those of [`measurement_of`](Self::measurement_of).
    pub fn measurement(&self) -> Result<Measurement, ReadError> {
        let index =
            table::pick(&self.tables, self.options.table.as_deref()).map_err(|error| self.named(error))?;
        self.measurement_of(&self.tables[index])
    }

    /// One of the [`tables`](Self::tables).
    ///
    /// # Errors
    /// If the table is damaged or ambiguous, or is not a distribution in one variable.
    pub fn measurement_of(&self, table: &Table) -> Result<Measurement, ReadError> {
        assemble::measurement(table, &self.options).map_err(|error| self.named(error))
    }

    fn named(&self, error: ReadError) -> ReadError {
        match &self.path {
            Some(path) => error.in_file(path),
            None => error,
        }
    }
}
