//! `angularity fit`.

mod config;
mod keys;
mod plot;
mod report;

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use super::compare::{accuracies, add_remarks};
use crate::output::{self, Format, Output};
use crate::{files, progress};
use config::Configuration;
use report::Report;

/// Fit αs(m_Z) and Ω₁ to measured distributions
#[derive(Args)]
#[command(after_help = r#"Example:
  angularity fit examples/fit.toml --plot ellipses.svg

A configuration, which takes the physics options of `predict` too (see docs/guide/fitting.md):
  version = 1
  fit = ["alpha_s", "omega1"]
  uncertainty = "scan"

  [[data]]
  file = "thrust-91.txt"
  a = 0
  q = 91.2
  window = [0.07, 0.3]"#)]
pub(crate) struct Arguments {
    /// A TOML file that lists the data sets and the settings
    config: PathBuf,
    /// Draw the ellipses, or χ² if one parameter is free
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// Write every bin with its theory and its pull at the best fit
    #[arg(long, value_name = "FILE.csv")]
    pulls: Option<PathBuf>,
    /// Write the fit of every member of the theory uncertainty
    #[arg(long, value_name = "FILE.csv")]
    member_fits: Option<PathBuf>,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        let Configuration { settings, search, problem, inputs } = Configuration::read(&self.config)?;
        files::check_outputs([&self.plot, &self.pulls, &self.member_fits].into_iter().flatten(), &inputs)?;
        // What is doubtful about the data may be why a fit fails.
        let best = problem.fit(&search).inspect_err(|_| problem.warnings().iter().for_each(output::warn))?;
        let spread = (problem.members() > 0).then(|| {
            let bar = progress::bar("refitting members", problem.members() as u64);
            problem.refit_members(&best, || bar.inc(1))
        });
        let report = Report {
            groups: problem.compare_at(best.parameters)?,
            has_shape: settings.shape_moment().is_some(),
            spread: spread.transpose()?,
            best,
        };

        if let Some(path) = &self.plot {
            files::write_atomically(path, plot::draw(&report, &problem, &accuracies(&problem)).svg())?;
        }
        for (path, table) in [(&self.pulls, report.pulls()), (&self.member_fits, report.member_fits())] {
            if let Some(path) = path {
                files::write_atomically(path, output::render(&table, Format::Csv)?)?;
            }
        }
        let mut table = if output.is_for_reading() {
            output.print_text(&report.summary())?;
            report.shares()
        } else {
            report.row()
        };
        add_remarks(&mut table, &problem);
        report.warnings().into_iter().for_each(|warning| table.warn(warning));
        if report.spread.is_none() {
            table.note("the errors are experimental only; `uncertainty = \"scan\"` adds the theory's");
        }
        output.print(&table)
    }
}
