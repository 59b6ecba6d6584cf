//! The formats of HEPData.

mod axes;
pub(super) mod csv;
pub(super) mod json;
mod points;
pub(super) mod yaml;
