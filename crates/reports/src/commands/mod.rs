//! The commands that compute. Those that check lie above, in the package `angularity`.

mod coefficients;
mod compare;
mod data;
mod eval;
mod explain;
mod figures;
mod fit;
mod generator;
mod jet_table;
mod predict;
mod table;

pub use coefficients::command as coefficients;
pub use compare::command as compare;
pub use data::command as data;
pub use eval::command as eval;
pub use explain::command as explain;
pub use figures::command as figures;
#[doc(hidden)]
pub use fit::FitProblem;
pub use fit::command as fit;
pub use generator::{extract, generate, merge};
pub use jet_table::command as jet_table;
pub use predict::command as predict;
pub use table::command as table;
