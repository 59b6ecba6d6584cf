//! The O(αs) remainder: what the three-parton cross section has beyond its singular terms (Sec. 3.3).
//!
//! docs/methods/remainder.md derives the formulas.

mod boundary;
mod excluded;
mod first_order;
mod panels;
mod table;

pub use first_order::FirstOrder;
