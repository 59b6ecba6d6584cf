//! What the commands do with a run file.

use std::path::Path;

use anyhow::Result;
use files::Lock;
use montecarlo::{Run, Shortfall};
use physics::Angularity;

use crate::job::Job;
use crate::table::{Cell, Table};

/// Makes sure that the file can be written, and that no other process writes it in the meantime.
pub(super) fn lock(path: &Path, job: &Job) -> Result<Lock> {
    files::check_outputs(&[path], &[])?;
    let lock = Lock::acquire(path)?;
    if !lock.is_enforced() {
        let name = path.display();
        job.monitor()
            .note(&format!("the file system of {name} has no locks, so start no second process on it"));
    }
    Ok(lock)
}

/// Says what was written.
pub(super) fn report(run: &Run, path: &Path) -> Result<Table> {
    let mut table = Table::new(["file", "events"]);
    table.push([path.display().to_string().into(), Cell::Integer(run.events().try_into()?)]);
    Ok(table)
}

/// A short run needs no warning here, since what is taken from it has statistical errors.
pub(in crate::commands) fn warn_if_incomplete(run: &Run, job: &Job) {
    let missing = run.shortfalls().into_iter().filter(|lack| matches!(lack, Shortfall::Incomplete { .. }));
    missing.for_each(|shortfall| job.warn(shortfall.to_string()));
}

/// The values as `--a` takes them.
pub(super) fn list(values: &[Angularity]) -> String {
    Vec::from_iter(values.iter().map(Angularity::to_string)).join(",")
}
