//! `--record`: every setting of a command, as a configuration file that gives the same result again.

use std::fmt::Write;
use std::path::{self, PathBuf};

use anyhow::{Context, Result};
use toml::de::DeValue;

use super::configuration::{VERSION, WRITTEN_BY};
use super::definition::{Definition, Fallback, FileRole, Form, ValueType};
use super::given::{Options, Value};
use super::parse::FromValue;

/// Options that say how to run and print, and not what to compute.
const NOT_SETTINGS: [&str; 3] = ["config", "format", "threads"];

/// The text of the record. `repeat` is the command line that reads it, but for the file's name.
pub(crate) fn text(repeat: &str, options: &Options, definitions: &[Definition]) -> Result<String> {
    let mut text =
        format!("# To get the same result again: angularity {repeat} THIS_FILE\nversion = {VERSION}\n");
    writeln!(text, "{WRITTEN_BY} = \"angularity {}\"\n", env!("CARGO_PKG_VERSION"))?;
    let is_output =
        |name: &str| definitions.iter().any(|one| one.name == name && one.file == Some(FileRole::Output));
    let settings = Vec::from_iter(definitions.iter().filter(|one| {
        !NOT_SETTINGS.contains(&one.name) && !is_output(one.name) && !one.needs.is_some_and(is_output)
    }));
    for definition in settings.iter().filter(|one| !matches!(one.form, Form::Tables(_))) {
        text += &match options.get(definition.name) {
            Some(value) => line(definition, value)?,
            None if holds_by_default(definition, options, definitions) => default_line(definition)?,
            None => String::new(),
        };
    }
    // In TOML the tables come last.
    for definition in settings {
        let (Form::Tables(inner), Some(tables)) = (&definition.form, options.get(definition.name)) else {
            continue;
        };
        for table in Vec::<Options>::from_value(tables)? {
            writeln!(text, "\n[[{}]]", definition.name)?;
            for (definition, value) in inner.iter().filter_map(|one| Some((one, table.get(one.name)?))) {
                text += &line(definition, value)?;
            }
        }
    }
    Ok(text)
}

fn holds_by_default(definition: &Definition, options: &Options, definitions: &[Definition]) -> bool {
    definition.acts_in(options)
        && definition.needs.is_none_or(|other| options.has(other))
        && !options.rule_out(definition.name, definitions)
}

/// A default that is a rule has no one value, and so becomes a comment.
fn default_line(definition: &Definition) -> Result<String> {
    Ok(match (&definition.form, definition.fallback) {
        (Form::Switch, _) => line(definition, &Value::Switch(false))?,
        (_, Some(Fallback::Value(value))) => line(definition, &value.into())?,
        (_, Some(Fallback::Rule(rule))) => format!("# {}: {rule}\n", definition.name),
        (_, None) => String::new(),
    })
}

fn line(definition: &Definition, value: &Value) -> Result<String> {
    Ok(format!("{} = {}\n", definition.name, written(definition.value_type, value)?))
}

fn written(value_type: ValueType, value: &Value) -> Result<String> {
    let quoted = |text: &str| toml::Value::from(text).to_string();
    Ok(match (value, value_type) {
        (Value::Switch(is_on), _) => is_on.to_string(),
        (Value::List(items), _) => {
            // A list in a list is a row of numbers, which stands in place of a file.
            let type_of =
                |item: &Value| if matches!(item, Value::List(_)) { ValueType::Number } else { value_type };
            let items = items.iter().map(|item| written(type_of(item), item)).collect::<Result<Vec<_>>>()?;
            format!("[{}]", items.join(", "))
        }
        (Value::Table(table), _) => {
            let entry = |(key, value)| Ok(format!("{} = {}", quoted(key), written(value_type, value)?));
            format!("{{ {} }}", table.iter().map(entry).collect::<Result<Vec<_>>>()?.join(", "))
        }
        // The record then works from any folder.
        (_, ValueType::Path) => {
            let path = path::absolute(PathBuf::from_value(value)?)?;
            quoted(
                path.to_str().with_context(|| format!("{} is not UTF-8, as TOML must be", path.display()))?,
            )
        }
        _ => {
            let text = value.text()?;
            if value_type != ValueType::Text && is_plain_number(&text) { text.into() } else { quoted(&text) }
        }
    })
}

/// Whether TOML reads this text as a number, and every reader of TOML keeps all of its digits.
fn is_plain_number(text: &str) -> bool {
    let is_number = matches!(
        DeValue::parse(text).map(|value| value.into_inner()),
        Ok(DeValue::Integer(_) | DeValue::Float(_))
    );
    is_number && text.len() <= 15 && text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.e".contains(&byte))
}
