//! The two-loop jet constant that a prediction uses, with its errors.

use numerics::{Error, Exact, Real, Result};

use super::two_loop;
use crate::ingredients::jet::paper::paper_jet_constant;
use crate::observable::angularity::Angularity;
use crate::qcd::colour::{ColourFactors, PAPER_FLAVOURS};

/// Where the two-loop jet constant c_J² comes from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum JetConstantSource {
    /// Our direct calculation: exact for a = 0, else from the shipped table.
    #[default]
    Direct,
    /// The paper's Table 4, with its errors.
    Paper,
    /// This value, with no error.
    Value(Exact),
    /// The same calculation from the fine table, for −2 ≤ a ≤ 0.5.
    Fine,
}

impl JetConstantSource {
    /// c_J² for five flavours.
    ///
    /// # Errors
    /// If this source has no value for `a`.
    pub fn value<T: Real>(&self, a: &Angularity) -> Result<T> {
        if self.is_tabulated() && !a.exact().is_zero() {
            T::rests_on("the integration error of c_J²");
        }
        Ok(self.with_errors(a, PAPER_FLAVOURS)?.central)
    }

    /// A label for a value that is an input rather than a result of ours.
    pub fn note(&self) -> Option<String> {
        match self {
            Self::Direct | Self::Fine => None,
            Self::Paper => Some("c_J² is an input, from the paper's Table 4".into()),
            Self::Value(value) => Some(format!("c_J² = {value} is an input")),
        }
    }

    /// Whether the value comes from one of our tables, and has its error.
    pub(crate) fn is_tabulated(&self) -> bool {
        matches!(self, Self::Direct | Self::Fine)
    }

    pub(crate) fn with_errors<T: Real>(&self, a: &Angularity, flavours: usize) -> Result<JetInput<T>> {
        Ok(match self {
            Self::Value(value) => JetInput::exactly(value.to()),
            Self::Paper if flavours != PAPER_FLAVOURS => {
                return Err(Error::out_of_range("n_f", flavours, "n_f = 5 for the paper's c_J² (Table 4)"));
            }
            Self::Paper => {
                let printed = paper_jet_constant(a)?;
                JetInput {
                    central: printed.central.to(),
                    upper: printed.upper.to(),
                    lower: printed.lower.to(),
                }
            }
            Self::Direct | Self::Fine if a.exact().is_zero() => {
                JetInput::exactly(two_loop::thrust().with(ColourFactors::with_flavours(flavours)))
            }
            Self::Direct | Self::Fine => {
                let table =
                    if *self == Self::Fine { two_loop::finely_tabulated } else { two_loop::tabulated };
                let (direct, factors) = (table(a)?, ColourFactors::with_flavours(flavours));
                let error = T::decimal(direct.error.with(factors));
                JetInput { central: T::decimal(direct.value.with(factors)), upper: error, lower: error }
            }
        })
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct JetInput<T> {
    pub(crate) central: T,
    pub(crate) upper: T,
    lower: T,
}

impl<T: Real> JetInput<T> {
    pub(crate) fn exactly(central: T) -> Self {
        Self { central, upper: T::decimal(0.0), lower: T::decimal(0.0) }
    }

    /// The change in c_J² for `deviation` errors, Eq. (5.12).
    pub(crate) fn shift(&self, deviation: T) -> T {
        deviation * if deviation > T::decimal(0.0) { self.upper } else { self.lower }
    }
}
