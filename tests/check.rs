//! `angularity check`.

use std::fs;

use angularity::Options;
use assert_cmd::Command;
use serde_json::Value;
use tempfile::NamedTempFile;

use crate::run::{angularity, assert_refused, rows, stdout};

const SINGULAR: &str = "--scales canonical --no-shape --matching 0 --normalise born";

fn file(contents: &str) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, contents).unwrap();
    file
}

fn check(arguments: &str, file: &NamedTempFile) -> Command {
    let mut command = angularity(&format!("check {arguments}"));
    command.arg(file.path());
    command
}

/// The rows of a check that ends in a disagreement.
fn disagreement(arguments: &str, contents: &str) -> Vec<Value> {
    let outcome = check(&format!("{arguments} --format json"), &file(contents)).assert().code(1);
    serde_json::from_slice(&outcome.get_output().stdout).unwrap()
}

fn predicted(arguments: &str) -> String {
    stdout(&mut angularity(&format!("predict --a -0.5 --tau 0.03,0.06,0.12,0.24 {SINGULAR} {arguments}")))
}

#[test]
fn what_our_own_commands_print_agrees() {
    assert_eq!(rows(&mut check(SINGULAR, &file(&predicted(""))))[0]["status"], "agrees");
    for format in ["csv", "json", "mathematica"] {
        for (command, options) in [
            ("predict --a -1,0 --tau 0.02,0.2", ""),
            ("predict --a 0.5 --bins 0,0.1,0.3", ""),
            ("coefficients --a -0.5,0", ""),
            ("explain --a -0.5 --tau 0.1", "--a -0.5 --tau 0.1"),
        ] {
            let printed = file(&stdout(&mut angularity(&format!("{command} --format {format}"))));
            assert_eq!(rows(&mut check(options, &printed))[0]["status"], "agrees", "{command} as {format}");
        }
    }
}

#[test]
fn a_convention_and_a_coefficient_make_one_answer_of_two_rows() {
    let rows = disagreement(SINGULAR, &predicted("--product full --set c_s2=61.5"));
    let [convention, coefficient] = &rows[..] else { panic!("{rows:?}") };
    assert_eq!([&convention["status"], &convention["suspect"]], ["explained", "product"]);
    assert_eq!([&convention["ours"], &convention["theirs"]], ["expanded", "full"]);
    assert_eq!((&coefficient["answer"], &coefficient["suspect"]), (&1.into(), &"c_s2".into()));
    assert!((coefficient["theirs"].as_f64().unwrap() - 61.5).abs() < 1e-4, "{coefficient}");
    assert!(coefficient["digits"].as_f64().unwrap() > 9.0);
}

#[test]
fn what_nothing_explains_shows_its_worst_row() {
    let rows = disagreement(SINGULAR, &predicted("--set c_s2=61.5 --set cusp1=30"));
    assert_eq!(
        (rows.len(), &rows[0]["status"], &rows[0]["suspect"]),
        (1, &"unexplained".into(), &Value::Null)
    );
    assert!(rows[0]["remark"].as_str().unwrap().contains("8 of 8 numbers differ; the worst is"), "{rows:?}");
}

#[test]
fn the_template_keeps_what_is_given_and_waits_to_be_filled_in() {
    let points = rows(&mut angularity("check --template --a 0 --order NLL --q 91.2"));
    assert!(points.len() >= 6);
    for point in points {
        assert_eq!(
            (&point["order"], &point["q"], &point["cumulant"]),
            (&"NLL".into(), &91.2.into(), &Value::Null)
        );
    }
    let empty = file(&stdout(&mut angularity("check --template --order N3LL")));
    assert_refused(&mut check("", &empty), &["no number to compare"]);
}

#[test]
fn an_option_is_noted_if_no_row_uses_it() {
    let notes = |rows: &str| {
        check("--cj2 paper", &file(&format!("a order tau cumulant\n{rows}"))).output().unwrap().stderr
    };
    let has_note = |rows| String::from_utf8(notes(rows)).unwrap().contains("--cj2 has no effect");
    assert_eq!(["0 NLL 0.1 0.8", "0 NLL 0.1 0.8\n0 NNLLp 0.1 0.8"].map(has_note), [true, false]);
}

#[test]
fn bad_input_is_refused() {
    let sheet = file("tau,cumulant\n0.1,0.8\n0.2,oops\n");
    assert_refused(&mut check("", &sheet), &[sheet.path().to_str().unwrap(), "line 3", "oops"]);
    assert_refused(&mut check("--template", &sheet), &["--template"]);
    assert_refused(&mut check("--a 0,0.5", &sheet), &["one value of a"]);
    assert_refused(&mut check("", &file("")), &["no rows"]);
    assert_refused(&mut angularity("check"), &["--template"]);
    assert_refused(&mut angularity("check absent.csv"), &["absent.csv"]);
}

#[test]
fn rows_in_memory_are_checked_as_a_file_is_and_a_float_has_all_its_digits() {
    let check = |rows: Vec<Options>| angularity::run("check", &Options::new().with("rows", rows));
    let row = Options::new().with("a", -0.1).with("tau", 0.1);
    let scale = row.clone().with("--mu-j", 30.0).with("no_shape", true).with("mu_j", 30.0);
    assert!(check(vec![row.clone().with("cusp0", 16.0 / 3.0), scale]).unwrap().agrees());
    assert!(check(vec![row.clone().with("cusp0", "5.3")]).unwrap().agrees());
    let table = check(vec![row.clone().with("cusp0", 5.3)]).unwrap();
    assert_eq!((table.agrees(), table.rows()[0][2].to_string()), (false, "cusp0".into()));

    for (rows, expected) in [(vec![], "no number"), (vec![row.with("cumulant", f64::NAN)], "row 1: cumulant")]
    {
        let message = format!("{:#}", check(rows).unwrap_err());
        assert!(message.contains(expected), "{message}");
    }
}
