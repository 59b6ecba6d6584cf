//! Figs. 3 and 5 to 8: generated events next to the singular terms and the remainders.

use std::path::Path;

use anyhow::{Context, Result};
use montecarlo::{Estimate, Extraction, Run};
use numerics::polynomial;
use physics::fixed_order::{ByColour, one_loop};
use physics::remainder::FirstOrder;
use physics::second_order::SecondOrder;
use physics::{Angularity, Ingredients, SecondOrderTerm, endpoints, jet_constant};
use plots::{Axis, Figure, Ink, Panel, Sample, Series};
use rayon::prelude::*;

use super::curves::{angularities, name, steps, tau_axis};
use crate::commands::generator::warn_if_incomplete;
use crate::job::Job;

const COLOURS: [&str; 3] = ["C_{F}²", "C_{F}C_{A}", "C_{F}T_{F}n_{f}"];

/// Events for the paper's seven angularities.
#[derive(Default)]
pub(super) struct Events {
    extractions: Vec<Extraction>,
    count: u64,
}

impl Events {
    /// Enough for the eye, in about half a minute on one core.
    const FRESH: u64 = 1 << 26;

    /// From a run file, or else from a short run.
    pub(super) fn new(file: Option<&Path>, job: &Job) -> Result<Self> {
        let run = file.map_or_else(|| Self::fresh_run(job), |path| Ok(Run::read(path)?))?;
        warn_if_incomplete(&run, job);
        let extractions =
            Angularity::paper().par_iter().map(|a| Extraction::new(&run, a)).collect::<Result<_, _>>()?;
        Ok(Self { extractions, count: run.events() })
    }

    fn fresh_run(job: &Job) -> Result<Run> {
        let mut run = Run::new(montecarlo::Settings::new(&Angularity::paper(), Self::FRESH)?);
        while run.events_left() > 0 {
            run.advance_until(&|| job.monitor().should_stop())?;
            job.monitor().progress("events", run.events(), Self::FRESH);
            job.go_on()?;
        }
        Ok(run)
    }

    fn of(&self, a: &Angularity) -> Result<&Extraction> {
        self.extractions
            .iter()
            .find(|extraction| extraction.angularity() == a)
            .context("there are no events for this a")
    }

    fn figure(&self, columns: usize, panels: Vec<Panel>) -> Figure {
        let count = self.count as f64;
        Figure::grid(columns, panels)
            .caption(format!("Coefficients of powers of α_{{s}}(Q)/2π; points from {count:.1e} events"))
    }
}

/// `count` even steps in ln τ.
fn log_steps(from: f64, to: f64, count: usize) -> Vec<f64> {
    steps(from.ln(), to.ln(), count).into_iter().map(f64::exp).collect()
}

fn with_error(low: f64, high: f64, estimate: Estimate) -> Sample {
    let (value, error) = (estimate.value(), estimate.error());
    Sample::bin(low, high, value).between(value - error, value + error)
}

/// The density in the variable `measure`(τ), from the integral `above` each edge.
fn histogram(edges: &[f64], measure: fn(f64) -> f64, above: impl Fn(f64) -> Estimate) -> Vec<Sample> {
    let bin = |bin: &[f64]| {
        with_error(
            bin[0],
            bin[1],
            (above(bin[0]) - above(bin[1])) * (measure(bin[1]) - measure(bin[0])).recip(),
        )
    };
    edges.windows(2).map(bin).collect()
}

fn curve(label: &str, ink: Ink, taus: &[f64], value: impl Fn(f64) -> f64) -> Series {
    Series::line(label, ink, taus.iter().map(|&tau| Sample::at(tau, value(tau))))
}

/// τ dσ/dτ of a cumulant that is a polynomial in ln τ.
fn log_derivative(cumulant: &[f64], tau: f64) -> f64 {
    polynomial(&Vec::from_iter((1..cumulant.len()).map(|n| n as f64 * cumulant[n])), tau.ln())
}

fn log_panel(title: String, y: &str) -> Panel {
    Panel::new(title, Axis::log("τ_{a}"), Axis::linear(y))
}

/// Fig. 3.
pub(super) fn first_order(events: &Events) -> Result<Figure> {
    let (edges, taus) = (log_steps(1e-6, 1.0, 36), log_steps(1e-6, 1.0, 400));
    let (mut upper, mut lower) = (Vec::new(), Vec::new());
    for a in angularities([-0.5, 0.5])? {
        let (spectrum, remainder) = (events.of(&a)?.spectrum(), FirstOrder::<f64>::new(&a)?);
        let singular = one_loop(&Ingredients::new(&a, 0.0)?);
        let generated = histogram(&edges, f64::ln, |tau| spectrum.first_order_above(tau));
        let subtracted = generated.iter().zip(edges.windows(2)).map(|(sample, bin)| {
            sample.lowered_by(
                (polynomial(&singular, bin[1].ln()) - polynomial(&singular, bin[0].ln()))
                    / (bin[1] / bin[0]).ln(),
            )
        });
        lower.push(log_panel(name(&a), "τ_{a} r¹(τ_{a})").with([
            curve("r¹ by integration", Ink::Red, &taus, |tau| tau * remainder.distribution(tau)),
            Series::markers("events − singular", Ink::Black, subtracted),
        ]));
        upper.push(log_panel(name(&a), "(τ_{a}/σ_{0}) dσ/dτ_{a} at O(α_{s})").with([
            curve("singular terms", Ink::Blue, &taus, |tau| log_derivative(&singular, tau)),
            Series::markers("events", Ink::Black, generated),
        ]));
    }
    Ok(events.figure(2, upper.into_iter().chain(lower).collect()))
}

/// Fig. 5.
pub(super) fn second_order(events: &Events) -> Result<Figure> {
    let (edges, taus) = (log_steps(1e-6, 1.0, 36), log_steps(1e-6, 1.0, 200));
    let mut panels = Vec::new();
    for a in angularities([-0.5, 0.5])? {
        // The jet constant does not enter the distribution.
        let (spectrum, singular) =
            (events.of(&a)?.spectrum(), ByColour::<f64>::new(&a)?.two_loop([0.0; 3].into()));
        for (n, colour) in COLOURS.iter().enumerate() {
            let logs = singular.map(|coefficient| coefficient.to_array()[n]);
            panels.push(
                log_panel(format!("{}, {colour}", name(&a)), "(τ_{a}/σ_{0}) dσ/dτ_{a} at O(α_{s}²)").with([
                    curve("singular terms", Ink::Blue, &taus, |tau| log_derivative(&logs, tau)),
                    Series::markers(
                        "events",
                        Ink::Black,
                        histogram(&edges, f64::ln, |tau| spectrum.second_order_above(tau).to_array()[n]),
                    ),
                ]),
            );
        }
    }
    Ok(events.figure(3, panels))
}

/// Fig. 6.
pub(super) fn plateaus(events: &Events) -> Result<Figure> {
    let mut panels = Vec::new();
    for a in Angularity::paper() {
        let exact = ByColour::<f64>::new(&a)?.remainder_at_one(jet_constant::tabulated(&a)?.value).to_array();
        // Power corrections fall as τᵖ. Deep down, an average over ln τ is far less noisy than a sharp cut.
        let (value, extraction) = (a.to::<f64>(), events.of(&a)?);
        let p = if value > 0.0 { 1.0 - value } else { 2.0 / (2.0 - value) };
        let tau_at = |depth: f64| (-depth / p).exp();
        let sharp =
            steps(0.0, 6.0, 12).into_iter().map(tau_at).map(|tau| (tau, extraction.remainder_above(tau)));
        let smooth = steps(6.0, 16.0, 10).into_iter().map(|depth| (tau_at(depth), extraction.plateau(depth)));
        let (points, taus) = (Vec::from_iter(sharp.chain(smooth)), [tau_at(16.5), 1.0]);
        for (n, colour) in COLOURS.iter().enumerate() {
            let integrals =
                points.iter().map(|&(tau, integral)| with_error(tau, tau, integral.to_array()[n]));
            panels.push(log_panel(format!("{}, {colour}", name(&a)), "∫ r² from τ_{a} to 1").with([
                curve("from the direct c_{J}²", Ink::Red, &taus, |_| exact[n]),
                Series::markers("events", Ink::Black, integrals),
            ]));
        }
    }
    Ok(events
        .figure(3, panels)
        .caption("The ten points at the smallest τ_{a} are smooth averages over ln τ_{a}"))
}

/// r¹, r², and r² at small τ.
fn remainder_panels(events: &Events, a: &Angularity) -> Result<[Panel; 3]> {
    let (first, second, extraction) =
        (FirstOrder::<f64>::new(a)?, SecondOrder::<f64>::shipped(a)?, events.of(a)?);
    let end = 1.1 * endpoints::tetrahedron::<f64>(a);
    let second_panel = |x: Axis, taus: Vec<f64>, edges: Vec<f64>| {
        let sample = |&tau: &f64| {
            let [central, moved] = [0.0, 1.0].map(|deviation| second.distribution(tau, deviation));
            Sample::at(tau, central)
                .between(central - (moved - central).abs(), central + (moved - central).abs())
        };
        let generated = histogram(&edges, |tau| tau, |tau| Estimate::total(extraction.remainder_above(tau)));
        Panel::new(name(a), x, Axis::linear("r²(τ_{a})")).with([
            Series::line("shipped fit", Ink::Red, taus.iter().map(sample)),
            Series::markers("events", Ink::Black, generated),
        ])
    };
    let taus = steps(0.02 * end, end, 400);
    Ok([
        Panel::new(name(a), tau_axis(), Axis::linear("r¹(τ_{a})")).with([curve(
            "",
            Ink::Blue,
            &taus,
            |tau| first.distribution(tau),
        )]),
        second_panel(tau_axis(), taus, steps(0.0, end, 25)),
        second_panel(Axis::log("τ_{a}"), log_steps(2e-3, 0.1, 200), log_steps(1.2e-3, 0.1, 7)),
    ])
}

/// Fig. 7.
pub(super) fn remainders_of_one(events: &Events) -> Result<Figure> {
    let [first, second, _] = remainder_panels(events, &Angularity::new(0.25)?)?;
    Ok(events.figure(2, vec![first, second]))
}

/// Fig. 8.
pub(super) fn remainders_of_all(events: &Events) -> Result<Figure> {
    let rows = Angularity::paper().iter().map(|a| remainder_panels(events, a)).collect::<Result<Vec<_>>>()?;
    Ok(events.figure(3, rows.into_iter().flatten().collect()))
}
