//! How a text's format is told, and which reader it goes to.

use std::fmt::{self, Display};

use super::{hepdata, nnlojet, plain, retired, yoda};
use crate::ReadError;
use crate::data::table::Table;
use crate::text::check_length;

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
    /// Plain columns or CSV, rows of a LaTeX table, or nested lists.
    Columns,
    /// The JSON that hepdata.net gives for one table.
    HepDataJson,
    /// The flat histograms of Rivet's `make-plots`, and of `yoda2flat`.
    MakePlots,
    /// A histogram of NNLOJET.
    Nnlojet,
    /// A `.zip` or `.tar.gz` of files in the other formats, such as a whole record of HEPData.
    Archive,
}

impl Format {
    /// A user who names the columns is taken at their word, wherever a file can be read as plain columns.
    pub(in crate::data) fn of(text: &str, has_named_columns: bool) -> Self {
        if yoda::recognises(text) {
            Self::Yoda
        } else if hepdata::yaml::recognises(text) {
            Self::HepDataYaml
        } else if hepdata::json::recognises(text) {
            Self::HepDataJson
        } else if hepdata::csv::recognises(text) {
            Self::HepDataCsv
        } else if !has_named_columns && yoda::flat::recognises(text) {
            Self::MakePlots
        } else if !has_named_columns && nnlojet::recognises(text) {
            Self::Nnlojet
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
            Self::HepDataJson => "HEPData JSON",
            Self::MakePlots => "make-plots histograms",
            Self::Nnlojet => "NNLOJET",
            Self::Archive => "an archive",
        })
    }
}

/// The format of a text and its tables. `names` are those that the user gives to the columns.
pub(in crate::data) fn tables(
    text: &str,
    names: Option<&[String]>,
) -> Result<(Format, Vec<Table>), ReadError> {
    check_length(text)?;
    let format = Format::of(text, names.is_some());
    let tables = match (format, names) {
        (Format::Columns | Format::Archive, _) => {
            retired::refuse(text)?;
            plain::tables(text, names)?
        }
        (Format::HepDataCsv, _) => hepdata::csv::tables(text, names)?,
        (_, Some(_)) => return Err(ReadError::new(format!("`--columns` does not apply to {format}"))),
        (Format::HepDataYaml, None) => hepdata::yaml::tables(text)?,
        (Format::HepDataJson, None) => hepdata::json::tables(text)?,
        (Format::Yoda, None) => yoda::tables(text)?,
        (Format::MakePlots, None) => yoda::flat::tables(text)?,
        (Format::Nnlojet, None) => nnlojet::tables(text)?,
    };
    if tables.is_empty() {
        return Err(ReadError::new(format!("found no table in this file, read as {format}")));
    }
    Ok((format, tables))
}
