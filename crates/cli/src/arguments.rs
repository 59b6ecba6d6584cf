//! Reads the command line.

use std::path::PathBuf;

use anyhow::{Result, anyhow};
use clap::{Arg, CommandFactory, FromArgMatches, Parser};

use crate::commands::Command;
use crate::configuration;
use crate::output::Format;

/// e+e- angularity distributions at NNLL' accuracy (arXiv:1808.07867), with every number cross-checked.
#[derive(Parser)]
#[command(name = "angularity", version)]
#[command(
    after_help = "Exit status: 0 done, 1 a check disagreed, 2 bad input.\n\nExample:\n  angularity verify"
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,

    /// How results are printed
    #[arg(long, global = true, default_value = "table", help_heading = "Everywhere")]
    pub(crate) format: Format,

    /// Threads to use; results do not depend on it [default: all cores]
    #[arg(long, global = true, value_name = "N", help_heading = "Everywhere")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub(crate) threads: Option<u16>,
}

/// Lets `-1/3` and `-1,-0.5` stand as values, wherever one value is expected.
fn with_negative_values(command: clap::Command) -> clap::Command {
    let allow = |option: Arg| {
        let takes_one_value = matches!(option.get_action(), clap::ArgAction::Set);
        let is_path = option.get_value_parser().type_id() == clap::value_parser!(PathBuf).type_id();
        if takes_one_value && !is_path { option.allow_hyphen_values(true) } else { option }
    };
    command.mut_args(allow).mut_subcommands(with_negative_values)
}

impl Arguments {
    /// The command line, completed by the configuration file that `predict --config` names.
    pub(crate) fn read() -> Result<Self> {
        let mut command = with_negative_values(Self::command());
        let mut matches = command.get_matches_mut();
        if let Some(("predict", given)) = matches.subcommand()
            && let Some(path) = given.get_one::<PathBuf>("config")
            && let Some(predict) = command.find_subcommand("predict")
        {
            let all = std::env::args_os().chain(configuration::arguments(path, predict, given)?);
            let refusal =
                |error: clap::Error| anyhow!("in {}: {}", path.display(), configuration::cause(&error));
            matches = command.clone().try_get_matches_from(all).map_err(refusal)?;
        }
        Ok(Self::from_arg_matches(&matches)?)
    }
}
