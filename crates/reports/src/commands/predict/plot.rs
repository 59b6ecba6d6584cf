//! The plot of `predict`.

use numerics::Exact;
use physics::{Angularity, Band, Rules, Settings, Uncertainty};
use plots::{Axis, Figure, Ink, Panel, Sample, Series};

use crate::drawing::{Quantity, accuracy, caption};
use crate::options::named;
use crate::tables::prediction::{Grid, Values};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Spacing {
    Linear,
    Log,
}

crate::choices!(Spacing {
    "linear" => Spacing::Linear,
    "log" => Spacing::Log,
});

crate::options! {
    pub(super) struct PlotOptions {
        /// What the plot shows
        plot_quantity: Option<Quantity> = named("WHAT").default("distribution").needs("plot").conflicts(&["bins"]);
        /// The plot's vertical axis
        plot_scale: Option<Spacing> = named("SCALE").otherwise("log for the distribution").needs("plot");
    }
}

/// The prediction for one a.
pub(super) struct Spectrum {
    a: Angularity,
    rules: Rules,
    /// The points, or the edges of the bins.
    taus: Vec<f64>,
    values: Values<f64>,
}

impl Spectrum {
    pub(super) fn new(a: &Angularity, rules: Rules, grid: &Grid, values: Values<f64>) -> Self {
        Self { a: a.clone(), rules, taus: grid.values().iter().map(Exact::to_f64).collect(), values }
    }

    fn samples(&self, quantity: Quantity, has_band: bool) -> Vec<Sample> {
        let sample = |low, high, band: Band<f64>| {
            let sample = Sample::bin(low, high, band.central);
            if has_band { sample.between(band.lower, band.upper) } else { sample }
        };
        let mut samples = match &self.values {
            Values::Bins(bins) => Vec::from_iter(
                self.taus.windows(2).zip(bins).map(|(edges, &bin)| sample(edges[0], edges[1], bin)),
            ),
            Values::Points(points) => Vec::from_iter(self.taus.iter().zip(points).map(|(&tau, point)| {
                sample(
                    tau,
                    tau,
                    if quantity == Quantity::Cumulant { point.cumulant } else { point.distribution },
                )
            })),
        };
        samples.sort_by(|left, right| left.centre().total_cmp(&right.centre()));
        samples
    }
}

pub(super) fn draw(spectra: &[Spectrum], settings: &Settings, flags: &PlotOptions) -> Figure {
    let quantity = flags.plot_quantity.unwrap_or_default();
    let is_uniform = spectra.windows(2).all(|pair| pair[0].rules == pair[1].rules);
    let curves = spectra.iter().enumerate().map(|(n, spectrum)| {
        let samples = spectrum.samples(quantity, settings.uncertainty_method() != Uncertainty::None);
        let name = format!("a = {}", spectrum.a).replace('-', "−");
        let name = if is_uniform { name } else { format!("{name}, {}", accuracy(spectrum.rules)) };
        if samples.len() == 1 {
            Series::markers(name, Ink::nth(n), samples)
        } else {
            Series::line(name, Ink::nth(n), samples)
        }
    });

    let label = quantity.label(settings.normalised_to());
    let is_log =
        flags.plot_scale.map_or(quantity == Quantity::Distribution, |spacing| spacing == Spacing::Log);
    let y = if is_log { Axis::log(label) } else { Axis::linear(label) };
    let order =
        spectra.first().filter(|_| is_uniform).map_or(String::new(), |first| accuracy(first.rules) + ", ");
    let title = format!("{order}Q = {} GeV", settings.energy());
    Figure::single(Panel::new(title, Axis::linear("τ_{a}"), y).with(curves)).caption(caption(settings))
}
