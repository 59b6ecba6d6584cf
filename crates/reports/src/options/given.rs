//! What a user has given: values by name, not yet checked.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, bail};
use numerics::Exact;
use physics::{Angularity, Order};

/// The value of an option.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// On or off.
    Switch(bool),
    /// What one would type after the flag.
    Text(String),
    /// A number, which means its shortest decimal: `0.1` is one tenth.
    Number(f64),
    /// A file or a folder.
    Path(PathBuf),
    /// Several values.
    List(Vec<Value>),
    /// Options of their own, such as one data set of a fit.
    Table(Options),
}

impl Value {
    /// The value as one would type it after the flag.
    ///
    /// # Errors
    /// For a switch, a table or a nested list, which cannot be typed.
    pub fn text(&self) -> Result<Cow<'_, str>> {
        let kind = match self {
            Self::Text(text) => return Ok(text.into()),
            Self::Number(number) if number.fract() == 0.0 && number.abs() < 1e20 => {
                return Ok(number.to_string().into());
            }
            Self::Number(number) => return Ok(format!("{number:?}").into()),
            Self::Path(path) => return Ok(path.to_string_lossy()),
            Self::List(items) if !items.iter().any(|item| matches!(item, Self::List(_))) => {
                return Ok(items.iter().map(Self::text).collect::<Result<Vec<_>>>()?.join(",").into());
            }
            Self::List(_) => "a nested list",
            Self::Switch(_) => "true or false",
            Self::Table(_) => "a table",
        };
        bail!("need a number, a string or a flat list of them, not {kind}")
    }

    /// The entries of a list; any other value is a list of one.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::List(items) => items,
            single => std::slice::from_ref(single),
        }
    }
}

macro_rules! values {
    ($($($type:ty),+ => |$given:ident| $value:expr;)*) => {$($(
        impl From<$type> for Value {
            fn from($given: $type) -> Self {
                $value
            }
        }
    )+)*};
}
values! {
    bool => |is_on| Self::Switch(is_on);
    f64 => |number| Self::Number(number);
    Options => |options| Self::Table(options);
    PathBuf => |path| Self::Path(path);
    &PathBuf, &Path => |path| Self::Path(path.into());
    String => |text| Self::Text(text);
    &String, &str, i32, i64, u32, u64, usize, Exact, &Exact, Angularity, &Angularity, Order
        => |given| Self::Text(given.to_string());
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

impl<T: Into<Value>, const N: usize> From<[T; N]> for Value {
    fn from(items: [T; N]) -> Self {
        Vec::from(items).into()
    }
}

impl<T: Into<Value> + Clone> From<&[T]> for Value {
    fn from(items: &[T]) -> Self {
        items.to_vec().into()
    }
}

/// Where a value was written, so that a message can speak of it as its author does.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Origin {
    #[default]
    Program,
    CommandLine,
    File(Arc<Path>),
}

impl Origin {
    pub(super) fn spell(&self, name: &str) -> String {
        match self {
            Self::Program => format!("`{name}`"),
            Self::CommandLine => format!("--{}", name.replace('_', "-")),
            Self::File(path) => format!("key `{name}` of {}", path.display()),
        }
    }
}

/// The options of a command, by name. A name is the flag's, with `_` or `-` between its words.
///
/// ```
/// let options = reports::Options::new().with("a", "1/3").with("alpha_s", 0.118).with("no_shape", true);
/// assert!(options.has("no_shape"));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    pub(super) entries: BTreeMap<String, (Value, Origin)>,
    /// The origin of values that are added from now on.
    pub(super) origin: Origin,
    /// Where these options start in their file.
    pub(super) line: Option<usize>,
}

impl Options {
    /// No options, so that every default holds.
    pub fn new() -> Self {
        Self::default()
    }

    /// No options yet. Messages will speak of flags.
    #[doc(hidden)]
    pub fn from_command_line() -> Self {
        Self { origin: Origin::CommandLine, ..Self::default() }
    }

    /// These options and one more, which replaces any of the same name.
    pub fn with(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.set(name, value);
        self
    }

    /// Sets an option.
    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.entries.insert(name.replace('-', "_"), (value.into(), self.origin.clone()));
    }

    /// Takes an option away.
    pub fn remove(&mut self, name: &str) -> Option<Value> {
        self.entries.remove(name).map(|(value, _)| value)
    }

    /// The value of an option.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.entries.get(name).map(|(value, _)| value)
    }

    /// Whether an option is given; a switch must also be on.
    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| *value != Value::Switch(false))
    }

    /// Every name with its value, in alphabetical order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.entries.iter().map(|(name, (value, _))| (name.as_str(), value))
    }

    /// An option's name as the user wrote it, or would: a flag, a key or a keyword.
    #[doc(hidden)]
    pub fn spell(&self, name: &str) -> String {
        self.entries.get(name).map_or(&self.origin, |(_, origin)| origin).spell(name)
    }

    /// The options whose names pass the test.
    pub(crate) fn only(&self, is_kept: impl Fn(&str) -> bool) -> Self {
        let mut kept = self.clone();
        kept.entries.retain(|name, _| is_kept(name));
        kept
    }

    /// The line on which these options start, if they come from a file.
    pub(crate) fn line(&self) -> Option<usize> {
        self.line
    }
}
