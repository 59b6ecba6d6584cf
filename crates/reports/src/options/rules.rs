//! The rules that hold between the options of a command.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};

use super::definition::{Definition, FileRole, Form};
use super::given::{Options, Origin, Value};
use super::parse::FromValue;

#[doc(hidden)]
impl Options {
    /// The same options under the names of their definitions.
    ///
    /// # Errors
    /// If a name is not known, or two spellings of one are given.
    pub fn known_to(&self, definitions: &[Definition]) -> Result<Self> {
        let mut known = self.only(|_| false);
        for (written, entry) in &self.entries {
            let is_meant = |name: &str| name.eq_ignore_ascii_case(written);
            let found = definitions.iter().find(|one| is_meant(one.name) || one.alias.is_some_and(is_meant));
            let Some(Definition { name, .. }) = found else {
                let names = Vec::from_iter(definitions.iter().map(|definition| definition.name)).join(", ");
                let noun = if matches!(entry.1, Origin::File(_)) { "key" } else { "option" };
                bail!("unknown {noun} `{written}`: need one of {names}");
            };
            let is_new = known.entries.insert((*name).to_owned(), entry.clone()).is_none();
            ensure!(is_new, "{} is given twice", known.spell(name));
        }
        Ok(known)
    }

    /// These options, and those of the `defaults` that none of them overrules.
    pub fn or(&self, defaults: &Self, definitions: &[Definition]) -> Self {
        let mut all = self.clone();
        let is_free = |name: &str| self.get(name).is_none() && !self.rule_out(name, definitions);
        all.entries.extend(defaults.only(is_free).entries);
        all
    }

    /// Checks that nothing is missing, and that all options go together.
    ///
    /// # Errors
    /// Names the options at fault.
    pub fn check(&self, definitions: &[Definition]) -> Result<()> {
        let spell = |definition: &Definition| match (&self.origin, &definition.form) {
            (Origin::CommandLine, Form::Positional) => definition.placeholder.to_owned(),
            (Origin::CommandLine, _) => self.spell(definition.name),
            _ => format!("`{}`", definition.name),
        };
        let missing = definitions.iter().filter(|one| one.is_required && self.get(one.name).is_none());
        let missing = Vec::from_iter(missing.map(spell));
        ensure!(missing.is_empty(), "need {}", missing.join(" and "));
        for Definition { name, conflicts, overrules, needs, .. } in
            definitions.iter().filter(|one| self.has(one.name))
        {
            if let Some(rival) = conflicts.iter().find(|rival| !overrules && self.has(rival)) {
                bail!("{} cannot go with {}", self.spell(name), self.spell(rival));
            }
            if let Some(other) = needs.filter(|other| !self.has(other)) {
                bail!("{} needs {}", self.spell(name), self.spell(other));
            }
        }
        Ok(())
    }

    /// A note for each option that is given and has no effect.
    pub fn idle(&self, definitions: &[Definition]) -> Vec<String> {
        let idle = definitions.iter().filter(|one| self.has(one.name) && !one.acts_in(self));
        idle.filter_map(|one| {
            Some(format!("{} has no effect {}", self.spell(one.name), one.condition?.otherwise))
        })
        .collect()
    }
}

impl Options {
    /// Whether one of these options cannot go with the option `name`.
    pub(super) fn rule_out(&self, name: &str, definitions: &[Definition]) -> bool {
        definitions.iter().any(|one| {
            one.name == name && one.conflicts.iter().any(|rival| self.has(rival))
                || one.conflicts.contains(&name) && self.has(one.name)
        })
    }

    /// The files that these options name, in their tables too.
    pub(crate) fn files(&self, definitions: &[Definition]) -> Vec<(FileRole, PathBuf)> {
        let mut files = Vec::new();
        for definition in
            definitions.iter().filter(|one| one.file.is_some() || matches!(one.form, Form::Tables(_)))
        {
            for item in self.get(definition.name).map_or(&[][..], Value::items) {
                match (&definition.form, item) {
                    (Form::Tables(inner), Value::Table(options)) => files.extend(options.files(inner)),
                    _ => files.extend(definition.file.zip(PathBuf::from_value(item).ok())),
                }
            }
        }
        files
    }
}
