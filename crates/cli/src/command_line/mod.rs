//! The command line: flags in, and text out.

mod flags;
mod signals;
mod terminal;

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::path::Path;

use anyhow::{Context, Result};
use clap::ArgMatches;
use clap_complete::Shell;
use reports::{Format, Table};

use signals::Signals;
use terminal::{Terminal, tell};

const DONE: u8 = 0;
const DISAGREED: u8 = 1;
const BAD_INPUT: u8 = 2;
/// The one command that outlives a signal, for as long as it takes to save its work.
pub const SAVES_WHEN_STOPPED: &str = "generate";

/// Runs the program on these arguments, the first of which is its name. Returns the exit status.
pub fn main(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> u8 {
    let arguments = Vec::from_iter(arguments.into_iter().map(Into::<OsString>::into));
    let matches = match flags::program().try_get_matches_from(&arguments) {
        Ok(matches) => matches,
        Err(help_or_refusal) => {
            // A closed pipe is no error.
            let _ = help_or_refusal.print();
            return if help_or_refusal.use_stderr() { BAD_INPUT } else { DONE };
        }
    };
    let signals = Signals::default();
    let status = match run(&matches, arguments[0].as_ref(), &signals) {
        Ok(true) => DONE,
        Ok(false) => DISAGREED,
        Err(error) if is_closed_pipe(&error) => DONE,
        Err(error) => {
            tell("error", format_args!("{error:#}"));
            BAD_INPUT
        }
    };
    signals.pass_on();
    status
}

/// Whether every check agreed.
fn run(matches: &ArgMatches, program: &Path, signals: &Signals) -> Result<bool> {
    let terminal = |format| Terminal::new(format, program, signals);
    let (terminal, table) = if let Some((flags::COMPLETIONS, matches)) = matches.subcommand() {
        (terminal(Format::Table), completions(*matches.get_one("shell").context("need a shell")?)?)
    } else {
        let (command, options) = flags::read(matches)?;
        let request = command.request(&options)?;
        if command.name() == SAVES_WHEN_STOPPED {
            signals.catch()?;
        }
        let terminal = terminal(request.format());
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
