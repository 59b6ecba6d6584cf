//! Flags, made from the definitions of the options. The library checks their values.

use std::ffi::{OsStr, OsString};

use anyhow::{Context, Result};
use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, ValueHint, value_parser};
use clap_complete::Shell;
use reports::options::{Choice, Form, ValueType};
use reports::{Command, Definition, Options, Value};

use crate::registry;

pub(super) const NAME: &str = "angularity";
/// The one command that belongs to the command line alone.
pub(super) const COMPLETIONS: &str = "completions";

pub(super) fn program() -> clap::Command {
    let common = Command::common_definitions();
    let completions = clap::Command::new(COMPLETIONS)
        .about("Print a script that completes commands and options in a shell")
        .after_help(examples(
            "angularity completions bash > ~/.local/share/bash-completion/completions/angularity",
        ))
        .arg(
            Arg::new("shell")
                .value_name("SHELL")
                .required(true)
                .ignore_case(true)
                .value_parser(value_parser!(Shell)),
        );
    clap::Command::new(NAME)
        .bin_name(NAME)
        .version(env!("CARGO_PKG_VERSION"))
        .about("e+e- angularity distributions at NNLL' accuracy (arXiv:1808.07867), with every number cross-checked")
        .after_help(format!("Exit status: 0 done, 1 a check disagreed, 2 bad input.\n\n{}", examples("angularity verify")))
        .args(common.iter().flat_map(flag).map(|flag| flag.global(true)))
        .subcommands(registry::commands().iter().map(|command| subcommand(command, &common)))
        .subcommand(completions)
        .subcommand_required(true)
        .arg_required_else_help(true)
}

/// The options that are `inherited` may also stand before the command's name.
fn subcommand(command: &Command, inherited: &[Definition]) -> clap::Command {
    let is_family = !command.members().is_empty();
    let own = command.definitions().iter().filter(|own| inherited.iter().all(|other| other.name != own.name));
    let inherited = [inherited, command.definitions()].concat();
    clap::Command::new(command.name())
        .about(command.about())
        .after_help(examples(command.examples()))
        .args(own.flat_map(flag).map(|flag| flag.global(is_family)))
        .subcommands(command.members().iter().map(|member| subcommand(member, &inherited)))
        .subcommand_required(is_family)
        .arg_required_else_help(is_family)
}

fn examples(lines: &str) -> String {
    let heading = if lines.matches("angularity ").count() > 1 { "Examples:" } else { "Example:" };
    lines
        .lines()
        .fold(heading.to_owned(), |text, line| format!("{text}\n  {line}").trim_end_matches(' ').into())
}

fn flag(definition: &Definition) -> Option<Arg> {
    let required = if definition.is_required { " [required]" } else { "" };
    let flag =
        Arg::new(definition.name).help(definition.description() + required).help_heading(definition.heading);
    let named = |flag: Arg| flag.long(definition.name.replace('_', "-")).aliases(definition.alias);
    let flag = match definition.form {
        Form::Switch => return Some(named(flag).action(ArgAction::SetTrue)),
        Form::Named => named(flag),
        Form::Positional => flag,
        _ => return None,
    };
    let is_path = definition.value_type == ValueType::Path;
    let flag = flag
        .value_name(definition.placeholder)
        .value_parser(AsTyped(definition.choices.clone()))
        .action(if definition.is_repeated { ArgAction::Append } else { ArgAction::Set })
        .value_hint(if is_path { ValueHint::AnyPath } else { ValueHint::Unknown });
    Some(match definition.bare_value {
        Some(value) => flag.num_args(0..=1).default_missing_value(value),
        // `-1/3` and `-1,-0.5` stand as values.
        None => {
            flag.allow_hyphen_values(!is_path && !definition.is_repeated && definition.choices.is_empty())
        }
    })
}

/// Takes any value, and knows the choices for the help and the completions.
#[derive(Clone)]
struct AsTyped(Vec<Choice>);

impl TypedValueParser for AsTyped {
    type Value = OsString;

    fn parse_ref(&self, _: &clap::Command, _: Option<&Arg>, value: &OsStr) -> Result<OsString, clap::Error> {
        Ok(value.into())
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let value = |choice: &Choice| match choice.help {
            "" => PossibleValue::new(choice.name),
            help => PossibleValue::new(choice.name).help(help),
        };
        (!self.0.is_empty()).then(|| Box::new(self.0.iter().map(value)) as _)
    }
}

/// The command that was called, with its options.
pub(super) fn read(matches: &ArgMatches) -> Result<(&'static Command, Options)> {
    let (name, mut matches) = matches.subcommand().context("need a command")?;
    let mut command = registry::command(name)?;
    while let Some((name, inner)) = matches.subcommand() {
        (command, matches) = (command.member(name)?, inner);
    }
    let mut options = Options::from_command_line();
    for definition in command.definitions() {
        if let Some(value) = value(definition, matches) {
            options.set(definition.name, value);
        }
    }
    Ok((command, options))
}

fn value(definition: &Definition, matches: &ArgMatches) -> Option<Value> {
    let typed = |text: &OsString| match definition.value_type {
        ValueType::Path => Value::Path(text.into()),
        _ => Value::Text(text.to_string_lossy().into()),
    };
    match definition.form {
        Form::Switch => matches.get_flag(definition.name).then_some(true.into()),
        Form::Tables(_) => None,
        _ if definition.is_repeated => {
            Some(Value::List(matches.get_many(definition.name)?.map(typed).collect()))
        }
        _ => matches.get_one(definition.name).map(typed),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_definitions_make_a_sound_command_line() {
        super::program().debug_assert();
    }
}
