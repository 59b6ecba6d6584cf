//! Comparisons of measured bins with the theory, and fits of αs(m_Z) and Ω₁.
//!
//! ```
//! use analysis::data::{DataFile, ReadOptions};
//! use analysis::fit::{DataSet, Problem, Search, Unknown};
//! use physics::{Angularity, Settings};
//!
//! let text = "low high value stat syst\n0.10 0.15 1.83 0.02 0.04\n0.15 0.20 0.92 0.01 0.03\n";
//! let measurement = DataFile::parse(text, &ReadOptions::default())?.measurement()?;
//! let data = DataSet::new("thrust", Angularity::new(0.0)?, 91.2, measurement)?;
//! let problem = Problem::new([data], &Settings::new())?;
//! let best = problem.fit(&Search::new().fix(Unknown::Omega1, 0.35)?)?;
//! assert!((0.1..0.13).contains(&best.parameters.alpha_s) && best.dof == 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod best_fit;
mod block;
mod cholesky;
mod comparison;
mod data_checks;
mod data_set;
mod error;
mod minimise;
mod model;
mod problem;
mod search;
mod spread;
mod warning;
mod window;

pub use best_fit::BestFit;
pub use comparison::{ComparedBin, Comparison};
pub use data_set::{DataSet, Group, Matrix, Systematics};
pub use error::FitError;
pub use problem::Problem;
pub use search::{Parameters, Search, Unknown};
pub use spread::Spread;
pub use warning::{Warning, WarningKind};
pub use window::Window;
