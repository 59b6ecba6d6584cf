//! `angularity compare`.

pub(super) mod data_set;
mod plot;

use std::path::{Path, PathBuf};

use analysis::fit::{ComparedBin, Comparison, Problem};
use anyhow::Result;
use clap::Args;
use physics::Uncertainty;
use verify::{Cell, Table};

use crate::files;
use crate::output::Output;
use crate::plot::theory::accuracy;
use crate::prediction_options::PredictionOptions;
use data_set::DataSetFlags;

/// Compare a measured distribution with the theory: bin averages, pulls and χ²
#[derive(Args)]
#[command(after_help = "Examples:\n  \
    angularity compare examples/thrust-91.txt --a 0 --q 91.2 --plot thrust.svg\n  \
    angularity compare ANALYSIS.yoda.gz --table d54 --a 0 --q 91.2 --window 6/Q,0.33 --uncertainty scan")]
// The band method has the central values that `predict` has by default; the scan has others.
#[command(mut_arg("uncertainty", |option| option.default_value("band").help("Method of Sec. 5.2")))]
pub(crate) struct Arguments {
    /// HEPData YAML or CSV, YODA, or plain columns; it may be gzipped
    file: PathBuf,
    /// Draw the data, the theory with its band, and their ratio
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    data: DataSetFlags,
    #[command(flatten)]
    options: PredictionOptions,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        let settings = self.options.settings()?;
        let matrix = self.data.matrix(Path::new(""));
        files::check_outputs(
            &self.plot,
            [&self.file].into_iter().chain(matrix.as_ref().map(|matrix| &matrix.path)),
        )?;
        let name = self.file.file_name().unwrap_or_default().to_string_lossy();
        let set = self.data.read(&self.file, &name, settings.energy())?;
        let group = match &matrix {
            Some(matrix) => matrix.join(vec![set])?,
            None => set.into(),
        };
        let problem = Problem::new([group], &settings)?;
        let comparison = problem.compare()?.remove(0);

        let mut table = bins(&comparison.bins, settings.uncertainty_method() != Uncertainty::None);
        add_remarks(&mut table, &problem);
        let subject = format!("a = {}, Q = {} GeV", self.data.a, settings.energy());
        let verdict = verdict(&comparison, &self.data.errors());
        table.note(format!("{subject}: {verdict}"));
        if let Some(path) = &self.plot {
            let title = format!("{}, {}", accuracies(&problem), subject.replace('-', "−"));
            files::write_atomically(path, plot::draw(&comparison, &title, &settings).caption(verdict).svg())?;
        }
        output.print(&table)
    }
}

pub(super) const BIN_KEYS: [&str; 6] = ["low", "high", "data", "error", "theory", "pull"];

pub(super) fn bin_cells(bin: &ComparedBin) -> impl Iterator<Item = Cell> {
    [bin.low, bin.high, bin.data, bin.error, bin.theory]
        .map(Cell::from)
        .into_iter()
        .chain([bin.pull().into()])
}

fn bins(bins: &[ComparedBin], has_band: bool) -> Table {
    let band = if has_band { &["lower", "upper"][..] } else { &[] };
    let mut table = Table::new(BIN_KEYS.iter().chain(band).copied());
    bins.iter().for_each(|bin| table.push(bin_cells(bin).chain([bin.lower.into(), bin.upper.into()])));
    table
}

fn verdict(comparison: &Comparison, errors: &str) -> String {
    match comparison.used {
        0 => "no χ², since no bin has an error".into(),
        used => format!("χ² = {:.2} for {used} bins, with {errors} and no theory error", comparison.chi2),
    }
}

pub(super) fn add_remarks(table: &mut Table, problem: &Problem) {
    problem.warnings().into_iter().for_each(|warning| table.warn(warning));
    problem.notes().into_iter().for_each(|note| table.note(note));
}

/// The accuracy of the theory, as a plot names it.
pub(super) fn accuracies(problem: &Problem) -> String {
    Vec::from_iter(problem.rules().into_iter().map(accuracy)).join(" or ")
}
