//! `angularity generate`, `merge` and `extract`.

mod extract;
mod generate;
mod merge;
mod slurm;

use std::path::Path;

use anyhow::Result;
use clap::Subcommand;
use montecarlo::Run;
use verify::{Cell, Table};

use crate::output::{self, Output};

#[derive(Subcommand)]
pub(crate) enum Command {
    Generate(generate::Arguments),
    Merge(merge::Arguments),
    Extract(extract::Arguments),
}

impl Command {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        match self {
            Self::Generate(arguments) => arguments.run(output),
            Self::Merge(arguments) => arguments.run(output),
            Self::Extract(arguments) => arguments.run(output),
        }
    }
}

/// Says what was written.
fn report(run: &Run, path: &Path, output: &Output) -> Result<()> {
    let mut table = Table::new(["file", "events"]);
    table.push([path.display().to_string().into(), Cell::Integer(run.events().try_into()?)]);
    output.print(&table)
}

fn warn_if_incomplete(run: &Run) {
    let asked: u64 = run.events_asked().values().sum();
    if run.events() < asked {
        output::warn(format_args!(
            "only {} of {asked} events are here, so shards are missing or unfinished; the errors allow for it",
            run.events()
        ));
    }
}
