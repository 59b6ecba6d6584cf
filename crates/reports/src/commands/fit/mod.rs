//! `fit`.

mod data_sets;
mod plot;
mod report;
mod search;

use std::path::PathBuf;

use analysis::fit::Problem;
use anyhow::{Context, Result};

use super::compare::{accuracies, pass_on_remarks};
use crate::command::Command;
use crate::drawing::{PlotFile, Ranges};
use crate::formats::Format;
use crate::job::Job;
use crate::options::{Group, Options, group, named, positional, switch, tables};
use crate::prediction_options::{PredictionOptions, add_dependent_defaults};
use crate::table::Table;
use data_sets::DataKeys;
use report::Report;
use search::SearchOptions;

const EXAMPLE: &str = r#"angularity fit examples/fit.toml --plot ellipses.svg

A configuration, in which every option above can be a key (see docs/guide/fitting.md):
version = 1
fit = ["alpha_s", "omega1"]
uncertainty = "scan"

[[data]]
file = "thrust-91.txt"
a = 0
q = 91.2
window = [0.07, 0.3]"#;

/// `fit`: αs(m_Z) and Ω₁ from measured distributions.
pub fn command() -> Command {
    let mut definitions = Arguments::definitions();
    // Each data set has its own Q. Bins are differences of the cumulant, which leaves nothing for `naive` to mean.
    definitions.retain(|definition| !["q", "naive"].contains(&definition.name));
    definitions.extend(data_sets::shared_definitions());
    let fit = Command::with_definitions("fit", definitions, |options, job| {
        let shared = data_sets::shared_definitions();
        let is_shared = |name: &str| shared.iter().any(|definition| definition.name == name);
        Arguments::read(&options.only(|name| !is_shared(name)))?.run(&options.only(is_shared), job)
    });
    fit.completed_by(add_dependent_defaults)
        .explained("Fit αs(m_Z) and Ω₁ to measured distributions", EXAMPLE)
}

crate::options! {
    struct Arguments {
        /// A TOML file that lists the data sets and the settings; options given here win
        config: Option<PathBuf> = positional("CONFIG").input();
        /// The data sets
        data: Vec<Options> = tables(DataKeys::definitions());
        /// Draw the ellipses, or χ² if one parameter is free, as .svg, .pdf or .png
        plot: Option<PlotFile> = named("FILE").output();
        ranges: Ranges = group();
        /// Write every bin with its theory and its pull at the best fit
        pulls: Option<PathBuf> = named("FILE.csv").output();
        /// Write the fit of every member of the theory uncertainty
        member_fits: Option<PathBuf> = named("FILE.csv").output();
        /// Set the scales of both edges of a bin at its middle
        midpoint_scales: bool = switch();
        search: SearchOptions = group();
        options: PredictionOptions = group();
    }
}

impl Arguments {
    /// `shared` are the options that stand for all data sets.
    fn run(self, shared: &Options, job: &Job) -> Result<Table> {
        let settings = self.options.settings_and_warnings(|warning| job.warn(warning))?;
        job.note_unused(&settings);
        let search = self.search.search(&settings)?;
        let groups = match (data_sets::read(&self.data, shared), &self.config) {
            (groups, Some(path)) => groups.with_context(|| format!("in {}", path.display()))?,
            (groups, None) => groups?,
        };
        let problem = Problem::new(groups, &settings)?;
        let problem = if self.midpoint_scales { problem.with_midpoint_scales() } else { problem };
        pass_on_remarks(&problem, job);

        let best = problem.fit(&search)?;
        let at_best_fit = problem.check_theory(Some(best.parameters))?;
        at_best_fit.iter().for_each(|warning| job.warn(format!("at the best fit, {warning}")));
        job.go_on()?;
        let spread = (problem.members() > 0)
            .then(|| problem.refit_members(&best, job.steps("refitting members", problem.members())));
        let report = Report {
            groups: problem.compare_at(best.parameters)?,
            has_shape: settings.shape_moment().is_some(),
            spread: spread.transpose()?,
            best,
        };
        job.go_on()?;

        if let Some(file) = &self.plot {
            file.save(&plot::draw(&report, &problem, &accuracies(&problem), &self.ranges))?;
        }
        for (path, table) in [(&self.pulls, report.pulls()), (&self.member_fits, report.member_fits())] {
            if let Some(path) = path {
                files::write(path, Format::Csv.render(&table).as_bytes())?;
            }
        }
        let mut table = report.row().read_as(format!("{}{}", report.summary(), report.shares()));
        report.warnings().into_iter().for_each(|warning| table.warn(warning));
        if report.spread.is_none() {
            table.note("the errors are experimental only; `uncertainty = \"scan\"` adds the theory's");
        }
        Ok(table)
    }
}
