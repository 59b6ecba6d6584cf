//! One process at a time for a file that is read, added to and written back.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::path::{Path, PathBuf};

use crate::destination::Destination;
use crate::error::{Error, Reason};
use crate::identity::is_named;

/// The right to write a file, until this value is dropped or the process ends in any way.
///
/// Each write replaces the file, so the system's lock is held on a hidden, empty companion. One that a killed
/// process leaves behind blocks nothing, and goes with the next lock.
#[derive(Debug)]
#[must_use = "the lock ends when this value is dropped"]
pub struct Lock {
    _open: File,
    companion: PathBuf,
    enforced: bool,
}

impl Lock {
    /// Locks the file at `path`, which need not exist yet. It does not wait.
    ///
    /// # Errors
    /// If the lock is held already, or `path` is not a regular file in a folder that can be written.
    pub fn acquire(path: &Path) -> Result<Self, Error> {
        Self::attempt(path).map_err(|reason| Error::new(path, reason))
    }

    /// False on a file system without locks, as some clusters have. Nothing then keeps a second process out.
    pub fn is_enforced(&self) -> bool {
        self.enforced
    }

    fn attempt(path: &Path) -> Result<Self, Reason> {
        let Destination::File(target) = Destination::of(path)? else { return Err(Reason::NotRegular) };
        let companion = target.folder.join(target.hidden_prefix() + "angularity-lock");
        loop {
            let file = OpenOptions::new().write(true).create(true).truncate(false).open(&companion)?;
            let enforced = match file.try_lock() {
                Ok(()) => true,
                Err(TryLockError::WouldBlock) => return Err(Reason::Locked),
                Err(TryLockError::Error(_)) => false,
            };
            // The last holder may have removed the companion after it was opened here.
            if is_named(&file, &companion) {
                return Ok(Self { _open: file, companion, enforced });
            }
        }
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        // The lock is still held, so this cannot remove a companion that another process has locked.
        let _ = fs::remove_file(&self.companion);
    }
}
