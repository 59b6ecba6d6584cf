//! The defaults that depend on other options, which a record spells out.

use physics::{Parameter, Settings, Uncertainty};

use super::PredictionOptions;
use crate::options::{Group, Options};

/// Adds Q, Ω₁ and the parameters of the scales, where they are not given. Returns the settings without effect.
pub(crate) fn add_dependent_defaults(options: &mut Options) -> Vec<&'static str> {
    let Ok(settings) = PredictionOptions::read(options).and_then(|read| read.settings()) else {
        return Vec::new();
    };
    let mut defaults = Options::new().with("q", settings.energy());
    settings.shape_moment().into_iter().for_each(|omega1| defaults.set("omega1", omega1));
    for &parameter in Parameter::ALL {
        central(parameter, &settings).into_iter().for_each(|value| defaults.set(parameter.row().key, value));
    }
    *options = options.or(&defaults, &[]);
    settings.without_effect().iter().map(|unused| unused.name).collect()
}

fn central(parameter: Parameter, settings: &Settings) -> Option<f64> {
    match settings.uncertainty_method() {
        // In a scan R₀ follows μ₀.
        Uncertainty::Scan => (parameter != Parameter::R0).then(|| parameter.row().scan_central),
        _ => Some(parameter.row().band_central),
    }
}
