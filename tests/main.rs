//! The `angularity` binary, as a user sees it.

mod audit;
mod coefficients;
mod conventions;
mod data;
mod figures;
mod fit;
mod formats;
mod generator;
mod predict;
mod program;
mod record;
mod run;
mod spellings;
mod tables;
