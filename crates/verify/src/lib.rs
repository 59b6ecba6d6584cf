//! Cross-checks of every formula, the truncation audit, and the diagnosis of other codes' numbers.
//!
//! Everything here returns data; the `angularity` binary prints it.

mod agreement;
pub mod audit;
pub mod checks;
pub mod diagnosis;
mod finding;
mod printed;

pub use checks::{Settings, run};
pub use finding::{Finding, Kind, Status};
pub use reports::{Cell, Table, tables};
