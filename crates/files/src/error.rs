//! Why a file is not written.

use std::io;
use std::path::{Path, PathBuf};

/// Why a file is not written. Any older file of that name is as it was.
#[derive(Debug, thiserror::Error)]
#[error("cannot write {}: {reason}", path.display())]
pub struct Error {
    path: PathBuf,
    reason: Reason,
}

impl Error {
    pub(crate) fn new(path: &Path, reason: Reason) -> Self {
        Self { path: path.to_owned(), reason }
    }

    /// The output, as the caller named it.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The message without the file's name.
    pub fn reason(&self) -> String {
        self.reason.to_string()
    }
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum Reason {
    #[error("it is an input ({}); choose another name", .0.display())]
    IsInput(PathBuf),
    #[error("it is another output too ({}); choose another name", .0.display())]
    IsOutput(PathBuf),
    #[error("standard output goes to that file too; choose another name")]
    IsStandardOutput,
    #[error("it is read-only")]
    ReadOnly,
    #[error("it is not a regular file")]
    NotRegular,
    #[error("there is no folder {}", .0.display())]
    NoFolder(PathBuf),
    #[error("its symbolic links form a loop")]
    LinkLoop,
    #[error("another process is writing it; wait for that one, or choose another name")]
    Locked,
    #[error("{0}")]
    System(#[from] io::Error),
}
