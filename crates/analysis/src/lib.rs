//! Measured distributions, and fits to them.

pub mod data;
mod error;
mod text;

pub use error::ReadError;
pub use text::read_text;
