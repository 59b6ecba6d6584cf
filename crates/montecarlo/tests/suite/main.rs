//! The generator as a library.

mod errors;
mod files;
mod integrands;
mod streams;

use montecarlo::{Estimate, Run, Settings};
use physics::Angularity;

fn angularities(values: &[f64]) -> Vec<Angularity> {
    values.iter().map(|&a| Angularity::new(a).unwrap()).collect()
}

fn settings(values: &[f64], events: u64) -> Settings {
    Settings::new(&angularities(values), events).unwrap()
}

/// A result that every channel and colour enters.
fn mean(run: &Run) -> Estimate {
    Estimate::total(run.spectrum(&run.angularities()[0]).unwrap().second_order(|tau| tau))
}
