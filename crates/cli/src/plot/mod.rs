//! The plots that name the theory.

pub(crate) mod spectrum;
pub(crate) mod theory;

pub(crate) use plots::{Axis, Figure, Ink, Panel, Sample, Series, literal};
