//! `--record`, and `--config` for every command.

use std::fs;
use std::path::Path;

use tempfile::{TempDir, tempdir};

use crate::run::{angularity, assert_refused};

const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples");

/// Stdout and stderr.
fn printed(arguments: &str, record: &Path, folder: impl AsRef<Path>) -> [String; 2] {
    let mut command = angularity(&format!("--format json {arguments}"));
    let outcome = command.arg(record).current_dir(folder).assert().success();
    [&outcome.get_output().stdout, &outcome.get_output().stderr]
        .map(|text| String::from_utf8_lossy(text).into())
}

/// The record of a command, which must give the same rows and remarks from another folder.
fn recorded(command: &str, again: &str) -> toml::Table {
    let folder = tempdir().unwrap();
    let record = folder.path().join("record.toml");
    let first = printed(&format!("{command} --record"), &record, EXAMPLES);
    assert_eq!(printed(again, &record, &folder), first, "{command}");
    let text = fs::read_to_string(record).unwrap();
    assert!(text.contains(&format!("angularity {again} ")), "{text}");
    text.parse().unwrap()
}

#[test]
fn a_record_holds_the_version_and_the_defaults() {
    let record = recorded("predict --a 1/3 --tau 0.1,0.2", "predict --config");
    assert_eq!(record["written_by"].as_str(), Some(concat!("angularity ", env!("CARGO_PKG_VERSION"))));
    assert_eq!((record["a"].as_str(), record["order"].as_str()), (Some("1/3"), Some("NNLL'")));
    for (key, value) in [("alpha_s", 0.11), ("q", 91.1876), ("omega1", 0.4), ("n2", 0.85)] {
        assert_eq!(record[key].as_float(), Some(value), "{key}");
    }
    assert!(!record.contains_key("members") && !record.contains_key("record"));
}

#[test]
fn the_record_of_any_prediction_gives_it_again() {
    for options in [
        "",
        "--a -2 --tau 0.05",
        "--a 0 --bins 0:0.1:0.05,0.1:0.3:0.1 --uncertainty scan --members 3 --seed 18446744073709551615 --mu0 1.1",
        "--a 0.25 --tau 0.1 --scales canonical --no-shape --order nllp --mz 91.2 --uncertainty band",
        "--a 0 --tau 0.1 --alpha-s 0.11800000000000000000001 --matching 0 --digits 30",
        "--a 0 --tau 0.1 --order NLO",
        "--a 0 --tau 0.1 --order NLL --nf 4 --running exact --set cusp1=30 --set gamma_j0=1/3 --mu-s 8",
    ] {
        recorded(&format!("predict {options}"), "predict --config");
    }
}

#[test]
fn other_commands_are_recorded_too() {
    let fit = recorded("fit fit.toml --members 2", "fit");
    assert_eq!(fit["members"].as_integer(), Some(2));
    recorded("compare thrust-91.txt --a 0 --q 91.2 --window 6/Q,0.3", "compare --config");
    recorded("table gamma1 --a -1/3 --digits 20", "table --config");
    recorded("eval gap --a -1 --mu 5 --r 4.5", "eval gap --config");
}

#[test]
fn a_record_replaces_no_input_and_waits_for_success() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("p.toml");
    fs::write(&path, "tau = 0.1").unwrap();
    let predict = |options: &str| {
        let mut command = angularity(&format!("predict {options}"));
        command.current_dir(&folder);
        command
    };
    assert_refused(&mut predict("--config p.toml --record ./p.toml"), &["it is an input"]);
    assert_refused(&mut predict("--plot out.svg --record out.svg"), &["out.svg"]);
    assert_refused(&mut predict("--tau 0 --record p.toml"), &["τ = 0"]);
    assert_eq!(fs::read_to_string(&path).unwrap(), "tau = 0.1");
}
