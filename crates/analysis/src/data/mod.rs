//! Measured distributions, read from HEPData's formats, from YODA and its relatives, or from columns.
//!
//! ```
//! use analysis::data::{DataFile, ReadOptions};
//!
//! let text = "low high value stat syst\n0.1 0.2 2.5 0.3 0.4\n0.2 0.3 0.6 0.1 0.1\n";
//! let measurement = DataFile::parse(text, &ReadOptions::default())?.measurement()?;
//! assert_eq!(measurement.bins[0].error(), 0.5);
//! # Ok::<(), analysis::ReadError>(())
//! ```
//!
//! `syntax` splits a text into cells and numbers, a reader in `formats` gives the rows as they are written
//! (`table`), and `assemble` then applies the rules that all formats share.

mod assemble;
mod covariance;
mod edges;
mod file;
mod formats;
mod measurement;
mod note;
mod options;
mod sources;
mod syntax;
mod table;
mod text_table;
mod variable;

pub use covariance::{Covariance, read_covariance, read_covariance_table};
pub use file::{DataFile, DataFiles, read};
pub use formats::detect::Format;
pub use measurement::{Bin, ErrorKind, ErrorSource, Measurement};
pub use note::{Note, Topic};
pub use options::{ReadOptions, Variable};
pub use table::Table;
pub use text_table::{TextRow, TextTable, WrittenNumber};

pub use crate::text::MAX_FILE_BYTES;
