//! Measured distributions, and fits to them.

pub mod data;
mod error;
pub mod fit;
mod text;

pub use error::ReadError;
pub use text::read_text;
