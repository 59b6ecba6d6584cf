//! `angularity jet-table`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use physics::jet_constant;

use crate::{files, progress};

/// Recompute the shipped table of the two-loop jet constant (some minutes)
#[derive(Args)]
#[command(after_help = "Example:\n  angularity jet-table --out crates/physics/src/ingredients/jet/two_loop/table.txt")]
pub(crate) struct Arguments {
    /// Where to write the table
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

impl Arguments {
    pub(super) fn run(self) -> Result<()> {
        files::check_writable(&self.out)?;
        let bar = progress::bar("jet constant", 1);
        let table = jet_constant::write_table(progress::shown_on(&bar))?;
        files::write_atomically(&self.out, table)
    }
}
