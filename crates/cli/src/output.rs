//! Results go to stdout in the chosen format; notes and warnings go to stderr.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use anyhow::{Context, Result};
use clap::ValueEnum;
use serde_json::Value;
use verify::{Cell, Table};

use crate::latex;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    /// Aligned columns
    Table,
    /// An array of flat objects, one a row
    Json,
    /// A header, then one line a row
    Csv,
    /// A LaTeX tabular
    Latex,
}

pub(crate) struct Output {
    format: Format,
}

impl Output {
    pub(crate) fn new(format: Format) -> Self {
        Self { format }
    }

    /// Whether a person reads the output, rather than a program.
    pub(crate) fn is_for_reading(&self) -> bool {
        self.format == Format::Table
    }

    /// Prints the rows, then the table's notes.
    pub(crate) fn print(&self, table: &Table) -> Result<()> {
        self.print_text(&render(table, self.format)?)?;
        table.warnings().iter().for_each(warn);
        table.notes().iter().for_each(note);
        Ok(())
    }

    /// Prints text as it is. A closed pipe is no error.
    pub(crate) fn print_text(&self, text: &str) -> Result<()> {
        let mut stdout = io::stdout().lock();
        match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            result => result.context("cannot write the results"),
        }
    }
}

/// Says where a number comes from, or what was assumed.
pub(crate) fn note(message: impl Display) {
    tell("note", message);
}

/// Says that a result may not mean what the user expects.
pub(crate) fn warn(message: impl Display) {
    tell("warning", message);
}

pub(crate) fn tell(kind: &str, message: impl Display) {
    // A closed stderr must not cost the user the results.
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}

pub(crate) fn render(table: &Table, format: Format) -> Result<String> {
    Ok(match format {
        Format::Table => table.to_string(),
        Format::Json => json(table),
        Format::Csv => csv(table)?,
        Format::Latex => tabular(table),
    })
}

fn json(table: &Table) -> String {
    let value = |cell: &Cell| match cell {
        Cell::Integer(count) => Value::from(*count),
        Cell::Input(input) => input.to_f64().into(),
        Cell::Number(number) => (*number).into(),
        Cell::Missing => Value::Null,
        text => text.to_string().into(),
    };
    let object = |row: &Vec<Cell>| {
        let members = table.columns().iter().zip(row);
        let members: Vec<String> =
            members.map(|(key, cell)| format!("{}: {}", Value::from(&**key), value(cell))).collect();
        format!("\n  {{{}}}", members.join(", "))
    };
    format!("[{}\n]\n", table.rows().iter().map(object).collect::<Vec<_>>().join(","))
}

fn csv(table: &Table) -> Result<String> {
    let field = |cell: &Cell| match cell {
        Cell::Text(text) => inert(text),
        // A spreadsheet would read 1/3 as a date.
        Cell::Input(input) if input.to_string().contains('/') => format!("{:?}", input.to_f64()),
        Cell::Number(number) => format!("{number:?}"),
        Cell::Missing => String::new(),
        number => number.to_string(),
    };
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(table.columns().iter().map(|name| inert(name)))?;
    for row in table.rows() {
        writer.write_record(row.iter().map(field))?;
    }
    Ok(String::from_utf8(writer.into_inner()?)?)
}

/// Keeps a spreadsheet from running text as a formula.
fn inert(text: &str) -> String {
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) { format!("'{text}") } else { text.to_owned() }
}

fn tabular(table: &Table) -> String {
    let entry = |cell: &Cell| match cell {
        Cell::Text(text) => latex::text(text),
        Cell::Missing => "--".into(),
        number => latex::number(&number.to_string()),
    };
    let line = |entries: Vec<String>| format!("{} \\\\\n", entries.join(" & "));
    let header = line(table.columns().iter().map(|name| latex::text(name)).collect());
    let body: String = table.rows().iter().map(|row| line(row.iter().map(entry).collect())).collect();
    let layout: String =
        (0..table.columns().len()).map(|column| if table.holds_words(column) { 'l' } else { 'r' }).collect();
    format!("\\begin{{tabular}}{{{layout}}}\n\\hline\n{header}\\hline\n{body}\\hline\n\\end{{tabular}}\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample(format: Format) -> String {
        let mut table = Table::new(["name", "a_b", "value"]);
        table.push([
            "=1+1, \"x\" & αs".into(),
            (&"1/3".parse::<numerics::Exact>().unwrap()).into(),
            2.5e-9.into(),
        ]);
        table.push([]);
        render(&table, format).unwrap()
    }

    #[test]
    fn text_stays_text_in_every_format() {
        assert_eq!(
            sample(Format::Csv),
            "name,a_b,value\n\"'=1+1, \"\"x\"\" & αs\",0.3333333333333333,2.5e-9\n,,\n"
        );
        let json: Value = serde_json::from_str(&sample(Format::Json)).unwrap();
        assert_eq!((&json[0]["name"], &json[1]["value"]), (&"=1+1, \"x\" & αs".into(), &Value::Null));
        let latex = sample(Format::Latex);
        assert!(latex.contains(r#"=1+1, "x" \& $\alpha$s & $1/3$ & $2.5\times10^{-9}$ \\"#), "{latex}");
    }
}
