//! YODA, the format of Rivet: scatters, estimates and histograms in one variable.

mod block;
mod breakdown;
pub(super) mod flat;
mod objects;

use crate::ReadError;
use crate::data::table::Table;

const PREFIX: &str = "YODA_";

pub(super) fn recognises(text: &str) -> bool {
    text.lines().any(|line| block::marker(line, "BEGIN", PREFIX).is_some())
}

pub(super) fn tables(text: &str) -> Result<Vec<Table>, ReadError> {
    Ok(block::split(text, PREFIX)?.iter().map(|block| block.table(objects::content(block))).collect())
}
