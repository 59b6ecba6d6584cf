//! `figures`: the paper's figures, from our own numbers.

mod binned;
mod convergence;
mod curves;
mod fixed_order;
mod measurements;
mod scales;

use std::fs;
use std::path::PathBuf;

use crate::table::Table;
use anyhow::{Context, Result, ensure};
use rayon::prelude::*;

use crate::command::Command;
use crate::drawing;
use crate::formats::Format;
use crate::job::Job;
use crate::options::named;
use fixed_order::Events;
use measurements::Measurements;
use plots::Figure;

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
    Command::new("figures", Arguments::run).explained(
        "Redraw the paper's figures from our own numbers, each as SVG with its CSV",
        "angularity figures --out figures --only 11,15",
    )
}

crate::options! {
    struct Arguments {
        /// The folder to write to; it is created if need be
        out: PathBuf = named("DIR");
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
    fn run(self, job: &Job) -> Result<Table> {
        let numbers = Vec::from_iter(FIGURES.iter().map(|&(number, ..)| number));
        for number in &self.only {
            ensure!(numbers.contains(number), "figure = {number} is out of range: need one of {numbers:?}");
        }
        let measurements = self
            .data
            .map(|folder| Measurements::read(&folder, &self.credit, job))
            .transpose()?
            .unwrap_or_default();
        fs::create_dir_all(&self.out).with_context(|| format!("cannot create {}", self.out.display()))?;

        let wanted = Vec::from_iter(
            FIGURES.iter().filter(|(number, ..)| self.only.is_empty() || self.only.contains(number)),
        );
        let step = job.steps("figures", wanted.len());
        let needs_events = wanted.iter().any(|(.., draw)| matches!(draw, WithEvents(_)));
        let events = if needs_events { Events::new(self.run.as_deref())? } else { Events::default() };
        let write = |&&(number, subject, draw): &&(usize, &str, Draw)| {
            job.go_on()?;
            let figure = match draw {
                Theory(draw) => draw(),
                WithEvents(draw) => draw(&events),
                WithData(draw) => draw(&measurements),
            };
            let figure = figure.with_context(|| format!("Fig. {number}"))?;
            let [svg, csv] = ["svg", "csv"].map(|kind| self.out.join(format!("fig{number:02}.{kind}")));
            drawing::save(&figure, &svg)?;
            files::write(&csv, Format::Csv.render(&numbers_of(&figure)).as_bytes())?;
            step();
            Ok([
                number.into(),
                svg.display().to_string().into(),
                csv.display().to_string().into(),
                subject.into(),
            ])
        };
        let rows = wanted.par_iter().map(write).collect::<Result<Vec<_>>>()?;

        let mut table = Table::new(["figure", "svg", "csv", "shows"]);
        rows.into_iter().for_each(|row| table.push(row));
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
