//! Measured distributions, and fits to them.

pub mod data;
mod error;
pub mod fit;
mod text;

pub use error::ReadError;
#[doc(hidden)]
pub use text::read_text;
