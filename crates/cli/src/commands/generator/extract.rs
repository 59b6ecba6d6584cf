//! `angularity extract`.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};
use montecarlo::{Extraction, Run};
use numerics::Exact;
use physics::{Angularity, second_order};
use rayon::prelude::*;
use verify::tables::extracted::of_run;

use super::warn_if_incomplete;
use crate::files;
use crate::list::List;
use crate::output::Output;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Name {
    /// Table 3: r_c²(1) by colour
    Remainder,
    /// Table 4: c_J²
    Cj2,
    /// Table 5: the small-τ fit of r²
    LogFit,
    /// r² in bins of τ, with errors
    Distribution,
    /// Tables 3 and 4 as the paper's fit windows give them
    PaperWindows,
}

/// Get r², its integral and c_J² from a run file, without the direct c_J²
#[derive(Args)]
#[command(after_help = "Example:\n  angularity extract my.run --table cj2")]
pub(crate) struct Arguments {
    /// A run file from generate or merge
    file: PathBuf,
    /// What to print
    #[arg(long, value_enum, value_name = "NAME", default_value_t = Name::Remainder)]
    table: Name,
    /// Values of a that the run holds [default: all]
    #[arg(long, value_name = "LIST")]
    a: Option<List>,
    /// The edges for --table distribution [default: from 1e-6 to 0.6]
    #[arg(long, value_name = "EDGES")]
    bins: Option<List>,
    /// Instead write the table that ships with the program, pinned to the direct c_J²
    #[arg(long, value_name = "FILE", conflicts_with_all = ["table", "bins", "a"])]
    ship: Option<PathBuf>,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        ensure!(
            self.bins.is_none() || self.table == Name::Distribution,
            "--bins goes with --table distribution only"
        );
        let run = Run::read(&self.file)?;
        warn_if_incomplete(&run);
        let values = match self.a {
            Some(List(values)) => values.into_iter().map(Angularity::try_from).collect::<Result<_, _>>()?,
            None => run.angularities().to_vec(),
        };
        let most = montecarlo::MAX_OBSERVABLES;
        ensure!(values.len() <= most, "--a has {} values: a run holds at most {most}", values.len());
        let extractions: Vec<_> = values.par_iter().map(|a| Extraction::new(&run, a)).collect();
        let extractions = extractions.into_iter().collect::<Result<Vec<_>, _>>()?;
        if let Some(path) = &self.ship {
            ensure!(
                path.canonicalize().ok() != self.file.canonicalize().ok(),
                "--ship would replace the run file"
            );
            return ship(&run, &extractions, path);
        }
        output.print(&match self.table {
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
    let a = run.angularities().iter().map(Angularity::to_string).collect::<Vec<_>>().join(",");
    let asked = run.events_asked();
    ensure!(
        asked.len() == 1 && asked.values().eq([&run.events()]),
        "--ship needs one whole run of one seed, so that the table can name the command that made it"
    );
    let generate =
        |(seed, events)| format!("angularity generate --events {events} --seed {seed} --a {a} --out RUN");
    let commands: Vec<_> =
        asked.into_iter().map(generate).chain(["angularity extract RUN --ship FILE".into()]).collect();
    files::write_atomically(path, second_order::write_table(&commands, &rows.collect::<Result<Vec<_>>>()?))
}
