//! Where the bytes go that are written to a path.

use std::ffi::OsStr;
use std::fs::{self, Metadata, OpenOptions};
use std::io::ErrorKind;
use std::path::{Path, PathBuf, is_separator};

use crate::error::Reason;

/// The limit of Linux.
const MAX_LINKS: usize = 40;
/// The bytes of a name that its hidden companions repeat. Most file systems allow 255 in all.
const MAX_STEM: usize = 200;

pub(crate) enum Destination {
    /// A regular file, which need not exist yet.
    File(Target),
    StandardOutput,
    StandardError,
    /// A pipe, a terminal or an open descriptor, which can be written but not replaced.
    Stream,
}

/// The place of a regular file, with every symbolic link followed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Target {
    pub(crate) folder: PathBuf,
    pub(crate) path: PathBuf,
}

impl Destination {
    /// Follows links one at a time, since the last may point to a file that is still to be made.
    pub(crate) fn of(path: &Path) -> Result<Self, Reason> {
        let descriptors = Path::new("/dev/fd").canonicalize().ok();
        let mut path = path.to_owned();
        for _ in 0..MAX_LINKS {
            let (folder, name) = split(&path)?;
            if descriptors.as_ref() == Some(&folder) {
                return Self::of_descriptor(name, &path);
            }
            path = folder.join(name);
            match fs::symlink_metadata(&path) {
                Ok(found) if found.is_symlink() => path = folder.join(fs::read_link(&path)?),
                Ok(found) if is_stream(&found) => return Ok(Self::Stream),
                Ok(found) if !found.is_file() => return Err(Reason::NotRegular),
                Err(error) if error.kind() != ErrorKind::NotFound => return Err(error.into()),
                _ => return Ok(Self::File(Target { folder, path })),
            }
        }
        Err(Reason::LinkLoop)
    }

    fn of_descriptor(number: &OsStr, path: &Path) -> Result<Self, Reason> {
        match number.to_str() {
            Some("0") => Err(Reason::IsInput("standard input".into())),
            Some("1") => Ok(Self::StandardOutput),
            Some("2") => Ok(Self::StandardError),
            _ => Ok(fs::metadata(path).map(|_| Self::Stream)?),
        }
    }
}

impl Target {
    /// The file that is there now, if any, provided that it may be replaced.
    ///
    /// A rename needs only the folder's permission, and root needs none, so the file's own is checked here.
    pub(crate) fn replaceable(&self) -> Result<Option<Metadata>, Reason> {
        match fs::metadata(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(error.into()),
            Ok(old) if old.permissions().readonly() => Err(Reason::ReadOnly),
            Ok(old) => Ok(OpenOptions::new().write(true).open(&self.path).map(|_| Some(old))?),
        }
    }

    /// How the names of its hidden companions start: `.my.run.` for `my.run`.
    pub(crate) fn hidden_prefix(&self) -> String {
        let name = self.path.file_name().unwrap_or_default().to_string_lossy();
        if name.len() <= MAX_STEM {
            return format!(".{name}.");
        }
        // Long names differ mostly at the end, where a shard has its number.
        let start = (name.len() - MAX_STEM..).find(|&index| name.is_char_boundary(index)).unwrap_or(0);
        format!(".{}.", &name[start..])
    }
}

/// The canonical folder, and the name in it.
fn split(path: &Path) -> Result<(PathBuf, &OsStr), Reason> {
    let text = path.to_string_lossy();
    let names_a_folder = text.strip_suffix('.').unwrap_or(&text).ends_with(is_separator);
    let name = path.file_name().filter(|_| !names_a_folder).ok_or(Reason::NotRegular)?;
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    match folder.canonicalize() {
        Ok(canonical) if canonical.is_dir() => Ok((canonical, name)),
        Err(error) if error.kind() == ErrorKind::PermissionDenied => Err(error.into()),
        _ => Err(Reason::NoFolder(folder.to_owned())),
    }
}

#[cfg(unix)]
fn is_stream(found: &Metadata) -> bool {
    use std::os::unix::fs::FileTypeExt;
    found.file_type().is_fifo() || found.file_type().is_char_device()
}

#[cfg(not(unix))]
fn is_stream(_: &Metadata) -> bool {
    false
}
