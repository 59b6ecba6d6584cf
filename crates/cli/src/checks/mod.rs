//! The commands that check, and so need the package `verify`.

mod audit;
mod check;
mod verify;

pub(crate) use audit::command as audit;
pub(crate) use check::command as check;
pub(crate) use verify::command as verify;
