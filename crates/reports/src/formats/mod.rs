//! The formats in which a table is written.

mod aligned;
mod csv;
mod json;
mod latex;
mod mathematica;

use std::io::{self, Write};

use crate::table::Table;

/// How a table is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Aligned columns, for a person.
    Table,
    /// An array of flat objects, one a row.
    Json,
    /// A header, then one line a row.
    Csv,
    /// One tabular, or several if one would not fit a page.
    Latex,
    /// A list of associations, which keeps all digits.
    Mathematica,
}

crate::choices!(Format {
    /// Aligned columns
    "table" => Format::Table,
    /// An array of flat objects, one a row
    "json" => Format::Json,
    /// A header, then one line a row
    "csv" => Format::Csv,
    /// A LaTeX tabular, or several that each fit a page
    "latex" => Format::Latex,
    /// A list of associations that keeps all digits
    "mathematica" => Format::Mathematica,
});

impl Format {
    /// The whole table as text. Its notes and warnings are left out.
    pub fn render(self, table: &Table) -> String {
        let mut text = Vec::new();
        // Writing to memory cannot fail.
        let _ = Writer::new(self, &mut text).finish(table);
        String::from_utf8_lossy(&text).into_owned()
    }
}

/// Writes one table, which may come in parts.
pub struct Writer<W> {
    format: Format,
    out: W,
    has_started: bool,
    has_rows: bool,
    widths: Vec<usize>,
}

impl<W: Write> Writer<W> {
    /// A writer that has written nothing yet.
    pub fn new(format: Format, out: W) -> Self {
        Self { format, out, has_started: false, has_rows: false, widths: Vec::new() }
    }

    /// Writes the next rows.
    ///
    /// # Errors
    /// Those of the destination.
    pub fn rows(&mut self, part: &Table) -> io::Result<()> {
        let (is_first, out) = (!self.has_started, &mut self.out);
        match self.format {
            Format::Table => aligned::write(part, is_first, &mut self.widths, out)?,
            Format::Csv => csv::write(part, is_first, out)?,
            Format::Latex => latex::write(part, is_first, out)?,
            Format::Json | Format::Mathematica => {
                let is_json = self.format == Format::Json;
                if is_first {
                    out.write_all(if is_json { b"[" } else { b"{" })?;
                }
                for row in part.rows() {
                    let entry = if is_json { json::object } else { mathematica::association };
                    let comma = if std::mem::replace(&mut self.has_rows, true) { "," } else { "" };
                    write!(out, "{comma}\n  {}", entry(part.columns(), row))?;
                }
            }
        }
        self.has_started = true;
        Ok(())
    }

    /// Writes the last rows, or all of them, and ends the table.
    ///
    /// # Errors
    /// Those of the destination.
    pub fn finish(&mut self, last: &Table) -> io::Result<()> {
        if let Some(text) = last.text().or(last.reading().filter(|_| self.format == Format::Table)) {
            self.out.write_all(text.as_bytes())?;
            return self.out.flush();
        }
        self.rows(last)?;
        match self.format {
            Format::Json => self.out.write_all(b"\n]\n")?,
            Format::Mathematica => self.out.write_all(b"\n}\n")?,
            Format::Table | Format::Csv | Format::Latex => {}
        }
        self.out.flush()
    }
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;

    fn sample() -> Table {
        let mut table = Table::new(["name", "a_b", "value"]);
        let third = "1/3".parse::<numerics::Exact>().unwrap();
        table.push(["=1+1, \"x\" & αs".into(), (&third).into(), 2.5e-9.into()]);
        table.push([]);
        table
    }

    #[test]
    fn text_stays_text_in_every_format() {
        let [csv, json, latex, mathematica] = [Format::Csv, Format::Json, Format::Latex, Format::Mathematica]
            .map(|format| format.render(&sample()));
        assert_eq!(csv, "name,a_b,value\n\"'=1+1, \"\"x\"\" & αs\",0.3333333333333333,2.5e-9\n,,\n");
        let json: Value = serde_json::from_str(&json).unwrap();
        assert_eq!((&json[0]["name"], &json[1]["value"]), (&"=1+1, \"x\" & αs".into(), &Value::Null));
        assert!(latex.contains(r"=1+1, ''x'' \& $\alpha_s$ & $1/3$ & $2.5\times10^{-9}$ \\"), "{latex}");
        let row = r#"<|"name" -> "=1+1, \"x\" & \:03b1s", "a_b" -> 1/3, "value" -> 2.5`*^-9|>,"#;
        assert!(mathematica.contains(row), "{mathematica}");
    }

    #[test]
    fn a_table_in_parts_is_the_table_as_a_whole() {
        let mut whole = sample();
        sample().rows().iter().for_each(|row| whole.push(row.clone()));
        for format in [Format::Table, Format::Json, Format::Csv, Format::Mathematica] {
            let mut text = Vec::new();
            let mut writer = Writer::new(format, &mut text);
            writer.rows(&sample()).and_then(|()| writer.rows(&sample())).unwrap();
            writer.finish(&Table::new(whole.columns())).unwrap();
            assert_eq!(String::from_utf8(text).unwrap(), format.render(&whole), "{format:?}");
        }
    }
}
