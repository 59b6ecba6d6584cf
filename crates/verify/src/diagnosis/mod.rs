//! Compares the numbers of another code with ours, and names what makes them differ.
//!
//! See docs/guide/checking.md. A [`Sheet`] holds the numbers, from a file or from memory.
//!
//! ```
//! use reports::Options;
//! use verify::diagnosis::{Outcome, Sheet, diagnose};
//!
//! let mut sheet = Sheet::new(["a", "gamma_h0", "cusp0"]);
//! sheet.push(["0", "16.000000", "5.3333333"]);
//! let diagnosis = diagnose(&sheet, &Options::new())?;
//! assert_eq!(diagnosis.outcome, Outcome::Explained);
//! assert_eq!(diagnosis.explanations[0].suspects(), ["gamma_h0"]);
//! # Ok::<(), reports::Error>(())
//! ```

mod columns;
mod comparison;
mod explanation;
mod fit;
mod further_point;
mod hypothesis;
mod quantity;
mod report;
mod search;
mod setup;
mod sheet;
mod slips;
mod template;

pub use comparison::{definitions, row_definitions};
pub use explanation::{Explanation, WrongCoefficient};
pub use report::{Diagnosis, Difference, Outcome, diagnose};
pub use sheet::Sheet;
pub use template::template;
