//! Other programs, timed in the same run: our own in `validation/baselines`, and any that a variable names.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

fn validation() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../validation")
}

fn interpreter() -> PathBuf {
    validation().join(".venv/bin/python")
}

/// `validation/run install` has not been run.
pub(crate) fn lacks_python() -> bool {
    !interpreter().exists()
}

pub(crate) fn in_python(name: &str) -> Command {
    let mut command = Command::new(interpreter());
    command.args(["-m", &format!("baselines.{name}")]).current_dir(validation());
    command
}

/// Compiles the program first.
pub(crate) fn in_c(name: &str) -> Command {
    compiled("cc", &format!("{name}.c"), &[])
}

/// Compiles the program first. It needs GCC, glibc and a processor with AVX2.
pub(crate) fn in_vectorised_cpp(name: &str) -> Command {
    compiled("g++", &format!("{name}.cpp"), &["-mavx2", "-mfma", "-ffp-contract=off", "-lquadmath", "-lmvec"])
}

fn compiled(compiler: &str, file: &str, flags: &[&str]) -> Command {
    let source = validation().join("baselines").join(file);
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file).with_extension("");
    run(Command::new(compiler).args(["-O2", "-o"]).args([&program, &source]).args(flags).arg("-lm"));
    Command::new(program)
}

/// The command that this environment variable holds, if it is set.
pub(crate) fn named_by(variable: &str) -> Option<Command> {
    let text = env::var(variable).ok()?;
    let mut words = text.split_whitespace();
    let mut command = Command::new(words.next()?);
    command.args(words);
    Some(command)
}

pub(crate) fn run(command: &mut Command) {
    assert!(command.output().is_ok_and(|output| output.status.success()), "{command:?} failed");
}
