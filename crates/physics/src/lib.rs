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

mod angularity;
mod coefficients;
mod colour;
mod convolution;
mod coupling;
pub mod endpoints;
pub mod evolution;
mod factor;
pub mod fixed_order;
mod gap;
mod ingredients;
pub mod jet_constant;
mod jet_source;
pub mod kernels;
mod operators;
mod orders;
mod paper;
mod prediction;
mod profile;
mod refusals;
pub mod remainder;
mod scales;
pub mod second_order;
mod shape;
mod singular;
mod variation;

pub use angularity::Angularity;
pub use colour::{Colour, ColourFactors};
pub use coupling::Coupling;
pub use factor::Factor;
pub use gap::Gap;
pub use ingredients::Ingredients;
pub use jet_source::JetConstantSource;
pub use numerics::{Error, Exact, Result};
#[doc(hidden)]
pub use operators::curly_g;
pub use orders::{Order, Rule, Rules};
pub use paper::{PaperJetConstant, paper_jet_constant};
pub use prediction::{
    Band, Curve, Derivative, Normalisation, Point, Precision, Prediction, ScaleChoice, Settings, Uncertainty,
};
pub use scales::Scales;
pub use second_order::SecondOrderTerm;
pub use shape::Shape;
pub use singular::{Form, Resummation, Singular};
pub use variation::{Parameter, ParameterRow, Variation};
