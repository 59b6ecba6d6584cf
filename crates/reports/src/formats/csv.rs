//! CSV that a spreadsheet reads as it was meant.

use std::io::{self, Write};

use crate::table::{Cell, Table};

pub(super) fn write(part: &Table, is_first: bool, out: &mut impl Write) -> io::Result<()> {
    let mut text = csv::Writer::from_writer(Vec::new());
    if is_first {
        text.write_record(part.columns().iter().map(|name| inert(name)))?;
    }
    for row in part.rows() {
        text.write_record(row.iter().map(field))?;
    }
    // The CSV writer would hide which kind of error the destination gave.
    out.write_all(&text.into_inner().map_err(csv::IntoInnerError::into_error)?)
}

fn field(cell: &Cell) -> String {
    match cell {
        Cell::Text(text) => inert(text),
        // A spreadsheet would read 1/3 as a date.
        Cell::Input(input) => {
            let text = input.to_string();
            if text.contains('/') { format!("{:?}", input.to_f64()) } else { text }
        }
        Cell::Number(number) => format!("{number:?}"),
        Cell::Missing => String::new(),
        number => number.to_string(),
    }
}

/// Keeps a spreadsheet from running text as a formula.
fn inert(text: &str) -> String {
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) { format!("'{text}") } else { text.to_owned() }
}
