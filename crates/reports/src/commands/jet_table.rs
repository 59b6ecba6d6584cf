//! `jet-table`.

use std::fs::File;
use std::io::{Read, read_to_string};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use physics::jet_constant::{self, FineTable, Progress};

use crate::command::Command;
use crate::job::Job;
use crate::options::{named, switch};
use crate::table::Table;

/// A fine table is far shorter, so no more of a file needs to be read.
const MOST_BYTES: u64 = 1 << 16;

/// The steps of the progress bar for each row of the fine table.
const STEPS: u64 = 100;

/// `jet-table`: recomputes a built-in table of c_J².
pub fn command() -> Command {
    Command::new("jet-table", Arguments::run).explained(
        "Recompute a built-in table of the two-loop jet constant (some minutes)",
        "angularity jet-table --out crates/physics/src/ingredients/jet/two_loop/table.txt",
    )
}

crate::options! {
    struct Arguments {
        /// Where to write the table
        out: PathBuf = named("FILE").output();
        /// Write the fine table. It is saved after each row, and goes on from the rows that FILE has
        fine: bool = switch();
    }
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        if self.fine {
            complete_fine_table(&self.out, job)?;
        } else {
            files::write(&self.out, jet_constant::write_table(job.jet_progress())?.as_bytes())?;
        }
        Ok(Table::empty())
    }
}

fn complete_fine_table(path: &Path, job: &Job) -> Result<()> {
    let name = path.display();
    let mut table =
        saved_rows(path).with_context(|| format!("cannot go on from {name}, which is left as it is"))?;
    if table.rows() > 0 {
        job.note(format!("{name} had {} of the {} rows, which were kept", table.rows(), FineTable::ROWS));
    }
    // A pipe or a terminal cannot be rewritten, and gets the table once.
    let is_stream = path.exists() && !path.is_file();
    for row in table.rows()..FineTable::ROWS {
        job.go_on()?;
        table.add_row(|Progress { done, total, .. }| {
            let steps = STEPS * row as u64 + STEPS * done / total.max(1);
            job.monitor().progress("c_J²", steps, STEPS * FineTable::ROWS as u64);
        })?;
        if !is_stream || table.rows() == FineTable::ROWS {
            files::write(path, table.text().as_bytes())?;
        }
    }
    Ok(())
}

fn saved_rows(path: &Path) -> Result<FineTable> {
    let text =
        if path.is_file() { read_to_string(File::open(path)?.take(MOST_BYTES))? } else { String::new() };
    Ok(if text.is_empty() { FineTable::default() } else { FineTable::parse(&text)? })
}
