//! Runs the binary and reads what it printed.

use assert_cmd::Command;
use serde_json::Value;
use tempfile::TempDir;

/// The binary with these arguments, split at white space. Add paths with `.arg`.
pub(crate) fn angularity(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_angularity"));
    command.args(arguments.split_whitespace());
    command
}

/// The same, run in a folder.
pub(crate) fn within(folder: &TempDir, arguments: &str) -> Command {
    let mut command = angularity(arguments);
    command.current_dir(folder);
    command
}

/// What a command that succeeds prints on stdout.
pub(crate) fn stdout(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap()
}

/// The rows of a command that succeeds.
pub(crate) fn rows(command: &mut Command) -> Vec<Value> {
    serde_json::from_str(&stdout(command.args(["--format", "json"]))).unwrap()
}

/// Asserts exit status 2, no results, and a message that holds every one of `parts`.
pub(crate) fn assert_refused(command: &mut Command, parts: &[&str]) {
    let outcome = command.assert().code(2).stdout("");
    let message = String::from_utf8_lossy(&outcome.get_output().stderr);
    for part in parts {
        assert!(message.contains(part), "{part:?} is missing from: {message}");
    }
}
