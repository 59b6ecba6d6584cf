//! The groups of checks, and the runner.

mod audit;
mod caliper;
mod conventions;
mod generator;
mod jet_constant;
mod nonperturbative;
mod paper;
mod prediction;
mod printed_fits;
mod reference;
mod remainder;
mod resummation;
mod soft;
mod special;

use numerics::digits::Digits;
use numerics::{Error, Result};
use physics::{Angularity, Ingredients, Precision, Prediction};
use rayon::prelude::*;

use crate::Kind::Independent;
use crate::{Finding, Status};

type Group = fn(&Settings) -> Result<Vec<Finding>>;

const GROUPS: &[(&str, Group)] = &[
    ("special", special::run),
    ("soft", soft::run),
    ("resummation", resummation::run),
    ("conventions", conventions::run),
    ("paper", paper::run),
    ("reference", reference::run),
    ("caliper", caliper::run),
    ("jet-constant", jet_constant::run),
    ("remainder", remainder::run),
    ("gap", nonperturbative::gap::run),
    ("shape", nonperturbative::shape::run),
    ("profile", nonperturbative::profile::run),
    ("prediction", prediction::run),
    ("generator", generator::run),
    ("audit", audit::run),
];

/// The number of perturbative coefficients in [`Ingredients`].
const CONSTANTS: usize = 20;

/// What to verify, and how closely.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    digits: Option<Digits>,
    only: Vec<String>,
    fault: Option<usize>,
}

impl Settings {
    /// The most digits that the checks can be asked for.
    pub const MAX_DIGITS: u32 = 100;
    const DEFAULT_DIGITS: u32 = 30;

    /// Sets the digits to which two high-precision routes must agree; 30 by default.
    ///
    /// # Errors
    /// Past [`Settings::MAX_DIGITS`].
    pub fn with_digits(self, digits: Digits) -> Result<Self> {
        Ok(Self { digits: Some(digits.at_most(Self::MAX_DIGITS)?), ..self })
    }

    /// Runs only this group, and any others named in the same way.
    ///
    /// # Errors
    /// If there is no such group.
    pub fn only(mut self, group: &str) -> Result<Self> {
        if !groups().any(|name| name == group) {
            return Err(Error::out_of_range(
                "group",
                group,
                format!("one of {}", Vec::from_iter(groups()).join(", ")),
            ));
        }
        self.only.push(group.to_owned());
        Ok(self)
    }

    /// Makes one perturbative coefficient wrong by one part in 10⁶, on both sides of every comparison
    /// that reads it, as a slip in the source would.
    /// `None` once `index` is past the last of them.
    #[doc(hidden)]
    pub fn with_wrong_constant(self, index: usize) -> Option<Self> {
        (index < CONSTANTS).then_some(Self { fault: Some(index), ..self })
    }

    /// The coefficients under test.
    pub(crate) fn ingredients<T: Precision>(&self, a: &Angularity, cj2: T) -> Result<Ingredients<T>> {
        let mut ingredients = Ingredients::new(a, cj2)?;
        self.apply_fault(&mut ingredients);
        Ok(ingredients)
    }

    /// The prediction under test.
    pub(crate) fn prediction<T: Precision>(
        &self,
        a: &Angularity,
        settings: &physics::Settings,
    ) -> Result<Prediction<T>> {
        let mut prediction = Prediction::new(a, settings)?;
        self.apply_fault(prediction.ingredients_mut());
        Ok(prediction)
    }

    fn apply_fault<T: Precision>(&self, ingredients: &mut Ingredients<T>) {
        let Ingredients { beta, cusp, gamma_h, gamma_s, c_h, c_j, c_s, .. } = ingredients;
        let mut constants = [&mut beta[..], cusp, gamma_h, gamma_s, c_h, c_j, c_s].into_iter().flatten();
        if let Some(constant) = self.fault.and_then(|index| constants.nth(index)) {
            *constant += T::decimal(1e-6) * constant.abs().max(T::decimal(1.0));
        }
    }

    /// The digits to which two high-precision routes must agree.
    pub(crate) fn required_digits(&self) -> f64 {
        self.digits.map_or(Self::DEFAULT_DIGITS, Digits::get).into()
    }

    /// A working precision with room to spare: at least enough to judge `f64` and the 22-digit references.
    pub(crate) fn bits(&self) -> u32 {
        (self.required_digits().max(25.0) * std::f64::consts::LOG2_10) as u32 + 28
    }
}

/// The names of the groups, in the order of the report.
pub fn groups() -> impl Iterator<Item = &'static str> {
    GROUPS.iter().map(|(name, _)| *name)
}

/// Runs the checks. A group that cannot finish is reported as a failure.
pub fn run(settings: &Settings) -> Vec<Finding> {
    GROUPS
        .par_iter()
        .with_max_len(1)
        .filter(|(name, _)| settings.only.is_empty() || settings.only.iter().any(|only| only == name))
        .flat_map_iter(|&(group, checks)| {
            checks(settings)
                .unwrap_or_else(|error| {
                    vec![Finding::new(Independent, "the group runs", Status::Fail, error.to_string())]
                })
                .into_iter()
                .map(move |finding| Finding { group, ..finding })
        })
        .collect()
}
