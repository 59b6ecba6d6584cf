//! Every command that predicts says when its numbers are unphysical.

use std::fs;

use assert_cmd::Command;
use serde_json::Value;

use crate::run::{angularity, rows};

fn remarks(command: &mut Command) -> String {
    String::from_utf8_lossy(&command.assert().success().get_output().stderr).into()
}

fn assert_warns(command: &mut Command, parts: &[&str]) {
    let remarks = remarks(command);
    let is_meant = |line: &str| line.starts_with("warning: ") && parts.iter().all(|part| line.contains(part));
    assert!(remarks.lines().any(is_meant), "{parts:?} is missing from: {remarks}");
}

#[test]
fn an_unphysical_prediction_comes_with_its_cause_and_a_way_out() {
    for (command, parts) in [
        ("predict --a -1 --matching 1 --tau 1", &["does not end at 1", "1.04", "set matching to 2"][..]),
        ("predict --a -2", &["does not end at 1", "1.06", "`generate`"]),
        ("predict --a 0.5 --r0 25 --q 300 --tau 0.01", &["leaves [0, 1]", "140", "r0"]),
        ("explain --a 0.5 --r0 25 --q 300 --tau 0.01", &["leaves [0, 1]", "140", "r0"]),
        ("predict --a 0 --alpha-s 0.1158 --omega1 0.146 --tau 0.007,0.008", &["negative", "raise omega1"]),
        ("predict --a 0 --alpha-s 0.1158 --omega1 0.146 --bins 0.007,0.02", &["oscillates", "raise omega1"]),
        ("predict --q 10.58", &["5 massless flavours", "above 27 GeV"]),
        ("predict --a 0 --bins 0.1,0.1000000000000001", &["too narrow for f64", "digits"]),
        ("predict --a 0 --order LO --tau 0.001 --digits 12", &["leaves [0, 1]", "resummed order"]),
        ("predict --order LO --tau 0.001", &["leaves [0, 1]", "4 more of this kind"]),
        // So many rows are streamed.
        (
            "predict --a 0,0.5 --order LO --tau 0.00001:0.6:0.00001 --format csv",
            &["leaves [0, 1]", "a = 0.5"],
        ),
    ] {
        assert_warns(&mut angularity(command), parts);
    }
}

#[test]
fn ordinary_predictions_print_no_remark() {
    for options in [
        "",
        "--order NLL --q 207",
        "--a 0 --no-shape",
        "--bins 0:0.5:0.01 --uncertainty band",
        "--a 0 --order NLO --tau 0.2",
    ] {
        assert_eq!(remarks(&mut angularity(&format!("predict {options}"))), "", "{options}");
    }
}

#[test]
fn digits_resolve_a_bin_that_is_too_narrow_for_f64() {
    let narrow = "predict --a 0 --order NLL --bins 0.1,0.1000000000000001 --digits 8";
    assert!(!remarks(&mut angularity(narrow)).contains("warning"));
    let point = rows(&mut angularity("predict --a 0 --order NLL --tau 0.1 --digits 8"));
    assert_eq!(rows(&mut angularity(narrow))[0]["value"], point[0]["distribution"]);
}

#[test]
fn digits_past_the_endpoint_are_the_same_in_any_list() {
    let last =
        |options: &str| rows(&mut angularity(&format!("predict --a 0 --digits 5 {options}"))).pop().unwrap();
    let alone = last("--tau 0.6");
    assert_eq!((&alone["distribution"], &alone), (&"4.6132e-44".into(), &last("--tau 0.55,0.6")));
    let far: f64 = last("--q 200 --tau 0.7")["distribution"].as_str().unwrap().parse().unwrap();
    assert!(far != 0.0 && far.abs() < 1e-100, "{far}");
}

#[test]
fn compare_checks_its_own_parameters_and_fit_the_best_ones() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &str| {
        let mut command = angularity(arguments);
        command.current_dir(&folder);
        command
    };
    // Only the first bin is in the peak, and its error leaves the fit to the tail.
    let write_data = |omega1: f64| {
        let bins = rows(&mut run(&format!(
            "predict --a 0 --q 91.2 --alpha-s 0.1158 --omega1 {omega1} --bins 0.007,0.06:0.3:0.04"
        )));
        let line = |(n, bin): (usize, &Value)| {
            format!(
                "{} {} {} {}\n",
                bin["low"],
                bin["high"],
                bin["value"],
                if n == 0 { 100.0 } else { 0.001 }
            )
        };
        fs::write(folder.path().join("bins.txt"), String::from_iter(bins.iter().enumerate().map(line)))
            .unwrap();
    };
    fs::write(folder.path().join("fit.toml"), "[[data]]\nfile = 'bins.txt'\na = 0\nq = 91.2").unwrap();

    write_data(0.146);
    let compare = "compare bins.txt --a 0 --q 91.2 --alpha-s 0.1158";
    assert_warns(&mut run(&format!("{compare} --omega1 0.146")), &["oscillates"]);
    assert!(!remarks(&mut run(compare)).contains("oscillates"));
    assert_warns(&mut run("fit fit.toml"), &["at the best fit", "oscillates"]);
    write_data(0.4);
    assert!(!remarks(&mut run("fit fit.toml --alpha-s 0.1158 --omega1 0.146")).contains("oscillates"));
}

#[test]
fn a_replaced_coefficient_that_the_order_lacks_draws_a_note() {
    let remarks =
        remarks(&mut angularity("predict --a 0 --tau 0.1 --order NLL --set cusp2=1 --set cusp1=30"));
    assert!(
        remarks.contains("note: --set has no effect at this order, for cusp2")
            && !remarks.contains("for cusp1")
    );
}
