//! The two-loop jet constant c_J²(a), computed directly for −10 ≤ a ≤ 0.9.
//!
//! c_J²(a) = c⁰ + Y(a) − Y(0) + ½[c₁(a)² − c₁(0)²] − I₁ + I₂ − I₄, where c⁰ is the known constant of
//! thrust and the Iₙ are finite integrals in n dimensions. docs/methods/jet-constant.md derives it.

mod closed_form;
mod estimate;
mod formula;
mod refinement;
mod soft_pair;
mod table;
mod triple;
mod two_partons;

pub use closed_form::thrust;
pub use estimate::JetConstant;
pub use refinement::{MOST_VALUES, Progress, compute, finest_tolerance};
pub use table::tabulated;
#[doc(hidden)]
pub use table::write_table;

/// The pieces, for the checks on them.
#[doc(hidden)]
pub mod pieces {
    pub use super::formula::{OnRule, Parts, on_rule};
    pub use super::triple::kinematics::{Fractions, Point, Share};
    pub use super::triple::observable::{Angles, Observable};
    pub use super::triple::ring::Ring;
    pub use super::triple::splitting::Splitting;
    pub use super::triple::subtraction::{IteratedLog, iterated_weight};
}
