//! Options by name: their values, their definitions, and the files that hold them.

pub(crate) mod configuration;
mod definition;
mod field;
mod given;
mod input;
mod list;
mod parse;
pub(crate) mod record;
mod rules;
mod shared;

pub(crate) use definition::FileRole;
pub use definition::{Choice, Definition, Fallback, Form, ValueType};
#[doc(hidden)]
pub use definition::{group, named, positional, switch, tables};
#[doc(hidden)]
pub use field::{Field, Group};
pub use given::{Options, Value};
pub(crate) use input::Input;
#[doc(hidden)]
pub use list::{Angularities, Edges, List};
#[doc(hidden)]
pub use parse::{FromValue, choose};
#[doc(hidden)]
pub use shared::{AngularityOption, DigitsOption};
