//! Files are written whole or not at all.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tempfile::{Builder, NamedTempFile};

/// Writes next to `path` and renames, so that a failure leaves any older file as it was.
pub(crate) fn write_atomically(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let write = || -> Result<()> {
        let mut file = temporary_beside(path)?;
        file.write_all(contents.as_ref())?;
        file.as_file().sync_all()?;
        file.persist(path).map_err(|failure| failure.error)?;
        Ok(())
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

/// Fails now, rather than after a long computation, if `path` cannot be written.
pub(crate) fn check_writable(path: &Path) -> Result<()> {
    temporary_beside(path).map(drop).with_context(|| format!("cannot write {}", path.display()))
}

/// Fails before any work if an output cannot be written, or would replace an input or another output.
pub(crate) fn check_outputs<'a>(
    outputs: impl IntoIterator<Item = &'a PathBuf>,
    inputs: impl IntoIterator<Item = &'a PathBuf>,
) -> Result<()> {
    let identity = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path));
    let mut taken = inputs.into_iter().map(|path| identity(path)).collect::<Result<Vec<_>, _>>()?;
    for path in outputs {
        check_writable(path)?;
        let target = identity(path)?;
        ensure!(
            !taken.contains(&target),
            "cannot write {}: it is an input, or another output",
            path.display()
        );
        taken.push(target);
    }
    Ok(())
}

fn temporary_beside(path: &Path) -> Result<NamedTempFile> {
    // Renaming over a folder fails, and renaming over a device would replace it.
    ensure!(!path.exists() || path.is_file(), "it is not a regular file");
    let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    ensure!(folder.is_dir(), "there is no folder {}", folder.display());
    let mut builder = Builder::new();
    // The default is private to the user; results should get the usual permissions.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    Ok(builder.tempfile_in(folder)?)
}
