//! `angularity predict`.

use std::fs;

use approx::assert_relative_eq;
use serde_json::Value;

use crate::run::{angularity, assert_refused, rows, stdout};

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/samples/predict-v1.toml");

fn predict(options: &str) -> Vec<Value> {
    rows(&mut angularity(&format!("predict {options}")))
}

fn number(row: &Value, key: &str) -> f64 {
    row[key].as_f64().unwrap_or_else(|| panic!("{key} is not a number in {row}"))
}

#[test]
fn digits_come_as_strings_and_agree_with_f64() {
    let options =
        "--a -1 --q 91.2 --tau 0.05 --scales canonical --no-shape --matching 0 --normalise born --cj2 66";
    let precise = &predict(&format!("{options} --digits 50"))[0]["cumulant"];
    let digits = precise.as_str().unwrap();
    assert!(digits.starts_with("0.86878171304535358917") && digits.len() == 52, "{digits}");
    assert_relative_eq!(number(&predict(options)[0], "cumulant"), digits.parse().unwrap(), epsilon = 1e-13);
}

#[test]
fn the_default_is_a_grid_for_each_of_the_papers_angularities() {
    let all = predict("");
    for a in [-1.0, -0.75, -0.5, -0.25, 0.0, 0.25, 0.5] {
        let curve = Vec::from_iter(all.iter().filter(|row| number(row, "a") == a));
        assert!(curve.len() > 50);
        assert_relative_eq!(number(curve[curve.len() - 1], "cumulant"), 1.0, epsilon = 0.02);
    }
}

#[test]
fn bins_add_up_to_the_cumulant() {
    let bins = predict("--a 0.25 --bins 0:0.2:0.04");
    let total: f64 =
        bins.iter().map(|bin| number(bin, "value") * (number(bin, "high") - number(bin, "low"))).sum();
    assert_relative_eq!(total, number(&predict("--a 0.25 --tau 0.2")[0], "cumulant"), epsilon = 1e-13);
}

#[test]
fn the_naive_distribution_differs_only_where_the_scales_move() {
    let [full, naive] = ["", "--naive"].map(|flag| predict(&format!("--a 0 --tau 0.015,0.15 {flag}")));
    assert_relative_eq!(number(&full[0], "distribution"), number(&naive[0], "distribution"), epsilon = 1e-12);
    assert!((number(&full[1], "distribution") / number(&naive[1], "distribution") - 1.0).abs() > 1e-3);
}

#[test]
fn c_tau_of_two_leaves_thrust_alone_and_raises_the_tail_below_it() {
    let [natural, altered] = ["", "--c-tau 2"].map(|flag| predict(&format!("--a -1,0 --tau 0.1 {flag}")));
    assert!(number(&altered[0], "distribution") > 1.02 * number(&natural[0], "distribution"));
    assert_eq!(natural[1], altered[1]);
}

#[test]
fn uncertainties_shrink_with_the_order() {
    for method in ["band", "scan"] {
        let width = |order: &str| {
            let row = &predict(&format!("--a -0.5 --tau 0.1 --order {order} --uncertainty {method}"))[0];
            assert!(
                number(row, "lower") < number(row, "distribution")
                    && number(row, "distribution") < number(row, "upper")
            );
            number(row, "upper") - number(row, "lower")
        };
        assert!(width("nnllp") < width("NLL'") && width("NLL'") < width("NLL"));
    }
}

#[test]
fn a_scan_depends_on_its_seed_and_not_on_the_threads() {
    let scan = |options: &str| predict(&format!("--a 0 --bins 0:0.3:0.05 --uncertainty scan {options}"));
    assert_eq!(scan("--threads 1"), scan("--threads 3"));
    assert_ne!(scan("--seed 1"), scan("--seed 2"));
}

#[test]
fn a_low_energy_works_while_the_profiles_can() {
    assert!(number(&predict("--a 0 --q 35 --tau 0.2 --uncertainty scan")[0], "distribution") > 0.0);
    assert_refused(&mut angularity("predict --a 0 --q 5"), &["Q = 5 GeV", "Q > 7.976"]);
}

#[test]
fn warns_above_the_papers_range_and_labels_inputs() {
    let outcome = angularity("predict --a 0.75 --tau 0.3 --uncertainty scan --cj2 10").assert().success();
    let remarks = String::from_utf8_lossy(&outcome.get_output().stderr);
    assert!(
        remarks.contains("warning: the paper makes no claim") && remarks.contains("c_J² = 10 is an input"),
        "{remarks}"
    );
}

#[test]
fn matching_falls_back_only_if_it_was_not_asked_for() {
    let outcome = angularity("predict --a -2 --tau 0.05").assert().success();
    assert!(String::from_utf8_lossy(&outcome.get_output().stderr).contains("warning: matched to O(αs) only"));
    assert_refused(&mut angularity("predict --a -2 --tau 0.05 --matching 2"), &["a = -2", "-1.5 ≤ a ≤ 0.5"]);
}

#[test]
fn a_run_of_ones_own_gives_nearly_the_shipped_prediction() {
    let folder = tempfile::tempdir().unwrap();
    let run = folder.path().join("own.run");
    angularity("generate --events 2^21 --a 0.1 --out").arg(&run).assert().success();
    let own = number(&rows(angularity("predict --a 0.1 --tau 0.15 --run").arg(&run))[0], "cumulant");
    let [shipped, unmatched] = [2, 1]
        .map(|loops| number(&predict(&format!("--a 0.1 --tau 0.15 --matching {loops}"))[0], "cumulant"));
    assert!(
        own != shipped && (own - shipped).abs() < 0.1 * (unmatched - shipped).abs(),
        "{own} {shipped} {unmatched}"
    );
    assert_refused(angularity("predict --a 0.2 --run").arg(&run), &["a = 0.2", "0.1"]);
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (options, parts) in [
        ("--a 1", &["a = 1", "≤ 0.99"][..]),
        ("--a nan", &["nan", "not a number"]),
        ("--tau 0", &["τ = 0", "0 < τ ≤ 1"]),
        ("--tau -0.1", &["τ = -0.1"]),
        ("--bins 0,0.2,0.1", &["0.1", "more than 0.2"]),
        ("--bins 0.1", &["at least 2"]),
        ("--bins 0,0.1 --naive", &["naive"]),
        ("--omega1 0.05", &["Ω₁ = 0.05", "Ω₁ > 0.1"]),
        ("--a -0.5 --order N3LL", &["a = -0.5", "a = 0 at N3LL"]),
        ("--order NNNLL", &["NNNLL", "one of LL"]),
        ("--matching 3", &["matching = 3", "≤ 2"]),
        ("--a 0 --scales canonical --tau 0.001", &["τ = 0.001", "μ_S", "Landau pole"]),
        (
            "--alpha-s 0.125 --uncertainty band",
            &["lowers the soft scale", "raise r0 and mu0", "use the scan"],
        ),
        ("--n-s 0.5", &["n_s = 0.5"]),
        ("--n2 3", &["n2 = 3", "t₂ < t₃"]),
        ("--alpha-s 0", &["0.01 ≤"]),
        ("--a 0.1 --cj2 paper", &["a = 0.1", "Table 4"]),
        ("--shape-basis 0,0", &["not all zero"]),
        ("--digits 0", &["digits = 0"]),
        ("--a 0 --tau 0.1 --digits 201", &["digits = 201", "≤ 200"]),
        ("--uncertainty scan --members 10000 --tau 0.0001:1:0.0001", &["points × members"]),
    ] {
        assert_refused(&mut angularity(&format!("predict {options}")), parts);
    }
}

#[test]
fn version_1_of_the_configuration_means_the_same_as_its_options() {
    let options = "--a -0.5,1/3 --q 197 --order NNLL --alpha-s 0.118 --e-j -0.25 --uncertainty scan --members 4 --seed 7";
    let configured = |more: &str| stdout(angularity(&format!("predict {more} --config")).arg(SAMPLE));
    let spelled_out = |more: &str| stdout(&mut angularity(&format!("predict {options} {more}")));
    assert_eq!(configured(""), spelled_out("--tau 0.05,0.1,0.15 --omega1 0.35"));
    // The command line wins.
    assert_eq!(configured("--bins 0.1,0.2 --no-shape"), spelled_out("--bins 0.1,0.2 --no-shape"));
}

#[test]
fn a_bad_configuration_is_refused_by_key() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bad.toml");
    for (text, part) in [
        ("alphas = 0.1", "unknown key `alphas`"),
        ("version = 2", "version = 2"),
        ("naive = 1", "true or false"),
        ("q = nan", "not a number"),
        ("[q]\nx = 1", "key `q`"),
        ("q = ", "line 1"),
    ] {
        fs::write(&path, text).unwrap();
        assert_refused(angularity("predict --config").arg(&path), &["bad.toml", part]);
    }
}
