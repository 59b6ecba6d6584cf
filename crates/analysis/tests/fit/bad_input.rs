//! Input that cannot be fitted gets a message that says why.

use analysis::fit::{FitError, Group, Matrix, Window};

use super::*;

const ROWS: [Row; 2] = [[0.1, 0.15, 1.8, 0.1, 0.1], [0.15, 0.2, 0.9, 0.1, 0.1]];

#[track_caller]
fn assert_refused<T>(result: Result<T, FitError>, words: &str) {
    let message = result.err().expect("it should be refused").to_string();
    assert!(message.contains(words), "{message}");
}

fn fit(group: impl Into<Group>) -> Result<analysis::fit::BestFit, FitError> {
    Problem::new([group], &Settings::new())?.fit(&Search::new())
}

#[test]
fn windows_must_be_ranges_that_hold_a_bin() {
    for text in ["0.3,0.1", "0.1", "0.1,0.2,0.3", "-0.1,0.3", "0,2", "6/Q,3/Q", "nan,1", "Q,1", "6/Q,1e999"] {
        assert!(text.parse::<Window>().is_err(), "{text}");
    }
    assert_refused(data_set(0.0, 91.2, &ROWS).window(Window::new(0.11, 0.19).unwrap()), "from 0.1 to 0.2");
}

#[test]
fn a_matrix_must_fit_the_data_and_be_positive_definite() {
    let with = |given| Group::with_matrix([data_set(0.0, 91.2, &ROWS)], Matrix::Total(given));
    assert_refused(fit(with(matrix(3, |i, j| 0.1 * f64::from(i == j)))), "3 rows, but the data have 2");
    assert_refused(fit(with(matrix(2, |_, _| 0.1))), "not positive definite once the bin [0.15, 0.2]");
}

#[test]
fn the_bins_must_determine_the_parameters() {
    assert_refused(Problem::new(Vec::<DataSet>::new(), &Settings::new()), "number of bins = 0");
    assert_refused(fit(data_set(0.0, 91.2, &ROWS[..1])), "need at least 2");
    let same_bin = [data_set(0.0, 91.2, &ROWS[..1]), data_set(0.0, 91.2, &ROWS[..1])];
    assert_refused(Problem::new(same_bin, &Settings::new()).unwrap().fit(&Search::new()), "do not determine");
    let perturbative = Problem::new([data_set(0.0, 91.2, &ROWS)], &Settings::new().without_shape()).unwrap();
    assert_refused(perturbative.fit(&Search::new()), "without a shape function");
    let fixed = Search::new().fix(Unknown::AlphaS, 0.1).unwrap().fix(Unknown::Omega1, 0.3).unwrap();
    assert_refused(perturbative.fit(&fixed), "nothing to fit");
}

#[test]
fn numbers_out_of_range_are_named() {
    assert_refused(fit(data_set(0.0, 91.2, &[ROWS[0], [0.2, 1.5, 0.1, 0.1, 0.1]])), "[0.2, 1.5] is outside");
    assert_refused(fit(data_set(0.0, 91.2, &[ROWS[0], [0.2, 0.3, 1e99, 1e-99, 0.0]])), "overflows");
    assert_refused(Search::new().range(Unknown::AlphaS, [0.12, 0.11]), "low < high");
    assert_refused(Search::new().start(Unknown::AlphaS, f64::NAN), "0.01 ≤ αs(m_Z) ≤ 0.3");
    let many = Vec::from_iter((0..1001).map(|n| [f64::from(n) / 4e3, f64::from(n + 1) / 4e3, 1.0, 0.1, 0.1]));
    assert_refused(fit(data_set(0.0, 91.2, &many)), "at most 1000");
}
