//! A data file of any format.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::path::{Path, PathBuf};

use super::assemble;
use super::formats::archive;
use super::formats::detect::{self, Format};
use super::measurement::Measurement;
use super::options::ReadOptions;
use super::table::{self, Purpose, Table};
use crate::ReadError;
use crate::text::{MAX_FILE_BYTES, decode, read_bytes};

/// Reads one distribution from a file.
///
/// # Errors
/// Those of [`DataFile::open`] and [`DataFile::measurement`].
pub fn read(path: &Path, options: &ReadOptions) -> Result<Measurement, ReadError> {
    DataFile::open(path, options)?.measurement()
}

/// Data files that are each parsed once, however many tables are taken from them.
#[derive(Clone, Debug, Default)]
pub struct DataFiles(BTreeMap<(PathBuf, Option<Vec<String>>), DataFile>);

impl DataFiles {
    /// Gives what [`read`] gives.
    ///
    /// # Errors
    /// Those of [`read`].
    pub fn read(&mut self, path: &Path, options: &ReadOptions) -> Result<Measurement, ReadError> {
        // Of the options, only the names of the columns bear on the parsing.
        let file = match self.0.entry((path.to_owned(), options.columns.clone())) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(DataFile::open(path, options)?),
        };
        file.options = options.clone();
        file.measurement()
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
        let open = || match read_bytes(path, MAX_FILE_BYTES)? {
            bytes if archive::recognises(&bytes) => {
                let tables = archive::tables(&bytes, options.columns.as_deref())?;
                Ok(Self { path: None, format: Format::Archive, tables, options: options.clone() })
            }
            bytes => Self::parse(&decode(&bytes)?, options),
        };
        Ok(Self { path: Some(path.to_owned()), ..open().map_err(|error| error.in_file(path))? })
    }

    /// Like [`open`](Self::open), for text that is already in memory.
    pub fn parse(text: &str, options: &ReadOptions) -> Result<Self, ReadError> {
        let (format, tables) = detect::tables(text, options.columns.as_deref())?;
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
        let index = table::pick(&self.tables, self.options.table.as_deref(), Purpose::Distribution)
            .map_err(|error| self.named(error))?;
        self.measurement_of(&self.tables[index])
    }

    /// One of the [`tables`](Self::tables).
    ///
    /// # Errors
    /// If the table is damaged or ambiguous, or is not a distribution in one variable.
    pub fn measurement_of(&self, table: &Table) -> Result<Measurement, ReadError> {
        assemble::measurement(table, &self.options).map_err(|error| self.named(table.blame(error)))
    }

    fn named(&self, error: ReadError) -> ReadError {
        match &self.path {
            Some(path) => error.in_file(path),
            None => error,
        }
    }
}
