//! The groups of checks, and the runner.

mod audit;
mod generator;
mod jet_constant;
mod remainder;
mod soft;
mod special;

use numerics::digits::Digits;
use numerics::{Error, Result};
use rayon::prelude::*;

use crate::{Finding, Status};

type Group = fn(&Settings) -> Result<Vec<Finding>>;

const GROUPS: &[(&str, Group)] = &[
    ("special", special::run),
    ("soft", soft::run),
    ("jet-constant", jet_constant::run),
    ("remainder", remainder::run),
    ("generator", generator::run),
    ("audit", audit::run),
];

/// What to verify, and how closely.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    digits: Option<Digits>,
    only: Vec<String>,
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
                .unwrap_or_else(|error| vec![Finding::new("the group runs", Status::Fail, error.to_string())])
                .into_iter()
                .map(move |finding| Finding { group, ..finding })
        })
        .collect()
}
