//! The `angularity` binary, as a user sees it.

mod audit;
mod data;
mod figures;
mod fit;
mod generator;
mod predict;
mod program;
mod run;
mod tables;
