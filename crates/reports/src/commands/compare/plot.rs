//! The plot of `compare`: data and theory, above their ratio.

use analysis::fit::{ComparedBin, Comparison};
use physics::Settings;
use plots::{Axis, Figure, Ink, Panel, Sample, Series, Span, literal};

use crate::drawing::{Quantity, Ranges, RatioRange, caption};

/// Data and theory part ways near the endpoint, where the ratio would flatten all the rest.
const WIDEST_RATIO: f64 = 0.55;

pub(super) fn draw(
    comparison: &Comparison,
    title: &str,
    settings: &Settings,
    ranges: &Ranges,
    ratio_range: &RatioRange,
) -> Figure {
    let bins = &comparison.bins;
    let [from, to] = ends(ranges.plot_range, [f64::MIN, f64::MAX]);
    let shown = Vec::from_iter(bins.iter().filter(|bin| bin.high > from && bin.low < to));
    let positive = Vec::from_iter(shown.iter().copied().filter(|bin| bin.theory > 0.0));
    let [low, high] = ends(ratio_range.span(), ratios_near_one(&positive));

    let (x, y) = (Axis::linear("τ_{a}"), Axis::log(Quantity::Distribution.label(settings.normalised_to())));
    let panel = Panel::new(title, x.range(bins[0].low, bins[bins.len() - 1].high), y)
        .with([
            Series::line("theory", Ink::Red, bins.iter().map(|bin| theory(bin, 1.0))),
            Series::markers("data", Ink::Black, bins.iter().map(|bin| data(bin, 1.0))),
        ])
        .with_ratio(
            Axis::linear("data/theory").range(low, high),
            [
                Series::line("", Ink::Red, positive.iter().map(|bin| theory(bin, bin.theory))),
                Series::markers("", Ink::Black, positive.iter().map(|bin| data(bin, bin.theory))),
            ],
        );
    let unseen =
        shown.len() - positive.iter().filter(|bin| (low..=high).contains(&(bin.data / bin.theory))).count();
    let unseen = if unseen > 0 { format!("; bins beyond the ratio panel: {unseen}") } else { String::new() };
    Figure::single(ranges.apply(panel, ratio_range))
        .caption(format!("Data: {}{unseen}", literal(&comparison.name)))
        .caption(caption(settings))
}

fn ends(span: Option<Span>, otherwise: [f64; 2]) -> [f64; 2] {
    [0, 1].map(|side| span.unwrap_or_default().ends()[side].unwrap_or(otherwise[side]))
}

/// A range around 1 that holds every error bar and band, or most of them if a few are far out.
fn ratios_near_one(bins: &[&ComparedBin]) -> [f64; 2] {
    let reach = |bin: &&ComparedBin| {
        let ends = [bin.data - bin.error, bin.data + bin.error, bin.lower, bin.upper];
        ends.map(|end| (end / bin.theory - 1.0).abs()).into_iter().fold(0.0, f64::max)
    };
    let reaches = Vec::from_iter(bins.iter().map(reach));
    let widest = reaches.iter().copied().fold(0.01, f64::max);
    let most_are_near = 2 * reaches.iter().filter(|&&reach| reach < WIDEST_RATIO).count() > reaches.len();
    let half = if most_are_near { (1.1 * widest).min(WIDEST_RATIO) } else { 1.1 * widest.min(3.0) };
    [(1.0 - half).max(0.0), 1.0 + half]
}

fn theory(bin: &ComparedBin, unit: f64) -> Sample {
    Sample::bin(bin.low, bin.high, bin.theory / unit).between(bin.lower / unit, bin.upper / unit)
}

fn data(bin: &ComparedBin, unit: f64) -> Sample {
    Sample::bin(bin.low, bin.high, bin.data / unit)
        .between((bin.data - bin.error) / unit, (bin.data + bin.error) / unit)
}
