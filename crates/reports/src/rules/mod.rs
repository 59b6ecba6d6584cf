//! Truncation schemes, and the files that hold them for `audit --rules` and `predict --rules`.

mod read;
mod scheme;
mod write;

pub(crate) use read::open_scheme;
pub use read::{RulesFileError, open_rules, read_rules};
pub use scheme::Scheme;
#[doc(hidden)]
pub use scheme::ingredient;
pub use write::write_rules;
