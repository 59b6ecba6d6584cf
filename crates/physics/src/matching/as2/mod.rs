//! The O(αs²) remainder r²(τ_a), as a smooth function fitted to generated events.
//!
//! [`tabulated`] gives the [`Fit`] that ships with the program, the crate `montecarlo` makes one from any
//! run, and [`SecondOrder`] evaluates either. See docs/methods/generator.md.

mod fit;
mod remainder;
mod summary;
mod table;

pub use fit::Fit;
#[doc(hidden)]
pub use fit::{ABOVE, BELOW, Basis, Normalisation, SPREAD};
pub use remainder::SecondOrder;
pub use summary::{Measured, Summary};
#[doc(hidden)]
pub use table::{interpolate, write_table};
pub use table::{summary, tabulated};

pub use super::remainder::Remainder as SecondOrderTerm;
pub use crate::observable::endpoints::four_parton_maximum as endpoint;
