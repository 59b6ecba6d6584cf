//! The angularity τ_a: its parameter a, and its largest values.

pub(crate) mod angularity;
pub mod endpoints;
