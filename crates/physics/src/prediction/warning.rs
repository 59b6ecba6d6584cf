//! Reasons why a result may not be what the user expects.

use std::fmt;

use numerics::Exact;

use super::precision::Precision;
use super::setup::{Numbers, Setup};
use crate::observable::angularity::Angularity;

/// A reason to distrust a prediction. Its text gives the cause and a way out.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// a lies outside the range that the paper makes claims for.
    #[non_exhaustive]
    BeyondThePaper {
        /// The value of a.
        a: Angularity,
    },
    /// The order's own matching needs an r² that does not exist, so it stops at O(αs).
    #[non_exhaustive]
    MatchingLowered {
        /// Why there is no r².
        cause: String,
    },
    /// The shape function is so narrow that the distribution loses digits in `f64`.
    ShapeTooNarrowForF64,
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BeyondThePaper { a } if a.to::<f64>() > 0.0 => {
                write!(
                    out,
                    "the paper makes no claim for a = {a}: above 0.5, recoil spoils the factorisation"
                )
            }
            Self::BeyondThePaper { a } => write!(
                out,
                "the paper makes no claim for a = {a}: below -2, its profiles and gap subtraction give unphysical results"
            ),
            Self::MatchingLowered { cause } => write!(out, "matched to O(αs) only, because {cause}"),
            Self::ShapeTooNarrowForF64 => {
                write!(
                    out,
                    "the shape function is so narrow, λ < Q/10⁴, that the f64 distribution loses digits"
                )
            }
        }
    }
}

/// The warnings that need no evaluation.
pub(super) fn of_setup<T: Precision>(setup: &Setup<T>) -> Vec<Warning> {
    let Setup { a, settings, missing_r2, remainders, .. } = setup;
    let Numbers { q, omega1, gap, c_tau, .. } = setup.numbers;
    let is_beyond = !(Exact::from(-2)..=Exact::scaled(5, -1)).contains(a.exact());
    // The remainder is integrated against derivatives of the shape function, which cancel as Q/λ.
    let is_narrow =
        settings.has_shape() && remainders.is_some() && c_tau * (omega1 - gap) < T::decimal(1e-4) * q;
    let warnings = [
        is_beyond.then(|| Warning::BeyondThePaper { a: a.clone() }),
        missing_r2.as_ref().map(|cause| Warning::MatchingLowered { cause: cause.to_string() }),
        is_narrow.then_some(Warning::ShapeTooNarrowForF64),
    ];
    warnings.into_iter().flatten().collect()
}
