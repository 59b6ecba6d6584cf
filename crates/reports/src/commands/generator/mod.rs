//! `generate`, `merge` and `extract`.

mod extract;
mod generate;
mod merge;
mod run_file;
mod slurm;

pub use extract::command as extract;
pub use generate::command as generate;
pub use merge::command as merge;
pub(super) use run_file::warn_if_incomplete;
