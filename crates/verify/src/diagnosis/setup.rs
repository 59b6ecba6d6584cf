//! Our prediction for one choice of options.

use anyhow::{Result, bail};
use physics::{Angularity, Prediction};
use reports::Options;
use reports::options::{Angularities, Group, group, named};
use reports::prediction_options::PredictionOptions;

use super::quantity::Quantity;

reports::options! {
    /// All that a prediction depends on, but for τ.
    pub(super) struct SetupOptions {
        /// The value of a, unless a column gives it; for a template, a list
        pub(super) a: Option<Angularities> = named("A").otherwise("0; for a template, 0 and -0.5");
        prediction: PredictionOptions = group();
    }
}

/// The options on which a coefficient can depend.
const OF_A_COEFFICIENT: [&str; 4] = ["a", "nf", "cj2", "set"];

pub(super) struct Setup {
    pub(super) a: Angularity,
    pub(super) options: Options,
    pub(super) prediction: Prediction,
}

impl Setup {
    /// The set-up that gives a `quantity`. It shares the integrals of one of the `others` that has its a.
    pub(super) fn new(options: &Options, quantity: Quantity, others: &[Self]) -> Result<Self> {
        let options = if quantity.is_coefficient() { for_coefficients(options) } else { options.clone() };
        let SetupOptions { a, prediction } = SetupOptions::read(&options)?;
        let a = match a.as_ref().map(|Angularities(values)| &values[..]) {
            None => Angularity::new(0.0)?,
            Some([a]) => a.clone(),
            Some(_) => bail!("need one value of a for each row: give several in a column `a`"),
        };
        // Only the central value is compared.
        let settings = prediction.settings()?.members(1)?;
        let prediction = match others.iter().rfind(|other| other.a == a) {
            Some(other) => other.prediction.with_settings(&settings)?,
            None => Prediction::new(&a, &settings)?,
        };
        Ok(Self { a, options, prediction })
    }
}

/// The plainest prediction with these coefficients, which exists for every a that they do.
fn for_coefficients(options: &Options) -> Options {
    let plain = Options::new().with("order", "LL").with("scales", "canonical").with("no_shape", true);
    let kept = options.iter().filter(|(name, _)| OF_A_COEFFICIENT.contains(name));
    kept.fold(plain, |plain, (name, value)| plain.with(name, value.clone()))
}
