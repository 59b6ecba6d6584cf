//! A `.zip` or `.tar.gz`, such as a whole record of HEPData. It is unpacked in memory.

use std::fmt::Display;
use std::io::{Cursor, Read};

use super::detect::{self, Format};
use super::hepdata::{csv, yaml};
use crate::data::table::Table;
use crate::error::{ReadError, excerpt};
use crate::text::{self, MAX_FILE_BYTES};

const MAX_MEMBERS: usize = 10_000;
/// A record also holds pictures and code, which are passed over.
const DATA_SUFFIXES: [&str; 7] = [".yaml", ".yml", ".json", ".csv", ".yoda", ".dat", ".txt"];

pub(in crate::data) fn recognises(bytes: &[u8]) -> bool {
    text::is_zip(bytes) || text::is_tar(bytes)
}

/// The tables of all data files. Those of a record come in its order and with its names.
pub(in crate::data) fn tables(bytes: &[u8], names: Option<&[String]>) -> Result<Vec<Table>, ReadError> {
    let mut members = Members { found: Vec::new(), seen: 0, bytes_left: MAX_FILE_BYTES };
    if text::is_zip(bytes) { members.unzip(bytes) } else { members.untar(bytes) }?;
    let mut members = members.found;
    members.sort_by_cached_key(|member| natural_order(&member.path));

    let mut tables = Vec::new();
    if let Some(index) = members.iter().find(|member| member.file_name() == "submission.yaml") {
        let listed =
            index.text().and_then(|text| yaml::index(&text)).map_err(|error| error.in_member(&index.path))?;
        let folder = index.path.strip_suffix("submission.yaml").unwrap_or_default();
        for entry in listed {
            let path = format!("{folder}{}", entry.data_file);
            let found = members.iter().find(|member| member.path == path).map_or_else(
                || {
                    vec![Table::new(
                        "",
                        "",
                        Err(ReadError::new("the record names this file, but does not hold it")),
                    )]
                },
                |member| member.tables(names),
            );
            tables
                .extend(found.into_iter().map(|table| table.within(&path, &entry.name, &entry.description)));
        }
    }
    if tables.is_empty() {
        for member in &members {
            let name = member.table_name();
            tables
                .extend(member.tables(names).into_iter().map(|table| table.within(&member.path, &name, "")));
        }
    }
    if tables.is_empty() {
        return Err(ReadError::new(format!(
            "the archive holds no data file: need one of {}",
            DATA_SUFFIXES.join(", ")
        )));
    }
    Ok(tables)
}

/// Puts `Table2` before `Table10`.
fn natural_order(path: &str) -> (String, Vec<u64>) {
    let numbers = path.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
    (path.replace(|c: char| c.is_ascii_digit(), ""), numbers.collect())
}

struct Member {
    path: String,
    bytes: Vec<u8>,
}

impl Member {
    fn file_name(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default()
    }

    fn text(&self) -> Result<String, ReadError> {
        text::decode(&self.bytes)
    }

    /// What goes before the names of its tables. YODA's paths need nothing.
    fn table_name(&self) -> String {
        let text = self.text().unwrap_or_default();
        let stem = self.file_name().split('.').next().unwrap_or_default();
        if Format::of(&text, false) == Format::Yoda { "" } else { csv::table_name(&text).unwrap_or(stem) }
            .to_owned()
    }

    /// A file that cannot be read does not spoil the others.
    fn tables(&self, names: Option<&[String]>) -> Vec<Table> {
        match self.text().and_then(|text| detect::tables(&text, names)) {
            Ok((_, tables)) => tables,
            Err(error) => vec![Table::new("", "", Err(error))],
        }
    }
}

/// The data files of an archive, within one limit on their sizes together.
struct Members {
    found: Vec<Member>,
    seen: usize,
    bytes_left: u64,
}

fn damaged(error: impl Display) -> ReadError {
    ReadError::new(format!("cannot unpack the archive: {}", excerpt(&error.to_string())))
}

impl Members {
    fn unzip(&mut self, bytes: &[u8]) -> Result<(), ReadError> {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        if ["[Content_Types].xml", "mimetype"].iter().any(|name| archive.index_for_name(name).is_some()) {
            return Err(ReadError::new("this is a spreadsheet or a document: save the table as CSV"));
        }
        for index in 0..archive.len() {
            let file = archive.by_index(index).map_err(damaged)?;
            let path = String::from_utf8_lossy(file.name_raw()).into_owned();
            self.add(&path, file)?;
        }
        Ok(())
    }

    fn untar(&mut self, bytes: &[u8]) -> Result<(), ReadError> {
        for entry in tar::Archive::new(bytes).entries().map_err(damaged)? {
            let entry = entry.map_err(damaged)?;
            if entry.header().entry_type().is_file() {
                let path = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
                self.add(&path, entry)?;
            }
        }
        Ok(())
    }

    fn add(&mut self, path: &str, source: impl Read) -> Result<(), ReadError> {
        self.seen += 1;
        if self.seen > MAX_MEMBERS {
            return Err(ReadError::new(format!(
                "the archive has more than the limit of {MAX_MEMBERS} files"
            )));
        }
        let mut member = Member { path: path.replace('\\', "/"), bytes: Vec::new() };
        let name = member.file_name().to_lowercase();
        // macOS adds a hidden file to each.
        if name.starts_with('.')
            || !DATA_SUFFIXES.iter().any(|suffix| name.trim_end_matches(".gz").ends_with(suffix))
        {
            return Ok(());
        }
        let mut unpack = |source: &mut dyn Read| {
            let mut bytes = Vec::new();
            source.take(self.bytes_left + 1).read_to_end(&mut bytes).map_err(damaged)?;
            let too_large = || {
                ReadError::new(format!(
                    "the unpacked archive is larger than the limit of {MAX_FILE_BYTES} bytes"
                ))
            };
            self.bytes_left = self.bytes_left.checked_sub(bytes.len() as u64).ok_or_else(too_large)?;
            Ok(bytes)
        };
        member.bytes = unpack(&mut { source })?;
        if text::is_gzip(&member.bytes) {
            member.bytes = unpack(&mut flate2::read::MultiGzDecoder::new(member.bytes.as_slice()))?;
        }
        self.found.push(member);
        Ok(())
    }
}
