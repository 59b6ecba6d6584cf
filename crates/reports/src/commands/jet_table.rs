//! `jet-table`.

use std::path::PathBuf;

use anyhow::Result;
use physics::jet_constant;

use crate::command::Command;
use crate::job::Job;
use crate::options::named;
use crate::table::Table;

/// `jet-table`: recomputes the built-in table of c_J².
pub fn command() -> Command {
    Command::new("jet-table", Arguments::run).explained(
        "Recompute the built-in table of the two-loop jet constant (some minutes)",
        "angularity jet-table --out crates/physics/src/ingredients/jet/two_loop/table.txt",
    )
}

crate::options! {
    struct Arguments {
        /// Where to write the table
        out: PathBuf = named("FILE").output();
    }
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        files::write(&self.out, jet_constant::write_table(job.jet_progress())?.as_bytes())?;
        Ok(Table::empty())
    }
}
