//! `angularity compare`.

use anyhow::{Result, bail};
use clap::Args;

use crate::output::Output;

/// Compare a measured distribution with the theory
#[derive(Args)]
pub(crate) struct Arguments {}

impl Arguments {
    pub(super) fn run(self, _output: &Output) -> Result<()> {
        bail!("this command is not implemented")
    }
}
