//! The `angularity` binary, as a user sees it.

mod audit;
mod data;
mod fit;
mod generator;
mod predict;
mod run;
mod tables;
