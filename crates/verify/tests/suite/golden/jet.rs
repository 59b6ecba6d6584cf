//! Tables 3 and 4 from the direct jet constant, and the honesty of their errors.

use numerics::digits::{Digits, Estimate};
use numerics::{Big, Number, Real};
use physics::jet_constant::pieces::{FINE_ROUNDING, Parts, on_fine_rule};
use physics::jet_constant::{
    self, JetConstant, MOST_VALUES, Progress, finely_tabulated, finest_tolerance, tabulated,
};
use physics::{Angularity, Colour};
use rug::Float;
use verify::tables::jet::{cj2, remainder};
use verify::{Cell, Table};

use super::assert_golden;

fn angularities(values: impl IntoIterator<Item = f64>) -> Vec<Angularity> {
    values.into_iter().map(|a| Angularity::new(a).unwrap()).collect()
}

fn compute(values: &[Angularity], tolerance: f64) -> Vec<JetConstant> {
    jet_constant::compute(values, tolerance, |_| ()).unwrap()
}

/// The columns of `values`, each cut to four digits that its column of errors proves.
fn proven(table: &Table, values: &[(&str, &str)]) -> Table {
    let mut proven = Table::new(["a"].into_iter().chain(values.iter().map(|&(value, _)| value)));
    for row in table.rows() {
        let number = |name: &str| match row[table.columns().iter().position(|column| column == name).unwrap()]
        {
            Cell::Number(x) => Float::with_val(53, x),
            _ => panic!("{name} is not a number"),
        };
        let earned = values.iter().map(|(value, error)| {
            Estimate::new(number(value), number(error)).earned(Digits::new(4).unwrap()).unwrap().into()
        });
        proven.push([row[0].clone()].into_iter().chain(earned));
    }
    proven
}

#[test]
fn direct_tables() {
    let mut values = Angularity::paper();
    values.extend(angularities([-10.0, -5.0, -2.0, 0.75, 0.9]));
    values.sort();
    let columns = [("cj2", "error"), ("cf", "cf_error"), ("ca", "ca_error"), ("nf", "nf_error")];
    assert_golden("cj2_direct", &proven(&cj2(&values, None, |_| ()).unwrap(), &columns));
    assert_golden("remainder_direct", &proven(&remainder(&values, None, |_| ()).unwrap(), &columns[1..]));
}

/// The largest distance from the reference in any colour structure, in units of the stated error.
fn worst_ratio(found: &[JetConstant], reference: impl IntoIterator<Item = Colour<f64>>) -> f64 {
    let ratios = found.iter().zip(reference).flat_map(|(found, reference)| {
        (found.value - reference).zip_with(found.error, |miss, error| miss.abs() / error).to_array()
    });
    ratios.max_by(f64::total_cmp).unwrap()
}

#[test]
fn the_errors_of_coarse_rules_cover_the_shipped_table() {
    let values = angularities((-20..=18).map(|k| f64::from(k) / if k < -10 { 2.0 } else { 20.0 }));
    for tolerance in [1.0, 1e-2] {
        let fresh = compute(&values, tolerance);
        assert!(fresh.iter().all(|constant| constant.total_error() <= tolerance));
        assert!(worst_ratio(&fresh, values.iter().map(|a| tabulated(a).unwrap().value)) < 1.0);
    }
}

/// Each colour structure must lie within its error, and so the total does too.
fn assert_covered(what: &str, found: &[JetConstant], reference: impl IntoIterator<Item = Colour<f64>>) {
    let worst = worst_ratio(found, reference);
    println!("{what}: worst miss/error {worst:.2}");
    assert!(worst < 1.0, "{what}");
}

fn spaced(low: f64, high: f64, count: u32) -> Vec<Angularity> {
    let at = |k: u32| low + (high - low) * f64::from(k) / f64::from(count - 1);
    angularities((0..count).map(|k| (1000.0 * at(k)).round() / 1000.0))
}

#[test]
#[ignore = "takes fifteen seconds"]
fn fresh_errors_cover_the_shipped_table() {
    for (low, high, count) in [(-2.0, 0.5, 21), (0.51, 0.75, 7), (0.76, 0.9, 8), (-10.0, -2.125, 8)] {
        let values = spaced(low, high, count);
        let shipped: Vec<_> = values.iter().map(|a| tabulated(a).unwrap().value).collect();
        // At the finest tolerance the table is no better than a fresh value.
        let finest = finest_tolerance(&values[0]).unwrap();
        for tolerance in [1e-1, 1e-2, 1e-3, 1e-4, 1e-5].into_iter().filter(|&tolerance| tolerance > finest) {
            let what = format!("{low} ≤ a ≤ {high} to {tolerance:e}");
            assert_covered(&what, &compute(&values, tolerance), shipped.iter().copied());
        }
    }
}

fn fine_table(values: &[Angularity]) -> Vec<JetConstant> {
    values.iter().map(|a| finely_tabulated(a).unwrap()).collect()
}

fn values_of(constants: &[JetConstant]) -> Vec<Colour<f64>> {
    constants.iter().map(|constant| constant.value).collect()
}

fn largest_miss(found: &[JetConstant], reference: &[Colour<f64>]) -> f64 {
    let misses =
        found.iter().zip(reference).flat_map(|(found, &reference)| (found.value - reference).to_array());
    misses.map(f64::abs).fold(0.0, f64::max)
}

#[test]
fn the_errors_of_the_shipped_table_cover_the_fine_one() {
    let values = spaced(-2.0, 0.5, 251);
    let shipped = Vec::from_iter(values.iter().map(|a| tabulated(a).unwrap()));
    let fine = values_of(&fine_table(&values));
    let sums = shipped.iter().zip(&fine).map(|(shipped, fine)| (shipped.total() - fine.total()).abs());
    let (colour, sum) = (largest_miss(&shipped, &fine), sums.fold(0.0, f64::max));
    println!("the two tables differ by {colour:.1e} in a colour structure, and by {sum:.1e} in the sum");
    assert_covered("the shipped table", &shipped, fine);
}

#[test]
fn the_fine_table_has_the_values_of_the_baseline_program() {
    // From `validation/baselines/triple.cpp` at a goal of 14 digits, with the other terms in 400 bits.
    let reference = [
        [-14.761_974_394_233_2, 35.020_355_730_070_8, -14.168_876_025_620_15],
        [137.810_637_608_281, -61.988_776_753_712_8, 0.805_933_554_109_62],
    ]
    .map(Colour::from);
    let table = fine_table(&angularities([-1.0, 0.5]));
    println!("the fine table misses the baseline program by {:.1e}", largest_miss(&table, &reference));
    assert_covered("the fine table", &table, reference);
}

#[test]
#[ignore = "takes twenty seconds"]
fn the_errors_of_small_tolerances_cover_the_fine_table() {
    for (tolerance, count) in [(1e-6, 6), (9e-7, 6)] {
        let values = spaced(-2.0, 0.5, count);
        let fresh = compute(&values, tolerance);
        assert!(fresh.iter().all(|constant| constant.total_error() <= tolerance));
        assert_covered(&format!("afresh to {tolerance:e}"), &fresh, values_of(&fine_table(&values)));
    }
}

/// The ends of the range lie outside the nodes, where an interpolant is at its worst.
#[test]
#[ignore = "takes half a minute"]
fn the_errors_of_the_fine_table_cover_fresh_values_off_its_nodes() {
    let values = angularities([-2.0, 0.5]);
    let fresh = Vec::from_iter(values.iter().map(|a| on_fine_rule(a, 13.0).unwrap()));
    println!("the fine table misses fresh values by {:.1e}", largest_miss(&fine_table(&values), &fresh));
    assert_covered("the fine table off its nodes", &fine_table(&values), fresh);
}

#[test]
#[ignore = "takes some seconds"]
fn the_terms_in_f64_lose_no_more_than_the_fine_errors_allow() {
    for a in spaced(-2.0, 0.5, 7).into_iter().chain(angularities([0.37, 0.49])) {
        let precise =
            Big::with_bits(72, || Parts::<Big>::new(&a).unwrap().constant([Big::decimal(0.0); 3].into()));
        let miss = Parts::<f64>::new(&a).unwrap().constant(Colour::default()) - precise.map(Big::to_f64);
        println!("a = {a}: rounding {miss:?}");
        assert_eq!(miss.zip_with(FINE_ROUNDING, |miss, most| miss.abs() < most).to_array(), [true; 3]);
    }
}

#[test]
fn a_fine_result_does_not_depend_on_the_threads() {
    let on = |threads| {
        let mut reports = Vec::new();
        let fresh = || jet_constant::compute(&angularities([-0.01]), 9e-7, |progress| reports.push(progress));
        let constants = pool(threads).install(fresh).unwrap();
        assert_complete(&reports);
        constants
    };
    let constants = on(1);
    assert_eq!(on(3), constants);
    assert_covered("next to thrust", &constants, values_of(&fine_table(&angularities([-0.01]))));
}

fn pool(threads: usize) -> rayon::ThreadPool {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap()
}

fn assert_complete(reports: &[Progress]) {
    assert!(reports.is_sorted_by_key(|report| report.done) && reports.len() > 100);
    assert!(reports.iter().all(|report| report.done <= report.total));
    assert!(reports.last().is_some_and(|last| last.done == last.total));
}

#[test]
fn a_result_depends_neither_on_the_threads_nor_on_the_other_values() {
    let values = angularities([0.6, -1.0, -3.0, 0.0, -1.0]);
    let on = |threads: usize, values: &[Angularity]| pool(threads).install(|| compute(values, 0.05));
    let alone: Vec<_> = values.chunks(1).flat_map(|a| on(1, a)).collect();
    assert_eq!(on(3, &values), alone);
}

#[test]
fn progress_never_goes_back_and_ends_complete() {
    let mut reports: Vec<Progress> = Vec::new();
    jet_constant::compute(&angularities([-2.0, 0.8]), 5e-3, |progress| reports.push(progress)).unwrap();
    assert_complete(&reports);
}

#[test]
fn bad_input_is_refused_before_any_work() {
    let refusal = |values: &[f64], tolerance| {
        cj2(&angularities(values.to_vec()), tolerance, |_| panic!("work began")).unwrap_err().to_string()
    };
    for tolerance in [None, Some(1e-3)] {
        assert!(refusal(&[0.0, 0.91], tolerance).starts_with("a = 0.91 is out of range: need -10 ≤ a ≤ 0.9"));
        assert!(refusal(&[-10.01], tolerance).contains("-10 ≤ a ≤ 0.9"));
    }
    for tolerance in [9e-12, 0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(refusal(&[0.5], Some(tolerance)).contains("at least 1e-11"));
    }
    assert!(refusal(&[0.5, 0.9], Some(1e-6)).ends_with("at least 1e-4 for the jet constant at a = 0.9"));
    assert!(refusal(&[-2.0, -2.01], Some(1e-9)).ends_with("at least 1e-4 for the jet constant at a = -2.01"));
    assert!(refusal(&[0.0; MOST_VALUES + 1], Some(1.0)).contains("at most 1000"));
}
