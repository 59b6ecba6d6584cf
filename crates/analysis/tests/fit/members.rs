//! The theory uncertainty, from refitting members.

use analysis::fit::Spread;
use approx::assert_abs_diff_eq;
use physics::{Parameter, Uncertainty};

use super::*;

fn scan() -> Settings {
    Settings::new().uncertainty(Uncertainty::Scan).members(6).unwrap()
}

fn spread(problem: &Problem, search: &Search) -> Spread {
    problem.refit_members(&problem.fit(search).unwrap(), || ()).unwrap()
}

fn alphas(spread: &Spread) -> Vec<f64> {
    spread.members.iter().map(|fit| fit.as_ref().unwrap().parameters.alpha_s).collect()
}

#[test]
fn a_member_is_the_central_fit_with_that_members_profiles() {
    let spread = spread(&exact_problem(&scan()), &Search::new());
    let member = Prediction::<f64>::new(&Angularity::new(0.0).unwrap(), &scan()).unwrap().members()[4];
    let moved =
        Parameter::ALL.iter().fold(Settings::new(), |settings, &p| settings.parameter(p, member[p]).unwrap());
    let sets = [(-0.5, 91.2), (0.25, 44.0)].map(|(a, q)| data_set(a, q, &exact_rows(a, q, &scan())));
    let alone = Problem::new(sets, &moved).unwrap().fit(&Search::new()).unwrap();
    let alphas = alphas(&spread);
    assert_abs_diff_eq!(alphas[4], alone.parameters.alpha_s, epsilon = 1e-7);
    assert!((alphas[4] - TRUTH.alpha_s).abs() > 1e-5);
    let envelope = [f64::min, f64::max].map(|pick| alphas.iter().copied().fold(TRUTH.alpha_s, pick));
    assert_abs_diff_eq!(&[spread.lower.alpha_s, spread.upper.alpha_s][..], &envelope[..], epsilon = 1e-8);
}

#[test]
fn the_band_adds_its_pairs_in_quadrature() {
    let search = Search::new().fix(Unknown::Omega1, TRUTH.omega1).unwrap();
    let spread = spread(&exact_problem(&Settings::new().uncertainty(Uncertainty::Band)), &search);
    let rise = |pair: &[f64]| (pair[0].max(pair[1]) - TRUTH.alpha_s).max(0.0).powi(2);
    let expected = TRUTH.alpha_s + alphas(&spread).chunks(2).map(rise).sum::<f64>().sqrt();
    assert_abs_diff_eq!(spread.upper.alpha_s, expected, epsilon = 1e-8);
    assert_eq!((spread.lower.omega1, spread.correlation), (TRUTH.omega1, None));
}

#[test]
fn members_on_a_boundary_are_counted() {
    let search = Search::new().range(Unknown::AlphaS, [0.117_19, 0.117_21]).unwrap();
    assert!(mentions(
        &spread(&exact_problem(&scan()), &search).warnings(),
        "of 6 members ended on a boundary"
    ));
}

#[test]
fn members_beyond_the_landau_pole_are_counted() {
    // The band halves the soft scale, which starts just above the pole.
    let settings = Settings::new().parameter(Parameter::R0, 0.25).unwrap();
    let mut rows = exact_rows(0.0, 91.2, &Settings::new());
    rows.insert(0, [0.01, 0.02, 15.0, 50.0, 0.0]);
    let problem =
        Problem::new([data_set(0.0, 91.2, &rows)], &settings.uncertainty(Uncertainty::Band)).unwrap();
    let warnings = spread(&problem, &Search::new().fix(Unknown::Omega1, TRUTH.omega1).unwrap()).warnings();
    assert!(mentions(&warnings, "1 of 12 members have no fit"), "{warnings:?}");
}

#[test]
fn results_do_not_depend_on_the_threads() {
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| spread(&exact_problem(&scan()), &Search::new()))
    };
    assert_eq!(on(1), on(3));
}
