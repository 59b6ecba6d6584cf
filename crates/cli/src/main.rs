//! The `angularity` command.

mod arguments;
mod commands;
mod configuration;
mod files;
mod latex;
mod list;
mod options;
mod output;
mod plot;
mod prediction_options;
mod progress;

use std::process::ExitCode;

use arguments::Arguments;
use clap::CommandFactory;
use commands::Outcome;
use output::Output;

fn run() -> anyhow::Result<Outcome> {
    let arguments = Arguments::read()?;
    if let Some(threads) = arguments.threads {
        rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global()?;
    }
    arguments.command.run(Arguments::command, &Output::new(arguments.format))
}

fn main() -> ExitCode {
    match run() {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::Disagreed) => ExitCode::from(1),
        Err(error) => {
            output::tell("error", format_args!("{error:#}"));
            ExitCode::from(2)
        }
    }
}
