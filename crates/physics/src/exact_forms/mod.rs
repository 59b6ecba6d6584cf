//! Every coefficient in closed form.
//!
//! The formulas that predictions use run here on a number type that does algebra, so no coefficient
//! is written twice. What is known only as an integral stays a symbol.

mod constant;
mod entries;
mod form;

pub use constant::Constant;
pub use entries::{Entry, entries};
pub use form::{ExactForm, Structure};
