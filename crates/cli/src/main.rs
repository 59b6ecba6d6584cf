//! The `angularity` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    angularity::command_line::main(std::env::args_os()).into()
}
