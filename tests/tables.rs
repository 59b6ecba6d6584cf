//! `angularity table`, `eval` and `verify`, and what all commands share.

use std::process::{Command, Stdio};

use crate::run::{angularity, assert_refused, rows, stdout, within};

#[test]
fn rows_have_the_promised_keys() {
    for (command, keys) in [
        ("table gamma1", "a,gamma1_ca,gamma1_nf"),
        ("table c2", "a,c2_ca,c2_nf"),
        ("table f", "a,f"),
        ("table endpoints", "a,tau1_max,tau2_max,tau_sph"),
        ("table mu-variation", "order,invariant,mu_half,mu_jet,mu_double"),
        ("table orders", "order,cusp,non_cusp,beta,fixed_order"),
        ("table variations", "parameter,band_central"),
        ("table cj2", "a,cj2,error,cf,ca,nf"),
        ("table cj2 --source paper", "a,cj2,error"),
        ("table remainder --source direct", "a,cf,ca,nf,cf_error,ca_error,nf_error"),
        ("table cj2 --source extracted", "a,cj2,error,cf,ca,nf"),
        ("table remainder --source extracted", "a,cf,ca,nf,cf_error,ca_error,nf_error"),
        ("table log-fit", "a,a0,a1,a2,a3,b2,b3"),
        ("eval dilog -1/3", "value"),
        ("verify --only paper", "group,check,status,digits"),
        ("predict --a 0 --tau 0.1 --uncertainty band", "a,tau,cumulant,distribution,lower,upper"),
        ("predict --a 0 --bins 0,0.1 --uncertainty band", "a,low,high,value,lower,upper"),
    ] {
        let csv = stdout(&mut angularity(&format!("{command} --format csv")));
        assert!(csv.starts_with(keys), "{command}: {csv}");
        let first = &rows(&mut angularity(command))[0];
        assert!(keys.split(',').all(|key| !first[key].is_null()), "{command}: {first}");
    }
}

#[test]
fn eval_reads_negative_numbers_exactly() {
    for (function, value) in [
        ("polygamma 0 -1e-17", "99999999999999999.4227843"),
        ("dilog -1.08371e-8", "-1.08370999706393160389154e-8"),
        ("gamma-inc 0.5 3 3.0000001", "2.87445756475816066185895e-9"),
    ] {
        assert_eq!(rows(&mut angularity(&format!("eval {function} --digits 24")))[0]["value"], value);
    }
    assert_eq!(
        rows(&mut angularity("eval alpha-s --mu 1.5 --order NLL --digits 15"))[0]["value"],
        "0.266141550400894"
    );
    assert_eq!(
        rows(&mut angularity("eval --digits 15 gap --a -1 --mu 5 --r 4.5"))[0]["value"],
        "0.215537463102025"
    );
}

#[test]
fn table_8_has_its_printed_digits_with_the_papers_jet_constant() {
    let last = &rows(&mut angularity("table mu-variation --cj2 -36.2547 --digits 5"))[3];
    assert_eq!((&last["invariant"], &last["mu_double"]), (&"0.87638".into(), &"0.87650".into()));
}

#[test]
fn the_jet_constant_gives_only_the_digits_that_its_error_fixes() {
    assert_eq!(rows(&mut angularity("table cj2 --a -1 --digits 6"))[0]["cj2"], "66.6083");
    assert_refused(&mut angularity("table cj2 --a -1 --digits 20"), &["digits = 20", "66.6083"]);
}

#[test]
fn the_fine_jet_constant_comes_by_name_and_where_it_adds_digits() {
    let row = |arguments| rows(&mut angularity(arguments)).swap_remove(0);
    assert_eq!(row("table cj2 --a -1 --digits 11")["cj2"], "66.608326134");
    assert_eq!(row("table cj2 --a -1 --source fine --digits 11")["ca"], "35.020355730");
    assert!(row("table cj2 --a -1 --source fine")["cf_error"].as_f64().unwrap() < 1e-10);
    assert!(row("table cj2 --a -1")["cf_error"].as_f64().unwrap() > 1e-8);
    assert!(row("table remainder --a -1 --source fine")["cf_error"].as_f64().unwrap() < 1e-9);
    assert_refused(&mut angularity("table cj2 --a -1,0.6 --digits 11"), &["digits = 11", "a = 0.6"]);
    for command in ["table cj2 --source fine", "predict --tau 0.1 --cj2 fine"] {
        assert_refused(&mut angularity(&format!("{command} --a 0.6")), &["a = 0.6", "-2 ≤ a ≤ 0.5"]);
    }

    let cumulant = |source| {
        rows(&mut angularity(&format!("predict --a 0.5 --tau 0.1 --cj2 {source}")))[0]["cumulant"]
            .as_f64()
            .unwrap()
    };
    let change = (cumulant("fine") - cumulant("direct")).abs();
    assert!(change > 0.0 && change < 1e-10, "{change:e}");
}

const FINE_TABLE: &str = include_str!("../crates/physics/src/ingredients/jet/two_loop/fine_table.txt");

#[test]
fn the_fine_table_keeps_its_rows_and_any_other_file() {
    let folder = tempfile::tempdir().unwrap();
    let (path, command) = (folder.path().join("fine.txt"), "jet-table --fine --out fine.txt");
    std::fs::write(&path, FINE_TABLE).unwrap();
    within(&folder, command).assert().success();
    assert_eq!(std::fs::read_to_string(&path).unwrap(), FINE_TABLE);

    std::fs::write(&path, "my notes\n").unwrap();
    assert_refused(&mut within(&folder, command), &["fine.txt", "line 1"]);
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "my notes\n");
}

#[test]
fn latex_is_a_tabular() {
    let expected = "\\begin{tabular}{rr}\n\\hline\n$a$ & $f(a)$ \\\\\n\\hline\n$-1$ & $-1.8236$ \\\\\n\\hline\n\\end{tabular}\n";
    assert_eq!(stdout(&mut angularity("table f --a -1 --digits 5 --format latex")), expected);
}

#[test]
fn the_report_ends_with_its_count() {
    let report = stdout(&mut angularity("verify --only paper --digits 40"));
    assert!(report.contains("erratum: Table 8") && report.contains("checks pass, 0 fail"), "{report}");
}

#[test]
fn bad_input_is_refused_with_the_valid_range() {
    for (command, parts) in [
        ("table gamma1 --a 1", &["a = 1", "-20 ≤ a ≤ 0.99"][..]),
        ("table gamma1 --digits 0", &["digits = 0", "≤ 3000"]),
        ("table gamma1 --digits -3", &["digits = -3"]),
        ("table f --digits 3001", &["digits = 3001"]),
        ("table f --a 0:1:0", &["step"]),
        ("table f --source paper", &["--source goes with"]),
        ("table cj2 --a 0.95", &["a = 0.95", "0.9"]),
        ("table cj2 --tolerance 1e-30", &["tolerance"]),
        ("table cj2 --source paper --a 0.1", &["a = 0.1"]),
        ("eval polygamma 0 -3", &["-3"]),
        ("eval dilog NaN", &["NaN"]),
        ("eval gamma-inc 1 -1 1", &["sign"]),
        ("eval alpha-s --mu 0.1", &["μ = 0.1 GeV", "Landau pole"]),
        ("eval gap --a 0 --mu 1 --r -1", &["R = -1 GeV"]),
        ("verify --only nothing", &["nothing", "soft"]),
        ("verify --digits 101", &["digits = 101", "≤ 100"]),
        ("verify --threads 0", &["--threads"]),
    ] {
        assert_refused(&mut angularity(command), parts);
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child =
        Command::new(env!("CARGO_BIN_EXE_angularity")).arg("predict").stdout(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    assert!(child.wait().unwrap().success());
}
