//! `data`.

use analysis::data::{DataFile, Measurement, ReadOptions, Variable};
use anyhow::Result;
use numerics::Exact;

use crate::command::Command;
use crate::job::Job;
use crate::options::{Edges, FromValue, Input, Value, group, named, positional, switch};
use crate::table::{Cell, Table};

/// `data`: what is read from a file of measurements.
pub fn command() -> Command {
    Command::new("data", Arguments::run).explained(
        "Show what is read from a file of measurements",
        "angularity data table.yaml\n\
         angularity data ANALYSIS.yoda.gz --list\n\
         angularity data ANALYSIS.yoda.gz --table d54-x01-y01 --x T",
    )
}

crate::options! {
    struct Arguments {
        /// A table or record of HEPData, YODA, NNLOJET, or columns; it may be gzipped
        file: Input = positional("FILE").data();
        /// List the file's tables
        list: bool = switch().conflicts(&["table", "sources"]);
        /// Show every source of error in every bin
        sources: bool = switch();
        reading: ReadFlags = group();
    }
}

crate::options! {
    /// The options of every command that reads a data file.
    pub(super) struct ReadFlags under "Reading the file" {
        /// The table: its number, its name, or words from its name or description
        pub(super) table: Option<String> = named("NAME");
        /// Whether x is thrust, τ = 1 − T, −ln τ or ln τ
        x: Option<Variable> = named("T|tau|minus-log|log").otherwise("told from the shape");
        /// What each column holds: low, high, centre, width, halfwidth, value, stat, syst, error or skip
        columns: Option<Vec<String>> = named("NAMES");
        /// Bin edges in the file's own x, if it gives only centres: 0,0.1,0.25 or FROM:TO:STEP
        edges: Option<Edges> = named("LIST");
        /// Count the errors with this label as statistical; a * at its end stands for any rest
        stat: Option<Labels> = named("LABEL").otherwise("told from the labels");
        /// Count the errors with this label as systematic
        syst: Option<Labels> = named("LABEL").otherwise("told from the labels");
    }
}

/// Labels of errors. They may have commas in them, as `sys,lumi` has.
#[derive(Clone, Default)]
struct Labels(Vec<String>);

impl FromValue for Labels {
    const IS_REPEATED: bool = true;

    fn from_value(value: &Value) -> Result<Self> {
        value.items().iter().map(String::from_value).collect::<Result<_>>().map(Self)
    }
}

impl ReadFlags {
    pub(super) fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.table = self.table.clone();
        options.x = self.x;
        options.columns = self.columns.clone();
        options.edges = self.edges.as_ref().map(|Edges(edges)| edges.iter().map(Exact::to_f64).collect());
        options.stat = self.stat.clone().unwrap_or_default().0;
        options.syst = self.syst.clone().unwrap_or_default().0;
        options
    }
}

impl Arguments {
    fn run(self, _: &Job) -> Result<Table> {
        let file = self.file.data_file(&self.reading.options())?;
        if self.list {
            return Ok(tables(&file));
        }
        let measurement = file.measurement()?;
        let mut table = if self.sources { sources(&measurement) } else { bins(&measurement) };
        let Measurement { name, description, notes, .. } = &measurement;
        let about = if description.is_empty() { String::new() } else { format!(" ({description})") };
        table.note(format!("read `{name}`{about} from {}", file.format()));
        notes.iter().for_each(|note| table.note(note.to_string()));
        Ok(table)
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
