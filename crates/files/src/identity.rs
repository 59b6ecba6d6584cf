//! Whether two names are one file.

use std::fs::{self, File, Metadata};
use std::io;
use std::path::Path;

/// What all the names of a regular file have in common, hard links included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Identity {
    device: u64,
    inode: u64,
}

impl Identity {
    pub(crate) fn of(path: &Path) -> Option<Self> {
        Self::from(fs::metadata(path))
    }

    #[cfg(unix)]
    fn from(found: io::Result<Metadata>) -> Option<Self> {
        use std::os::unix::fs::MetadataExt;
        found.ok().filter(Metadata::is_file).map(|file| Self { device: file.dev(), inode: file.ino() })
    }

    #[cfg(not(unix))]
    fn from(_: io::Result<Metadata>) -> Option<Self> {
        None
    }
}

/// Whether `path` still leads to this open file. Another process may have removed or replaced it.
pub(crate) fn is_named(file: &File, path: &Path) -> bool {
    Identity::from(file.metadata()) == Identity::of(path)
}
