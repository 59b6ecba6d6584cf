//! Times fits on one thread, from reading the files to the result.
//!
//! `ANGULARITY_DATA` names a folder with L3's angularities. `FIT_BASELINE` may hold the command of another
//! program that computes one χ² of eight bins at a = 0, which is then timed beside ours.

use std::env;
use std::path::Path;
use std::process::Command;

use analysis::data::{self, ReadOptions};
use analysis::fit::{BestFit, Comparison, DataSet, Problem, Search, Spread, Window};
use divan::Bencher;
use physics::{Angularity, Settings, Uncertainty};

const Q: f64 = 91.2;

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no thread has started yet");
    divan::main();
}

fn lacks(variable: &str) -> bool {
    env::var_os(variable).is_none()
}

fn data_set(path: &Path, a: &Angularity, low: f64, high: f64) -> DataSet {
    let measurement = data::read(path, &ReadOptions::default()).expect("a readable file");
    let window = Window::new(low, high).expect("a valid window");
    DataSet::new("", a.clone(), Q, measurement)
        .and_then(|set| set.window(window))
        .expect("a bin in the window")
}

fn l3(a: &Angularity, low: f64, high: f64) -> DataSet {
    let folder = env::var_os("ANGULARITY_DATA").expect("ANGULARITY_DATA names a folder");
    data_set(&Path::new(&folder).join(format!("l3-angularities/a={a}.txt")), a, low, high)
}

/// All seven angularities, each from t₁ to t₂.
fn l3_tails(members: usize) -> Problem {
    let tail =
        |a: &Angularity| l3(a, 10.0 * 3_f64.powf(a.to()) / Q, 0.295_f64.powf(1.0 - 0.637 * a.to::<f64>()));
    let settings =
        Settings::new().uncertainty(Uncertainty::Scan).members(members).expect("few enough members");
    Problem::new(Angularity::paper().iter().map(tail), &settings).expect("a problem")
}

fn thrust() -> Angularity {
    Angularity::new(0.0).expect("a is in range")
}

fn fit(problem: &Problem) -> BestFit {
    problem.fit(&Search::new()).expect("a minimum")
}

#[divan::bench(sample_count = 10, ignore = lacks("ANGULARITY_DATA"))]
fn seven_angularities() -> BestFit {
    fit(&l3_tails(1))
}

#[divan::bench(sample_count = 1, ignore = lacks("ANGULARITY_DATA"))]
fn seven_angularities_with_500_members() -> Spread {
    let problem = l3_tails(500);
    problem.refit_members(&fit(&problem), || ()).expect("few enough members")
}

fn eight_bins() -> Problem {
    Problem::new([l3(&thrust(), 0.112, 0.24)], &Settings::new()).expect("a problem")
}

#[divan::bench(sample_count = 10, ignore = lacks("ANGULARITY_DATA"))]
fn one_chi2() -> Vec<Comparison> {
    eight_bins().compare().expect("a χ²")
}

#[divan::bench(ignore = lacks("ANGULARITY_DATA"))]
fn one_chi2_after_the_set_up(bencher: Bencher) {
    let problem = eight_bins();
    bencher.bench(|| problem.compare());
}

#[divan::bench(sample_count = 1, ignore = lacks("FIT_BASELINE"))]
fn one_chi2_by_the_baseline() {
    let command = env::var("FIT_BASELINE").expect("FIT_BASELINE holds a command");
    assert!(Command::new("sh").args(["-c", &command]).status().is_ok_and(|status| status.success()));
}

#[divan::bench(args = [4, 16, 64, 256], sample_count = 5)]
fn data_sets_of_11_bins(count: usize) -> BestFit {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples/thrust-91.txt");
    let sets = (0..count).map(|_| data_set(&path, &thrust(), 0.08, 0.3));
    fit(&Problem::new(sets, &Settings::new()).expect("a problem"))
}
