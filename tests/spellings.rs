//! Options as people type them, and messages that say what to type instead.

use std::fs;

use assert_cmd::Command;
use tempfile::NamedTempFile;

use crate::run::{angularity, assert_refused, stdout};

#[test]
fn natural_spellings_mean_the_same() {
    for (typed, plain) in [
        ("predict --a 0 --bins 0:0.1:0.05,0.1:0.3:0.1", "predict --a 0 --bins 0,0.05,0.1,0.2,0.3"),
        ("table Gamma1 --a 0,0.5, --format CSV", "table gamma1 --a 0,0.5 --format csv"),
        ("table mu_variation --cj2 Paper", "table mu-variation --cj2 paper"),
        ("table f --a –0.5 --digits 1e1", "table f --a -0.5 --digits 10"),
        (
            "predict --a 0 --tau 10^-1 --uncertainty Scan --normalize BORN",
            "predict --a 0 --tau 0.1 --uncertainty scan --normalise born",
        ),
    ] {
        assert_eq!(stdout(&mut angularity(typed)), stdout(&mut angularity(plain)), "{typed}");
    }
}

fn configured(command: &str, text: &str) -> (Command, NamedTempFile) {
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    let mut command = angularity(command);
    command.arg(file.path());
    (command, file)
}

#[test]
fn a_key_has_the_spellings_of_its_flag() {
    let (mut command, _file) =
        configured("predict --config", "a = 0\ntau = 0.1\nnormalize = 'Born'\nQ = 200");
    assert_eq!(
        stdout(&mut command),
        stdout(&mut angularity("predict --a 0 --tau 0.1 --normalise born --q 200"))
    );
}

#[test]
fn a_slip_in_a_configuration_is_answered_with_what_to_write() {
    for (command, text, parts) in [
        ("predict --config", "a = 0\norder=NNLL", &["line 2", "order = \"NNLL\""][..]),
        ("predict --config", "order = NNLL' # the best", &["order = \"NNLL'\""]),
        ("predict --config", "a = 1/3", &["a = \"1/3\""]),
        ("predict --config", "naive = True", &["naive = true"]),
        ("predict --config", "normalise = 'born'\nnormalize = 'total'", &["given twice"]),
        ("fit", "[data]\nfile = 'x'", &["[[data]]", "double brackets"]),
        ("fit", "fit = ['alphas']", &["key `fit`", "\"alphas\"", "alpha_s, omega1"]),
    ] {
        let (mut command, _file) = configured(command, text);
        assert_refused(&mut command, parts);
    }
}

#[test]
fn an_option_without_effect_draws_a_note_and_changes_nothing() {
    for (command, idle) in [
        ("predict --a 0 --tau 0.1", "--members 5"),
        ("predict --a 0 --tau 0.1 --uncertainty band", "--seed 2"),
        ("predict --a 0 --tau 0.1 --order NLL", "--cj2 paper"),
        ("predict --a 0 --tau 0.1 --order NNLL", "--delta-r2 1"),
        ("predict --a 0 --tau 0.1 --order NNLL", "--run unread.run"),
        ("predict --a 0 --tau 0.1 --no-shape", "--r0 0.7"),
        ("predict --a 0 --tau 0.1 --no-shape", "--omega1 0.3"),
        ("predict --a 0 --tau 0.1 --scales canonical", "--n0 1"),
        ("predict --a 0 --tau 0.1 --order LO", "--gap 0.2"),
        ("explain --a 0 --tau 0.1 --order NLL", "--delta-cj2 1"),
        ("eval alpha-s --mu 10", "--omega1 0.3"),
        ("eval gap --a 0 --mu 5 --r 4", "--e-j 0.5"),
        ("table orders", "--digits 5"),
    ] {
        let without = angularity(command).assert().success().stderr("").get_output().stdout.clone();
        let with = angularity(&format!("{command} {idle}")).assert().success().stdout(without);
        let note = format!("note: {} has no effect", idle.split(' ').next().unwrap());
        assert!(String::from_utf8_lossy(&with.get_output().stderr).contains(&note), "{command} {idle}");
    }
}
