//! The truncation audit: what the production code really does, order by order.
//!
//! What is expected follows from the name of an order alone, and what is found from running the
//! code of `physics`. The table of orders is only ever the subject. See docs/validation/audit.md.
//!
//! ```
//! use physics::{Order, Rule};
//! use verify::audit::{Auditor, Scheme};
//!
//! let scheme = Scheme::new(Order::Nnll, Order::Nnll.rules().with(Rule::Cusp, 2)?);
//! let report = Auditor::new()?.audit(&scheme)?;
//! assert_eq!((report.passes(), report.accuracy), (false, Some(Order::NllPrime)));
//! assert_eq!(report.held_back_by, [Rule::Cusp]);
//! # Ok::<(), physics::Error>(())
//! ```

mod auditor;
mod check;
mod dependence;
mod expansion;
mod fixed_order;
mod gap;
mod measure;
mod prediction;
mod report;
mod requirements;
mod scale_dependence;
mod solution;
mod verdict;

pub use auditor::Auditor;
pub use report::{Report, Row};
pub use reports::rules::{RulesFileError, Scheme, read_rules, write_rules};
