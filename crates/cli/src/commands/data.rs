//! `angularity data`.

use anyhow::{Result, bail};
use clap::Args;

use crate::output::Output;

/// Show what is read from a file of measurements
#[derive(Args)]
pub(crate) struct Arguments {}

impl Arguments {
    pub(super) fn run(self, _output: &Output) -> Result<()> {
        bail!("this command is not implemented")
    }
}
