//! Configuration files: the options of a command, written as TOML.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use toml::de::{DeTable, DeValue};

use super::definition::{Definition, FileRole, Form};
use super::given::{Options, Origin, Value};
use super::parse::FromValue;

/// The format that this release reads and writes.
pub(super) const VERSION: &str = "1";
/// The key under which `--record` names the release. It is there for the reader.
pub(super) const WRITTEN_BY: &str = "written_by";
/// Room for the longest list of τ, as `--record` writes it.
const LARGEST_FILE: u64 = 4 << 20;

/// The options in the file at `path`.
pub(crate) fn read(path: &Path, definitions: &[Definition]) -> Result<Options> {
    let text = analysis::read_text(path, LARGEST_FILE)?;
    let file = File { path, text: &text };
    file.read(definitions).with_context(|| format!("in {}", path.display()))
}

struct File<'a> {
    path: &'a Path,
    text: &'a str,
}

impl File<'_> {
    fn read(&self, definitions: &[Definition]) -> Result<Options> {
        let mut table = DeTable::parse(self.text).map_err(|error| self.syntax_error(&error))?.into_inner();
        table.remove(WRITTEN_BY);
        if let Some(version) = table.remove("version") {
            let version = value(version.get_ref()).and_then(|version| String::from_value(&version));
            let version = version.context("key `version`")?;
            ensure!(
                version == VERSION,
                "version = {version} is not known: this release reads version {VERSION}"
            );
        }
        ensure!(!table.contains_key("config"), "unknown key `config`: one configuration cannot name another");
        self.options(&table, definitions)
    }

    fn options(&self, table: &DeTable, definitions: &[Definition]) -> Result<Options> {
        let mut options = Options { origin: Origin::File(self.path.into()), ..Options::new() };
        for (key, written) in table {
            let (key, written) = (key.get_ref().replace('-', "_"), written.get_ref());
            ensure!(options.get(&key).is_none(), "key `{key}` is given twice");
            let definition = definitions.iter().find(|definition| definition.name.eq_ignore_ascii_case(&key));
            let plain = || value(written).with_context(|| format!("key `{key}`"));
            let value = match definition {
                Some(Definition { form: Form::Tables(inner), .. }) => self.tables(&key, written, inner)?,
                Some(Definition { file: Some(FileRole::Data), .. }) => self.beside(plain()?),
                _ => plain()?,
            };
            options.set(&key, value);
        }
        options.known_to(definitions)
    }

    fn tables(&self, key: &str, written: &DeValue, definitions: &[Definition]) -> Result<Value> {
        let Some(entries) = written.as_array() else {
            bail!("`{key}` is a list of tables: start each one with [[{key}]], in double brackets");
        };
        let mut tables = Vec::new();
        for entry in entries {
            let line = self.line_of(entry.span().start);
            let read = || self.options(entry.get_ref().as_table().context("need a table")?, definitions);
            let options = read().with_context(|| format!("the [[{key}]] on line {line}"))?;
            tables.push(Value::Table(Options { line: Some(line), ..options }));
        }
        Ok(Value::List(tables))
    }

    /// A path that starts at the file's folder.
    fn beside(&self, value: Value) -> Value {
        let folder = self.path.parent().unwrap_or(Path::new(""));
        PathBuf::from_value(&value).map_or(value, |path| folder.join(path).into())
    }

    fn line_of(&self, offset: usize) -> usize {
        1 + self.text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count()
    }

    /// TOML takes a bare word for a damaged number, which is seldom what its author meant.
    fn syntax_error(&self, error: &toml::de::Error) -> anyhow::Error {
        let unquoted = || {
            let number = self.line_of(error.span()?.start);
            let (key, written) = self.text.lines().nth(number - 1)?.split_once('=')?;
            let (key, word) = (key.trim(), written.split('#').next()?.trim());
            let is_bare = !word.is_empty() && !word.contains(['"', '[', '{']) && !word.starts_with('\'');
            let is_the_fault = is_bare && DeValue::parse(word).is_err();
            let advice = match word.to_lowercase().as_str() {
                switch @ ("true" | "false") => format!("a switch is in lower case: write {key} = {switch}"),
                _ => format!("anything but a plain number needs quotes: write {key} = \"{word}\""),
            };
            is_the_fault.then(|| anyhow!("line {number}: {advice}"))
        };
        unquoted().unwrap_or_else(|| error.clone().into())
    }
}

/// A value as it stands in the file, so that `0.1` stays one tenth.
fn value(written: &DeValue) -> Result<Value> {
    Ok(match written {
        DeValue::Boolean(is_on) => Value::Switch(*is_on),
        DeValue::String(text) => text.as_ref().into(),
        DeValue::Integer(integer) if integer.radix() == 10 => integer.as_str().into(),
        DeValue::Float(float) => float.as_str().into(),
        DeValue::Array(items) => {
            Value::List(items.iter().map(|item| value(item.get_ref())).collect::<Result<_>>()?)
        }
        DeValue::Table(table) => {
            let mut options = Options::new();
            for (key, entry) in table {
                options.set(key.get_ref(), value(entry.get_ref())?);
            }
            Value::Table(options)
        }
        other => bail!("need a decimal number, a string or an array of them, not this {}", other.type_str()),
    })
}
