//! `merge`.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use montecarlo::Run;

use super::run_file::{lock, report, warn_if_incomplete};
use crate::command::Command;
use crate::job::Job;
use crate::options::{named, positional};
use crate::table::Table;

/// `merge`: the sum of run files.
pub fn command() -> Command {
    Command::new("merge", Arguments::run).explained(
        "Add up run files: the shards of one run, or runs with different seeds",
        "angularity merge first.run second.run --out both.run",
    )
}

crate::options! {
    struct Arguments {
        /// Run files with the same values of a
        files: Vec<PathBuf> = positional("FILES").input();
        /// The merged run file, which may be one of them
        out: PathBuf = named("FILE").input();
    }
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        let _lock = lock(&self.out, job)?;
        let (first, others) = self.files.split_first().context("there is nothing to merge")?;
        let run = Run::merge(first, others)?;
        if self.out.exists() {
            let refusal = || {
                format!(
                    "{} holds something that is not in the merge, so it is left alone",
                    self.out.display()
                )
            };
            ensure!(run.contains(&Run::read(&self.out).with_context(refusal)?), refusal());
        }
        warn_if_incomplete(&run, job);
        run.write(&self.out)?;
        report(&run, &self.out)
    }
}
