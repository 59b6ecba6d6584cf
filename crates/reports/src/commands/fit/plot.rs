//! The plot of `fit`: ellipses for two free parameters, and χ² for one.

use std::f64::consts::TAU;

use analysis::fit::{BestFit, Parameters, Problem, Spread, Unknown};
use plots::{Axis, Figure, Ink, Panel, Sample, Series};

use super::report::Report;
use crate::drawing::{Ranges, RatioRange};

/// Δχ² of the region that holds two parameters with probability 68.3%.
const JOINT: f64 = 2.2957;
const STEPS: i32 = 120;

fn label(unknown: Unknown) -> &'static str {
    if unknown == Unknown::AlphaS { "α_{s}(m_{Z})" } else { "Ω_{1}" }
}

fn axis(unknown: Unknown) -> Axis {
    Axis::linear(if unknown == Unknown::AlphaS { label(unknown) } else { "Ω_{1}(R_{Δ}, R_{Δ}) [GeV]" })
}

/// An axis with room to spare around this many `errors` of the best fit, and around the members.
fn spacious(report: &Report, unknown: Unknown, errors: f64) -> Axis {
    let (centre, error) = (report.best.parameters[unknown], report.best.error(unknown).unwrap_or(0.0));
    let [lower, upper] =
        report.spread.as_ref().map_or([centre; 2], |spread| [spread.lower[unknown], spread.upper[unknown]]);
    let (low, high) =
        ((lower - error).min(centre - errors * error), (upper + error).max(centre + errors * error));
    axis(unknown).range(low - 0.05 * (high - low), high + 0.05 * (high - low))
}

pub(super) fn draw(report: &Report, problem: &Problem, accuracy: &str, ranges: &Ranges) -> Figure {
    let best = &report.best;
    let boundary = if best.on_boundary.is_empty() { "" } else { ", on a boundary" };
    let title = format!("{accuracy}, χ²/dof = {:.1}/{}{boundary}", best.chi2, best.dof);
    let panel = match Unknown::ALL.map(|unknown| best.error(unknown)) {
        [Some(error), None] => chi2_curve(report, problem, Unknown::AlphaS, error, title),
        [None, Some(error)] => chi2_curve(report, problem, Unknown::Omega1, error, title),
        _ => Panel::new(title, spacious(report, Unknown::AlphaS, JOINT.sqrt()), axis(Unknown::Omega1))
            .with(ellipses(report)),
    };
    let shown = Unknown::ALL.into_iter().filter(|&unknown| report.has_shape || unknown == Unknown::AlphaS);
    shown.fold(Figure::single(ranges.apply(panel, &RatioRange::default())), |figure, unknown| {
        figure.caption(format!("{} = {}", label(unknown), report.quoted(unknown)))
    })
}

fn ellipses(report: &Report) -> Vec<Series> {
    let BestFit { parameters, covariance, .. } = report.best;
    let centre = [parameters.alpha_s, parameters.omega1];
    let point = |at: Parameters| Sample::at(at.alpha_s, at.omega1);
    let mut series = Vec::new();
    if let Some(spread) = &report.spread {
        let members = spread.members.iter().flatten().map(|fit| point(fit.parameters));
        let (middle, theory) = theory_ellipse(spread);
        let total = [0, 1].map(|i| [0, 1].map(|j| covariance[i][j] + theory[i][j]));
        series.extend([
            Series::markers("members", Ink::Sky, members),
            Series::line("theory", Ink::Blue, ellipse(middle, theory, 1.0)),
            Series::line("theory and experiment", Ink::Grey, ellipse(middle, total, 1.0)).dashed(),
        ]);
    }
    series.extend([
        Series::line("experiment, Δχ² = 1", Ink::Red, ellipse(centre, covariance, 1.0)),
        Series::line("experiment, 68% for both", Ink::Red, ellipse(centre, covariance, JOINT)).dashed(),
        Series::markers("best fit", Ink::Black, [point(parameters)]),
    ]);
    series
}

/// The ellipse that touches the four ends of the uncertainty, and has the members' correlation.
fn theory_ellipse(Spread { lower, upper, correlation, .. }: &Spread) -> ([f64; 2], [[f64; 2]; 2]) {
    let [x, y] = Unknown::ALL.map(|unknown| (upper[unknown] - lower[unknown]) / 2.0);
    let mixed = correlation.unwrap_or(0.0) * x * y;
    (Unknown::ALL.map(|unknown| lower[unknown].midpoint(upper[unknown])), [[x * x, mixed], [mixed, y * y]])
}

/// The points δ with δ·C⁻¹δ = `delta_chi2`.
fn ellipse([x, y]: [f64; 2], covariance: [[f64; 2]; 2], delta_chi2: f64) -> impl Iterator<Item = Sample> {
    let [width, height] = [0, 1].map(|n| (delta_chi2 * covariance[n][n]).sqrt());
    let correlation =
        if width * height > 0.0 { delta_chi2 * covariance[0][1] / (width * height) } else { 0.0 };
    let phase = correlation.clamp(-1.0, 1.0).acos();
    let angles = (0..=STEPS).map(|n| TAU * f64::from(n) / f64::from(STEPS));
    angles.map(move |angle| Sample::at(x + width * angle.cos(), y + height * (angle + phase).cos()))
}

/// The exact χ² over three errors either way, as far as the theory exists, with each member's minimum.
fn chi2_curve(report: &Report, problem: &Problem, free: Unknown, error: f64, title: String) -> Panel {
    let best = &report.best;
    let sample = |n: i32| {
        let shift = error * f64::from(n) / 5.0;
        let [alpha_s, omega1] =
            Unknown::ALL.map(|unknown| best.parameters[unknown] + if unknown == free { shift } else { 0.0 });
        let groups = problem.compare_at(Parameters::new(alpha_s, omega1)).ok()?;
        Some(Sample::at(best.parameters[free] + shift, groups.iter().map(|group| group.chi2).sum()))
    };
    let minimum = |fit: &BestFit| Sample::at(fit.parameters[free], fit.chi2);
    let members = report.spread.as_ref().map(|spread| spread.members.iter().flatten().map(minimum));
    let interval = Sample::bin(best.parameters[free] - error, best.parameters[free] + error, best.chi2 + 1.0);
    Panel::new(title, spacious(report, free, 3.0), Axis::linear("χ²"))
        .with(members.map(|minima| Series::markers("members' minima", Ink::Sky, minima)))
        .with([
            Series::line("central profiles", Ink::Red, (-15..=15).filter_map(sample)),
            Series::line("Δχ² = 1", Ink::Grey, [interval]).dashed(),
            Series::markers("best fit", Ink::Black, [minimum(best)]),
        ])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_ellipse_is_a_contour_of_its_covariance() {
        let series = Series::line("", Ink::Red, ellipse([1.0, 2.0], [[4.0, -5.0], [-5.0, 9.0]], JOINT));
        let drawn = Figure::single(Panel::new("", Axis::linear(""), Axis::linear("")).with([series])).drawn();
        assert_eq!(drawn.len(), 121);
        for point in drawn {
            let [x, y] = [point.x[0] - 1.0, point.y - 2.0];
            approx::assert_relative_eq!(
                (9.0 * x * x + 10.0 * x * y + 4.0 * y * y) / 11.0,
                JOINT,
                epsilon = 1e-12
            );
        }
    }
}
