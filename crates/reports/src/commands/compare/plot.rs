//! The plot of `compare`: data and theory, above their ratio.

use analysis::fit::{ComparedBin, Comparison};
use physics::Settings;

use crate::drawing::{Quantity, caption};
use plots::{Axis, Figure, Ink, Panel, Sample, Series, literal};

/// Data and theory part ways near the endpoint, where the ratio would flatten all the rest.
const WIDEST_RATIO: f64 = 0.55;

pub(super) fn draw(comparison: &Comparison, title: &str, settings: &Settings) -> Figure {
    let bins = &comparison.bins;
    let x = Axis::linear("τ_{a}").range(bins[0].low, bins[bins.len() - 1].high);
    let main =
        Panel::new(title, x.clone(), Axis::log(Quantity::Distribution.label(settings.normalised_to()))).with(
            [
                Series::line("theory", Ink::Red, bins.iter().map(|bin| theory(bin, 1.0))),
                Series::markers("data", Ink::Black, bins.iter().map(|bin| data(bin, 1.0))),
            ],
        );

    let positive = || bins.iter().filter(|bin| bin.theory > 0.0);
    let reach = |bin: &ComparedBin| {
        let ends = [bin.data - bin.error, bin.data + bin.error, bin.lower, bin.upper];
        ends.map(|end| (end / bin.theory - 1.0).abs()).into_iter().fold(0.0, f64::max)
    };
    let reaches = Vec::from_iter(positive().map(reach));
    let widest = reaches.iter().copied().fold(0.01, f64::max);
    let most_are_near = 2 * reaches.iter().filter(|&&reach| reach < WIDEST_RATIO).count() > reaches.len();
    let half = if most_are_near { (1.1 * widest).min(WIDEST_RATIO) } else { 1.1 * widest.min(3.0) };
    let ratio =
        Panel::new("", x, Axis::linear("data/theory").range((1.0 - half).max(0.0), 1.0 + half)).with([
            Series::line("", Ink::Red, positive().map(|bin| theory(bin, bin.theory))),
            Series::markers("", Ink::Black, positive().map(|bin| data(bin, bin.theory))),
        ]);
    let unseen = bins.len() - positive().filter(|bin| (bin.data / bin.theory - 1.0).abs() <= half).count();
    let unseen = if unseen > 0 { format!("; bins beyond the ratio panel: {unseen}") } else { String::new() };
    Figure::with_ratio(main, ratio)
        .caption(format!("Data: {}{unseen}", literal(&comparison.name)))
        .caption(caption(settings))
}

fn theory(bin: &ComparedBin, unit: f64) -> Sample {
    Sample::bin(bin.low, bin.high, bin.theory / unit).between(bin.lower / unit, bin.upper / unit)
}

fn data(bin: &ComparedBin, unit: f64) -> Sample {
    Sample::bin(bin.low, bin.high, bin.data / unit)
        .between((bin.data - bin.error) / unit, (bin.data + bin.error) / unit)
}
