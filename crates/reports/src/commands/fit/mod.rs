//! `fit`.

mod data_sets;
mod plot;
mod problem;
mod report;
mod search;

use std::path::PathBuf;

use anyhow::Result;

use super::compare::accuracies;
use crate::command::Command;
use crate::drawing::{PlotFile, Ranges};
use crate::formats::Format;
use crate::job::Job;
use crate::options::{Group, group, named};
use crate::prediction_options::add_dependent_defaults;
use crate::table::Table;
pub use problem::FitProblem;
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
    let definitions = [Arguments::definitions(), FitProblem::definitions()].concat();
    let fit = Command::with_definitions("fit", definitions, |options, job| {
        Arguments::read(options)?.run(FitProblem::read(options, job)?, job)
    });
    fit.completed_by(add_dependent_defaults)
        .explained("Fit αs(m_Z) and Ω₁ to measured distributions", EXAMPLE)
}

crate::options! {
    struct Arguments {
        /// Draw the ellipses, or χ² if one parameter is free, as .svg, .pdf or .png
        plot: Option<PlotFile> = named("FILE").output();
        ranges: Ranges = group();
        /// Write every bin with its theory and its pull at the best fit
        pulls: Option<PathBuf> = named("FILE.csv").output();
        /// Write the fit of every member of the theory uncertainty
        member_fits: Option<PathBuf> = named("FILE.csv").output();
        search: SearchOptions = group();
    }
}

impl Arguments {
    fn run(self, FitProblem { problem, settings }: FitProblem, job: &Job) -> Result<Table> {
        let search = self.search.search(&settings)?;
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
        for (path, table) in
            [(&self.pulls, report::pulls(&report.groups)), (&self.member_fits, report.member_fits())]
        {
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
