//! The plot of `predict`.

use anyhow::{Result, bail};
use clap::Args;
use physics::Settings;
use verify::Table;

#[derive(Args, Clone, Debug, Default)]
pub(crate) struct SpectrumFlags {}

/// Draws a table of `verify::tables::prediction::predict`.
pub(crate) fn draw(_table: &Table, _settings: &Settings, _flags: &SpectrumFlags) -> Result<String> {
    bail!("plots are not implemented")
}
