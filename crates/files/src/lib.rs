//! The one writer of result files. Whatever happens, a file holds either its old contents or all the new ones.
//!
//! A command calls [`check_outputs`] before any work and [`write()`] after it. One that reads its own output back,
//! in order to add to it, holds a [`Lock`] in between.
//!
//! ```
//! # let folder = tempfile::tempdir()?;
//! let (input, output) = (folder.path().join("fit.toml"), folder.path().join("pulls.csv"));
//! files::check_outputs(&[&output], &[&input])?;
//! files::write(&output, b"low,high,pull\n")?;
//!
//! assert!(files::check_outputs(&[&input], &[&input]).is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
mod destination;
mod draft;
mod error;
mod identity;
mod lock;
mod writer;

pub use check::check_outputs;
pub use error::Error;
pub use lock::Lock;
pub use writer::{write, write_with};
