//! Why a file was refused.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

/// A file that cannot be read. The message names the file, the line if there is one, and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    path: Option<PathBuf>,
    /// The file inside an archive.
    member: Option<String>,
    line: Option<usize>,
    cause: String,
}

impl ReadError {
    pub(crate) fn new(cause: impl Display) -> Self {
        Self { path: None, member: None, line: None, cause: cause.to_string() }
    }

    pub(crate) fn at(line: usize, cause: impl Display) -> Self {
        Self::new(cause).on_line(line)
    }

    /// Names the line, unless one is named already.
    pub(crate) fn on_line(self, line: usize) -> Self {
        Self { line: self.line.or(Some(line)), ..self }
    }

    pub(crate) fn in_file(self, path: &Path) -> Self {
        Self { path: Some(path.to_owned()), ..self }
    }

    pub(crate) fn in_member(self, member: &str) -> Self {
        Self { member: Some(excerpt(member)), ..self }
    }

    /// The message without the file and the line.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let path = self.path.as_ref().map(|path| path.display().to_string());
        let line = self.line.map(|line| format!("line {line}"));
        let place: Vec<_> = [path, self.member.clone(), line].into_iter().flatten().collect();
        if !place.is_empty() {
            write!(f, "{}: ", place.join(", "))?;
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for ReadError {}

/// A user's text as it may stand in a message: on one line, short, and with no control characters.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 160;
    let mut characters = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(LONGEST).collect();
    if characters.next().is_some() { start + "…" } else { start }
}

/// The first few of `items`, and a count of the rest.
pub(crate) fn first_few(items: &[impl Display], separator: &str) -> String {
    const SHOWN: usize = 6;
    let mut shown: Vec<_> = items.iter().take(SHOWN).map(ToString::to_string).collect();
    if items.len() > SHOWN {
        shown.push(format!("and {} more", items.len() - SHOWN));
    }
    shown.join(separator)
}
