//! Columns of numbers: plain text, CSV, the rows of a LaTeX table, or nested lists.

pub(super) mod columns;
pub(super) mod header;
pub(super) mod layout;
mod unnamed;

use columns::Signs;
use layout::Layout;

use crate::ReadError;
use crate::data::syntax;
use crate::data::table::Table;

pub(super) fn tables(text: &str, names: Option<&[String]>) -> Result<Vec<Table>, ReadError> {
    syntax::with_grid(text, |mut grid| {
        let mut width = grid.width()?;
        if names.is_none_or(|names| names.len() != width) {
            width -= grid.drop_range_marks();
        }
        let layout =
            names.map_or_else(|| Layout::detect(&grid, width), |names| Layout::named(names, width))?;
        Ok(columns::tables(&grid, &layout, Signs::Implied))
    })
}
