//! e⁺e⁻ angularity distributions at NNLL′ accuracy, after Bell, Hornig, Lee and Talbert (arXiv:1808.07867).
//!
//! ```
//! use physics::{Angularity, Prediction, Settings};
//!
//! let settings = Settings::new().q(91.2)?.alpha_s(0.1135)?.omega1(0.35)?;
//! let prediction = Prediction::<f64>::new(&Angularity::new(-0.5)?, &settings)?;
//! let bins = prediction.bins(&[0.0, 0.05, 0.1, 0.2])?;
//! assert!(bins[0].central > bins[1].central);
//! # Ok::<(), physics::Error>(())
//! ```
//!
//! Start at [`Prediction`]. The pieces beneath it are open too, and each names its equation.
//! Nothing here reads a file or prints. The feature `rug` runs the same formulas at any precision.
//!
//! The source follows the steps of Eq. (4.40). Each folder imports only from those above it.
//!
//! | folder | step |
//! |---|---|
//! | `observable` | the parameter a, and the endpoints of τ_a |
//! | `orders` | how many terms of each ingredient an accuracy keeps |
//! | `qcd` | colour, β, the cusp, αs(μ) and σ_tot |
//! | `ingredients` | the anomalous dimensions and constants of H, J̃ and S̃ |
//! | `scales` | μ_H, μ_J, μ_S, R and μ_ns as functions of τ, and their variations |
//! | `resummation` | the evolution, the inverse Laplace transform, and the singular cross section |
//! | `matching` | the remainders r¹ and r² |
//! | `nonperturbative` | the gap, the shape function and the convolution |
//! | `exact_forms` | every coefficient in terms of fractions, π and ζ |
//! | `prediction` | settings, curves, bins, uncertainties and warnings |

#[doc(hidden)]
pub mod exact_forms;
mod guards;
mod ingredients;
mod matching;
mod named;
mod nonperturbative;
mod observable;
mod orders;
mod prediction;
mod qcd;
mod resummation;
mod scales;
mod steps;

pub use ingredients::coefficient::Coefficient;
pub use ingredients::jet::paper::{PaperJetConstant, paper_jet_constant};
pub use ingredients::jet::source::JetConstantSource;
pub use ingredients::jet::two_loop as jet_constant;
pub use ingredients::set::Ingredients;
/// The older name of [`Remainder`].
pub use matching::remainder::Remainder as SecondOrderTerm;
pub use matching::remainder::Remainder;
pub use matching::{as1 as remainder, as2 as second_order};
pub use nonperturbative::gap::Gap;
pub use nonperturbative::shape::Shape;
pub use numerics::{Error, Exact, Result};
pub use observable::angularity::Angularity;
pub use observable::endpoints;
pub use orders::conventions::{EvolutionKernels, Form, Product, Running};
pub use orders::order::Order;
pub use orders::rules::{Rule, Rules};
pub use prediction::band::{Band, Point};
pub use prediction::cause::Cause;
pub use prediction::choices::{BinScales, Derivative, Normalisation, ScaleChoice, Uncertainty};
pub use prediction::curve::Curve;
pub use prediction::interface::Prediction;
pub use prediction::precision::Precision;
pub use prediction::query;
pub use prediction::settings::Settings;
pub use prediction::settings::unused::Unused;
pub use prediction::warning::{Place, Warning};
pub use qcd::colour::{Colour, ColourFactors};
pub use qcd::coupling::Coupling;
pub use resummation::evolution;
pub use resummation::expansion_coefficient::ExpansionCoefficient;
pub use resummation::factor::Factor;
#[doc(hidden)]
pub use resummation::inverse_laplace::curly_g;
pub use resummation::singular::{Resummation, Singular};
pub use scales::five_scales::{Scale, Scales};
pub use scales::variation::{Parameter, ParameterRow, Variation};
pub use steps::{Quantity, Step};

/// The singular cross section expanded to O(αs²), and the total cross section (Secs. 3.1 and 3.2).
///
/// Cumulants multiply powers of αs(Q)/2π, and are given as coefficients of 1, ln τ, ln²τ, ….
pub mod fixed_order {
    pub use crate::qcd::total::{total_coefficients, total_cross_section};
    pub use crate::resummation::expansion::{ByColour, laplace, one_loop, two_loop};
}

/// The integrals that depend on a alone: f(a), γ₁(a) and c₂(a).
pub mod kernels {
    pub use crate::ingredients::integrals::Kernels;
    pub use crate::ingredients::soft::constants::SoftConstants;
    #[doc(hidden)]
    pub use crate::ingredients::soft::double_sum::soft_by_double_sum;

    /// The same as balls of any number of bits, from one-dimensional integrals.
    #[cfg(feature = "rug")]
    #[doc(hidden)]
    pub mod proven {
        pub use crate::ingredients::jet::one_loop::precise::jet_integral;
        pub use crate::ingredients::rapidity::half_line::Watcher;
        pub use crate::ingredients::soft::single_sum::soft;
    }

    #[cfg(feature = "rug")]
    #[doc(hidden)]
    pub use crate::ingredients::integrals::precise;
}
