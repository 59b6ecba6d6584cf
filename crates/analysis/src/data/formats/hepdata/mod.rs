//! The formats of HEPData.

mod yaml;

pub(in crate::data) use yaml::{recognises, tables};
