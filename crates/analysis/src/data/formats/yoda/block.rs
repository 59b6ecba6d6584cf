//! The blocks from BEGIN to END that make up a YODA file.

use serde::de::DeserializeOwned;

use crate::data::measurement::ErrorSource;
use crate::data::syntax::grid::{Line, numbered};
use crate::data::syntax::yaml;
use crate::data::table::{Content, Position, Row, Table};
use crate::error::{ReadError, excerpt};

/// One object of the file.
pub(super) struct Block<'a> {
    line: usize,
    /// Such as `SCATTER2D`, without the version.
    pub(super) kind: &'a str,
    path: &'a str,
    annotations: Vec<Line<'a>>,
    pub(super) rows: Vec<Line<'a>>,
}

/// What follows `BEGIN` or `END` and the `prefix` of the kinds. The oldest files put a `#` first.
pub(super) fn marker<'a>(line: &'a str, word: &str, prefix: &str) -> Option<&'a str> {
    line.trim_start_matches(['#', ' ', '\t']).strip_prefix(word)?.trim_start().strip_prefix(prefix)
}

pub(super) fn split<'a>(text: &'a str, prefix: &str) -> Result<Vec<Block<'a>>, ReadError> {
    let unclosed = |line| ReadError::at(line, "this BEGIN has no END; the file may be cut short");
    let mut blocks = Vec::new();
    let mut open: Option<(Line, Vec<Line>)> = None;
    for (line, text) in numbered(text) {
        if let Some(heading) = marker(text, "BEGIN", prefix) {
            if let Some(((line, _), _)) = open.replace(((line, heading), Vec::new())) {
                return Err(unclosed(line));
            }
        } else if marker(text, "END", prefix).is_some() {
            let (heading, body) = open.take().ok_or_else(|| ReadError::at(line, "this END has no BEGIN"))?;
            blocks.push(Block::new(heading, &body));
        } else if text.trim().is_empty() || text.trim_start().starts_with('#') {
            continue;
        } else if let Some((_, body)) = &mut open {
            body.push((line, text));
        } else if !blocks.is_empty() {
            return Err(ReadError::at(line, format!("`{}` stands outside BEGIN and END", excerpt(text))));
        }
    }
    open.map_or(Ok(blocks), |((line, _), _)| Err(unclosed(line)))
}

impl<'a> Block<'a> {
    fn new((line, heading): Line<'a>, body: &[Line<'a>]) -> Self {
        let (kind, path) = heading.split_once(char::is_whitespace).unwrap_or((heading, ""));
        let kind = kind.rsplit_once("_V").map_or(kind, |(kind, _version)| kind);
        let mut block = Self { line, kind, path: path.trim(), annotations: vec![], rows: vec![] };
        // From version 2 on, `---` ends the annotations, but YODA 2 puts its edges and labels after it.
        let divider = body.iter().position(|(_, text)| text.trim() == "---");
        for (index, &(line, text)) in body.iter().enumerate().filter(|&(index, _)| Some(index) != divider) {
            let has_key = text.trim_start().starts_with(char::is_alphabetic) && text.contains([':', '=']);
            if has_key || divider.is_some_and(|divider| index < divider) {
                block.annotations.push((line, text));
            } else {
                block.rows.push((line, text.split_once('#').map_or(text, |(row, _comment)| row)));
            }
        }
        block
    }

    /// The table of this object.
    pub(super) fn table(&self, content: Result<Content, ReadError>) -> Table {
        let title = self.annotation("Title").map(|(_, title)| title).unwrap_or_default();
        Table::new(
            self.path,
            title.trim_matches(['~', '"', '\'']),
            content.map_err(|error| error.on_line(self.line)),
        )
    }

    /// The number of cells in the first row.
    pub(super) fn width(&self) -> usize {
        self.rows.first().map_or(0, |row| row.1.split_whitespace().count())
    }

    /// Reads every row, which must have `width` cells. `read` also gets the row's index.
    pub(super) fn read_rows(
        &self,
        width: usize,
        mut read: impl FnMut(usize, &[&str]) -> Result<(Position, Option<f64>, Vec<ErrorSource>), ReadError>,
    ) -> Result<Vec<Row>, ReadError> {
        let row = |(index, &(line, text)): (usize, &(usize, &str))| {
            let cells: Vec<_> = text.split_whitespace().take(width + 1).collect();
            if cells.len() != width {
                let found = text.split_whitespace().count();
                return Err(ReadError::at(line, format!("this row has {found} columns: need {width}")));
            }
            let (x, value, sources) = read(index, &cells).map_err(|error| error.on_line(line))?;
            Ok(Row { line, x, value, sources })
        };
        self.rows.iter().enumerate().map(row).collect()
    }

    /// The line and text of an annotation, with the indented lines that continue it.
    pub(super) fn annotation(&self, key: &str) -> Option<(usize, String)> {
        let indent = |text: &str| text.len() - text.trim_start().len();
        self.annotations.iter().enumerate().find_map(|(index, &(line, text))| {
            let first = text.trim_start().strip_prefix(key)?.trim_start().strip_prefix([':', '='])?;
            let more = self.annotations[index + 1..]
                .iter()
                .map(|line| line.1)
                .take_while(|more| indent(more) > indent(text));
            Some((line, [first.trim()].into_iter().chain(more).collect::<Vec<_>>().join("\n")))
        })
    }

    /// An annotation whose text is YAML.
    pub(super) fn parsed<T: DeserializeOwned>(&self, key: &str) -> Result<Option<T>, ReadError> {
        let Some((line, text)) = self.annotation(key) else { return Ok(None) };
        let documents = yaml::documents(&text, text.len())
            .map_err(|error| ReadError::at(line, format!("{key}: {}", error.cause())))?;
        Ok(documents.into_iter().next())
    }
}
