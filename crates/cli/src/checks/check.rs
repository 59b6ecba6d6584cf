//! `check`.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use reports::options::{Group, positional, switch, tables};
use reports::{Command, Job, Options, Table};
use verify::diagnosis::{self, Sheet, diagnose};

pub(crate) fn command() -> Command {
    Command::with_definitions("check", [Arguments::definitions(), diagnosis::definitions()].concat(), run).explained(
        "Compare the numbers of your own code with ours, and name what makes them differ",
        "angularity check --template --order NLL --scales canonical --no-shape --format csv > points.csv\n\
         angularity check mine.csv --scales canonical --no-shape --matching 0 --normalise born",
    )
}

reports::options! {
    struct Arguments {
        /// A table whose columns are options (a, tau, order, q, …) and your numbers (cumulant, or any name
        /// that `coefficients` or `explain` prints)
        file: Option<PathBuf> = positional("FILE").data();
        /// The same table in place of a file: one table of names and values for each row
        rows: Option<Sheet> = tables(diagnosis::row_definitions()).conflicts(&["file"]);
        /// Print the points that tell faults apart best, for your code to fill in
        template: bool = switch().conflicts(&["file", "rows", "tau", "low", "high", "tolerance"]);
    }
}

fn run(options: &Options, _: &Job) -> Result<Table> {
    let Arguments { file, rows, template } = Arguments::read(options)?;
    let diagnosis = match (file, rows) {
        _ if template => return diagnosis::template(options),
        (Some(file), _) => {
            diagnose(&Sheet::open(&file)?, options).with_context(|| file.display().to_string())?
        }
        (None, Some(rows)) => diagnose(&rows, options)?,
        (None, None) => bail!("need a file with your numbers, or {}", options.spell("template")),
    };
    Ok(diagnosis.table().clone())
}
