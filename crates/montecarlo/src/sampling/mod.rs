//! From quasi-random points to filled histograms.

mod block;
pub(crate) mod generator;
mod measure;
mod sobol;
