//! `predict`.

mod plot;

use anyhow::{Result, ensure};
use physics::Prediction;

use crate::command::Command;
use crate::drawing::PlotFile;
use crate::job::Job;
use crate::options::{AngularityOption, DigitsOption, Edges, List, group, named};
use crate::prediction_options::{PredictionOptions, add_dependent_defaults};
use crate::table::Table;
use crate::tables::prediction::{Grid, add_rows, add_warnings, empty_table, require_proof};
use plot::{PlotOptions, Spectrum};

/// Past this many rows, a front end that can take them in parts gets them one a at a time.
const STREAMED_ROWS: usize = 100_000;
/// The most rows that are held at once, in a table or in a plot. One takes up to 700 bytes.
const MOST_ROWS_HELD: usize = 1_000_000;

/// `predict`: the cumulant and the distribution, or bin averages.
pub fn command() -> Command {
    Command::new("predict", Arguments::run).completed_by(add_dependent_defaults).explained(
        "Predict the cumulant and the distribution, or bin averages",
        "angularity predict --a -0.5 --q 91.2 --uncertainty scan --plot out.pdf",
    )
}

crate::options! {
    struct Arguments {
        angularities: AngularityOption = group();
        /// Values of τ
        tau: Option<List> = named("LIST").otherwise("a grid up to the endpoint");
        /// Bin edges, the first of which may be 0; prints bin averages
        bins: Option<Edges> = named("EDGES").conflicts(&["tau"]);
        precision: DigitsOption = group();
        /// Draw the result, as .svg, .pdf or .png
        plot: Option<PlotFile> = named("FILE").output();
        style: PlotOptions = group();
        options: PredictionOptions = group();
    }
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        let (settings, values) = (self.options.settings_for(job)?, &self.angularities.a.0);
        let given = (self.tau.map(|List(taus)| Grid::Points(taus)))
            .or(self.bins.map(|Edges(edges)| Grid::Bins(edges)));
        let rows = values.len() * given.as_ref().map_or(0, |grid| grid.values().len());
        let streams = rows > STREAMED_ROWS && self.precision.digits.is_none() && job.monitor().takes_rows();
        ensure!(
            rows <= MOST_ROWS_HELD || streams && self.plot.is_none(),
            "{rows} rows are too many to hold in a table or a plot: need at most {MOST_ROWS_HELD}"
        );
        if self.precision.enclose {
            values.iter().try_for_each(|a| require_proof(a, &settings))?;
        }
        if streams {
            // An a that is refused must be found before the first row is out.
            values.iter().try_for_each(|a| Prediction::<f64>::new(a, &settings).map(drop))?;
        }

        let mut table = empty_table(matches!(given, Some(Grid::Bins(_))), &settings);
        let (mut spectra, step) = (Vec::new(), job.steps("predicting", values.len()));
        let mut warnings = Vec::new();
        for a in values {
            job.go_on()?;
            let grid = given.clone().unwrap_or_else(|| Grid::Points(settings.default_points(a)));
            let (rules, results) =
                add_rows(&mut table, &mut warnings, a, &grid, &settings, self.precision.digits)?;
            if self.plot.is_some() {
                spectra.push(Spectrum::new(a, rules, &grid, results));
            }
            if streams {
                job.monitor().take_rows(&table.take_rows())?;
            }
            step();
        }
        add_warnings(&mut table, warnings, self.precision.digits);
        if let Some(file) = &self.plot {
            if given.is_none() {
                spectra = spectra
                    .into_iter()
                    .map(|one| one.refined(&settings, &self.style))
                    .collect::<Result<_>>()?;
            }
            file.save(&plot::draw(&spectra, &settings, &self.style)?)?;
        }
        Ok(table)
    }
}
