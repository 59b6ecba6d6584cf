//! The O(αs) remainder at a = −1, and its set-up.

use divan::{Bencher, black_box};
use numerics::{Big, Number};
use physics::Precision;
use physics::remainder::FirstOrder;

use crate::{angularity, bits};

fn at<T: Precision>(a: f64) -> FirstOrder<T> {
    FirstOrder::new(&angularity(a)).expect("f(a) converges")
}

#[divan::bench(args = [-20.0, -2.0, -1.0, 0.5], sample_count = 20)]
fn set_up(a: f64) -> FirstOrder<f64> {
    at(a)
}

/// The mean over all τ below the endpoint.
fn sweep(bencher: Bencher, function: impl Fn(&FirstOrder<f64>, f64) -> f64) {
    let (remainder, mut taus) = (at(-1.0), (1..=1000).map(|k| 1.9e-4 * f64::from(k)).cycle());
    bencher.bench_local(|| taus.next().map(|tau| function(&remainder, black_box(tau))));
}

#[divan::bench(sample_size = 1000)]
fn cumulant(bencher: Bencher) {
    sweep(bencher, FirstOrder::cumulant);
}

#[divan::bench(sample_size = 1000)]
fn distribution(bencher: Bencher) {
    sweep(bencher, FirstOrder::distribution);
}

#[divan::bench(args = [30, 50])]
fn one_precise_cumulant(bencher: Bencher, digits: u32) {
    Big::with_bits(bits(digits), || {
        let remainder = at::<Big>(-1.0);
        bencher.bench_local(|| remainder.cumulant(Big::decimal(0.01)));
    });
}
