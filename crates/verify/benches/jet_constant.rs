//! Times the direct jet constant, on one thread and on all.
//!
//! `JET_BASELINE` may hold the command of another program, which is then timed in the same run.
//! It is given the values of a as further arguments.

use std::process::Command;

use divan::Bencher;
use physics::Angularity;
use physics::jet_constant::{compute, tabulated};

fn main() {
    divan::main();
}

/// One value, and the paper's seven.
const COUNTS: [usize; 2] = [1, 7];

fn first(count: usize) -> Vec<Angularity> {
    Angularity::paper().into_iter().take(count).collect()
}

fn angularity(a: f64) -> Angularity {
    Angularity::new(a).expect("a is in range")
}

fn time(bencher: Bencher, values: &[Angularity], tolerance: f64, threads: usize) {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads can start");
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

#[divan::bench(args = COUNTS, sample_count = 1, ignore = std::env::var("JET_BASELINE").is_err())]
fn to_1e_4_by_the_baseline(count: usize) {
    let command = std::env::var("JET_BASELINE").expect("JET_BASELINE holds a command");
    let mut words = command.split_whitespace();
    let program = words.next().expect("JET_BASELINE is not empty");
    let output =
        Command::new(program).args(words).args(first(count).iter().map(Angularity::to_string)).output();
    assert!(output.is_ok_and(|output| output.status.success()), "{command} failed");
}

#[divan::bench(args = [-10.0, -2.0, 0.5, 0.9], sample_count = 1)]
fn to_1e_4_at_the_edges(bencher: Bencher, a: f64) {
    time(bencher, &[angularity(a)], 1e-4, 0);
}

#[divan::bench(args = [-1.0, 0.5], sample_count = 1)]
fn to_1e_6(bencher: Bencher, a: f64) {
    time(bencher, &[angularity(a)], 1e-6, 0);
}

#[divan::bench]
fn from_the_table(bencher: Bencher) {
    bencher.with_inputs(|| angularity(-0.3)).bench_refs(|a| tabulated(a));
}
