//! χ² for each kind of covariance, against sums done by hand.

use analysis::fit::{Group, Matrix, Systematics, WarningKind};
use approx::assert_relative_eq;

use super::*;

/// Two bins that lie 0.3 above and 0.1 below the theory.
fn two_bins(a: f64) -> Vec<Row> {
    let exact = exact_rows(a, 91.2, &Settings::new());
    let moved = |[low, high, value, ..]: Row, shift: f64, stat, syst| [low, high, value + shift, stat, syst];
    // There is a gap between them.
    vec![moved(exact[0], 0.3, 0.1, 0.4), moved(exact[2], -0.1, 0.2, 0.3)]
}

/// χ² of those two bins for the covariance [[a, b], [b, d]].
fn by_hand(a: f64, b: f64, d: f64) -> f64 {
    (0.09 * d + 0.06 * b + 0.01 * a) / (a * d - b * b)
}

fn problem(group: impl Into<Group>) -> Problem {
    Problem::new([group], &Settings::new()).unwrap()
}

#[test]
fn each_model_gives_its_own_covariance() {
    let set = data_set(0.0, 91.2, &two_bins(0.0));
    let given = matrix(2, |i, j| [[0.02, -0.01], [-0.01, 0.05]][i][j]);
    let cases = [
        (set.clone().systematics(Systematics::Uncorrelated).into(), by_hand(0.17, 0.0, 0.13)),
        (set.clone().into(), by_hand(0.17, 0.09, 0.13)),
        (Group::with_matrix([set.clone()], Matrix::Total(given.clone())), by_hand(0.02, -0.01, 0.05)),
        (Group::with_matrix([set], Matrix::Statistical(given)), by_hand(0.18, 0.08, 0.14)),
    ];
    for (group, expected) in cases {
        assert_relative_eq!(chi2_at(&problem(group), TRUTH), expected, max_relative = 1e-10);
    }
}

#[test]
fn a_shared_matrix_runs_through_its_data_sets_and_is_cut_to_their_windows() {
    let first = data_set(0.0, 91.2, &two_bins(0.0)).window("0,0.1".parse().unwrap()).unwrap();
    let second = data_set(-1.0, 91.2, &two_bins(-1.0)).window("9/Q,1".parse().unwrap()).unwrap();
    let given = matrix(4, |i, j| if i == j { 0.01 * (i + 1) as f64 } else { 0.001 * (i + j) as f64 });
    let joined = problem(Group::with_matrix([first.clone(), second.clone()], Matrix::Statistical(given)));
    // Rows 0 and 3 remain, and the systematic errors of different sets do not overlap.
    assert_relative_eq!(chi2_at(&joined, TRUTH), by_hand(0.17, 0.003, 0.13), max_relative = 1e-10);
    assert_eq!(joined.warnings(), [""; 0]);
    assert!(mentions(&Problem::new([first, second], &Settings::new()).unwrap().warnings(), "same events"));
}

#[test]
fn a_matrix_follows_the_order_of_a_file_in_thrust() {
    let flipped = |&[low, high, value, stat, syst]: &Row| [1.0 - high, 1.0 - low, value, stat, syst];
    let rows = Vec::from_iter(two_bins(0.0).iter().rev().map(flipped));
    let with_diagonal = |diagonal: [f64; 2]| {
        let given = matrix(2, |i, j| if i == j { diagonal[i] } else { 0.0 });
        problem(Group::with_matrix([data_set(0.0, 91.2, &rows)], Matrix::Statistical(given)))
    };
    let right = with_diagonal([0.04, 0.01]);
    assert_relative_eq!(chi2_at(&right, TRUTH), by_hand(0.17, 0.09, 0.13), max_relative = 1e-9);
    assert!(right.warnings().is_empty() && mentions(&right.notes(), "1 − T"), "{:?}", right.notes());
    assert!(mentions(&with_diagonal([0.01, 0.04]).warnings(), "check the order"));
}

#[test]
fn a_bin_with_no_error_is_shown_but_not_counted() {
    let mut rows = two_bins(0.0);
    rows.insert(1, [0.08, 0.11, 1e3, 0.0, 0.0]);
    let problem = problem(data_set(0.0, 91.2, &rows));
    let comparison = &problem.compare_at(TRUTH).unwrap()[0];
    assert_relative_eq!(comparison.chi2, by_hand(0.17, 0.09, 0.13), max_relative = 1e-10);
    assert_relative_eq!(comparison.bins[0].pull().unwrap(), 0.3 / 0.17_f64.sqrt(), max_relative = 1e-10);
    assert_eq!((comparison.used, comparison.bins[1].pull()), (2, None));
    assert!(mentions(&problem.warnings(), "left out of χ²: [0.08, 0.11]"));
}

#[test]
fn a_search_starts_at_the_default_settings() {
    let problem = exact_problem(&Settings::new());
    assert_eq!(problem.compare().unwrap(), problem.compare_at(Search::new().starting_point()).unwrap());
}

#[test]
fn a_narrow_bin_with_midpoint_scales_is_the_distribution_at_fixed_scales() {
    let problem = problem(data_set(0.0, 91.2, &[[0.0999, 0.1001, 2.0, 0.1, 0.1]])).with_midpoint_scales();
    let theory = problem.compare_at(Search::new().starting_point()).unwrap()[0].bins[0].theory;
    let settings = Settings::new().q(91.2).unwrap().derivative(physics::Derivative::Naive);
    let point = Prediction::<f64>::new(&Angularity::new(0.0).unwrap(), &settings).unwrap().at(0.1).unwrap();
    assert_relative_eq!(theory, point.distribution.central, max_relative = 1e-5);
    assert!(problem.compare().is_err());
}

#[test]
fn doubtful_data_are_warned_of() {
    let set = data_set(0.0, 91.2, &two_bins(0.0));
    assert!(mentions(
        &Problem::new([set.clone(), set.clone()], &Settings::new()).unwrap().warnings(),
        "twice"
    ));
    let locked = Matrix::Total(matrix(2, |i, j| if i == j { 0.15 } else { 0.149_999 }));
    assert!(mentions(&problem(Group::with_matrix([set], locked)).warnings(), "nearly singular"));
    let fractions = [[0.0, 0.1, 0.7, 0.1, 0.0], [0.1, 0.2, 0.2, 0.1, 0.0], [0.2, 0.3, 0.1, 0.1, 0.0]];
    assert!(mentions(&problem(data_set(0.0, 91.2, &fractions)).warnings(), "fractions"));
}

#[test]
fn a_table_of_hepdata_is_matched_to_the_bins_by_their_edges() {
    // In T, in another order than the data, and with a bin that they lack.
    let bins = ["0.85,0.89", "0.5,0.6", "0.92,0.94"];
    let listed = |heading: &str, entries: [[f64; 3]; 3]| {
        let row = |n: usize| format!("0,{},0,{},{}\n", bins[n / 3], bins[n % 3], entries[n / 3][n % 3]);
        let text = format!(
            "#: name: V\nT,T LOW,T HIGH,U,U LOW,U HIGH,{heading}\n{}",
            String::from_iter((0..9).map(row))
        );
        Covariance::parse(&text).unwrap()
    };
    let covariance = listed("cov", [[0.05, 0.0, -0.01], [0.0, 7.0, 0.0], [-0.01, 0.0, 0.02]]);
    let correlation = listed("corr", [[1.0, 0.0, 0.5], [0.0, 1.0, 0.0], [0.5, 0.0, 1.0]]);
    for (matrix, expected) in [
        (Matrix::Total(covariance.clone()), by_hand(0.02, -0.01, 0.05)),
        (Matrix::Total(correlation.clone()), by_hand(0.17, 0.5 * (0.17_f64 * 0.13).sqrt(), 0.13)),
        (Matrix::Statistical(correlation), by_hand(0.17, 0.01 + 0.09, 0.13)),
    ] {
        let group = Group::with_matrix([data_set(0.0, 91.2, &two_bins(0.0))], matrix);
        assert_relative_eq!(chi2_at(&problem(group), TRUTH), expected, max_relative = 1e-10);
    }
    let other_bins =
        Group::with_matrix([data_set(0.0, 91.2, &[[0.2, 0.3, 1.0, 0.1, 0.1]])], Matrix::Total(covariance));
    assert!(
        Problem::new([other_bins], &Settings::new())
            .is_err_and(|error| error.to_string().contains("[0.2, 0.3]"))
    );
}

#[test]
fn data_that_are_not_normalised_are_warned_of() {
    let kinds = |factor: f64| {
        let scaled =
            |[low, high, value, stat, syst]: Row| [low, high, factor * value, factor * stat, factor * syst];
        let rows = Vec::from_iter(exact_rows(0.0, 91.2, &Settings::new()).into_iter().map(scaled));
        Vec::from_iter(problem(data_set(0.0, 91.2, &rows)).check().iter().map(|warning| warning.kind))
    };
    assert_eq!(kinds(1.0), []);
    for factor in [30.0, 0.01] {
        assert_eq!(kinds(factor), [WarningKind::NotNormalised]);
    }
}

#[test]
fn a_scan_says_that_it_moves_the_central_result() {
    let [plain, scan] = [Settings::new(), Settings::new().uncertainty(physics::Uncertainty::Scan)]
        .map(|settings| Problem::new([data_set(0.0, 91.2, &two_bins(0.0))], &settings).unwrap());
    assert_ne!(chi2_at(&plain, TRUTH), chi2_at(&scan, TRUTH));
    assert!(mentions(&scan.notes(), "central result") && !mentions(&plain.notes(), "central result"));
}
