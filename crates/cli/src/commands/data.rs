//! `angularity data`.

use std::path::PathBuf;

use analysis::data::{DataFile, Measurement, ReadOptions, Variable};
use anyhow::Result;
use clap::Args;
use numerics::Exact;
use verify::{Cell, Table};

use crate::list::List;
use crate::output::Output;

/// Show what is read from a file of measurements
#[derive(Args)]
#[command(after_help = "Examples:\n  angularity data table.yaml\n  \
    angularity data ANALYSIS.yoda.gz --list\n  angularity data ANALYSIS.yoda.gz --table d54-x01-y01 --x T")]
pub(crate) struct Arguments {
    /// HEPData YAML or CSV, YODA, or plain columns; it may be gzipped
    file: PathBuf,

    /// List the file's tables
    #[arg(long, conflicts_with_all = ["table", "sources"])]
    list: bool,

    /// Show every source of error in every bin
    #[arg(long)]
    sources: bool,

    #[command(flatten)]
    reading: ReadFlags,
}

/// The flags of every command that reads a data file.
#[derive(Args)]
pub(super) struct ReadFlags {
    /// The table: its number, its name, or words from its name or description
    #[arg(long, value_name = "NAME", help_heading = "Reading the file")]
    table: Option<String>,

    /// Whether x is thrust or 1 − T [default: told from the shape]
    #[arg(long, value_name = "T|tau", help_heading = "Reading the file")]
    x: Option<Variable>,

    /// What each column holds: low, high, centre, width, value, stat, syst, error or skip
    #[arg(long, value_name = "NAMES", value_delimiter = ',', help_heading = "Reading the file")]
    columns: Option<Vec<String>>,

    /// Bin edges in the file's own x, if it gives only centres: 0,0.1,0.25 or FROM:TO:STEP
    #[arg(long, value_name = "LIST", allow_hyphen_values = true, help_heading = "Reading the file")]
    edges: Option<List>,
}

impl ReadFlags {
    pub(super) fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.table = self.table.clone();
        options.x = self.x;
        options.columns = self.columns.clone();
        options.edges = self.edges.as_ref().map(|List(edges)| edges.iter().map(Exact::to_f64).collect());
        options
    }
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        let file = DataFile::open(&self.file, &self.reading.options())?;
        if self.list {
            return output.print(&tables(&file));
        }
        let measurement = file.measurement()?;
        let mut table = if self.sources { sources(&measurement) } else { bins(&measurement) };
        let Measurement { name, description, notes, .. } = &measurement;
        let about = if description.is_empty() { String::new() } else { format!(" ({description})") };
        table.note(format!("read `{name}`{about} from {}", file.format()));
        notes.iter().for_each(|note| table.note(note.to_string()));
        output.print(&table)
    }
}

fn bins(measurement: &Measurement) -> Table {
    let mut table = Table::new(["low", "high", "value", "stat", "syst"]);
    for bin in &measurement.bins {
        table.push([bin.low, bin.high, bin.value, bin.stat(), bin.syst()].map(Cell::from));
    }
    table
}

fn sources(measurement: &Measurement) -> Table {
    let mut table = Table::new(["low", "high", "value", "plus", "minus", "kind", "source"]);
    for bin in &measurement.bins {
        for source in &bin.sources {
            let numbers = [bin.low, bin.high, bin.value, source.plus, source.minus].map(Cell::from);
            table.push(
                numbers.into_iter().chain([source.kind.to_string().into(), source.name.as_str().into()]),
            );
        }
    }
    table
}

fn tables(file: &DataFile) -> Table {
    let mut list = Table::new(["number", "name", "bins", "low", "high", "description", "problem"]);
    for (number, table) in (1_usize..).zip(file.tables()) {
        let read = file.measurement_of(table);
        let bins = read.as_ref().map_or(&[][..], |measurement| &measurement.bins);
        list.push([
            number.into(),
            table.name.as_str().into(),
            bins.len().into(),
            bins.first().map(|bin| bin.low).into(),
            bins.last().map(|bin| bin.high).into(),
            table.description.as_str().into(),
            read.as_ref().err().map(|error| error.cause()).into(),
        ]);
    }
    list
}
