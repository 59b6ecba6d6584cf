//! Run files: two lines of JSON, the settings and then the sums, in gzip, whose checksum finds damage.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::read::MultiGzDecoder;
use flate2::write::GzEncoder;
use physics::Angularity;
use serde::{Deserialize, Serialize};

use crate::results::sums::Sums;
use crate::run::settings::Settings;
use crate::run::shard::ShardState;

const FORMAT: &str = "angularity run";
/// Changes with the layout, the bins or the events that a seed stands for.
const VERSION: u32 = 1;
/// More than the largest run takes, unpacked.
const MAX_BYTES: u64 = 64 << 20;

/// Why a run file cannot be used.
#[derive(Debug, thiserror::Error)]
#[error("{}: {problem}", path.display())]
pub struct FileError {
    path: PathBuf,
    problem: String,
}

impl FileError {
    pub(crate) fn new(path: &Path, problem: impl ToString) -> Self {
        Self { path: path.to_owned(), problem: problem.to_string() }
    }

    /// The file at fault.
    pub fn path(&self) -> &Path {
        &self.path
    }
}

/// The keys that every version keeps.
#[derive(Deserialize)]
struct Signature {
    format: String,
    version: u32,
}

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u32,
    a: Vec<String>,
    shards: Vec<ShardState>,
}

/// The values of a, the shards and their sums.
type Contents = (Vec<Angularity>, Vec<ShardState>, Sums);

pub(crate) fn write(
    path: &Path,
    a: &[Angularity],
    parts: &[ShardState],
    sums: &Sums,
) -> Result<(), FileError> {
    let a = a.iter().map(Angularity::to_string).collect();
    let header = Header { format: FORMAT.into(), version: VERSION, a, shards: parts.to_vec() };
    let written = files::write_with(path, |out| {
        let mut text = BufWriter::new(GzEncoder::new(out, Compression::fast()));
        serde_json::to_writer(&mut text, &header)?;
        writeln!(text)?;
        serde_json::to_writer(&mut text, sums)?;
        writeln!(text)?;
        text.into_inner()?.finish().map(drop)
    });
    written.map_err(|error| FileError::new(path, format!("cannot be written: {}", error.reason())))
}

pub(crate) fn read(path: &Path) -> Result<Contents, FileError> {
    let unreadable = |error: io::Error| FileError::new(path, format!("cannot be read: {error}"));
    let mut file = BufReader::new(File::open(path).map_err(unreadable)?);
    if !file.fill_buf().map_err(unreadable)?.starts_with(&[0x1f, 0x8b]) {
        return Err(FileError::new(path, "is not a run file"));
    }
    parse(BufReader::new(MultiGzDecoder::new(file).take(MAX_BYTES)))
        .map_err(|problem| FileError::new(path, problem))
}

fn parse(mut text: impl BufRead) -> Result<Contents, String> {
    fn damaged(reason: impl std::fmt::Display) -> String {
        format!("is damaged: {reason}")
    }

    let mut line = String::new();
    text.read_line(&mut line).map_err(damaged)?;
    match serde_json::from_str(&line) {
        Ok(Signature { format, version: VERSION }) if format == FORMAT => {}
        Ok(Signature { format, version }) if format == FORMAT => {
            return Err(format!("has version {version}, and this program reads version {VERSION}"));
        }
        _ => return Err("is damaged, or not a run file".into()),
    }
    let Header { a, shards: parts, .. } = serde_json::from_str(&line).map_err(damaged)?;
    // This reads to the end, and so reaches the checksum.
    let sums: Sums = serde_json::from_reader(text).map_err(damaged)?;

    let a = a.iter().map(|a| a.parse()).collect::<Result<Vec<Angularity>, _>>().map_err(damaged)?;
    for part in &parts {
        let range = part.range.checked().map_err(damaged)?;
        if part.done().end > range.rounds().end {
            return Err(damaged(format!("it has more events than {range}")));
        }
    }
    if Settings::new(&a, 1).map_err(damaged)?.a != a || parts.is_empty() || !sums.is_sound(a.len()) {
        return Err(damaged("its sums do not match its settings"));
    }
    Ok((a, parts, sums))
}
