//! `angularity jet-table`.

use anyhow::{Result, bail};
use clap::Args;

use crate::output::Output;

/// Recompute the shipped table of the two-loop jet constant
#[derive(Args)]
pub(crate) struct Arguments {}

impl Arguments {
    pub(super) fn run(self, _output: &Output) -> Result<()> {
        bail!("this command is not implemented")
    }
}
