//! Figs. 15 to 18: bin averages next to the measurements.

use analysis::data::Bin;
use anyhow::Result;
use physics::{Angularity, Normalisation, Prediction, ScaleChoice, Settings, Uncertainty, endpoints};
use plots::{Axis, Figure, Ink, Panel, Sample, Series};

use super::curves::{angularities, banded, name, steps, tau_axis};
use super::measurements::{Energy, Measurements};
use crate::drawing::{Quantity, caption};

/// The paper shows the tail, from the first bin after the peak.
const BINS_SHOWN: usize = 10;

/// One page of panels.
struct Page<'a> {
    measurements: &'a Measurements,
    energy: Energy,
    settings: Settings,
    /// The label and colour of the prediction with the shape function.
    convolved: (&'static str, Ink),
}

impl<'a> Page<'a> {
    fn new(measurements: &'a Measurements, energy: Energy, settings: Settings) -> Self {
        Self {
            measurements,
            energy,
            settings: settings.uncertainty(Uncertainty::Scan),
            convolved: ("with shape function", Ink::Red),
        }
    }

    fn panel(&self, a: &Angularity) -> Result<Panel> {
        let convolved = Prediction::new(a, &self.settings)?;
        let measured =
            self.measurements.bins(self.energy, a).map(|bins| after_the_peak(bins, |bin| bin.value));
        let bins = match measured {
            Some(measured) => measured.iter().map(|bin| [bin.low, bin.high]).collect(),
            None => own_bins(a, &convolved)?,
        };
        let theory = |prediction: &Prediction, (label, ink): (&str, Ink)| {
            // Measured bins may have gaps between them, which are computed and then left out.
            let mut edges = bins.concat();
            edges.dedup_by(|right, left| right <= left);
            let values =
                edges.windows(2).zip(if bins.is_empty() { Vec::new() } else { prediction.bins(&edges)? });
            let shown = values.filter(|(edges, _)| bins.iter().any(|bin| bin[1] == edges[1]));
            anyhow::Ok(Series::line(
                label,
                ink,
                shown.map(|(edges, band)| banded([edges[0], edges[1]], band, 1.0)),
            ))
        };
        let perturbative = Prediction::new(a, &self.settings.clone().without_shape())?;
        let point = |bin: &Bin| {
            Sample::bin(bin.low, bin.high, bin.value)
                .between(bin.value - bin.error(), bin.value + bin.error())
        };
        Ok(Panel::new(name(a), tau_axis(), Axis::log(Quantity::Distribution.label(Normalisation::Total)))
            .with([theory(&perturbative, ("perturbative", Ink::Blue))?, theory(&convolved, self.convolved)?])
            .with(measured.map(|bins| Series::markers("data", Ink::Black, bins.iter().map(point)))))
    }

    fn figure(&self, columns: usize, values: &[Angularity], more: Vec<Panel>) -> Result<Figure> {
        let panels = values.iter().map(|a| self.panel(a)).collect::<Result<Vec<_>>>()?;
        let settings =
            format!("NNLL′+O(α_{{s}}²), Q = {} GeV, {}", self.settings.energy(), caption(&self.settings));
        let figure = Figure::grid(columns, panels.into_iter().chain(more)).caption(settings);
        let has_data = values.iter().any(|a| self.measurements.bins(self.energy, a).is_some());
        Ok(if has_data { figure.caption(format!("Data: {}", self.measurements.credit)) } else { figure })
    }
}

fn after_the_peak<B>(bins: &[B], height: impl Fn(&B) -> f64) -> &[B] {
    let peak = (0..bins.len()).max_by(|&left, &right| height(&bins[left]).total_cmp(&height(&bins[right])));
    let tail = &bins[peak.map_or(0, |peak| peak + 1)..];
    &tail[..tail.len().min(BINS_SHOWN)]
}

/// Without a measurement: bins of about the width that the experiments use.
fn own_bins(a: &Angularity, prediction: &Prediction) -> Result<Vec<[f64; 2]>> {
    let edges = [vec![0.0], steps(0.0, endpoints::tetrahedron(a), 25)].concat();
    let bins = Vec::from_iter(edges.windows(2).zip(prediction.curve(prediction.central())?.bins(&edges)?));
    Ok(after_the_peak(&bins, |&(_, value)| value).iter().map(|(edges, _)| [edges[0], edges[1]]).collect())
}

/// Fig. 15.
pub(super) fn at_the_z(measurements: &Measurements) -> Result<Figure> {
    Page::new(measurements, Energy::Z, Settings::new()).figure(3, &Angularity::paper(), Vec::new())
}

/// Fig. 16.
pub(super) fn at_197_gev(measurements: &Measurements) -> Result<Figure> {
    Page::new(measurements, Energy::Lep2, Settings::new().q(197)?).figure(3, &Angularity::paper(), Vec::new())
}

/// Fig. 17.
pub(super) fn without_scaling(measurements: &Measurements) -> Result<Figure> {
    let page = Page::new(measurements, Energy::Z, Settings::new().c_tau(2)?);
    let page = Page { convolved: ("with shape function, c_{τ} = 2", Ink::Orange), ..page };
    page.figure(2, &angularities([-1.0, -0.5, 0.0, 0.5])?, Vec::new())
}

/// Fig. 18.
pub(super) fn sensitivity(measurements: &Measurements) -> Result<Figure> {
    let values = angularities([-1.0, 0.5])?;
    let differences = values.iter().map(differences).collect::<Result<_>>()?;
    let page = Page::new(measurements, Energy::Z, Settings::new().alpha_s(0.118)?.omega1(0.2)?);
    Ok(page.figure(2, &values, differences)?.caption(
        "Lower panels: unmatched NNLL′ at canonical scales around α_{s}(m_{Z}) = 0.11, with Ω_{1} as a plain shift",
    ))
}

/// How far the distribution moves with αs, and with the shift of Eq. (1.3).
fn differences(a: &Angularity) -> Result<Panel> {
    let settings = Settings::new().scales(ScaleChoice::Canonical).without_shape().matching(0)?;
    let taus = steps(0.085, 0.35, 100);
    let distribution = |alpha_s: f64, twice_omega1: f64| {
        let shift = twice_omega1 / ((1.0 - a.to::<f64>()) * settings.energy().to_f64());
        let prediction = Prediction::new(a, &settings.clone().alpha_s(alpha_s)?)?;
        anyhow::Ok(prediction.points(&Vec::from_iter(taus.iter().map(|tau| tau - shift)))?)
    };
    let central = distribution(0.11, 0.0)?;
    let change = |label: &str, ink, alpha_s, twice_omega1| {
        let rows = taus.iter().zip(&central).zip(distribution(alpha_s, twice_omega1)?);
        let samples = rows.map(|((&tau, central), varied)| {
            Sample::at(tau, central.distribution.central - varied.distribution.central)
        });
        anyhow::Ok(Series::line(label, ink, samples))
    };
    Ok(Panel::new(name(a), tau_axis(), Axis::linear("central − varied distribution")).with([
        change("α_{s}(m_{Z}) ± 0.001", Ink::Green, 0.111, 0.0)?,
        change("", Ink::Green, 0.109, 0.0)?,
        change("2Ω_{1} ± 0.1 GeV", Ink::Purple, 0.11, 0.1)?.dashed(),
        change("", Ink::Purple, 0.11, -0.1)?.dashed(),
    ]))
}
