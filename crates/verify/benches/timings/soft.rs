//! f(a), γ₁(a) and c₂(a).

use divan::Bencher;
use numerics::digits::Digits;
use physics::Angularity;
use physics::kernels::Kernels;
use verify::Table;
use verify::tables::soft;

use crate::{angularity, baseline};

#[divan::bench(args = [-20.0, -10.0, -1.0, 0.0, 0.5, 0.99])]
fn soft_in_f64(bencher: Bencher, a: f64) {
    bencher.with_inputs(|| angularity(a)).bench_refs(|a| f64::soft(a));
}

#[divan::bench(args = [-20.0, -1.0, 0.5])]
fn f_in_f64(bencher: Bencher, a: f64) {
    bencher.with_inputs(|| angularity(a)).bench_refs(|a| f64::jet_integral(a));
}

#[divan::bench(args = [30, 50, 100], sample_count = 3)]
fn both_tables(digits: u32) -> [Table; 2] {
    [soft::gamma1, soft::c2]
        .map(|table| table(&Angularity::paper(), Digits::new(digits).ok()).expect("a table"))
}

/// To 50 digits, by our own formula and by the double integral. The times include starting Python.
#[divan::bench(args = ["enclose", "soft_double_sum"], sample_count = 1, ignore = baseline::lacks_python())]
fn both_tables_on_flint(name: &str) {
    baseline::run(
        baseline::in_python(name).arg("50").args(Angularity::paper().iter().map(Angularity::to_string)),
    );
}
