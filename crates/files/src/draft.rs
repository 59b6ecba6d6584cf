//! The hidden file that is filled first, and then renamed to the target.

use std::fs::{self, DirEntry, File, OpenOptions, TryLockError};
use std::io;
use std::time::Duration;

use tempfile::{Builder, NamedTempFile};

use crate::destination::Target;
use crate::error::Reason;
use crate::identity::is_named;

const SUFFIX: &str = ".angularity-draft";
const RANDOM_LETTERS: usize = 6;
/// On some clusters a lock is not seen from other nodes, so the draft of another target must also be this old.
const ABANDONED_AFTER: Duration = Duration::from_secs(600);

/// It is locked while its writer lives, and removed if it is dropped unfinished.
pub(crate) struct Draft<'a> {
    file: NamedTempFile,
    target: &'a Target,
}

impl<'a> Draft<'a> {
    /// An empty draft beside the target, since a rename is atomic only within one file system.
    pub(crate) fn new(target: &'a Target) -> Result<Self, Reason> {
        let old = target.replaceable()?;
        clear_abandoned(target);
        let file = locked_file(target)?;
        if let Some(old) = old {
            // Only root may give a file away, and some file systems have neither owners nor modes.
            #[cfg(unix)]
            {
                use std::os::unix::fs::{MetadataExt, fchown};
                let _ = fchown(&file, Some(old.uid()), Some(old.gid()))
                    .or_else(|_| fchown(&file, None, Some(old.gid())));
            }
            let _ = file.as_file().set_permissions(old.permissions());
        }
        Ok(Self { file, target })
    }

    pub(crate) fn file(&self) -> &File {
        self.file.as_file()
    }

    /// Puts the draft on the disk, and then in the target's place.
    pub(crate) fn commit(self) -> io::Result<()> {
        self.file().sync_all()?;
        self.file.persist(&self.target.path)?;
        // The rename should outlast a power cut too, but not every system can open a folder.
        let _ = File::open(&self.target.folder).and_then(|folder| folder.sync_all());
        Ok(())
    }
}

fn locked_file(target: &Target) -> io::Result<NamedTempFile> {
    let prefix = target.hidden_prefix();
    loop {
        let mut names = Builder::new();
        names.prefix(&prefix).rand_bytes(RANDOM_LETTERS).suffix(SUFFIX);
        // `create_new` gives the usual permissions, where a temporary file would be private.
        let draft = names.make_in(&target.folder, |name| File::create_new(name))?;
        // Before it is locked, another writer may take it for abandoned.
        let taken = matches!(draft.as_file().try_lock(), Err(TryLockError::WouldBlock));
        if !taken && is_named(draft.as_file(), draft.path()) {
            return Ok(draft);
        }
    }
}

/// Removes the drafts that killed processes have left in the target's folder. A failure to do so stops nothing.
fn clear_abandoned(target: &Target) {
    let prefix = target.hidden_prefix();
    for entry in fs::read_dir(&target.folder).into_iter().flatten().flatten() {
        let name = entry.file_name();
        let Some(stem) = name.to_str().and_then(|name| name.strip_suffix(SUFFIX)) else { continue };
        if stem.starts_with('.') {
            let is_own = stem.strip_prefix(&prefix).is_some_and(|letters| letters.len() == RANDOM_LETTERS);
            let _ = remove_if_abandoned(&entry, is_own);
        }
    }
}

fn remove_if_abandoned(draft: &DirEntry, of_this_target: bool) -> io::Result<()> {
    let found = draft.metadata()?;
    let is_old = found.modified()?.elapsed().is_ok_and(|age| age > ABANDONED_AFTER);
    if !found.is_file() || !(is_old || of_this_target) {
        return Ok(());
    }
    let file = OpenOptions::new().write(true).open(draft.path())?;
    match file.try_lock() {
        Ok(()) => fs::remove_file(draft.path()),
        Err(TryLockError::Error(_)) if is_old => fs::remove_file(draft.path()),
        Err(_) => Ok(()),
    }
}
