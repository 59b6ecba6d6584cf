//! `--enclose`, and what `--digits` says of results that are not proven.

use numerics::Exact;

use crate::run::{angularity, assert_refused, rows, stdout};

/// Commands whose every digit is proven, with one of their keys.
const PROVEN: [(&str, &str); 3] = [
    ("table gamma1 --a -20,0,1/3", "gamma1_nf"),
    ("table c2 --a -1e-9,0.99", "c2_ca"),
    ("table f --a -1,0,1e-30", "f"),
];

#[test]
fn an_enclosure_is_narrow_and_holds_the_value_to_more_digits() {
    for (command, key) in PROVEN {
        let [short, long] = ["--digits 12 --enclose", "--digits 40"].map(|more| format!("{command} {more}"));
        let output = angularity(&long).output().unwrap();
        assert!(!String::from_utf8_lossy(&output.stderr).contains("not proven"), "{command}");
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
}

#[test]
fn an_estimate_is_named_and_has_no_enclosure() {
    for (command, estimate) in [("table cj2 --a -1", "c_J²"), ("table remainder --a -1", "c_J²")] {
        let output = angularity(&format!("{command} --digits 3")).output().unwrap();
        let notes = String::from_utf8_lossy(&output.stderr);
        let names_it = |line: &str| line.contains("not proven") && line.contains(estimate);
        assert!(output.status.success() && notes.lines().any(names_it), "{command}: {notes}");
        assert_refused(
            &mut angularity(&format!("{command} --digits 3 --enclose")),
            &["no interval", estimate],
        );
    }
}
