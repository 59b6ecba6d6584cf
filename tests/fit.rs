//! `angularity compare` and `angularity fit`.

use std::fs;
use std::path::{Path, PathBuf};

use approx::{assert_abs_diff_eq, assert_relative_eq};
use assert_cmd::Command;
use serde_json::Value;
use tempfile::TempDir;

use crate::run::{angularity, assert_refused, rows, stdout};

const EDGES: &str = "--bins 0.06:0.26:0.04";
const THRUST: &str = "[[data]]\nfile = 'thrust.txt'\na = 0\nq = 91.2\n";

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

fn number(row: &Value, key: &str) -> f64 {
    row[key].as_f64().unwrap_or_else(|| panic!("no {key} in {row}"))
}

fn stderr(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stderr.clone()).unwrap()
}

/// A folder with thrust.txt and wide.txt (a = −1): the prediction for these options, with errors of 0.01 and 0.02.
fn pseudo_data(options: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, a) in [("thrust.txt", 0), ("wide.txt", -1)] {
        let bins = rows(&mut angularity(&format!("predict --a {a} --q 91.2 {EDGES} {options}")));
        let line = |bin: &Value| format!("{} {} {} 0.01 0.02\n", bin["low"], bin["high"], bin["value"]);
        fs::write(folder.path().join(name), String::from_iter(bins.iter().map(line))).unwrap();
    }
    folder
}

fn fit(folder: &TempDir, configuration: &str) -> Command {
    let path = folder.path().join("fit.toml");
    fs::write(&path, configuration).unwrap();
    let mut command = angularity("fit");
    command.arg(path);
    command
}

fn compare(folder: &TempDir, options: &str) -> Command {
    let mut command = angularity(&format!("compare thrust.txt --a 0 --q 91.2 {options}"));
    command.current_dir(folder);
    command
}

#[test]
fn compare_shows_the_bins_of_predict_with_their_pulls() {
    let folder = pseudo_data("--alpha-s 0.112");
    let predicted = rows(&mut angularity(&format!("predict --a 0 --q 91.2 {EDGES} --uncertainty band")));
    let compared = rows(&mut compare(&folder, ""));
    assert_eq!(compared.len(), 5);
    for (row, bin) in compared.iter().zip(&predicted) {
        for (ours, theirs) in [("low", "low"), ("theory", "value"), ("lower", "lower"), ("upper", "upper")] {
            assert_relative_eq!(number(row, ours), number(bin, theirs), max_relative = 1e-10);
        }
        let pull = (number(row, "data") - number(bin, "value")) / 0.01_f64.hypot(0.02);
        assert_relative_eq!(number(row, "pull"), pull, max_relative = 1e-8);
    }
    let chi2: f64 = compared[1..4].iter().map(|row| number(row, "pull").powi(2)).sum();
    let notes = stderr(&mut compare(&folder, "--covariance uncorrelated --window 0.07,0.22"));
    assert!(notes.contains(&format!("χ² = {chi2:.2} for 3 bins")), "{notes}");
}

#[test]
fn compare_draws_but_never_over_its_input() {
    let folder = pseudo_data("");
    stdout(&mut compare(&folder, "--plot out.svg"));
    assert!(fs::read_to_string(folder.path().join("out.svg")).unwrap().contains("data/theory"));
    assert_refused(&mut compare(&folder, "--plot ./thrust.txt"), &["it is an input"]);
    assert_refused(&mut compare(&folder, "--window 0.5,0.6"), &["no whole bin", "0.06 to 0.26"]);
}

#[test]
fn the_sample_of_version_1_returns_its_inputs() {
    let mut command = angularity("fit");
    command.arg(project("tests/samples/fit-v1.toml"));
    assert!(!stderr(&mut command).contains("same events"), "the matrix joins the two angularities");
    let row = &rows(&mut command)[0];
    assert_abs_diff_eq!(number(row, "alpha_s"), 0.117, epsilon = 1e-6);
    assert_abs_diff_eq!(number(row, "omega1"), 0.3, epsilon = 1e-4);
    assert_eq!((&row["dof"], &row["status"], &row["members"]), (&3.into(), &"converged".into(), &12.into()));
}

#[test]
fn the_example_runs_and_writes_its_files() {
    let folder = TempDir::new().unwrap();
    let mut command = angularity("fit --plot out.svg --pulls pulls.csv --member-fits members.csv");
    let row = &rows(command.arg(project("examples/fit.toml")).current_dir(&folder))[0];
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(read("out.svg").contains("theory and experiment"));
    assert_eq!(read("pulls.csv").lines().count() as f64, 1.0 + number(row, "dof") + 2.0);
    assert_eq!(read("members.csv").lines().count(), 1 + 1 + 64);
    for key in ["alpha_s", "omega1"] {
        let [lower, upper] = ["lower", "upper"].map(|end| number(row, &format!("{key}_{end}")));
        assert!(lower < number(row, key) && number(row, key) < upper);
    }
}

#[test]
fn one_parameter_is_fitted_with_the_other_at_its_setting() {
    let folder = pseudo_data("--alpha-s 0.115 --omega1 0.05 --gap 0");
    let mut command = fit(&folder, &format!("fit = 'omega1'\nalpha_s = 0.115\ngap = 0\n{THRUST}"));
    let row = &rows(command.arg("--plot").arg(folder.path().join("out.svg")))[0];
    assert_abs_diff_eq!(number(row, "omega1"), 0.05, epsilon = 1e-6);
    assert_eq!(
        (&row["alpha_s"], &row["alpha_s_error"], &row["correlation"]),
        (&0.115.into(), &Value::Null, &Value::Null)
    );

    let folder = pseudo_data("--alpha-s 0.121 --no-shape");
    let row = &rows(&mut fit(&folder, &format!("no_shape = true\n{THRUST}")))[0];
    assert_abs_diff_eq!(number(row, "alpha_s"), 0.121, epsilon = 1e-7);
    assert_eq!(row["omega1"], Value::Null);
}

#[test]
fn midpoint_scales_give_other_bins() {
    let folder = pseudo_data("");
    let chi2 =
        |top| number(&rows(&mut fit(&folder, &format!("midpoint_scales = {top}\n{THRUST}")))[0], "chi2");
    assert!(chi2(false) < 1e-9 && chi2(true) > 1e-3);
}

#[test]
fn a_boundary_and_shared_events_are_warned_of() {
    let folder = pseudo_data("");
    let both = format!("omega1_range = [0.5, 1]\n{THRUST}[[data]]\nfile = 'wide.txt'\na = -1\nq = 91.2");
    let warnings = stderr(&mut fit(&folder, &both));
    assert!(
        warnings.contains("ended on a boundary, Ω₁ = 0.5") && warnings.contains("same events"),
        "{warnings}"
    );
    assert_eq!(rows(&mut fit(&folder, &both))[0]["status"], "boundary");
    assert!(stdout(&mut fit(&folder, &both)).contains("on a boundary"));
}

#[test]
fn a_bad_configuration_is_refused_with_its_cause() {
    let folder = pseudo_data("");
    let cases: [(&str, &str, &[&str]); 12] = [
        ("version = 2", "", &["version = 2 is not known"]),
        ("alphas = 0.1", "", &["unknown key `alphas`", "alpha_s", "window"]),
        ("naive = true", "", &["unknown key"]),
        ("fit = 'gap'", "", &["alpha_s, omega1"]),
        ("fit = 'alpha_s'\nomega1_range = [0.2, 1]", "", &["Ω₁ has a range, but is not fitted"]),
        ("fit = 'omega1'\nno_shape = true", "", &["without a shape function"]),
        ("alpha_s_range = [0.1]", "", &["two numbers"]),
        ("", "order = 'NLL'", &["line 2", "unknown key `order`"]),
        ("", "window = [0.3, 0.1]", &["line 2", "key `window`", "low < high"]),
        ("", "matrix = 'none.txt'", &["cannot read", "none.txt"]),
        ("", "matrix = 'm'\ncovariance = 'uncorrelated'", &["cannot go with"]),
        ("", "[[data]]\nfile = 'wide.txt'", &["line 6", "`a`", "`q`"]),
    ];
    for (above, below, parts) in cases {
        assert_refused(&mut fit(&folder, &format!("{above}\n{THRUST}{below}")), parts);
    }
    assert_refused(&mut fit(&folder, "version = 1"), &["at least one [[data]]"]);
}

/// Fits the files of one folder of measurements, for which `keys` gives the rest of each `[[data]]`.
/// Two distant starts must reach one minimum, with every member fitted.
fn fit_measured(name: &str, top: &str, keys: impl Fn(&str) -> Option<String>) -> Value {
    let data = std::env::var_os("ANGULARITY_DATA").expect("ANGULARITY_DATA must name the data folder");
    let entry = |entry: std::io::Result<fs::DirEntry>| {
        let path = entry.unwrap().path().canonicalize().unwrap();
        Some(format!("[[data]]\nfile = '{}'\n{}\n", path.display(), keys(path.file_stem()?.to_str()?)?))
    };
    let entries = String::from_iter(fs::read_dir(Path::new(&data).join(name)).unwrap().filter_map(entry));
    let [first, second] = ["alpha_s = 0.125\nomega1 = 0.15", "alpha_s = 0.09\nomega1 = 1.2"].map(|start| {
        let configuration = format!("uncertainty = 'scan'\nmembers = 2\n{start}\n{top}\n{entries}");
        rows(&mut fit(&TempDir::new().unwrap(), &configuration)).remove(0)
    });
    assert!(first["status"] == "converged" && first["members"] == 2, "{first}");
    for key in ["alpha_s", "omega1"] {
        let error = number(&first, &format!("{key}_error"));
        assert_abs_diff_eq!(number(&first, key), number(&second, key), epsilon = 1e-3 * error);
    }
    first
}

#[test]
#[ignore = "needs the measured data in ANGULARITY_DATA"]
fn measured_thrust_has_one_minimum() {
    let energy = |name: &str| Some(format!("q = {}", name.rsplit('_').next()?.replace('p', ".")));
    assert_eq!(fit_measured("thrust-world", "a = 0\nwindow = ['6/Q', 0.33]", energy)["dof"], 482);
}

#[test]
#[ignore = "needs the measured data in ANGULARITY_DATA"]
fn measured_angularities_have_one_minimum() {
    let tail = |name: &str| {
        let a = name.strip_prefix("a=")?.parse().ok().filter(|&a: &f64| a <= 0.5)?;
        Some(format!("a = {a}\nwindow = ['{}/Q', {}]", 10.0 * 3_f64.powf(a), 0.295_f64.powf(1.0 - 0.637 * a)))
    };
    assert_eq!(fit_measured("l3-angularities", "q = 91.2", tail)["dof"], 69);
}
