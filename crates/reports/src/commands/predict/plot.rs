//! The plot of `predict`.

use anyhow::{Context, Result};
use numerics::Exact;
use physics::{Angularity, Band, Order, Prediction, Rules, ScaleChoice, Settings, Uncertainty};
use plots::{Axis, Figure, Ink, Panel, Sample, Series};

use crate::drawing::{Quantity, Ranges, RatioRange, accuracy, caption, order_name};
use crate::options::{FromValue, Value, group, named};
use crate::tables::prediction::{Grid, Values};

/// The points of a curve for which the user has named none.
const POINTS: usize = 400;
/// With a shape function a curve is smooth down to this Qτ, in GeV, and has its peak above it.
const SOFTEST: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Spacing {
    Linear,
    Log,
}

crate::choices!(Spacing {
    "linear" => Spacing::Linear,
    "log" => Spacing::Log,
});

/// What the lower panel divides by: a prediction for the same a.
#[derive(Clone, Copy)]
enum Reference {
    Central,
    Perturbative,
    Order(Order),
}

impl FromValue for Reference {
    fn from_value(value: &Value) -> Result<Self> {
        let text = value.text()?;
        Ok(match text.trim().to_lowercase().as_str() {
            "central" => Self::Central,
            "perturbative" => Self::Perturbative,
            _ => Self::Order(text.parse().ok().with_context(|| {
                format!("{text:?} is not known: need `central`, `perturbative` or an order such as NLL")
            })?),
        })
    }
}

crate::options! {
    pub(super) struct PlotOptions under "Plot" {
        /// What the plot shows
        plot_quantity: Option<Quantity> = named("WHAT").default("distribution").needs("plot").conflicts(&["bins"]);
        /// The plot's vertical axis
        plot_scale: Option<Spacing> = named("SCALE").otherwise("log for the distribution").needs("plot");
        ranges: Ranges = group();
        /// Add a panel with the ratio to the `central` curve, the `perturbative` one, or that of another order
        plot_ratio: Option<Reference> = named("TO").bare("central").needs("plot");
        ratio_range: RatioRange = group();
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

    /// The default grid is made for reading. This one is for drawing: finer, most of all at the peak, and within
    /// the range that is shown.
    pub(super) fn refined(self, settings: &Settings, flags: &PlotOptions) -> Result<Self> {
        let [first, .., last] = self.taus[..] else { return Ok(self) };
        let is_smooth = settings.shape_moment().is_some() && settings.scale_choice() == ScaleChoice::Profile;
        let first = if is_smooth { first.min(SOFTEST / settings.energy().to_f64()) } else { first };
        let [low, high] = flags.ranges.plot_range.unwrap_or_default().ends();
        let [low, high] = [low.unwrap_or(first).max(first), high.unwrap_or(last).min(1.0)];
        if low >= high {
            return Ok(self);
        }
        let tau =
            |n: usize| (low.sqrt() + (high.sqrt() - low.sqrt()) * n as f64 / POINTS as f64).powi(2).min(high);
        self.recomputed((0..=POINTS).map(tau).collect(), settings)
    }

    fn recomputed(&self, taus: Vec<f64>, settings: &Settings) -> Result<Self> {
        let prediction = Prediction::<f64>::new(&self.a, settings)?;
        let values = match self.values {
            Values::Points(_) => Values::Points(prediction.points(&taus)?),
            Values::Bins(_) => Values::Bins(prediction.bins(&taus)?),
        };
        Ok(Self { a: self.a.clone(), rules: prediction.rules(), taus, values })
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

pub(super) fn draw(spectra: &[Spectrum], settings: &Settings, flags: &PlotOptions) -> Result<Figure> {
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
    let curves = Vec::from_iter(curves);

    let label = quantity.label(settings.normalised_to());
    let is_log =
        flags.plot_scale.map_or(quantity == Quantity::Distribution, |spacing| spacing == Spacing::Log);
    let y = if is_log { Axis::log(label) } else { Axis::linear(label) };
    let order =
        spectra.first().filter(|_| is_uniform).map_or(String::new(), |first| accuracy(first.rules) + ", ");
    let title = format!("{order}Q = {} GeV", settings.energy());
    let mut panel = Panel::new(title, Axis::linear("τ_{a}"), y);
    if let Some(reference) = flags.plot_ratio.or(flags.ratio_range.span().map(|_| Reference::Central)) {
        let ratio = |(spectrum, curve): (&Spectrum, &Series)| {
            let samples =
                reference.samples(spectrum, settings, quantity).context("the reference of the ratio")?;
            Ok(curve.divided_by(&Series::line("", Ink::Black, samples)))
        };
        let ratios = spectra.iter().zip(&curves).map(ratio).collect::<Result<Vec<_>>>()?;
        // Towards the endpoint the reference vanishes, and the ratio would flatten all the rest.
        panel = panel.with_ratio(Axis::linear(reference.label()).at_most(0.5, 1.5), ratios);
    }
    Ok(Figure::single(flags.ranges.apply(panel.with(curves), &flags.ratio_range)).caption(caption(settings)))
}

impl Reference {
    fn samples(self, spectrum: &Spectrum, settings: &Settings, quantity: Quantity) -> Result<Vec<Sample>> {
        let settings = match self {
            Self::Central => return Ok(spectrum.samples(quantity, false)),
            Self::Perturbative => settings.clone().without_shape(),
            Self::Order(order) => settings.clone().order(order),
        };
        Ok(spectrum.recomputed(spectrum.taus.clone(), &settings)?.samples(quantity, false))
    }

    fn label(self) -> String {
        match self {
            Self::Central => "ratio to central".into(),
            Self::Perturbative => "ratio to no shape".into(),
            Self::Order(order) => format!("ratio to {}", order_name(order)),
        }
    }
}
