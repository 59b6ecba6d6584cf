//! Tests of whole predictions.

mod assembly;
mod conventions;
mod explain;
mod matching;
#[cfg(feature = "rug")]
mod precise;
mod query;
mod unused;
mod warnings;

use crate::*;

fn angularity(a: f64) -> Angularity {
    Angularity::new(a).unwrap()
}

fn at(a: f64, settings: &Settings) -> Prediction {
    Prediction::new(&angularity(a), settings).unwrap()
}

fn cumulant(prediction: &Prediction, tau: f64) -> f64 {
    prediction.at(tau).unwrap().cumulant.central
}

/// Pure perturbation theory over σ₀, with every scale at Q = m_Z.
fn all_at_q() -> Settings {
    let settings = Settings::new().without_shape().normalisation(Normalisation::Born);
    Scale::ALL.iter().fold(settings, |settings, &scale| settings.scale(scale, 91.1876).unwrap())
}

fn step(prediction: &Prediction, tau: f64, quantity: Quantity) -> f64 {
    prediction.explain(tau).unwrap().iter().find(|step| step.quantity == quantity).unwrap().value
}

/// One change of convention each.
fn each_convention(settings: &Settings) -> [Settings; 4] {
    [
        settings.clone().running(Running::Exact),
        settings.clone().kernels(EvolutionKernels::Exact),
        settings.clone().product(Product::Full),
        settings.clone().form(Form::Standard),
    ]
}
