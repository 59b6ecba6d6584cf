//! `--enclose`, and what `--digits` says of results that are not proven.

use numerics::Exact;

use crate::run::{angularity, assert_refused, rows, stdout};

/// Commands whose every digit is proven, with one of their keys.
const PROVEN: [(&str, &str); 17] = [
    ("table gamma1 --a -20,0,1/3", "gamma1_nf"),
    ("table c2 --a -1e-9,0.99", "c2_ca"),
    ("table f --a -1,0,1e-30", "f"),
    ("table endpoints --a -20,0,0.99", "tau_sph"),
    ("table mu-variation", "mu_half"),
    ("coefficients --a -1/3 --name cusp3,gamma_s1,c_s2,c_j1", "value"),
    ("eval polygamma 3 -14.5", "value"),
    ("eval dilog 3", "value"),
    ("eval gamma-inc -1 -3 -7.5", "value"),
    ("eval alpha-s --mu 1.5 --order N3LL", "value"),
    ("eval gap --a -1 --mu 5 --r 4.5", "value"),
    ("predict --a -1 --tau 0.05 --scales canonical --no-shape --matching 0 --cj2 60", "cumulant"),
    ("predict --a 0.5 --tau 0.1,0.3 --order NLL' --matching 0", "distribution"),
    ("predict --a 0 --bins 0,0.02,0.2 --order N3LL --matching 0", "value"),
    // These τ are the transitions t₀ to t₃ of the profile, and the middle of the last two.
    (
        "predict --a 0 --q 100 --n0 2 --n1 10 --n2 1 --n3 1 --tau 0.02,0.1,0.295,0.3975,0.5 --matching 0",
        "distribution",
    ),
    ("predict --a 0 --q 1000 --tau 0.2 --matching 0", "distribution"),
    ("predict --a -0.5 --tau 0.1 --matching 0 --cj2 paper --product full --form standard", "cumulant"),
];

fn notes(command: &str) -> String {
    let output = angularity(command).output().unwrap();
    let notes = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{command}: {notes}");
    notes
}

#[test]
fn an_enclosure_is_narrow_and_holds_the_value_to_more_digits() {
    for (command, key) in PROVEN {
        let [short, long] = ["--digits 12 --enclose", "--digits 40"].map(|more| format!("{command} {more}"));
        for command in [&short, &long] {
            assert!(!notes(command).contains("not proven"), "{command}");
        }
        for (short, long) in rows(&mut angularity(&short)).iter().zip(rows(&mut angularity(&long))) {
            let ends = ["_lower", "", "_upper"].map(|end| &short[&format!("{key}{end}")]);
            let [lower, value, upper, finer] = [ends[0], ends[1], ends[2], &long[key]]
                .map(|cell| cell.as_str().unwrap().parse::<Exact>().unwrap());
            assert!(lower <= finer && finer <= upper && lower <= value && value <= upper, "{command}");
            assert!((&upper - &lower).to_f64() <= 2e-11 * value.to_f64().abs(), "{command}");
        }
    }
}

#[test]
fn the_ends_follow_their_value() {
    assert_eq!(
        stdout(&mut angularity("table f --a -1 --digits 6 --enclose --format csv")),
        "a,f,f_lower,f_upper\n-1,-1.82360,-1.82360,-1.82359\n"
    );
    assert_refused(&mut angularity("table f --enclose"), &["--enclose needs --digits"]);
    let with_band = "predict --a 0 --tau 0.1 --order NLL --uncertainty band --digits 5";
    assert!(!notes(with_band).contains("not proven"));
    assert_refused(&mut angularity(&format!("{with_band} --enclose")), &["cannot go with an uncertainty"]);
}

#[test]
fn an_estimate_is_named_and_has_no_enclosure() {
    for (command, estimate) in [
        ("table cj2 --a -1", "c_J²"),
        ("table cj2 --a -1 --source fine", "c_J²"),
        ("predict --a -1 --tau 0.1 --matching 0 --cj2 fine", "c_J²"),
        ("table remainder --a -1", "c_J²"),
        ("coefficients --a -1 --name c_j2", "c_J²"),
        ("predict --a -1 --tau 0.1 --matching 0", "c_J²"),
        ("predict --a 0 --tau 0.1 --no-shape", "r²"),
        ("predict --a 0 --tau 0.1 --no-shape --order NLL' --matching 1", "quadrature of r¹"),
        ("predict --a 0 --tau 0.1 --order NLL --shape-basis 1,0.1", "quadrature"),
        ("predict --a 0 --tau 0.1 --order NLL --kernels exact", "integrals over αs"),
        ("predict --a 0 --tau 0.6 --order LL --no-shape", "zero"),
        ("eval alpha-s --mu 5 --running exact", "solution for αs"),
    ] {
        let notes = notes(&format!("{command} --digits 3"));
        let names_it = |line: &str| line.contains("not proven") && line.contains(estimate);
        assert!(notes.lines().any(names_it), "{command}: {notes}");
        assert_refused(
            &mut angularity(&format!("{command} --digits 3 --enclose")),
            &["no interval", estimate],
        );
    }
}

#[test]
fn a_tabulated_input_leaves_the_digits_that_its_note_says() {
    let command = "predict --a -1 --bins 0.05,0.1 --no-shape --digits 20";
    let notes = notes(command);
    for (input, option) in [("take c_J²", "--delta-cj2"), ("fit of r²", "--delta-r2")] {
        let note = notes.lines().find(|line| line.contains(input)).unwrap();
        let standing: i32 = note.split("leaves ").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap();
        let [central, moved] = [0, 1].map(|errors| {
            let rows = rows(&mut angularity(&format!("{command} {option} {errors}")));
            rows[0]["value"].as_str().unwrap().parse::<Exact>().unwrap()
        });
        let unit = 10_f64.powi(central.to_f64().log10().floor() as i32 + 1 - standing);
        assert!((0.05..=0.5).contains(&((&moved - &central).to_f64().abs() / unit)), "{note}");
    }
}
