//! All that is known about one option. Flags, keys, keywords and their help follow from it.

use super::given::Options;

/// How an option is written.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Form {
    /// By its name alone: on or off.
    Switch,
    /// By its name, with a value.
    Named,
    /// By its place after the command.
    Positional,
    /// As a list of tables, each with these options. It has no flag.
    Tables(Vec<Definition>),
}

/// What kind of value an option takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueType {
    /// On or off.
    Switch,
    /// A whole number.
    Integer,
    /// A number, read exactly.
    Number,
    /// A list of numbers, or ranges FROM:TO:STEP.
    Numbers,
    /// A file or a folder.
    Path,
    /// Words, or anything else.
    #[default]
    Text,
}

/// One of the few values that an option takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// What to write, in any case.
    pub name: &'static str,
    /// What it means, where the name does not say.
    pub help: &'static str,
}

impl Choice {
    #[doc(hidden)]
    pub const fn new(name: &'static str, help: &'static str) -> Self {
        Self { name, help }
    }
}

/// What holds when an option is not given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fallback {
    /// This value.
    Value(&'static str),
    /// A rule, in words.
    Rule(&'static str),
}

/// What a command does with the file that an option names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileRole {
    Input,
    /// An input whose path, in a configuration file, starts at that file's folder.
    Data,
    Output,
}

/// A condition without which an option has no effect.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Condition {
    pub(crate) holds: fn(&Options) -> bool,
    /// Completes "… has no effect".
    pub(crate) otherwise: &'static str,
}

/// The one definition of an option.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Definition {
    /// Its key and keyword. The flag has `-` for `_`.
    pub name: &'static str,
    /// Another spelling of the name.
    pub alias: Option<&'static str>,
    /// What it does, in one line.
    pub help: String,
    /// The section of the help in which it stands, if any.
    pub heading: Option<&'static str>,
    /// What stands for its value in the help, such as `GEV`.
    pub placeholder: &'static str,
    /// How it is written.
    pub form: Form,
    /// What kind of value it takes.
    pub value_type: ValueType,
    /// Its values, if they are few.
    pub choices: Vec<Choice>,
    /// Whether it must be given.
    pub is_required: bool,
    /// Whether it takes several values.
    pub is_repeated: bool,
    /// What holds without it.
    pub fallback: Option<Fallback>,
    /// The value that the flag has when none follows it.
    pub bare_value: Option<&'static str>,
    pub(crate) conflicts: &'static [&'static str],
    /// Whether it is accepted together with its `conflicts`, which then have no effect.
    pub(crate) overrules: bool,
    pub(crate) needs: Option<&'static str>,
    pub(crate) condition: Option<Condition>,
    pub(crate) file: Option<FileRole>,
}

fn written_as(form: Form, placeholder: &'static str) -> Definition {
    Definition {
        name: "",
        alias: None,
        help: String::new(),
        heading: None,
        placeholder,
        form,
        value_type: ValueType::default(),
        choices: Vec::new(),
        is_required: false,
        is_repeated: false,
        fallback: None,
        bare_value: None,
        conflicts: &[],
        overrules: false,
        needs: None,
        condition: None,
        file: None,
    }
}

/// An option with a value, for which `placeholder` stands in the help.
pub fn named(placeholder: &'static str) -> Definition {
    written_as(Form::Named, placeholder)
}

/// An option that is known by its place.
pub fn positional(placeholder: &'static str) -> Definition {
    written_as(Form::Positional, placeholder)
}

/// An option that is on or off.
pub fn switch() -> Definition {
    written_as(Form::Switch, "")
}

/// A list of tables with these options.
pub fn tables(definitions: Vec<Definition>) -> Definition {
    written_as(Form::Tables(definitions), "")
}

/// Stands for a field that is itself a group of options.
pub fn group() -> Definition {
    named("")
}

#[doc(hidden)]
impl Definition {
    /// The value that holds without it. A field that is no `Option` is given this value.
    pub fn default(self, value: &'static str) -> Self {
        Self { fallback: Some(Fallback::Value(value)), ..self }
    }

    /// What holds without it, in words.
    pub fn otherwise(self, rule: &'static str) -> Self {
        Self { fallback: Some(Fallback::Rule(rule)), ..self }
    }

    /// The value of the flag when none follows it.
    pub fn bare(self, value: &'static str) -> Self {
        Self { bare_value: Some(value), ..self }
    }

    /// Another spelling of its name.
    pub fn alias(self, alias: &'static str) -> Self {
        Self { alias: Some(alias), ..self }
    }

    /// It is refused together with these. Either side overrules the other in a configuration file.
    pub fn conflicts(self, conflicts: &'static [&'static str]) -> Self {
        Self { conflicts, ..self }
    }

    /// As [`Definition::conflicts`], but given side by side with them it wins.
    pub fn overrules(self, conflicts: &'static [&'static str]) -> Self {
        Self { conflicts, overrules: true, ..self }
    }

    /// It is refused without this other option.
    pub fn needs(self, other: &'static str) -> Self {
        Self { needs: Some(other), ..self }
    }

    /// Unless the test `holds`, it draws the note "… has no effect `otherwise`".
    pub fn acts_if(self, holds: fn(&Options) -> bool, otherwise: &'static str) -> Self {
        Self { condition: Some(Condition { holds, otherwise }), ..self }
    }

    /// It names a file that is read, or updated, and that no output may replace.
    pub fn input(self) -> Self {
        Self { file: Some(FileRole::Input), ..self }
    }

    /// It names an input whose path, in a configuration file, starts at that file's folder.
    pub fn data(self) -> Self {
        Self { file: Some(FileRole::Data), ..self }
    }

    /// It names a file that is written. The path is checked before any work.
    pub fn output(self) -> Self {
        Self { file: Some(FileRole::Output), ..self }
    }

    /// Completes a definition with what its field says.
    pub fn of_field(self, name: &'static str, help: &[&str], heading: Option<&'static str>) -> Self {
        Self { name, help: help.concat().trim().to_owned(), heading, ..self }
    }
}

impl Definition {
    /// The help, with the default.
    pub fn description(&self) -> String {
        match self.fallback {
            Some(Fallback::Value(text) | Fallback::Rule(text)) => format!("{} [default: {text}]", self.help),
            None => self.help.clone(),
        }
    }

    /// Whether it has an effect among these options.
    pub(crate) fn acts_in(&self, options: &Options) -> bool {
        self.condition.is_none_or(|condition| (condition.holds)(options))
    }
}
