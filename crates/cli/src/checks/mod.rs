//! The commands that check, and so need the package `verify`.

mod audit;
mod verify;

pub(crate) use audit::command as audit;
pub(crate) use verify::command as verify;
