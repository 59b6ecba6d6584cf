//! `angularity generate`, `merge` and `extract`.

use anyhow::Result;
use clap::Subcommand;

use crate::output::Output;

#[derive(Subcommand)]
pub(crate) enum Command {}

impl Command {
    pub(super) fn run(self, _output: &Output) -> Result<()> {
        match self {}
    }
}
