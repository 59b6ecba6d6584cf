//! One module a command.

mod audit;
mod compare;
mod completions;
mod data;
mod eval;
mod figures;
mod fit;
mod generator;
mod jet_table;
mod predict;
mod table;
mod verify;

use anyhow::Result;
use clap::Subcommand;

use crate::output::Output;

/// How a command that ran to its end went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Done,
    Disagreed,
}

#[derive(Subcommand)]
#[allow(clippy::large_enum_variant, reason = "there is only ever one")]
pub(crate) enum Command {
    Verify(verify::Arguments),
    Table(table::Arguments),
    Eval(eval::Arguments),
    Audit(audit::Arguments),
    Predict(predict::Arguments),
    JetTable(jet_table::Arguments),
    #[command(flatten)]
    Generator(generator::Command),
    Data(data::Arguments),
    Compare(compare::Arguments),
    Fit(fit::Arguments),
    Figures(figures::Arguments),
    Completions(completions::Arguments),
}

impl Command {
    /// `program` describes the whole command line.
    pub(crate) fn run(self, program: fn() -> clap::Command, output: &Output) -> Result<Outcome> {
        match self {
            Self::Verify(arguments) => return arguments.run(output),
            Self::Audit(arguments) => return arguments.run(output),
            Self::Table(arguments) => arguments.run(output)?,
            Self::Eval(arguments) => arguments.run(output)?,
            Self::Predict(arguments) => arguments.run(output)?,
            Self::JetTable(arguments) => arguments.run()?,
            Self::Generator(command) => command.run(output)?,
            Self::Data(arguments) => arguments.run(output)?,
            Self::Compare(arguments) => arguments.run(output)?,
            Self::Fit(arguments) => arguments.run(output)?,
            Self::Figures(arguments) => arguments.run(output)?,
            Self::Completions(arguments) => arguments.run(program(), output)?,
        }
        Ok(Outcome::Done)
    }
}
