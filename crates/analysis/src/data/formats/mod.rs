//! One reader for each format. Each gives the rows as they are written.

pub(super) mod archive;
pub(super) mod detect;
mod hepdata;
mod nnlojet;
mod plain;
mod retired;
mod yoda;
