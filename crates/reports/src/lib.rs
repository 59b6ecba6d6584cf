//! What every front end shares: options by name, the commands, and tables of results.
//!
//! A [`Command`] is a function from [`Options`] to a [`Table`]. Each of its options has one
//! [`Definition`], from which the flag, the key of a configuration file and the Python keyword follow.
//!
//! ```
//! use reports::{Options, Quiet, commands};
//!
//! let options = Options::new().with("a", "-1/2").with("tau", [0.05, 0.1]).with("order", "NLL'");
//! let table = commands::predict().run(&options, &Quiet)?;
//! assert_eq!(table.columns(), ["a", "tau", "cumulant", "distribution"]);
//! # Ok::<(), reports::Error>(())
//! ```

mod command;
pub mod commands;
mod drawing;
mod formats;
mod job;
pub mod options;
#[doc(hidden)]
pub mod prediction_options;
#[doc(hidden)]
pub mod prepared;
pub mod rules;
mod table;
pub mod tables;

pub use anyhow::{Error, Result};
pub use command::{Command, Request};
pub use formats::{Format, Writer};
#[doc(hidden)]
pub use job::Job;
pub use job::{Monitor, Quiet, Stopped};
pub use options::{Definition, Options, Value};
pub use table::{Cell, Table};
