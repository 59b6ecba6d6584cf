//! One reader for each format.

pub(super) mod hepdata;
pub(super) mod plain;
pub(super) mod yoda;
