//! The errors mean what they say. The long tests run with `-- --ignored --nocapture`.

use montecarlo::{Extraction, Run};
use physics::fixed_order::ByColour;
use physics::second_order::{SecondOrder, interpolate};
use physics::{Prediction, SecondOrderTerm, Settings, jet_constant};

use crate::{angularities, settings};

/// The root mean square and the largest of the pulls of r_c²(1) against the direct value.
fn pulls(values: &[f64], events: u64, seeds: u64) -> (f64, f64) {
    let mut pulls = Vec::new();
    for seed in 100..100 + seeds {
        let run = Run::generate(settings(values, events).with_seed(seed)).unwrap();
        for a in run.angularities() {
            let direct =
                ByColour::new(a).unwrap().remainder_at_one(jet_constant::tabulated(a).unwrap().value);
            let extracted = Extraction::new(&run, a).unwrap().summary().colours;
            pulls.extend(
                extracted.zip_with(direct, |found, direct| (found.value - direct) / found.error).to_array(),
            );
        }
    }
    let rms = (pulls.iter().map(|pull| pull * pull).sum::<f64>() / pulls.len() as f64).sqrt();
    let largest = pulls.iter().fold(0.0, |largest, pull| pull.abs().max(largest));
    println!(
        "{} pulls from {seeds} seeds of {events} events: rms {rms:.3}, largest {largest:.2}",
        pulls.len()
    );
    (rms, largest)
}

#[test]
fn pulls_of_short_runs_have_about_unit_width() {
    let (rms, _) = pulls(&[0.0], 1 << 17, 16);
    assert!((0.7..1.5).contains(&rms), "{rms}");
}

/// Student's law for 15 degrees of freedom has the width 1.07.
#[test]
#[ignore = "generates 2·10⁸ events"]
fn pulls_of_many_seeds_have_unit_width() {
    let (rms, largest) = pulls(&[-1.0, 0.0, 0.5], 1 << 22, 50);
    assert!((0.9..1.25).contains(&rms) && largest < 5.5, "{rms} and {largest}");
}

#[test]
#[ignore = "generates 2²⁶ events for 16 values of a"]
fn the_interpolation_in_a_gives_the_fit_to_the_same_events() {
    let grid = [-1.5, -1.25, -1.0, -0.75, -0.5, -0.25, 0.0, 0.125, 0.25, 0.375, 0.5];
    let between = [-1.4, -0.6, -0.1, 0.06, 0.45];
    let run = Run::generate(settings(&[&grid[..], &between].concat(), 1 << 26)).unwrap();
    let fit = |a| Extraction::new(&run, a).unwrap().pinned_fit().unwrap();
    let (grid, between) = (angularities(&grid), angularities(&between));
    let fits: Vec<_> = grid.iter().map(fit).collect();
    for a in &between {
        let own = SecondOrder::<f64>::new(&fit(a)).unwrap();
        let interpolated = SecondOrder::<f64>::new(&interpolate(&Vec::from_iter(&fits), a)).unwrap();
        let (mut largest, mut largest_in_tail) = (0.0_f64, 0.0_f64);
        for tau in (0..=600).map(|k| 10_f64.powf(-0.01 * f64::from(k))) {
            let central = own.cumulant(tau, 0.0);
            let (difference, error) =
                ((interpolated.cumulant(tau, 0.0) - central).abs(), own.cumulant(tau, 1.0) - central);
            // At αs = 0.118, 0.05 in r_c² is 2·10⁻⁵ of the cross section.
            assert!(difference < 2.0 * error + 0.05, "{difference} against {error} at a = {a}, τ = {tau}");
            largest = largest.max(difference);
            largest_in_tail = largest_in_tail.max(if tau > 0.01 { difference } else { 0.0 });
        }
        println!("a = {a}: r_c² differs by at most {largest:.3}, and by {largest_in_tail:.3} above τ = 0.01");
    }
}

/// The largest relative change of the default distribution when r² comes from this run, wherever the distribution
/// is above 2% of its peak.
fn largest_change(run: &Run) -> f64 {
    let taus = Vec::from_iter((1..=200).map(|step| 0.0025 * f64::from(step)));
    let change = |a| {
        let distribution = |settings: Settings| {
            let points = Prediction::<f64>::new(a, &settings).unwrap().points(&taus).unwrap();
            Vec::from_iter(points.iter().map(|point| point.distribution.central))
        };
        let fit = Extraction::new(run, a).unwrap().pinned_fit().unwrap();
        let (own, built_in) =
            (distribution(Settings::new().second_order(vec![fit])), distribution(Settings::new()));
        let floor = 0.02 * built_in.iter().copied().fold(0.0, f64::max);
        let pairs = own.iter().zip(&built_in).filter(|(_, built_in)| **built_in > floor);
        pairs.map(|(own, built_in)| (own / built_in - 1.0).abs()).fold(0.0, f64::max)
    };
    run.angularities().iter().map(change).fold(0.0, f64::max)
}

#[test]
#[ignore = "generates 6·10⁷ events"]
fn a_run_is_called_too_poor_where_it_moves_a_prediction_by_two_percent() {
    for power in [15, 20, 22, 24] {
        let runs = [1, 2, 3]
            .map(|seed| Run::generate(settings(&[-1.0, 0.0, 0.5], 1 << power).with_seed(seed)).unwrap());
        let largest = runs.iter().map(largest_change).fold(0.0, f64::max);
        println!("2^{power} events move the distribution by up to {:.1}%", 100.0 * largest);
        assert_eq!(runs[0].shortfalls().is_empty(), largest < 0.02, "{largest} for 2^{power} events");
    }
}
