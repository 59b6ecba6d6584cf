//! `angularity predict`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use numerics::Exact;
use physics::{Angularity, Prediction, ScaleChoice, Settings, endpoints};
use verify::tables::prediction::{Grid, predict};

use crate::files;
use crate::list::List;
use crate::options::{AngularityOption, DigitsOption};
use crate::output::Output;
use crate::plot::spectrum::{self, SpectrumFlags};
use crate::prediction_options::PredictionOptions;

/// Predict the cumulant and the distribution, or bin averages
#[derive(Args)]
#[command(after_help = "Example:\n  angularity predict --a -0.5 --q 91.2 --uncertainty scan --plot out.svg")]
pub(crate) struct Arguments {
    #[command(flatten)]
    angularities: AngularityOption,
    /// Values of τ [default: a grid up to the endpoint]
    #[arg(long, value_name = "LIST")]
    tau: Option<List>,
    /// Bin edges, the first of which may be 0; prints bin averages
    #[arg(long, value_name = "EDGES", conflicts_with = "tau")]
    bins: Option<List>,
    #[command(flatten)]
    precision: DigitsOption,
    /// Read options from a TOML file; those given here win
    #[arg(long, value_name = "FILE.toml")]
    config: Option<PathBuf>,
    /// Draw the result
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    style: SpectrumFlags,
    #[command(flatten)]
    options: PredictionOptions,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        let settings = self.options.settings()?;
        self.plot.as_deref().map(files::check_writable).transpose()?;
        let grid = |a: &Angularity| match (&self.tau, &self.bins) {
            (Some(List(taus)), _) => Grid::Points(taus.clone()),
            (_, Some(List(edges))) => Grid::Bins(edges.clone()),
            _ => Grid::Points(default_points(a, &settings)),
        };
        let grids = Vec::from_iter(self.angularities.values()?.into_iter().map(|a| (a.clone(), grid(&a))));
        let table = predict(&grids, &settings, self.precision.digits)?;
        if let Some(path) = &self.plot {
            let rules = grids.iter().map(|(a, _)| Ok(Prediction::<f64>::new(a, &settings)?.rules()));
            let rules = rules.collect::<Result<Vec<_>>>()?;
            files::write_atomically(path, spectrum::draw(&table, &rules, &settings, &self.style).svg())?;
        }
        output.print(&table)
    }
}

/// About a hundred round values, up to about the endpoint.
fn default_points(a: &Angularity, settings: &Settings) -> Vec<Exact> {
    // For negative a the largest τ is not that of the symmetric four-parton state.
    let end = (1.05 * endpoints::four_partons::<f64>(a)).max(0.8 * endpoints::spherical::<f64>(a)).min(1.0);
    let exponent = (end / 80.0).log10().floor();
    let unit = 10f64.powf(exponent);
    let step = [5, 2, 1].into_iter().find(|&step| 80.0 * unit * step as f64 <= end).unwrap_or(1);
    let index_of = |tau: f64| (tau / (unit * step as f64)) as i64;
    // The canonical soft scale Qτ has to stay clear of the Landau pole, under variations too.
    let start = if settings.scale_choice() == ScaleChoice::Canonical {
        2.0 / settings.energy().to_f64()
    } else {
        0.0
    };
    let last = index_of(end);
    ((index_of(start) + 1).min(last)..=last).map(|n| Exact::scaled(n * step, exponent as i8)).collect()
}
