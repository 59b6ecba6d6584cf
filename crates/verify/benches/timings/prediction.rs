//! NNLL′ predictions with the shape function.
//!
//! `PREDICTION_BASELINE` may hold the command of another program, which is then timed in the same run.
//! It is given a and the edges of the bins as further arguments.

use divan::{Bencher, black_box};
use physics::{Angularity, Band, Prediction, Settings, Uncertainty};

use crate::{angularity, baseline, pool};

const PEER: &str = "PREDICTION_BASELINE";

fn prediction(a: f64, settings: &Settings) -> Prediction {
    Prediction::new(&angularity(a), settings).unwrap()
}

fn edges(bins: usize) -> Vec<f64> {
    (0..=bins).map(|n| 0.01 + 0.3 * n as f64 / bins as f64).collect()
}

/// A whole distribution at a = −0.5, with its set-up.
#[divan::bench(args = [10, 30, 100], sample_count = 20)]
fn distribution(bins: usize) -> Vec<Band<f64>> {
    prediction(-0.5, &Settings::new()).bins(&edges(bins)).unwrap()
}

#[divan::bench(args = [10, 30, 100], sample_count = 1, ignore = baseline::named_by(PEER).is_none())]
fn distribution_by_another_program(bins: usize) {
    let arguments = [-0.5].into_iter().chain(edges(bins)).map(|x| x.to_string());
    baseline::run(baseline::named_by(PEER).expect("the variable holds a command").args(arguments));
}

/// 100 bins of the singular part of thrust, with its set-up.
#[divan::bench(sample_count = 20)]
fn singular_thrust() -> Vec<Band<f64>> {
    prediction(0.0, &Settings::new().matching(0).unwrap()).bins(&edges(100)).unwrap()
}

/// Everything that is done once for a new a.
#[divan::bench(args = [-1.0, -0.3, 0.5], sample_count = 20)]
fn set_up(a: f64) -> Prediction {
    prediction(a, &Settings::new())
}

/// One convolved NNLL′ cumulant on one core, averaged over the spectrum, for each matching.
#[divan::bench(args = [0, 1, 2], sample_size = 100)]
fn point(bencher: Bencher, matching: usize) {
    let prediction = prediction(-0.5, &Settings::new().matching(matching).unwrap());
    let curve = prediction.curve(prediction.central()).unwrap();
    let mut taus = (1..=100).map(|n| 0.0035 * f64::from(n)).cycle();
    bencher.bench_local(|| curve.cumulant(black_box(taus.next().unwrap())).unwrap());
}

/// The slowest place: the shape function spans both parton endpoints.
#[divan::bench]
fn slowest_point(bencher: Bencher) {
    let prediction = prediction(-0.5, &Settings::new());
    let curve = prediction.curve(prediction.central()).unwrap();
    bencher.bench_local(|| curve.cumulant(black_box(0.315)).unwrap());
}

/// Seven angularities with their set-up, for [bins, members].
#[divan::bench(args = [[100, 64], [1000, 64], [100, 640]], sample_count = 3)]
fn scan_on_all_threads(bencher: Bencher, size: [usize; 2]) {
    let (edges, pool) = (edges(size[0]), pool(0));
    let settings = Settings::new().uncertainty(Uncertainty::Scan).members(size[1]).unwrap();
    let bins = |a: &Angularity| Prediction::<f64>::new(a, &settings).unwrap().bins(&edges).unwrap();
    bencher.bench_local(|| pool.install(|| Vec::from_iter(Angularity::paper().iter().map(bins))));
}
