//! `compare`.

pub(super) mod data_set;
mod plot;

use analysis::data::DataFiles;
use analysis::fit::{ComparedBin, Comparison, Problem};
use anyhow::Result;
use physics::Uncertainty;

use crate::command::Command;
use crate::drawing::{PlotFile, Ranges, RatioRange, accuracy};
use crate::job::Job;
use crate::options::{Group, Input, group, named, positional};
use crate::prediction_options::{PredictionOptions, add_dependent_defaults};
use crate::table::{Cell, Table};
use data_set::DataSetFlags;

/// The band method has the central values that `predict` has by default; the scan has others.
const UNCERTAINTY: &str = "band";

/// `compare`: a measured distribution next to the theory.
pub fn command() -> Command {
    let with_band =
        |one: crate::Definition| if one.name == "uncertainty" { one.default(UNCERTAINTY) } else { one };
    let definitions = Arguments::definitions().into_iter().map(with_band).collect();
    let compare = Command::with_definitions("compare", definitions, |options, job| {
        let defaults = crate::Options::new().with("uncertainty", UNCERTAINTY);
        Arguments::read(&options.or(&defaults, &[]))?.run(job)
    });
    compare.completed_by(add_dependent_defaults).explained(
        "Compare a measured distribution with the theory: bin averages, pulls and χ²",
        "angularity compare examples/thrust-91.txt --a 0 --q 91.2 --plot thrust.svg\n\
         angularity compare ANALYSIS.yoda.gz --table d54 --a 0 --q 91.2 --window 6/Q,0.33 --uncertainty scan",
    )
}

crate::options! {
    struct Arguments {
        /// A table or record of HEPData, YODA, NNLOJET, or columns; it may be gzipped
        file: Input = positional("FILE").data();
        /// Draw the data, the theory with its band, and their ratio, as .svg, .pdf or .png
        plot: Option<PlotFile> = named("FILE").output();
        ranges: Ranges = group();
        ratio_range: RatioRange = group();
        data: DataSetFlags = group();
        options: PredictionOptions = group();
    }
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        let settings = self.options.settings_for(job)?;
        let name = self.file.file_name().unwrap_or("the data".into());
        let set = self.data.read(&mut DataFiles::default(), &self.file, &name, settings.energy())?;
        let groups = match self.data.matrix() {
            Some(matrix) => matrix.join(vec![set])?,
            None => vec![set.into()],
        };
        let problem = Problem::new(groups, &settings)?;
        pass_on_remarks(&problem, job);
        let comparison = problem.compare()?.remove(0);
        problem.check_theory(None)?.iter().for_each(|warning| job.warn(warning.to_string()));

        let mut table = bins(&comparison.bins, settings.uncertainty_method() != Uncertainty::None);
        let subject = format!("a = {}, Q = {} GeV", self.data.a, settings.energy());
        let verdict = verdict(&comparison, &self.data.errors());
        table.note(format!("{subject}: {verdict}"));
        if let Some(file) = &self.plot {
            let title = format!("{}, {}", accuracies(&problem), subject.replace('-', "−"));
            file.save(
                &plot::draw(&comparison, &title, &settings, &self.ranges, &self.ratio_range).caption(verdict),
            )?;
        }
        Ok(table)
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

/// What is doubtful about the data may be why a command fails, so this comes before the work.
pub(super) fn pass_on_remarks(problem: &Problem, job: &Job) {
    problem.warnings().into_iter().for_each(|warning| job.warn(warning));
    problem.notes().into_iter().for_each(|note| job.note(note));
}

/// The accuracy of the theory, as a plot names it.
pub(super) fn accuracies(problem: &Problem) -> String {
    Vec::from_iter(problem.rules().into_iter().map(accuracy)).join(" or ")
}
