//! `extract`.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use montecarlo::{Extraction, Run};
use numerics::Exact;
use physics::second_order;
use rayon::prelude::*;

use super::run_file::{list, warn_if_incomplete};
use crate::command::Command;
use crate::job::Job;
use crate::options::{Angularities, Edges, named, positional};
use crate::table::Table;
use crate::tables::extracted::of_run;

/// `extract`: r², its integral and c_J² from a run file.
pub fn command() -> Command {
    Command::new("extract", Arguments::run).explained(
        "Get r², its integral and c_J² from a run file, without the direct c_J²",
        "angularity extract my.run --table cj2",
    )
}

#[derive(Clone, Copy, PartialEq)]
enum Name {
    Remainder,
    Cj2,
    LogFit,
    Distribution,
    PaperWindows,
}

crate::choices!(Name {
    /// Table 3: r_c²(1) by colour
    "remainder" => Name::Remainder,
    /// Table 4: c_J²
    "cj2" => Name::Cj2,
    /// Table 5: the small-τ fit of r²
    "log-fit" => Name::LogFit,
    /// r² in bins of τ, with errors
    "distribution" => Name::Distribution,
    /// Tables 3 and 4 as the paper's fit windows give them
    "paper-windows" => Name::PaperWindows,
});

crate::options! {
    struct Arguments {
        /// A run file from generate or merge
        file: PathBuf = positional("FILE").input();
        /// What to print
        table: Name = named("NAME").default("remainder");
        /// Values of a that the run holds
        a: Option<Angularities> = named("LIST").otherwise("all");
        /// The edges for --table distribution
        bins: Option<Edges> = named("EDGES").otherwise("from 1e-6 to 0.6");
        /// Instead write the table that is built into the program, constrained by the direct c_J²
        ship: Option<PathBuf> = named("FILE").output().conflicts(&["table", "bins", "a"]);
    }
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        ensure!(
            self.bins.is_none() || self.table == Name::Distribution,
            "--bins goes with --table distribution only"
        );
        let run = Run::read(&self.file)?;
        warn_if_incomplete(&run, job);
        let values = self.a.map_or_else(|| run.angularities().to_vec(), |Angularities(values)| values);
        let most = montecarlo::MAX_OBSERVABLES;
        ensure!(values.len() <= most, "--a has {} values: a run holds at most {most}", values.len());
        let extractions: Vec<_> = values.par_iter().map(|a| Extraction::new(&run, a)).collect();
        let extractions = extractions.into_iter().collect::<Result<Vec<_>, _>>()?;
        if let Some(path) = &self.ship {
            return ship(&run, &extractions, path).map(|()| Table::empty());
        }
        Ok(match self.table {
            Name::Remainder => of_run::remainder(&extractions),
            Name::Cj2 => of_run::cj2(&extractions)?,
            Name::LogFit => of_run::log_fit(&extractions)?,
            Name::PaperWindows => of_run::paper_windows(&extractions)?,
            Name::Distribution => {
                of_run::distribution(&extractions, &self.bins.map_or_else(default_bins, |bins| Ok(bins.0))?)?
            }
        })
    }
}

fn default_bins() -> numerics::Result<Vec<Exact>> {
    let decades = (-6..=-2).flat_map(|decade| [1, 2, 5].map(|digit| format!("{digit}e{decade}")));
    decades.chain((2..=12).map(|step| format!("{step}/20"))).map(|edge| edge.parse()).collect()
}

fn ship(run: &Run, extractions: &[Extraction], path: &Path) -> Result<()> {
    let rows = extractions.iter().map(|extraction| Ok((extraction.summary(), extraction.pinned_fit()?)));
    let a = list(run.angularities());
    let asked = run.events_asked();
    ensure!(
        asked.len() == 1 && asked.values().eq([&run.events()]),
        "--ship needs one whole run of one seed, so that the table can name the command that made it"
    );
    let generate =
        |(seed, events)| format!("angularity generate --events {events} --seed {seed} --a {a} --out RUN");
    let commands: Vec<_> =
        asked.into_iter().map(generate).chain(["angularity extract RUN --ship FILE".into()]).collect();
    Ok(files::write(
        path,
        second_order::write_table(&commands, &rows.collect::<Result<Vec<_>>>()?).as_bytes(),
    )?)
}
