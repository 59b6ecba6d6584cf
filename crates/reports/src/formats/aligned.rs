//! Aligned columns, for a person.

use std::io::{self, Write};

use crate::table::Table;

/// `widths` are those of the parts before, so that a column never narrows.
pub(super) fn write(
    part: &Table,
    is_first: bool,
    widths: &mut Vec<usize>,
    out: &mut impl Write,
) -> io::Result<()> {
    part.aligned_lines(widths).skip((!is_first).into()).try_for_each(|line| writeln!(out, "{line}"))
}
