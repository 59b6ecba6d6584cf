//! Another program, named by an environment variable and timed in the same run.

use std::env;
use std::process::Command;

pub(crate) fn is_missing(variable: &str) -> bool {
    env::var(variable).is_err()
}

/// Runs the command in `variable`, with these further arguments.
pub(crate) fn run(variable: &str, arguments: impl IntoIterator<Item = String>) {
    let command = env::var(variable).expect("the variable holds a command");
    let mut words = command.split_whitespace();
    let program = words.next().expect("the command is not empty");
    let output = Command::new(program).args(words).args(arguments).output();
    assert!(output.is_ok_and(|output| output.status.success()), "{command} failed");
}
