//! `figures`: the paper's figures, from our own numbers.

mod binned;
mod convergence;
mod curves;
mod fixed_order;
mod measurements;
mod outputs;
mod scales;

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use plots::Figure;
use rayon::prelude::*;

use crate::command::Command;
use crate::formats::Format;
use crate::job::Job;
use crate::options::{Group, Options, named};
use crate::table::{Cell, Table};
use fixed_order::Events;
use measurements::Measurements;
use outputs::Outputs;

/// How a figure is drawn, by what it needs beyond the theory.
#[derive(Clone, Copy)]
enum Draw {
    Theory(fn() -> Result<Figure>),
    WithEvents(fn(&Events) -> Result<Figure>),
    WithData(fn(&Measurements) -> Result<Figure>),
}
use Draw::{Theory, WithData, WithEvents};

const FIGURES: &[(usize, &str, Draw)] = &[
    (3, "O(αs) events against the singular terms and r¹", WithEvents(fixed_order::first_order)),
    (5, "O(αs²) events against the singular terms", WithEvents(fixed_order::second_order)),
    (6, "the integral of r² and its plateau", WithEvents(fixed_order::plateaus)),
    (7, "the remainders at a = 0.25", WithEvents(fixed_order::remainders_of_one)),
    (8, "the remainders for every a", WithEvents(fixed_order::remainders_of_all)),
    (9, "cumulants at small τ, before and after the shape function", Theory(convergence::renormalon)),
    (10, "profile functions", Theory(scales::profiles)),
    (11, "convergence of the cumulant, band and scan", Theory(convergence::cumulants)),
    (12, "convergence of the distribution", Theory(convergence::distributions)),
    (13, "derivative of the cumulant against the naive distribution", Theory(convergence::naive)),
    (14, "slope of the soft scale", Theory(convergence::slopes)),
    (15, "bins at Q = m_Z", WithData(binned::at_the_z)),
    (16, "bins at Q = 197 GeV", WithData(binned::at_197_gev)),
    (17, "bins with c_τ = 2", WithData(binned::without_scaling)),
    (18, "sensitivity to αs and Ω₁", WithData(binned::sensitivity)),
    (20, "endpoints", Theory(scales::endpoints)),
];

/// `figures`: the paper's figures, from our own numbers.
pub fn command() -> Command {
    let run = |options: &Options, job: &Job| Arguments::read(options)?.run(options, job);
    Command::with_definitions("figures", Arguments::definitions(), run).explained(
        "Redraw the paper's figures from our own numbers, with a CSV file for each",
        "angularity figures --out figures --only 11,15 --plot-format pdf,png\n\
         angularity figures --only 12 --out convergence.pdf",
    )
}

crate::options! {
    struct Arguments {
        /// The folder to write to; it is created if need be. For one figure, also a file: .svg, .pdf or .png
        out: PathBuf = named("DIR");
        /// The formats of the figures in the folder
        plot_format: Vec<plots::Format> = named("FORMAT").otherwise("svg");
        /// Add measurements: files named a=-0.5.txt and so on, for 197 GeV in the subfolder 197
        data: Option<PathBuf> = named("DIR");
        /// The credit printed with the measurements
        credit: String = named("TEXT").default("L3, JHEP 10 (2011) 143").needs("data");
        /// Take the events of Figs. 3 to 8 from this run, which holds the paper's seven a
        run: Option<PathBuf> = named("FILE").otherwise("a short fresh run").input();
        /// Only the figures with these numbers
        only: Vec<usize> = named("N");
    }
}

impl Arguments {
    fn run(self, options: &Options, job: &Job) -> Result<Table> {
        let numbers = Vec::from_iter(FIGURES.iter().map(|&(number, ..)| number));
        for number in &self.only {
            ensure!(numbers.contains(number), "figure = {number} is out of range: need one of {numbers:?}");
        }
        let read = |folder| Measurements::read(folder, &self.credit, job);
        let measurements = self.data.as_deref().map(read).transpose()?.unwrap_or_default();
        let wanted = Vec::from_iter(
            FIGURES.iter().filter(|(number, ..)| self.only.is_empty() || self.only.contains(number)),
        );
        let outputs = outputs::prepare(
            &self.out,
            &self.plot_format,
            &Vec::from_iter(wanted.iter().map(|(number, ..)| *number)),
        )?;
        outputs::check(&outputs, &measurements.files, options)?;

        let step = job.steps("figures", wanted.len());
        let needs_events = wanted.iter().any(|(.., draw)| matches!(draw, WithEvents(_)));
        let events = if needs_events { Events::new(self.run.as_deref(), job)? } else { Events::default() };
        wanted.par_iter().zip(&outputs).try_for_each(|((number, _, draw), Outputs { plots, csv })| {
            job.go_on()?;
            let figure = match draw {
                Theory(draw) => draw(),
                WithEvents(draw) => draw(&events),
                WithData(draw) => draw(&measurements),
            };
            let figure = figure.with_context(|| format!("Fig. {number}"))?;
            plots.iter().try_for_each(|plot| plot.save(&figure))?;
            files::write(csv, Format::Csv.render(&numbers_of(&figure)).as_bytes())?;
            step();
            anyhow::Ok(())
        })?;

        let formats = outputs[0].plots.iter().map(|plot| plot.format.extension());
        let mut table = Table::new(["figure"].into_iter().chain(formats).chain(["csv", "shows"]));
        for (&&(number, subject, _), outputs) in wanted.iter().zip(&outputs) {
            let paths = outputs.paths().map(|path| Cell::from(path.display().to_string()));
            table.push([number.into()].into_iter().chain(paths).chain([subject.into()]));
        }
        Ok(table)
    }
}

/// Every number that a figure draws.
fn numbers_of(figure: &Figure) -> Table {
    let mut table = Table::new(["panel", "series", "x_low", "x_high", "y", "lower", "upper"]);
    for plots::Drawn { panel, series, x: [low, high], y, bounds, .. } in figure.drawn() {
        let bounds = [0, 1].map(|side| bounds.map(|bounds| bounds[side]).into());
        table
            .push([panel.into(), series.into(), low.into(), high.into(), y.into()].into_iter().chain(bounds));
    }
    table
}
