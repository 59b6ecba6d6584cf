//! What belongs to no one computation: the version, the help and the completions.

use std::fs;

use assert_cmd::Command;

use crate::run::{angularity, assert_refused, stdout};

#[test]
fn the_version_is_the_one_to_cite() {
    let version = env!("CARGO_PKG_VERSION");
    assert_eq!(stdout(&mut angularity("--version")), format!("angularity {version}\n"));
    assert!(include_str!("../CITATION.cff").contains(&format!("\nversion: {version}\n")));
}

#[test]
fn every_command_has_an_example_and_a_place_in_the_manual() {
    let help = stdout(&mut angularity("--help"));
    let listed = help
        .lines()
        .skip_while(|&line| line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next());
    let commands = Vec::from_iter(listed.filter(|&command| command != "help"));
    assert!(commands.contains(&"predict"), "{help}");
    for command in commands {
        let example = format!("  angularity {command}");
        assert!(stdout(angularity(command).arg("--help")).contains(&example), "{command}");
        assert!(include_str!("../docs/guide/commands.md").contains(&format!("`{command}")), "{command}");
    }
}

#[test]
fn bash_completes_commands_options_and_values() {
    let script = tempfile::NamedTempFile::new().unwrap();
    fs::write(&script, stdout(&mut angularity("completions bash"))).unwrap();
    let complete = r#"source "$0"; COMP_WORDS=(angularity "$@"); COMP_CWORD=$#
        _angularity angularity "${COMP_WORDS[$#]}" "${COMP_WORDS[$# - 1]}"; echo "${COMPREPLY[@]}""#;
    for (typed, completed) in
        [("pre", "predict"), ("predict --unc", "--uncertainty"), ("verify --only so", "soft")]
    {
        let mut bash = Command::new("bash");
        assert_eq!(
            stdout(bash.args(["-c", complete]).arg(script.path()).args(typed.split(' '))).trim(),
            completed
        );
    }
}

#[test]
fn the_other_shells_get_a_script_too() {
    for shell in ["zsh", "fish", "elvish", "powershell"] {
        assert!(stdout(angularity("completions").arg(shell)).contains("uncertainty"), "{shell}");
    }
    assert_refused(&mut angularity("completions csh"), &["csh", "bash"]);
}
