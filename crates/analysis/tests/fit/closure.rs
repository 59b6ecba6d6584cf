//! Fits to pseudo-data return what was put in, with errors that cover it as often as they should.

use std::f64::consts::TAU;

use analysis::fit::{BestFit, Systematics};
use approx::{assert_abs_diff_eq, assert_relative_eq};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use super::*;

#[test]
fn exact_data_return_their_inputs_from_any_start() {
    let problem = exact_problem(&Settings::new());
    for (alpha_s, omega1) in [(0.11, 0.4), (0.06, 0.11), (0.13, 2.0), (0.07, 3.0), (0.135, 0.101)] {
        let search = Search::new().start(Unknown::AlphaS, alpha_s).unwrap().start(Unknown::Omega1, omega1);
        let best = problem.fit(&search.unwrap()).unwrap();
        assert_abs_diff_eq!(best.parameters.alpha_s, TRUTH.alpha_s, epsilon = 1e-8);
        assert_abs_diff_eq!(best.parameters.omega1, TRUTH.omega1, epsilon = 1e-7);
        assert!(best.chi2 < 1e-10 && best.dof == 8 && best.warnings().is_empty(), "{best:?}");
    }
}

#[test]
fn either_parameter_can_be_fitted_alone() {
    let problem = exact_problem(&Settings::new());
    for (free, fixed) in [(Unknown::AlphaS, Unknown::Omega1), (Unknown::Omega1, Unknown::AlphaS)] {
        let best = problem.fit(&Search::new().fix(fixed, TRUTH[fixed]).unwrap()).unwrap();
        assert_abs_diff_eq!(best.parameters[free], TRUTH[free], epsilon = 1e-7);
        assert_eq!((best.error(fixed), best.correlation(), best.dof), (None, None, 9));
        // This χ² uses no derivative.
        let moved = |sign: f64| {
            let shift = |unknown| TRUTH[unknown] + sign * best.error(unknown).unwrap_or(0.0);
            chi2_at(&problem, Parameters::new(shift(Unknown::AlphaS), shift(Unknown::Omega1)))
        };
        assert_relative_eq!(moved(1.0).midpoint(moved(-1.0)), 1.0, max_relative = 1e-3);
    }
}

#[test]
fn one_error_away_the_refitted_chi2_is_higher_by_one() {
    let problem = exact_problem(&Settings::new());
    let best = problem.fit(&Search::new()).unwrap();
    for unknown in Unknown::ALL {
        let held =
            |sign: f64| Search::new().fix(unknown, TRUTH[unknown] + sign * best.error(unknown).unwrap());
        let [above, below] = [1.0, -1.0].map(|sign| problem.fit(&held(sign).unwrap()).unwrap().chi2);
        assert_relative_eq!(above.midpoint(below), 1.0, max_relative = 2e-3);
    }
}

#[test]
fn a_fit_that_ends_on_a_boundary_says_so() {
    let problem = exact_problem(&Settings::new());
    let best = problem.fit(&Search::new().range(Unknown::Omega1, [0.5, 1.0]).unwrap()).unwrap();
    let held = problem.fit(&Search::new().fix(Unknown::Omega1, 0.5).unwrap()).unwrap();
    assert_eq!((&best.on_boundary[..], best.parameters.omega1), (&[Unknown::Omega1][..], 0.5));
    assert_abs_diff_eq!(best.parameters.alpha_s, held.parameters.alpha_s, epsilon = 1e-7);
    assert!(
        mentions(&best.warnings(), "boundary, Ω₁ = 0.5") && mentions(&best.warnings(), "does not describe")
    );
}

fn gaussian(random: &mut ChaCha8Rng) -> f64 {
    (-2.0 * (1.0 - random.random::<f64>()).ln()).sqrt() * (TAU * random.random::<f64>()).cos()
}

/// Noise with minimal overlap, made without a matrix: a random walk read off at the times sᵢ².
/// The systematic errors must fall from row to row.
fn fluctuated(rows: &[Row], random: &mut ChaCha8Rng) -> Vec<f64> {
    let (mut walk, mut time) = (0.0, 0.0);
    let step = |&[.., value, stat, syst]: &Row| {
        walk += (syst * syst - time).sqrt() * gaussian(random);
        time = syst * syst;
        value + walk + stat * gaussian(random)
    };
    Vec::from_iter(rows.iter().rev().map(step)).into_iter().rev().collect()
}

/// How often the truth is within the error of αs, that of Ω₁ and the 68.3% ellipse; then the mean χ²/dof.
fn coverage(systematics: Systematics, experiments: u64) -> [f64; 4] {
    let inputs = [(-0.5, 91.2), (0.0, 133.0)].map(|(a, q)| (a, q, exact_rows(a, q, &Settings::new())));
    let sets = inputs.iter().map(|(a, q, rows)| data_set(*a, *q, rows).systematics(systematics));
    let problem = Problem::new(sets, &Settings::new()).unwrap();
    let experiment = |seed| {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let values = Vec::from_iter(inputs.iter().flat_map(|(.., rows)| fluctuated(rows, &mut random)));
        problem.clone().with_values(&values).unwrap().fit(&Search::new()).unwrap()
    };
    let fits: Vec<BestFit> = (0..experiments).into_par_iter().map(experiment).collect();
    let scores = |fit: &BestFit| {
        let [x, y] = Unknown::ALL
            .map(|unknown| (fit.parameters[unknown] - TRUTH[unknown]) / fit.error(unknown).unwrap());
        let rho = fit.correlation().unwrap();
        let distance = (x * x - 2.0 * rho * x * y + y * y) / (1.0 - rho * rho);
        let [x, y, both] = [x.abs() < 1.0, y.abs() < 1.0, distance < 2.2957].map(f64::from);
        [x, y, both, fit.chi2 / fit.dof as f64]
    };
    std::array::from_fn(|n| fits.iter().map(|fit| scores(fit)[n]).sum::<f64>() / experiments as f64)
}

/// Within three standard deviations of what is expected.
fn is_nominal(found: [f64; 4], experiments: u64) -> bool {
    let binomial = (0.6827, 0.6827 * (1.0 - 0.6827));
    let expected = [binomial, binomial, binomial, (1.0, 2.0 / 8.0)];
    found
        .iter()
        .zip(expected)
        .all(|(x, (mean, variance))| (x - mean).abs() < 3.0 * (variance / experiments as f64).sqrt())
}

#[test]
fn errors_cover_the_truth_in_68_percent_of_experiments() {
    let found = coverage(Systematics::MinimalOverlap, 400);
    assert!(is_nominal(found, 400), "{found:?}");
}

#[test]
fn the_wrong_covariance_does_not_cover() {
    let found = coverage(Systematics::Uncorrelated, 100);
    assert!(!is_nominal(found, 100), "{found:?}");
}

#[test]
#[ignore = "10,000 fits take about a minute"]
fn errors_cover_the_truth_to_a_percent() {
    let found = coverage(Systematics::MinimalOverlap, 10_000);
    println!("αs, Ω₁, ellipse, χ²/dof: {found:?}");
    assert!(is_nominal(found, 10_000), "{found:?}");
}
