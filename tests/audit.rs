//! `angularity audit`.

use std::fs;
use std::path::Path;

use assert_cmd::Command;
use serde_json::Value;
use tempfile::NamedTempFile;

use crate::run::{angularity, assert_refused, rows, stdout};

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../verify/tests/samples/rules-v1.toml");

fn file(contents: impl AsRef<[u8]>) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, contents).unwrap();
    file
}

fn with_rules(arguments: &str, rules: &(impl AsRef<Path> + ?Sized)) -> Command {
    let mut command = angularity(&format!("audit {arguments} --rules"));
    command.arg(rules.as_ref());
    command
}

#[test]
fn every_order_of_the_paper_passes() {
    let rows = rows(&mut angularity("audit"));
    for row in &rows {
        assert!(
            row.as_object().unwrap().keys().eq(["check", "expected", "found", "order", "status"]),
            "{row}"
        );
        assert_eq!(row["status"], "pass", "{row}");
    }
    let accuracies =
        rows.iter().filter(|row| row["check"] == "accuracy").map(|row| row["found"].as_str().unwrap());
    assert_eq!(
        Vec::from_iter(accuracies),
        ["LL", "NLL", "NLL'+O(αs)", "NNLL+O(αs)", "NNLL'+O(αs²)", "N3LL+O(αs²)"]
    );
}

#[test]
fn the_template_audits_as_the_papers_rules_however_it_is_saved() {
    let template = stdout(&mut angularity("audit --print-rules"));
    let from_windows = format!("\u{feff}{}", template.replace('\n', "\r\n"));
    let utf16 = Vec::from_iter(from_windows.encode_utf16().flat_map(u16::to_le_bytes));
    let built_in = stdout(&mut angularity("audit --order nllp"));
    assert!(built_in.contains("\nNLL': The accuracy is NLL'+O(αs), as claimed."), "{built_in}");
    for contents in [template.into_bytes(), utf16] {
        assert_eq!(stdout(&mut with_rules("--order NLL'", &file(contents))), built_in);
    }
}

#[test]
fn a_scheme_below_its_claim_exits_1_and_says_what_holds_it_back() {
    let verdict = "NNLL': The accuracy is NLL'+O(αs²), not the claimed NNLL'+O(αs²). It is held back by the \
                   cusp anomalous dimension (cusp = 2, where NNLL' needs 3).\n";
    let for_reading = with_rules("", SAMPLE).assert().code(1);
    assert!(String::from_utf8_lossy(&for_reading.get_output().stdout).ends_with(verdict));

    let for_scripts = with_rules("--order NNLLp --format json", SAMPLE).assert().code(1);
    let rows: Vec<Value> = serde_json::from_slice(&for_scripts.get_output().stdout).unwrap();
    assert_eq!([&rows[0]["status"], &rows[0]["expected"], &rows[0]["found"]], ["fail", "Γ₀ Γ₁ Γ₂", "Γ₀ Γ₁"]);
    for_scripts.stderr(format!("note: {verdict}"));
}

#[test]
fn bad_input_is_refused() {
    let too_many_loops = file(fs::read_to_string(SAMPLE).unwrap().replacen("cusp = 2", "cusp = 7", 1));
    let path = too_many_loops.path().to_str().unwrap();
    assert_refused(&mut with_rules("", path), &[path, "line 6", "cusp = 7", "0 ≤ cusp ≤ 4"]);
    assert_refused(&mut with_rules("", &file("")), &["version = 1", "--print-rules"]);
    assert_refused(&mut with_rules("", &file([b'#'; 100_001])), &["limit of 100000 bytes"]);
    assert_refused(&mut with_rules("", "absent.toml"), &["absent.toml"]);
    assert_refused(&mut with_rules("--order LL", SAMPLE), &["--order LL", "NLL', NNLL'"]);
    assert_refused(&mut with_rules("--print-rules", SAMPLE), &["--print-rules"]);
    assert_refused(&mut angularity("audit --order N4LL"), &["N4LL", "N3LL"]);
}

#[test]
fn a_prediction_follows_a_rules_file_and_never_replaces_it() {
    let predict = |arguments: &str, rules: Option<&Path>| {
        let mut command = angularity(&format!("predict --a 0 --tau 0.02,0.2 {arguments}"));
        command.args(rules.iter().flat_map(|rules| [Path::new("--rules"), rules]));
        command
    };
    let scheme = stdout(&mut angularity("audit --print-rules --order NLL"));
    let own = file(
        scheme.replace("matching = 0", "matching = 2\nform = \"standard\"\ndistribution = \"fixed-scales\""),
    );
    let expected = stdout(&mut predict("--order NLL --matching 2 --form standard --naive", None));
    assert_eq!(stdout(&mut predict("", Some(own.path()))), expected);

    let record = file("");
    stdout(predict("--record", None).arg(record.path()).arg("--rules").arg(own.path()));
    assert_eq!(stdout(angularity("predict --config").arg(record.path())), expected);
    assert_refused(predict("", Some(own.path())).arg("--record").arg(own.path()), &["input"]);

    let all = file(stdout(&mut angularity("audit --print-rules")));
    for order in ["", "--order NLLp"] {
        assert_eq!(stdout(&mut predict(order, Some(all.path()))), stdout(&mut predict(order, None)));
    }
    assert_refused(&mut predict("--order LL", Some(Path::new(SAMPLE))), &["no scheme for LL", "NLL', NNLL'"]);
}
