//! The formulas of arXiv:1808.07867.

mod angularity;
mod colour;
pub mod jet_constant;
pub mod kernels;
pub mod remainder;
pub mod second_order;

pub use angularity::Angularity;
pub use colour::{Colour, ColourFactors};
pub use numerics::{Error, Exact, Result};
