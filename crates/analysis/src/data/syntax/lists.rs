//! A table written as nested lists: in Mathematica, JSON or Python. Numbers keep their text.

use super::grid::{MAX_CELLS, MAX_COLUMNS, Record};
use crate::error::{ReadError, excerpt};

const MAX_DEPTH: usize = 16;

/// The rows, after a row of headings if the entries have keys; or `None` if the text is not a list.
pub(in crate::data) fn records(text: &str) -> Option<Result<Vec<Record>, ReadError>> {
    let mut parser = Parser { rest: text, line: 1, values: 0 };
    parser.skip_assignment();
    parser.clone().opening()?;
    // A title may start with one bracket, but not with two.
    let mut ahead = parser.clone();
    ahead.opening();
    let is_surely_a_list = ahead.opening().is_some() || ahead.rest.starts_with('"');
    match parser.document() {
        Ok(rows) => Some(table(rows)),
        Err(error) => is_surely_a_list.then_some(Err(error)),
    }
}

struct Node {
    line: usize,
    key: Option<String>,
    value: Value,
}

enum Value {
    Text(String),
    List(Vec<Node>),
}

impl Node {
    fn items(&self) -> &[Node] {
        if let Value::List(items) = &self.value { items } else { &[] }
    }

    fn is_list(&self) -> bool {
        matches!(self.value, Value::List(_))
    }

    /// Every text in it, so that `{{low, high}, value}` is a row of three.
    fn texts(&self) -> Vec<String> {
        match &self.value {
            Value::Text(text) => vec![text.clone()],
            Value::List(items) => items.iter().flat_map(Self::texts).collect(),
        }
    }
}

#[derive(Clone)]
struct Parser<'a> {
    rest: &'a str,
    line: usize,
    values: usize,
}

impl<'a> Parser<'a> {
    fn advance(&mut self, bytes: usize) -> &'a str {
        let passed;
        (passed, self.rest) = self.rest.split_at(bytes);
        self.line += passed.matches('\n').count();
        passed
    }

    /// Passes over blanks and comments.
    fn skip(&mut self) {
        loop {
            self.advance(self.rest.len() - self.rest.trim_start().len());
            let comments = [("(*", "*)"), ("#", "\n"), ("//", "\n")];
            let Some((_, end)) = comments.iter().find(|comment| self.rest.starts_with(comment.0)) else {
                return;
            };
            self.advance(self.rest.find(end).map_or(self.rest.len(), |at| at + end.len()));
        }
    }

    fn eat(&mut self, token: &str) -> bool {
        self.skip();
        self.rest.starts_with(token) && !self.advance(token.len()).is_empty()
    }

    /// Passes over `data =`.
    fn skip_assignment(&mut self) {
        self.skip();
        let mut ahead = self.clone();
        ahead.advance(self.rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(0));
        if ahead.eat("=") {
            *self = ahead;
        }
    }

    /// Opens a list, and gives the token that will close it.
    fn opening(&mut self) -> Option<&'static str> {
        let brackets = [("{", "}"), ("[", "]"), ("<|", "|>"), ("(", ")")];
        brackets.into_iter().find(|pair| self.eat(pair.0)).map(|pair| pair.1)
    }

    fn problem(&self, needed: &str) -> ReadError {
        let found = match self.rest.lines().next() {
            Some(text) => format!("`{}`", excerpt(text)),
            None => "the end of the file".to_owned(),
        };
        ReadError::at(
            self.line,
            format!("cannot read this Mathematica or JSON list: need {needed}, but found {found}"),
        )
    }

    /// One list, or several in a row, which are then the rows.
    fn document(&mut self) -> Result<Vec<Node>, ReadError> {
        let mut lists = Vec::new();
        while !self.rest.is_empty() {
            if self.clone().opening().is_none() {
                return Err(self.problem("one list and nothing else"));
            }
            lists.push(self.node(0)?);
            _ = self.eat(",") || self.eat(";");
            self.skip();
        }
        // The table may lie inside further lists, or under a single key.
        while let [only] = &mut lists[..]
            && let Value::List(items) = &mut only.value
            && items.iter().all(Node::is_list)
            && (items.iter().all(|item| item.key.is_none()) || items.len() == 1 || only.key.is_none())
        {
            lists = std::mem::take(items);
        }
        Ok(lists)
    }

    fn node(&mut self, depth: usize) -> Result<Node, ReadError> {
        self.skip();
        let (line, value) = (self.line, self.value(depth)?);
        match value {
            Value::Text(key) if self.eat(":") || self.eat("->") => {
                Ok(Node { line, key: Some(key), value: self.value(depth)? })
            }
            value => Ok(Node { line, key: None, value }),
        }
    }

    fn value(&mut self, depth: usize) -> Result<Value, ReadError> {
        self.values += 1;
        if depth > MAX_DEPTH || self.values > MAX_CELLS {
            let limit = format!("the list is past the limit of {MAX_DEPTH} levels or {MAX_CELLS} entries");
            return Err(ReadError::at(self.line, limit));
        }
        if let Some(closing) = self.opening() {
            return self.items(closing, depth).map(Value::List);
        }
        if self.eat("Around[") {
            let parts: Vec<_> = self.items("]", depth)?.iter().map(Node::texts).collect();
            return Ok(Value::Text(match &parts.concat()[..] {
                [value, error] => format!("{value} ± {error}"),
                [value, below, above] => format!("{value} +{above} -{below}"),
                _ => return Err(self.problem("a value and its error in Around[…]")),
            }));
        }
        if self.eat("Missing[") {
            return self.items("]", depth).map(|_| Value::Text(String::new()));
        }
        self.text().map(Value::Text)
    }

    fn items(&mut self, closing: &str, depth: usize) -> Result<Vec<Node>, ReadError> {
        let mut items = Vec::new();
        while !self.eat(closing) {
            items.push(self.node(depth + 1)?);
            if !self.eat(",") && !self.rest.starts_with(closing) {
                return Err(self.problem(&format!("`,` or `{closing}`")));
            }
        }
        Ok(items)
    }

    fn text(&mut self) -> Result<String, ReadError> {
        if let Some(quote) = self.rest.chars().next().filter(|c| "\"'".contains(*c)) {
            let mut is_escaped = true;
            let end = self.rest.find(|c| {
                let is_end = c == quote && !is_escaped;
                is_escaped = c == '\\' && !is_escaped;
                is_end
            });
            let end = end.ok_or_else(|| self.problem("a closing quote"))?;
            return Ok(self.advance(end + 1)[1..end].replace("\\u0027", "'").replace("\\\"", "\""));
        }
        let mut depth = 0;
        let ends_here = |&(at, c): &(usize, char)| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            let is_break = c == '\n' && !self.rest[..at].ends_with('\\');
            depth < 0
                || is_break
                || ",:{}[]|".contains(c)
                || ["->", "(*"].iter().any(|mark| self.rest[at..].starts_with(mark))
        };
        let end = self.rest.char_indices().find(ends_here).map_or(self.rest.len(), |(at, _)| at);
        if end == 0 {
            return Err(self.problem("a number"));
        }
        // Mathematica breaks a long number with a backslash.
        let text: String = self.advance(end).split("\\\n").map(str::trim).collect();
        Ok(if ["null", "Null", "None", "Indeterminate"].contains(&text.as_str()) {
            String::new()
        } else {
            text
        })
    }
}

fn table(lists: Vec<Node>) -> Result<Vec<Record>, ReadError> {
    let Some(first) = lists.first() else { return Ok(vec![]) };
    if first.key.is_some() {
        return from_columns(&lists);
    }
    if lists.iter().flat_map(Node::items).all(|item| item.key.is_none()) {
        return Ok(lists.iter().map(|row| Record { line: row.line, cells: row.texts() }).collect());
    }
    let mut keys = Vec::new();
    for item in lists.iter().flat_map(Node::items) {
        let key = item.key.as_ref().filter(|_| !item.is_list());
        let key = key.ok_or_else(|| {
            ReadError::at(item.line, "need a key with one number or text for each entry of a row")
        })?;
        if !keys.contains(key) {
            keys.push(key.clone());
        }
        if keys.len() > MAX_COLUMNS || keys.len() * lists.len() > MAX_CELLS {
            let limit = format!("the table is past the limit of {MAX_COLUMNS} columns or {MAX_CELLS} cells");
            return Err(ReadError::at(item.line, limit));
        }
    }
    let row = |row: &Node| {
        let cell = |key| row.items().iter().find(|item| item.key.as_ref() == Some(key));
        Record {
            line: row.line,
            cells: keys
                .iter()
                .map(|key| cell(key).map(|item| item.texts().concat()).unwrap_or_default())
                .collect(),
        }
    };
    Ok([Record { line: first.line, cells: keys.clone() }].into_iter().chain(lists.iter().map(row)).collect())
}

/// One list for each key.
fn from_columns(columns: &[Node]) -> Result<Vec<Record>, ReadError> {
    let length = columns[0].items().len();
    if let Some(odd) = columns.iter().find(|column| column.items().len() != length) {
        return Err(ReadError::at(
            odd.line,
            format!("this list has {} entries, but the first has {length}", odd.items().len()),
        ));
    }
    let headings = columns.iter().map(|column| column.key.clone().unwrap_or_default()).collect();
    let row = |index: usize| Record {
        line: columns[0].items()[index].line,
        cells: columns.iter().flat_map(|column| column.items()[index].texts()).collect(),
    };
    Ok([Record { line: columns[0].line, cells: headings }].into_iter().chain((0..length).map(row)).collect())
}
