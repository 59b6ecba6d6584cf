//! The constants of the jet function.

pub(crate) mod one_loop;
pub(crate) mod paper;
pub(crate) mod source;
pub mod two_loop;
