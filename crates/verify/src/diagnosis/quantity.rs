//! The numbers that can be compared, and our value of each.

use std::collections::HashMap;
use std::fmt;

use numerics::{Error, Exact, Result};
use physics::{Coefficient, ExpansionCoefficient, Prediction, Quantity as Step};
use reports::options::named;

reports::options! {
    /// Where in the spectrum a number stands.
    #[derive(Clone, Debug)]
    pub(super) struct Place {
        /// The value of τ, unless a column gives it
        pub(super) tau: Option<Exact> = named("T");
        /// The lower edge of the bin, unless a column gives it
        low: Option<Exact> = named("T");
        /// Its upper edge
        high: Option<Exact> = named("T");
    }
}

impl Place {
    pub(super) fn at(tau: Exact) -> Self {
        Self { tau: Some(tau), low: None, high: None }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let given = [("tau", &self.tau), ("low", &self.low), ("high", &self.high)];
        let given =
            given.into_iter().filter_map(|(name, value)| Some(format!("{name} = {}", value.as_ref()?)));
        formatter.write_str(&Vec::from_iter(given).join(", "))
    }
}

/// The steps of one prediction at each τ so far, by the bits of τ.
pub(super) type Explained = HashMap<u64, Result<Vec<physics::Step<f64>>>>;

/// Something that `coefficients`, `explain` or `predict` prints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Quantity {
    Coefficient(Coefficient),
    Expansion(ExpansionCoefficient),
    Step(Step),
    Cumulant,
    Distribution,
    /// The average of the distribution between two edges.
    Bin,
}

impl Quantity {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        let steps = Step::ALL.iter().filter(|step| ![Step::Cumulant, Step::Distribution].contains(step));
        [Self::Cumulant, Self::Distribution, Self::Bin]
            .into_iter()
            .chain(Coefficient::all().map(Self::Coefficient))
            .chain(ExpansionCoefficient::all().map(Self::Expansion))
            .chain(steps.copied().map(Self::Step))
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::all().find(|one| one.name() == name)
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Coefficient(coefficient) => coefficient.name(),
            Self::Expansion(coefficient) => coefficient.name(),
            Self::Step(step) => step.name(),
            Self::Cumulant => "cumulant",
            Self::Distribution => "distribution",
            Self::Bin => "value",
        }
    }

    pub(super) fn is_coefficient(self) -> bool {
        matches!(self, Self::Coefficient(_) | Self::Expansion(_))
    }

    pub(super) fn is_cross_section(self) -> bool {
        matches!(self, Self::Cumulant | Self::Distribution | Self::Bin)
    }

    /// Its place in the calculation. No quantity depends on a later one.
    pub(super) fn position(self) -> (usize, usize) {
        match self {
            Self::Coefficient(coefficient) => {
                let follows_others =
                    ["gamma_j", "gamma_r"].iter().any(|stem| coefficient.name().starts_with(stem));
                (follows_others.into(), coefficient as usize)
            }
            Self::Expansion(coefficient) => (2, coefficient as usize),
            Self::Step(step) => (3, step as usize),
            Self::Cumulant | Self::Distribution | Self::Bin => (4, 0),
        }
    }

    /// Its value in a prediction.
    pub(super) fn of(self, prediction: &Prediction, place: &Place, explained: &mut Explained) -> Result<f64> {
        let lacks = |reason: &str| Error::Unavailable(format!("{} {reason}", self.name()));
        let tau = || {
            place.tau.as_ref().map(Exact::to_f64).ok_or_else(|| lacks("needs a column or an option `tau`"))
        };
        match self {
            Self::Coefficient(coefficient) => {
                prediction.coefficient(coefficient).ok_or_else(|| lacks("is not known for this a"))
            }
            Self::Expansion(coefficient) => {
                prediction.expansion_coefficient(coefficient).ok_or_else(|| lacks("is not known for this a"))
            }
            Self::Step(step) => {
                let tau = tau()?;
                let steps = explained.entry(tau.to_bits()).or_insert_with(|| prediction.explain(tau));
                let found = steps.as_ref().map_err(Clone::clone)?.iter().find(|found| found.quantity == step);
                found
                    .map(|found| found.value)
                    .ok_or_else(|| lacks("is no step of a prediction with these options"))
            }
            Self::Cumulant => prediction.curve(prediction.central())?.cumulant(tau()?),
            Self::Distribution => Ok(prediction.at(tau()?)?.distribution.central),
            Self::Bin => match (&place.low, &place.high) {
                (Some(low), Some(high)) => Ok(prediction.bins(&[low.to_f64(), high.to_f64()])?[0].central),
                _ => Err(Error::Unavailable("a bin needs the columns `low` and `high`".into())),
            },
        }
    }
}
