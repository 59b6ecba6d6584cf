//! The direct jet constant.

use divan::Bencher;
use physics::Angularity;
use physics::jet_constant::{compute, tabulated};

use crate::{angularity, baseline, pool};

/// One value, and the paper's seven.
const COUNTS: [usize; 2] = [1, 7];

fn first(count: usize) -> Vec<Angularity> {
    Angularity::paper().into_iter().take(count).collect()
}

fn time(bencher: Bencher, values: &[Angularity], tolerance: f64, threads: usize) {
    let pool = pool(threads);
    bencher.bench_local(|| pool.install(|| compute(values, tolerance, |_| ())).expect("it is within reach"));
}

#[divan::bench(args = COUNTS, sample_count = 5)]
fn to_1e_4_on_one_thread(bencher: Bencher, count: usize) {
    time(bencher, &first(count), 1e-4, 1);
}

#[divan::bench(args = COUNTS, sample_count = 5)]
fn to_1e_4_on_all_threads(bencher: Bencher, count: usize) {
    time(bencher, &first(count), 1e-4, 0);
}

/// A step of 1/8 reaches about the same accuracy.
#[divan::bench(args = COUNTS, sample_count = 1)]
fn to_1e_4_in_c(bencher: Bencher, count: usize) {
    let mut command = baseline::in_c("jet_constant");
    command.arg("8").args(first(count).iter().map(Angularity::to_string));
    bencher.bench_local(|| baseline::run(&mut command));
}

#[divan::bench(args = [-10.0, -2.0, 0.5, 0.9], sample_count = 1)]
fn to_1e_4_at_the_edges_on_all_threads(bencher: Bencher, a: f64) {
    time(bencher, &[angularity(a)], 1e-4, 0);
}

#[divan::bench(args = [-1.0, 0.5], sample_count = 1)]
fn to_1e_6_on_all_threads(bencher: Bencher, a: f64) {
    time(bencher, &[angularity(a)], 1e-6, 0);
}

#[divan::bench(args = [-1.0, 0.5], sample_count = 1)]
fn to_1e_11_on_one_thread(bencher: Bencher, a: f64) {
    time(bencher, &[angularity(a)], 1e-11, 1);
}

/// One rule of 12 digits reaches about the same accuracy, and gives no estimate of its error.
#[divan::bench(args = [-1.0, 0.5], sample_count = 1, ignore = !cfg!(all(target_arch = "x86_64", target_os = "linux")))]
fn to_1e_11_in_cpp(bencher: Bencher, a: f64) {
    let mut command = baseline::in_vectorised_cpp("triple");
    command.args(["dd", "12", &(2.0 * a).to_string(), "2"]);
    bencher.bench_local(|| baseline::run(&mut command));
}

#[divan::bench]
fn from_the_table(bencher: Bencher) {
    bencher.with_inputs(|| angularity(-0.3)).bench_refs(|a| tabulated(a));
}
