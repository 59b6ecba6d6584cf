//! `angularity merge`.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::Args;
use montecarlo::Run;

use super::{report, warn_if_incomplete};
use crate::files;
use crate::output::Output;

/// Add up run files: the shards of one run, or runs with different seeds
#[derive(Args)]
#[command(after_help = "Example:\n  angularity merge first.run second.run --out both.run")]
pub(crate) struct Arguments {
    /// Run files with the same values of a
    #[arg(value_name = "FILES", required = true)]
    files: Vec<PathBuf>,
    /// The merged run file
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        files::check_writable(&self.out)?;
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
        warn_if_incomplete(&run);
        run.write(&self.out)?;
        report(&run, &self.out, output)
    }
}
