//! `angularity audit`.

use anyhow::{Result, bail};
use clap::Args;

use crate::output::Output;

/// Measure the accuracy that the truncation rules really give
#[derive(Args)]
pub(crate) struct Arguments {}

impl Arguments {
    pub(super) fn run(self, _output: &Output) -> Result<super::Outcome> {
        bail!("this command is not implemented")
    }
}
