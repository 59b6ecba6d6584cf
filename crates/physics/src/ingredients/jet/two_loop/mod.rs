//! The two-loop jet constant c_J²(a), computed directly for −10 ≤ a ≤ 0.9.
//!
//! c_J²(a) = c⁰ + Y(a) − Y(0) + ½[c₁(a)² − c₁(0)²] − I₁ + I₂ − I₄, where c⁰ is the known constant of
//! thrust and the Iₙ are finite integrals in n dimensions. docs/methods/jet-constant.md derives it.
//!
//! I₄ has two routes. `triple` covers the whole range in `f64`, to six decimals at best, and is behind
//! [`tabulated`]. `transverse` reaches eleven for −2 ≤ a ≤ 0.5, and is behind [`finely_tabulated`].

mod closed_form;
mod estimate;
mod fine_refinement;
mod fine_table;
mod formula;
mod fresh;
mod gauss;
mod interpolant;
mod progress;
mod refinement;
mod soft_pair;
mod table;
mod transverse;
mod triple;
mod two_partons;

pub use closed_form::thrust;
pub use estimate::JetConstant;
#[doc(hidden)]
pub use fine_table::FineTable;
pub use fine_table::finely_tabulated;
pub use fresh::{MOST_VALUES, compute, finest_tolerance};
pub use progress::Progress;
pub use table::tabulated;
#[doc(hidden)]
pub use table::write_table;

/// The pieces, for the checks on them.
#[doc(hidden)]
pub mod pieces {
    pub use super::fine_refinement::{FINE_ROUNDING, on_fine_rule};
    pub use super::formula::{OnRule, Parts, on_rule};
    pub use super::triple::kinematics::{Fractions, Point, Share};
    pub use super::triple::observable::{Angles, Observable};
    pub use super::triple::ring::Ring;
    pub use super::triple::splitting::Splitting;
    pub use super::triple::subtraction::{IteratedLog, iterated_weight};
}
