//! LaTeX that needs no package. A table too wide or too long for a page becomes several tabulars.

mod column;
mod heading;
mod text;

use std::io::{self, Write};
use std::ops::Range;

use crate::table::Table;
use column::Column;

/// The text area of the class `article` at 10 pt, less an indent and some room for a caption.
const PAGE_WIDTH: f64 = 328.0;
const PAGE_HEIGHT: f64 = 470.0;

/// A size of type. Lengths are in points.
#[derive(Clone, Copy)]
struct Size {
    command: &'static str,
    digit: f64,
    line: f64,
    /// The space on both sides of a column together.
    padding: f64,
}

const NORMAL: Size = Size { command: "", digit: 5.0, line: 12.0, padding: 12.0 };
const SMALL: Size = Size { command: r"\footnotesize", digit: 4.25, line: 11.4, padding: 6.0 };
const SMALLEST: Size = Size { command: r"\scriptsize", digit: 4.0, line: 9.6, padding: 4.0 };

impl Size {
    fn width(self, digits: impl IntoIterator<Item = usize>) -> f64 {
        digits.into_iter().map(|digits| self.digit * digits as f64 + self.padding).sum()
    }
}

pub(super) fn write(part: &Table, is_first: bool, out: &mut impl Write) -> io::Result<()> {
    if !is_first && part.rows().is_empty() {
        return Ok(());
    }
    let columns = column::columns(part);
    let fits = |size: Size, width: fn(&Column) -> usize| size.width(columns.iter().map(width)) <= PAGE_WIDTH;
    let size = if fits(NORMAL, Column::width) {
        NORMAL
    } else if !fits(SMALL, Column::least_width) && fits(SMALLEST, Column::least_width) {
        SMALLEST
    } else {
        SMALL
    };
    let mut is_first = is_first;
    for block in blocks(&columns, size) {
        let block = Tabular::new(block, size);
        for rows in block.pages(part.rows().len()) {
            if !std::mem::take(&mut is_first) {
                out.write_all(b"\n\\medskip\n")?;
            }
            block.write(rows, out)?;
        }
    }
    Ok(())
}

/// Columns that fit side by side. Each block repeats the first column, which names the rows.
fn blocks(columns: &[Column], size: Size) -> Vec<Vec<&Column>> {
    let mut blocks = vec![Vec::new()];
    for column in columns {
        let last = blocks.len() - 1;
        let widths = blocks[last].iter().chain([&column]).map(|column| column.least_width());
        if size.width(widths) > PAGE_WIDTH && blocks[last].len() > 1 {
            blocks.push(vec![&columns[0], column]);
        } else {
            blocks[last].push(column);
        }
    }
    blocks
}

struct Tabular<'a> {
    /// Each column with its width in digits. One that is narrower than its entries breaks them into lines.
    columns: Vec<(&'a Column, usize)>,
    size: Size,
}

impl<'a> Tabular<'a> {
    fn new(columns: Vec<&'a Column>, size: Size) -> Self {
        let at_most = |most: usize| columns.iter().map(move |one| most.clamp(one.least_width(), one.width()));
        let widest = (PAGE_WIDTH / size.digit) as usize;
        let most = (0..=widest).rev().find(|&most| size.width(at_most(most)) <= PAGE_WIDTH).unwrap_or(0);
        Self { columns: columns.iter().copied().zip(at_most(most)).collect(), size }
    }

    /// The rows of each page.
    fn pages(&self, rows: usize) -> Vec<Range<usize>> {
        let (mut pages, mut start, mut height) = (Vec::new(), 0, 0.0);
        for row in 0..rows {
            let lines =
                self.columns.iter().map(|&(column, width)| column.lines(row, width)).max().unwrap_or(1);
            let needed = self.size.line * lines as f64;
            if height + needed > PAGE_HEIGHT && row > start {
                pages.push(start..row);
                (start, height) = (row, 0.0);
            }
            height += needed;
        }
        pages.push(start..rows);
        pages
    }

    fn write(&self, rows: Range<usize>, out: &mut impl Write) -> io::Result<()> {
        let layout = String::from_iter(self.columns.iter().map(|&(column, width)| match column {
            _ if width < column.width() => format!("p{{{:.0}pt}}", self.size.digit * width as f64),
            _ if column.holds_words => "l".into(),
            _ => "r".into(),
        }));
        let is_scaled = !self.size.command.is_empty();
        if is_scaled {
            let (size, half) = (self.size.command, self.size.padding / 2.0);
            writeln!(
                out,
                r"{{{size}\setlength{{\tabcolsep}}{{{half}pt}}\renewcommand{{\arraystretch}}{{1.2}}"
            )?;
        }
        let headings = Vec::from_iter(self.columns.iter().map(|(column, _)| column.heading.as_str()));
        writeln!(out, "\\begin{{tabular}}{{{layout}}}\n\\hline\n{} \\\\\n\\hline", headings.join(" & "))?;
        for row in rows {
            let entries =
                Vec::from_iter(self.columns.iter().map(|&(column, width)| column.entry(row, width)));
            writeln!(out, "{} \\\\", entries.join(" & "))?;
        }
        writeln!(out, "\\hline\n\\end{{tabular}}{}", if is_scaled { "}" } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use crate::{Cell, Format, Table};

    #[test]
    fn a_value_and_its_error_share_a_column() {
        let mut table = Table::new(["a", "cf", "cf_error"]);
        table.push([Cell::Integer(-1), 1.16612.into(), 0.0213.into()]);
        let expected = "\\begin{tabular}{rr}\n\\hline\n$a$ & $C_F^2$ \\\\\n\\hline\n\
                        $-1$ & $1.166(21)$ \\\\\n\\hline\n\\end{tabular}\n";
        assert_eq!(Format::Latex.render(&table), expected);
    }

    #[test]
    fn a_large_table_is_split_and_loses_no_entry() {
        let mut table = Table::new((0..12).map(|n| format!("c{n}")));
        (0..120).for_each(|row| {
            table.push((0..12).map(|column| Cell::Integer(1_000_000_000 + 100 * row + column)))
        });
        let latex = Format::Latex.render(&table);
        assert_eq!(latex.matches("\\begin{tabular}").count(), 3 * 3);
        assert!(table.rows().iter().flatten().all(|cell| latex.contains(&format!("${cell}$"))));
    }
}
