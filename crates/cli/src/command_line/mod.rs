//! The command line: flags in, and text out.

mod flags;
mod terminal;

use std::ffi::OsString;
use std::io::{self, ErrorKind};

use anyhow::{Context, Result};
use clap::ArgMatches;
use clap_complete::Shell;
use reports::{Format, Table};

use terminal::{Terminal, tell};

const DONE: u8 = 0;
const DISAGREED: u8 = 1;
const BAD_INPUT: u8 = 2;

/// Runs the program on these arguments, the first of which is its name. Returns the exit status.
pub fn main(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> u8 {
    let matches = match flags::program().try_get_matches_from(arguments) {
        Ok(matches) => matches,
        Err(help_or_refusal) => {
            // A closed pipe is no error.
            let _ = help_or_refusal.print();
            return if help_or_refusal.use_stderr() { BAD_INPUT } else { DONE };
        }
    };
    match run(&matches) {
        Ok(true) => DONE,
        Ok(false) => DISAGREED,
        Err(error) if is_closed_pipe(&error) => DONE,
        Err(error) => {
            tell("error", format_args!("{error:#}"));
            BAD_INPUT
        }
    }
}

/// Whether every check agreed.
fn run(matches: &ArgMatches) -> Result<bool> {
    let (terminal, table) = if let Some((flags::COMPLETIONS, matches)) = matches.subcommand() {
        (Terminal::new(Format::Table), completions(*matches.get_one("shell").context("need a shell")?)?)
    } else {
        let (command, options) = flags::read(matches)?;
        let request = command.request(&options)?;
        let terminal = Terminal::new(request.format());
        let table = request.run(&terminal)?;
        (terminal, table)
    };
    terminal.finish(&table).or_else(|error| if is_closed_pipe(&error) { Ok(()) } else { Err(error) })?;
    Ok(table.agrees())
}

fn completions(shell: Shell) -> Result<Table> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut flags::program(), flags::NAME, &mut script);
    Ok(Table::of_text(String::from_utf8(script)?))
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}
