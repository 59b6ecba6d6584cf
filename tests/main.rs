//! The `angularity` binary, as a user sees it.

mod audit;
mod check;
mod coefficients;
mod conventions;
mod data;
mod figures;
mod files;
mod fit;
mod formats;
mod generator;
mod predict;
mod program;
mod proofs;
mod record;
mod run;
mod slurm;
mod spellings;
mod tables;
mod warnings;
