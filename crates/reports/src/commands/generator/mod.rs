//! `generate`, `merge` and `extract`.

mod extract;
mod generate;
mod merge;
mod slurm;

use std::path::Path;

use anyhow::Result;
use montecarlo::Run;

pub use extract::command as extract;
pub use generate::command as generate;
pub use merge::command as merge;

use crate::job::Job;
use crate::table::{Cell, Table};

/// Says what was written.
fn report(run: &Run, path: &Path) -> Result<Table> {
    let mut table = Table::new(["file", "events"]);
    table.push([path.display().to_string().into(), Cell::Integer(run.events().try_into()?)]);
    Ok(table)
}

fn warn_if_incomplete(run: &Run, job: &Job) {
    let asked: u64 = run.events_asked().values().sum();
    if run.events() < asked {
        job.warn(format!(
            "only {} of {asked} events are here, so shards are missing or unfinished; the errors allow for it",
            run.events()
        ));
    }
}
