//! The paper's tables from first principles, cross-checks of every formula, and the truncation audit.
//!
//! Everything here returns data; the `angularity` binary prints it.

mod agreement;
pub mod audit;
pub mod checks;
mod finding;
mod printed;

pub use checks::{Settings, run};
pub use finding::{Finding, Kind, Status};
pub use reports::{Cell, Table, tables};
