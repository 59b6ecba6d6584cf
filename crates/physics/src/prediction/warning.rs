//! Reasons why a result may not be what the user expects.

use std::collections::HashMap;
use std::{fmt, mem};

use numerics::Exact;

use super::cause::Cause;
use super::precision::Precision;
use super::setup::{Numbers, Setup};
use crate::guards::rounded;
use crate::observable::angularity::Angularity;

/// The strange, charm, bottom and top quarks, with their MS-bar masses in GeV to the accuracy that a warning needs.
const QUARKS: [(&str, f64); 4] = [("strange", 0.09), ("charm", 1.3), ("bottom", 4.2), ("top", 163.0)];

/// The value of 4m²/Q² above which a quark no longer counts as massless.
const LARGEST_MASS_RATIO: f64 = 0.1;

/// The most warnings of one kind that [`Warning::summary`] spells out.
const MOST_OF_A_KIND: usize = 3;

/// Where a prediction is at its worst.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Place {
    /// The value of a.
    pub a: Angularity,
    /// Q in GeV.
    pub q: Exact,
    /// The value of τ: a point, an edge, or the middle of a bin.
    pub tau: f64,
}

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
    /// The heaviest of the flavours is not light at this energy.
    #[non_exhaustive]
    EnergyTooLow {
        /// Q in GeV.
        q: Exact,
        /// The number of flavours that are taken as massless.
        flavours: usize,
    },
    /// The cumulant is below 0, or above the total cross section.
    #[non_exhaustive]
    CumulantOutOfRange {
        /// Where it is farthest out.
        place: Place,
        /// The cumulant there, over σ_tot.
        value: f64,
        /// The likeliest reason.
        cause: Cause,
    },
    /// The cumulant does not end at the total cross section.
    #[non_exhaustive]
    CumulantMissesTotal {
        /// The prediction, at τ = 1.
        place: Place,
        /// The cumulant there, over σ_tot.
        value: f64,
        /// The likeliest reason.
        cause: Cause,
    },
    /// The distribution, or a bin, is negative.
    #[non_exhaustive]
    NegativeDistribution {
        /// Where τ times the distribution is lowest.
        place: Place,
        /// The distribution there.
        value: f64,
        /// The likeliest reason.
        cause: Cause,
    },
    /// The distribution swings between both signs across the shape function.
    #[non_exhaustive]
    Oscillation {
        /// Where the largest fall of the cumulant ends.
        place: Place,
        /// That fall, over σ_tot.
        fall: f64,
        /// The likeliest reason.
        cause: Cause,
    },
    /// The shape function is so narrow that the distribution loses digits in `f64`.
    ShapeTooNarrowForF64,
    /// A bin is so narrow that the difference of its two cumulants loses most digits in `f64`.
    #[non_exhaustive]
    BinTooNarrowForF64 {
        /// The edges of the narrowest, for its τ.
        edges: [f64; 2],
    },
}

impl Warning {
    /// Whether it is about rounding in `f64`, and so does not apply to a result of higher precision.
    pub fn is_about_f64(&self) -> bool {
        matches!(self, Self::ShapeTooNarrowForF64 | Self::BinTooNarrowForF64 { .. })
    }

    /// The warnings of many predictions as text: each once, and past three of a kind only their number.
    pub fn summary(warnings: &[Self]) -> Vec<String> {
        let (mut lines, mut kinds) = (Vec::<String>::new(), HashMap::new());
        for warning in warnings {
            let (texts, last_line) = kinds.entry(mem::discriminant(warning)).or_insert((Vec::new(), 0));
            let text = warning.to_string();
            if texts.contains(&text) {
                continue;
            }
            if texts.len() < MOST_OF_A_KIND {
                *last_line = lines.len();
                lines.push(text.clone());
            }
            texts.push(text);
        }
        for (texts, last_line) in kinds.into_values().filter(|(texts, _)| texts.len() > MOST_OF_A_KIND) {
            lines[last_line] += &format!(" (and {} more of this kind)", texts.len() - MOST_OF_A_KIND);
        }
        lines
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "τ = {} (a = {}, Q = {} GeV)", rounded(self.tau), self.a, self.q)
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self {
            Self::BeyondThePaper { a } => {
                let why = if a.to::<f64>() > 0.0 {
                    "above 0.5, recoil spoils the factorisation"
                } else {
                    "below -2, its profiles and gap subtraction give unphysical results"
                };
                format!("the paper makes no claim for a = {a}: {why}; keep to -2 ≤ a ≤ 0.5")
            }
            Self::MatchingLowered { cause } => {
                format!("matched to O(αs) only, because {cause}; set matching to 1 to accept that")
            }
            Self::EnergyTooLow { q, flavours } => {
                let (quark, mass) = heaviest_quark(*flavours);
                format!(
                    "Q = {q} GeV is too low for {flavours} massless flavours: the mass of the {quark} quark, \
                     {mass} GeV, is left out; use Q above {:.0} GeV, or compare with nf = {} to see what is at stake",
                    lowest_energy(*flavours).ceil(),
                    flavours - 1
                )
            }
            Self::CumulantOutOfRange { place, value, cause } => {
                format!("the cumulant leaves [0, 1]: it is {} of σ_tot at {place}. {cause}", rounded(*value))
            }
            Self::CumulantMissesTotal { place, value, cause } => {
                format!(
                    "the cumulant does not end at 1: it is {} of σ_tot at {place}. {cause}",
                    rounded(*value)
                )
            }
            Self::NegativeDistribution { place, value, cause } => {
                format!("the distribution is negative: it is {} at {place}. {cause}", rounded(*value))
            }
            Self::Oscillation { place, fall, cause } => format!(
                "the distribution oscillates in the peak region: the cumulant falls by {fall:.3} just below {place}. {cause}"
            ),
            Self::ShapeTooNarrowForF64 => {
                "the shape function is so narrow, λ < Q/10⁴, that the f64 distribution \
                 loses digits; ask for digits, or leave the shape function out"
                    .to_owned()
            }
            Self::BinTooNarrowForF64 { edges: [low, high] } => format!(
                "the bin from {low} to {high} is too narrow for f64: the difference of its two cumulants loses \
                 {:.0} of their 16 digits; widen it, or ask for digits, or for the distribution at a point",
                (high / (high - low)).log10()
            ),
        };
        out.write_str(&text)
    }
}

fn heaviest_quark(flavours: usize) -> (&'static str, f64) {
    QUARKS[flavours - 3]
}

fn lowest_energy(flavours: usize) -> f64 {
    2.0 * heaviest_quark(flavours).1 / LARGEST_MASS_RATIO.sqrt()
}

/// The warnings that need no evaluation.
pub(super) fn of_setup<T: Precision>(setup: &Setup<T>) -> Vec<Warning> {
    let Setup { a, settings, missing_r2, remainders, .. } = setup;
    let Numbers { q, omega1, gap, c_tau, .. } = setup.numbers;
    let is_beyond = !(Exact::from(-2)..=Exact::scaled(5, -1)).contains(a.exact());
    let flavours = settings.flavour_count();
    // The remainder is integrated against derivatives of the shape function, which cancel as Q/λ.
    let is_narrow =
        settings.has_shape() && remainders.is_some() && c_tau * (omega1 - gap) < T::decimal(1e-4) * q;
    let warnings = [
        is_beyond.then(|| Warning::BeyondThePaper { a: a.clone() }),
        missing_r2.as_ref().map(|cause| Warning::MatchingLowered { cause: cause.to_string() }),
        (q.to_f64() < lowest_energy(flavours))
            .then(|| Warning::EnergyTooLow { q: settings.energy().clone(), flavours }),
        is_narrow.then_some(Warning::ShapeTooNarrowForF64),
    ];
    warnings.into_iter().flatten().collect()
}
