//! The anomalous dimensions and constants of the hard, jet and soft functions (Sec. 2.4).
//!
//! `set` gathers them for one value of a, and `coefficient` names them.

pub(crate) mod coefficient;
pub(crate) mod hard;
pub(crate) mod integrals;
pub(crate) mod jet;
pub(crate) mod rapidity;
pub(crate) mod set;
pub(crate) mod soft;
