//! Configuration files: the options of a command, written as TOML.
//!
//! Each key becomes the option of the same name, so a file and the command line cannot drift apart.

use std::ffi::OsString;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use clap::parser::ValueSource;
use clap::{ArgMatches, Command};
use toml::de::{DeTable, DeValue};

/// The format of `predict --config` that this release reads.
const VERSION: &str = "1";
pub(crate) const LARGEST_FILE: u64 = 1 << 20;

/// Options that a file may not set: its own name, and those that stand for no setting.
const EXCLUDED: [&str; 3] = ["config", "help", "version"];

/// The arguments that the file at `path` adds to those `given` on the command line, which win.
pub(crate) fn arguments(path: &Path, command: &Command, given: &ArgMatches) -> Result<Vec<OsString>> {
    let text = analysis::read_text(path, LARGEST_FILE)?;
    let read = || -> Result<Vec<OsString>> {
        as_arguments(&versioned_table(&text, VERSION)?, command, |id| is_overruled(id, given))
    };
    read().with_context(|| format!("in {}", path.display()))
}

/// The keys of a file, less its `version`, which must be the `known` one if it is given.
pub(crate) fn versioned_table<'a>(text: &'a str, known: &str) -> Result<DeTable<'a>> {
    let mut table = DeTable::parse(text)?.into_inner();
    if let Some(version) = table.remove("version") {
        let version = written(version.get_ref()).context("key `version`")?;
        ensure!(version == known, "version = {version} is not known: this release reads version {known}");
    }
    Ok(table)
}

/// Whether the command line sets this option, or the one that stands in its place.
fn is_overruled(id: &str, given: &ArgMatches) -> bool {
    let is_given = |id: &str| given.value_source(id) == Some(ValueSource::CommandLine);
    let rivals: &[&str] = match id {
        "tau" => &["bins"],
        "bins" => &["tau"],
        "no_shape" => &["omega1"],
        "omega1" | "gap" | "gap_scale" | "shape_basis" | "c_tau" => &["no_shape"],
        _ => &[],
    };
    is_given(id) || rivals.iter().any(|rival| is_given(rival))
}

/// One argument of `command` for each key of the table, but for those to `skip`.
pub(crate) fn as_arguments(
    table: &DeTable,
    command: &Command,
    skip: impl Fn(&str) -> bool,
) -> Result<Vec<OsString>> {
    let options = || command.get_arguments().filter(|option| !EXCLUDED.contains(&option.get_id().as_str()));
    let mut arguments = Vec::new();
    for (key, value) in table {
        let (key, value) = (key.get_ref(), value.get_ref());
        let long = key.replace('_', "-");
        let Some(option) = options().find(|option| option.get_long() == Some(&long)) else {
            let known = Vec::from_iter(
                options().filter_map(|option| option.get_long()).map(|long| long.replace('-', "_")),
            );
            bail!("unknown key `{key}`: need one of version, {}", known.join(", "));
        };
        let argument = match (option.get_action().takes_values(), value) {
            (false, DeValue::Boolean(is_set)) => is_set.then(|| format!("--{long}")),
            (false, _) => bail!("`{key}` must be true or false"),
            (true, value) => {
                Some(format!("--{long}={}", written(value).with_context(|| format!("key `{key}`"))?))
            }
        };
        arguments.extend(argument.filter(|_| !skip(option.get_id().as_str())).map(OsString::from));
    }
    Ok(arguments)
}

/// A value as it stands in the file, so that `0.1` stays one tenth.
fn written(value: &DeValue) -> Result<String> {
    Ok(match value {
        DeValue::String(text) => text.to_string(),
        DeValue::Integer(integer) if integer.radix() == 10 => integer.as_str().to_owned(),
        DeValue::Float(float) => float.as_str().to_owned(),
        DeValue::Array(items) if !items.iter().any(|item| item.get_ref().is_array()) => {
            items.iter().map(|item| written(item.get_ref())).collect::<Result<Vec<_>>>()?.join(",")
        }
        other => {
            bail!("need a decimal number, a string or a flat array of them, not this {}", other.type_str())
        }
    })
}

/// What is wrong with an option, without the advice on usage that suits only the command line.
pub(crate) fn cause(error: &clap::Error) -> String {
    let message = error.to_string();
    message.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ").to_owned()
}
