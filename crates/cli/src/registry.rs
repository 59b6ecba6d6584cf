//! The list of all commands, from which every front end is built.

use std::sync::LazyLock;

use reports::options::choose;
use reports::{Command, Options, Quiet, Result, Table, commands};

use crate::checks;

static ALL: LazyLock<Vec<Command>> = LazyLock::new(|| {
    vec![
        checks::verify(),
        commands::table(),
        commands::eval(),
        checks::audit(),
        checks::check(),
        commands::predict(),
        commands::coefficients(),
        commands::explain(),
        commands::jet_table(),
        commands::generate(),
        commands::merge(),
        commands::extract(),
        commands::data(),
        commands::compare(),
        commands::fit(),
        commands::figures(),
    ]
});

/// Every command, in the order of the help.
pub fn commands() -> &'static [Command] {
    &ALL
}

/// The command with this name: `"predict"`, or `"eval dilog"` for a member of a family.
///
/// # Errors
/// If there is none.
pub fn command(name: &str) -> Result<&'static Command> {
    let mut words = name.split_whitespace();
    let first = choose(&words.next().unwrap_or_default().into(), ALL.iter().map(|one| (one.name(), one)))?;
    words.try_fold(first, Command::member)
}

/// Runs the [`command`] with this name. Use [`Command::run`] to follow its progress or to stop it.
///
/// # Errors
/// For bad input, with the value and the valid range.
pub fn run(name: &str, options: &Options) -> Result<Table> {
    command(name)?.run(options, &Quiet)
}
