//! The cost of a prediction: `cargo bench -p physics --bench prediction`.

use divan::{Bencher, black_box};
use physics::{Angularity, Prediction, Settings, Uncertainty};

fn main() {
    divan::main();
}

fn prediction(a: f64, settings: &Settings) -> Prediction {
    Prediction::new(&Angularity::new(a).unwrap(), settings).unwrap()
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

/// Seven angularities with their set-up, on all cores, for [bins, members].
#[divan::bench(args = [[100, 64], [1000, 64], [100, 640]], sample_count = 3)]
fn scan(size: [usize; 2]) {
    let [bins, members] = size;
    let settings = Settings::new().uncertainty(Uncertainty::Scan).members(members).unwrap();
    let edges = Vec::from_iter((0..=bins).map(|n| 0.4 * n as f64 / bins as f64));
    for a in Angularity::paper() {
        black_box(Prediction::<f64>::new(&a, &settings).unwrap().bins(&edges).unwrap());
    }
}
