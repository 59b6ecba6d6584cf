//! YODA, the format of Rivet: scatters, estimates and histograms in one variable.

mod block;
mod objects;

use crate::ReadError;
use crate::data::table::Table;

pub(in crate::data) fn recognises(text: &str) -> bool {
    text.lines().any(|line| block::marker(line, "BEGIN").is_some())
}

pub(in crate::data) fn tables(text: &str) -> Result<Vec<Table>, ReadError> {
    let table = |block: &block::Block| {
        let title = block.annotation("Title").map(|(_, title)| title).unwrap_or_default();
        let content = objects::content(block).map_err(|error| error.on_line(block.line));
        Table::new(block.path, title.trim_matches(['~', '"', '\'']), content)
    };
    Ok(block::split(text)?.iter().map(table).collect())
}
