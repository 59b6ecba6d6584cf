//! `explain`, and the options that reproduce other codes.

use std::collections::BTreeMap;

use approx::assert_relative_eq;
use serde_json::Value;

use crate::run::{angularity, assert_refused, rows};

const POINT: &str = "--a -0.5 --tau 0.1 --order NNLL";
/// Each of these changes an NNLL prediction.
const CHANGES: [&str; 10] = [
    "--running exact",
    "--kernels exact",
    "--product full",
    "--form standard",
    "--nf 4",
    "--set cusp1=30 --set gamma_s1=1/3",
    "--mu-h 80",
    "--mu-j 30",
    "--mu-s 12 --r 10",
    "--mu-ns 70",
];

fn number(value: &Value) -> f64 {
    value.as_f64().or_else(|| value.as_str()?.parse().ok()).unwrap()
}

fn first(command: &str, key: &str) -> f64 {
    number(&rows(&mut angularity(command))[0][key])
}

fn explained(options: &str) -> BTreeMap<String, f64> {
    let steps = rows(&mut angularity(&format!("explain {options}")));
    assert!(
        steps.iter().all(|step| step["equation"].as_str().is_some_and(|equation| equation.contains('.')))
    );
    steps.iter().map(|step| (step["name"].as_str().unwrap().into(), number(&step["value"]))).collect()
}

#[test]
fn explain_ends_in_the_prediction() {
    let steps = explained("--a -0.5 --tau 0.1 --mu-s 12");
    for name in "mu_h mu_j mu_s r mu_ns alpha_s_h alpha_s_j alpha_s_s omega gap singular remainder".split(' ')
    {
        assert!(steps.contains_key(name), "{name}");
    }
    let cumulant = first("predict --a -0.5 --tau 0.1 --mu-s 12", "cumulant");
    assert_relative_eq!(steps["cumulant"], cumulant, epsilon = 1e-14);
    assert_relative_eq!(steps["singular"] + steps["remainder"], cumulant, epsilon = 1e-14);
    assert_relative_eq!(steps["alpha_s_s"], first("eval alpha-s --mu 12", "value"), epsilon = 1e-15);
    let gap = first(&format!("eval gap --a -0.5 --mu 12 --r {}", steps["r"]), "value");
    assert_relative_eq!(steps["gap"], gap, epsilon = 1e-14);
}

#[test]
fn explain_gives_the_same_steps_with_digits() {
    for options in [format!("{POINT} --matching 0"), "--a 0 --tau 0.5 --order LO".into()] {
        let (fast, precise) = (explained(&options), explained(&format!("{options} --digits 20")));
        assert!(fast.keys().eq(precise.keys()));
        fast.iter().for_each(|(name, &value)| assert_relative_eq!(value, precise[name], epsilon = 1e-11));
    }
}

#[test]
fn every_convention_acts_in_both_precisions() {
    let usual = first(&format!("predict {POINT}"), "cumulant");
    for change in CHANGES {
        assert!((first(&format!("predict {POINT} {change}"), "cumulant") - usual).abs() > 1e-9, "{change}");
    }
    let all = format!("predict {POINT} --matching 0 {}", CHANGES.join(" "));
    assert_relative_eq!(
        first(&all, "cumulant"),
        first(&format!("{all} --digits 16"), "cumulant"),
        epsilon = 1e-11
    );
}

#[test]
fn compare_and_fit_take_the_conventions_too() {
    let folder = tempfile::tempdir().unwrap();
    let conventions = format!("--order NNLL {}", CHANGES.join(" "));
    let bins = rows(&mut angularity(&format!(
        "predict --a 0 --q 91.2 --bins 0.08:0.2:0.03 --alpha-s 0.115 {conventions}"
    )));
    let line = |bin: &Value| format!("{} {} {} 0.01 0.02\n", bin["low"], bin["high"], bin["value"]);
    std::fs::write(folder.path().join("bins.txt"), String::from_iter(bins.iter().map(line))).unwrap();
    let configuration =
        "fit = 'alpha_s'\n[set]\ncusp1 = 30\ngamma_s1 = '1/3'\n[[data]]\nfile = 'bins.txt'\na = 0\nq = 91.2";
    std::fs::write(folder.path().join("fit.toml"), configuration).unwrap();

    let compare = format!("compare bins.txt --a 0 --q 91.2 --alpha-s 0.115 --uncertainty none {conventions}");
    assert!(
        rows(angularity(&compare).current_dir(&folder)).iter().all(|bin| number(&bin["pull"]).abs() < 1e-9)
    );
    let fit = format!("fit fit.toml {}", conventions.replace(CHANGES[5], ""));
    let best = &rows(angularity(&fit).current_dir(&folder))[0];
    assert_relative_eq!(number(&best["alpha_s"]), 0.115, epsilon = 1e-7);
}

#[test]
fn at_the_hard_scale_a_matched_order_is_the_fixed_order() {
    let tail = |options: &str| {
        let scales = "--q 91.2 --mz 91.2 --mu-h 91.2 --mu-j 91.2 --mu-s 91.2 --mu-ns 91.2";
        first(
            &format!("predict --a 0 --tau 0.3 --alpha-s 0.01 --no-shape {scales} {options}"),
            "distribution",
        )
    };
    for order in ["NLL", "NNLL"] {
        assert_relative_eq!(
            tail(&format!("--order {order} --matching 2")),
            tail("--order NLO"),
            max_relative = 1e-10
        );
    }
    assert_relative_eq!(tail("--order LL --matching 1"), tail("--order LO"), max_relative = 1e-3);
}

#[test]
fn bad_conventions_are_refused() {
    for (options, parts) in [
        ("--nf 7", &["n_f = 7", "3 ≤ n_f ≤ 6"][..]),
        ("--running numeric", &["--running", "expanded, exact"]),
        ("--set cusp1", &["NAME=VALUE"]),
        ("--set cusp9=1", &["cusp9", "cusp1"]),
        ("--set cusp1=x", &["cusp1", "not a number"]),
        ("--set cusp1=1 --set cusp1=2", &["twice"]),
        ("--mu-s 0.1", &["Landau pole"]),
    ] {
        assert_refused(&mut angularity(&format!("explain {POINT} {options}")), parts);
    }
}
