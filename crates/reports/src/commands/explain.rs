//! `explain`.

use anyhow::Result;
use numerics::Exact;
use physics::{Angularity, Precision, Prediction, Settings, Step};

use crate::command::Command;
use crate::job::Job;
use crate::options::{DigitsOption, group, named};
use crate::prediction_options::{PredictionOptions, add_dependent_defaults};
use crate::table::Table;
use crate::tables::evaluate;
use crate::tables::prediction::{add_notes, add_warnings, require_proof};

/// `explain`: every step of one prediction, as the production code computes it.
pub fn command() -> Command {
    Command::new("explain", Arguments::run).completed_by(add_dependent_defaults).explained(
        "Print every step of one prediction, from the scales to the cumulant",
        "angularity explain --a -0.5 --tau 0.1 --order NLL --no-shape --digits 20",
    )
}

crate::options! {
    struct Arguments {
        /// The parameter a
        a: Angularity = named("A");
        /// The value of τ
        tau: Exact = named("T");
        precision: DigitsOption = group();
        options: PredictionOptions = group();
    }
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        let (settings, digits) = (self.options.settings_for(job)?, self.precision.digits);
        let (prediction, steps) = self.steps::<f64>(&settings)?;
        if self.precision.enclose {
            require_proof(&self.a, &settings)?;
        }
        let balls = || Ok(values(&self.steps(&settings)?.1));
        let floats = || Ok(values(&self.steps(&settings)?.1));
        let cells = evaluate(digits, [&self.tau], || Ok(values(&steps)), balls, floats)?;

        let mut table = Table::new(["name", "value", "equation", "meaning"]);
        for (Step { quantity, .. }, value) in steps.iter().zip(cells) {
            table.push([
                quantity.name().into(),
                value,
                quantity.equation().into(),
                quantity.meaning().into(),
            ]);
        }
        let taus = [self.tau.to_f64()];
        // The steps are those of the central curve, so no member may refuse them.
        let central = prediction.central_only();
        add_warnings(&mut table, central.check_points(&taus, &central.points(&taus)?), digits);
        add_notes(&mut table, &prediction, digits, |moved| Ok(values(&moved.explain(self.tau.to())?)))?;
        Ok(table)
    }

    fn steps<T: Precision>(&self, settings: &Settings) -> numerics::Result<(Prediction<T>, Vec<Step<T>>)> {
        let prediction = Prediction::new(&self.a, settings)?;
        let steps = prediction.explain(self.tau.to())?;
        Ok((prediction, steps))
    }
}

fn values<T: Copy>(steps: &[Step<T>]) -> Vec<T> {
    steps.iter().map(|step| step.value).collect()
}
