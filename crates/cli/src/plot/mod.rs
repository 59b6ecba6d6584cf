//! Plots as SVG.

pub(crate) mod spectrum;
