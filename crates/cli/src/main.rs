//! The `angularity` command.

mod commands;
mod files;
mod latex;
mod list;
mod options;
mod output;
mod progress;

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;

use commands::{Command, Outcome};
use output::{Format, Output};

/// e+e- angularity distributions at NNLL' accuracy (arXiv:1808.07867), with every number cross-checked.
#[derive(Parser)]
#[command(
    name = "angularity",
    version,
    after_help = "Exit status: 0 done, 1 a check disagreed, 2 bad input.\n\nExample:\n  angularity verify"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,

    /// How results are printed
    #[arg(long, global = true, default_value = "table", help_heading = "Everywhere")]
    format: Format,

    /// Threads to use; results do not depend on it [default: all cores]
    #[arg(long, global = true, value_name = "N", help_heading = "Everywhere", allow_hyphen_values = true)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

fn run(arguments: Arguments) -> anyhow::Result<Outcome> {
    if let Some(threads) = arguments.threads {
        rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global()?;
    }
    arguments.command.run(&Output::new(arguments.format))
}

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::Disagreed) => ExitCode::from(1),
        Err(error) => {
            // With stderr closed, the exit status is all that is left to tell.
            let _ = writeln!(std::io::stderr(), "error: {error:#}");
            ExitCode::from(2)
        }
    }
}
