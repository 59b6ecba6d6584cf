//! The formulas of arXiv:1808.07867.

mod angularity;
mod coefficients;
mod colour;
mod coupling;
pub mod evolution;
mod factor;
pub mod fixed_order;
mod ingredients;
pub mod jet_constant;
pub mod kernels;
mod orders;
mod paper;
pub mod remainder;
mod scales;
pub mod second_order;

pub use angularity::Angularity;
pub use colour::{Colour, ColourFactors};
pub use coupling::Coupling;
pub use factor::Factor;
pub use ingredients::Ingredients;
pub use numerics::{Error, Exact, Result};
pub use orders::{Order, Rule, Rules};
pub use paper::{PaperJetConstant, paper_jet_constant};
pub use scales::Scales;
