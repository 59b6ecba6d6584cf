//! `angularity fit`.

use anyhow::{Result, bail};
use clap::Args;

use crate::output::Output;

/// Fit αs and Ω₁ to measured distributions
#[derive(Args)]
pub(crate) struct Arguments {}

impl Arguments {
    pub(super) fn run(self, _output: &Output) -> Result<()> {
        bail!("this command is not implemented")
    }
}
