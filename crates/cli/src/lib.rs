//! e⁺e⁻ angularity distributions at NNLL′ accuracy, after Bell, Hornig, Lee and Talbert (arXiv:1808.07867).
//!
//! Every command of the `angularity` program is a function from [`Options`] to a [`Table`], and gives the same numbers.
//!
//! ```
//! use angularity::{Format, Options};
//!
//! let gamma1 = angularity::run("table", &Options::new().with("name", "gamma1").with("a", "1/3").with("digits", 30))?;
//! assert_eq!(gamma1.rows()[0][1].to_string().matches(char::is_numeric).count(), 30);
//!
//! let options = Options::new().with("a", -0.5).with("bins", "0:0.3:0.05").with("uncertainty", "scan");
//! let bins = angularity::run("predict", &options)?;
//! print!("{}", Format::Csv.render(&bins));
//! bins.warnings().iter().for_each(|warning| eprintln!("{warning}"));
//! # Ok::<(), angularity::Error>(())
//! ```
//!
//! In a loop, set a [`Prediction`] up once from its [`Settings`]. The libraries beneath are re-exported too.

mod checks;
#[doc(hidden)]
pub mod command_line;
mod registry;

pub use physics::{Angularity, Exact, Order, Prediction, Settings, Uncertainty};
pub use registry::{command, commands, run};
pub use reports::{
    Cell, Command, Definition, Error, Format, Monitor, Options, Quiet, Result, Stopped, Table, Value,
};
pub use {analysis, montecarlo, numerics, physics, reports, verify};
