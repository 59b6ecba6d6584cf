//! A command: a function from options to a table, with all that a front end needs to offer it.

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};

use crate::formats::Format;
use crate::job::{Job, Monitor};
use crate::options::{Definition, FileRole, Form, Group, Options, choose, configuration, named, record};
use crate::table::Table;

crate::options! {
    /// The options that every command has, wherever they stand on the command line.
    struct Everywhere under "Everywhere" {
        /// How results are printed
        format: Format = named("FORMAT").default("table");
        /// Threads to use; results do not depend on it
        threads: Option<usize> = named("N").otherwise("all cores");
    }
}

crate::options! {
    struct ConfigurationFiles under "Configuration files" {
        /// Read options from a TOML file; those given here win
        config: Option<PathBuf> = named("FILE.toml").input();
        /// Write the version and every setting, as a configuration that gives the same result again
        record: Option<PathBuf> = named("FILE.toml").output();
    }
}

const MOST_THREADS: usize = 1024;

type Run = dyn Fn(&Options, &Job) -> Result<Table> + Send + Sync;

type Complete = fn(&mut Options) -> Vec<&'static str>;

enum Action {
    Run(Box<Run>),
    /// One of several commands is chosen by its name, as in `eval dilog`.
    Choose(Vec<Command>),
}

/// A function from [`Options`] to a [`Table`], with its help and the definitions of its options.
pub struct Command {
    name: &'static str,
    /// The words that call it, such as `eval dilog`.
    path: String,
    about: &'static str,
    examples: &'static str,
    definitions: Vec<Definition>,
    action: Action,
    /// Adds the defaults that depend on other options, for the record, and names the options that have no effect.
    complete: Complete,
}

#[doc(hidden)]
impl Command {
    /// A command whose options are the fields of `A`.
    pub fn new<A: Group + 'static>(name: &'static str, run: fn(A, &Job) -> Result<Table>) -> Self {
        Self::with_definitions(name, A::definitions(), move |options, job| run(A::read(options)?, job))
    }

    /// A command that reads its options itself.
    pub fn with_definitions(
        name: &'static str,
        mut definitions: Vec<Definition>,
        run: impl Fn(&Options, &Job) -> Result<Table> + Send + Sync + 'static,
    ) -> Self {
        for shared in ConfigurationFiles::definitions().into_iter().chain(Everywhere::definitions()) {
            if definitions.iter().all(|own| own.name != shared.name) {
                definitions.push(shared);
            }
        }
        Self::unexplained(name, definitions, Action::Run(Box::new(run)))
    }

    /// A family of commands, all of which have the options of `A`.
    pub fn family<A: Group>(name: &'static str, mut members: Vec<Self>) -> Self {
        members.iter_mut().for_each(|member| member.path = format!("{name} {}", member.name));
        Self::unexplained(name, A::definitions(), Action::Choose(members))
    }

    fn unexplained(name: &'static str, definitions: Vec<Definition>, action: Action) -> Self {
        Self {
            name,
            path: name.into(),
            about: "",
            examples: "",
            definitions,
            action,
            complete: |_| Vec::new(),
        }
    }

    /// Sets what it does, in one line, and the examples that end its help.
    pub fn explained(self, about: &'static str, examples: &'static str) -> Self {
        Self { about, examples, ..self }
    }

    /// Sets what adds the defaults that depend on other options, for `--record`.
    pub fn completed_by(self, complete: Complete) -> Self {
        Self { complete, ..self }
    }

    /// The options that every command has, wherever they stand on the command line.
    pub fn common_definitions() -> Vec<Definition> {
        Everywhere::definitions()
    }
}

impl Command {
    /// Its name on the command line.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it does, in one line.
    pub fn about(&self) -> &'static str {
        self.about
    }

    /// Examples of its use on the command line.
    pub fn examples(&self) -> &'static str {
        self.examples
    }

    /// Its options. Those of a family are the ones that all its members share.
    pub fn definitions(&self) -> &[Definition] {
        &self.definitions
    }

    /// The members of a family such as `eval`. Any other command has none.
    pub fn members(&self) -> &[Self] {
        match &self.action {
            Action::Run(_) => &[],
            Action::Choose(members) => members,
        }
    }

    /// The member of a family that has this name, in any case.
    ///
    /// # Errors
    /// If there is none.
    pub fn member(&self, name: &str) -> Result<&Self> {
        choose(&name.into(), self.members().iter().map(|member| (member.name, member))).context(self.name)
    }

    /// Runs the command.
    ///
    /// # Errors
    /// For bad input, with the value and the valid range, or [`Stopped`](crate::Stopped).
    pub fn run(&self, options: &Options, monitor: &dyn Monitor) -> Result<Table> {
        self.request(options)?.run(monitor)
    }

    /// Completes the options from their configuration file, and checks that they go together.
    ///
    /// # Errors
    /// If an option is unknown or missing, or the configuration file cannot be read.
    pub fn request(&self, options: &Options) -> Result<Request<'_>> {
        let Action::Run(run) = &self.action else {
            let names = Vec::from_iter(self.members().iter().map(Self::name));
            bail!("{} needs one of {}", self.name, names.join(", "));
        };
        let mut options = options.known_to(&self.definitions)?;
        if let Some(path) = ConfigurationFiles::read(&options)?.config {
            options = options.or(&configuration::read(&path, &self.definitions)?, &self.definitions);
        }
        options.check(&self.definitions)?;
        let everywhere = Everywhere::read(&options)?;
        if let Some(threads) = everywhere.threads {
            let name = options.spell("threads");
            ensure!(
                (1..=MOST_THREADS).contains(&threads),
                "{name}: {threads} is out of range: need 1 to {MOST_THREADS}"
            );
        }
        Ok(Request { command: self, run: run.as_ref(), options, everywhere })
    }
}

/// A command with all of its options, ready to run.
pub struct Request<'a> {
    command: &'a Command,
    run: &'a Run,
    options: Options,
    everywhere: Everywhere,
}

impl Request<'_> {
    /// The format in which the user wants the result.
    pub fn format(&self) -> Format {
        self.everywhere.format
    }

    /// The options, with those of the configuration file.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Runs the command. No output may replace an input or another output.
    ///
    /// # Errors
    /// For bad input, with the value and the valid range, or [`Stopped`](crate::Stopped).
    pub fn run(&self, monitor: &dyn Monitor) -> Result<Table> {
        self.check_outputs()?;
        let job = Job::new(monitor, &self.options);
        let run = || (self.run)(&self.options, &job);
        let result = match self.everywhere.threads {
            Some(threads) => rayon::ThreadPoolBuilder::new().num_threads(threads).build()?.install(run),
            None => run(),
        };
        let mut table = job.finish(result)?;
        if self.options.has("enclose") {
            table = table.enclosed()?;
        } else {
            table.note_estimates();
        }
        self.options.idle(&self.command.definitions).into_iter().for_each(|note| table.note(note));
        if let Some(path) = ConfigurationFiles::read(&self.options)?.record {
            files::write(&path, self.record()?.as_bytes())?;
        }
        Ok(table)
    }

    /// The version and every setting, as the text of a configuration file.
    ///
    /// # Errors
    /// If a path is not UTF-8.
    pub fn record(&self) -> Result<String> {
        let Command { path, definitions, complete, .. } = self.command;
        let mut options = self.options.clone();
        let unused = complete(&mut options);
        let is_worth_a_line = |one: &&Definition| !unused.contains(&one.name) || self.options.has(one.name);
        let definitions = &Vec::from_iter(definitions.iter().filter(is_worth_a_line).cloned());
        let needs_flag =
            definitions.iter().any(|one| one.name == "config" && matches!(one.form, Form::Named));
        record::text(&format!("{path}{}", if needs_flag { " --config" } else { "" }), &options, definitions)
    }

    fn check_outputs(&self) -> Result<()> {
        let files = self.options.files(&self.command.definitions);
        let [outputs, inputs] = [true, false].map(|is_output| {
            let wanted = files.iter().filter(|(role, _)| (*role == FileRole::Output) == is_output);
            Vec::from_iter(wanted.map(|(_, path)| path.as_path()))
        });
        Ok(files::check_outputs(&outputs, &inputs)?)
    }
}
