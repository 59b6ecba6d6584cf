//! Measured distributions, and fits to them.

mod error;
mod text;

pub use error::ReadError;
pub use text::read_text;
