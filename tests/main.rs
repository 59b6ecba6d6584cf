//! The `angularity` binary, as a user sees it.

mod audit;
mod data;
mod generator;
mod predict;
mod run;
mod tables;
