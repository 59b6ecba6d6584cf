//! Figs. 10 and 20: the profile functions and the endpoints.

use anyhow::Result;
use physics::{Angularity, Order, Parameter, Prediction, Scales, Settings, Uncertainty};
use plots::{Axis, Figure, Ink, Panel, Sample, Series};

use super::curves::{angularities, name, steps, tau_axis};

/// Fig. 10.
pub(super) fn profiles() -> Result<Figure> {
    let mut panels = Vec::new();
    for a in angularities([-1.0, -0.5, 0.0, 0.5])? {
        for (method, uncertainty) in [("band method", Uncertainty::Band), ("scan method", Uncertainty::Scan)]
        {
            let panel = Panel::new(
                format!("{}, {method}", name(&a)),
                tau_axis(),
                Axis::linear("μ [GeV]").range(0.0, 100.0),
            );
            panels.push(panel.with(envelopes(&a, uncertainty)?));
        }
    }
    Ok(Figure::grid(2, panels).caption("Q = m_{Z}; every variation is drawn with e_{H} = 1"))
}

fn envelopes(a: &Angularity, uncertainty: Uncertainty) -> Result<[Series; 3]> {
    let prediction = Prediction::<f64>::new(a, &Settings::new().order(Order::Ll).uncertainty(uncertainty))?;
    let mut variations = [vec![*prediction.central()], prediction.members()].concat();
    variations.iter_mut().for_each(|variation| variation[Parameter::EH] = 1.0);
    let curves =
        variations.iter().map(|variation| prediction.curve(variation)).collect::<Result<Vec<_>, _>>()?;
    let envelope = |label: &str, ink, pick: fn(Scales<f64>) -> f64| {
        let sample = |tau: f64| {
            let values = || curves.iter().map(|curve| pick(curve.scales(tau)));
            Sample::at(tau, pick(curves[0].scales(tau)))
                .between(values().fold(f64::MAX, f64::min), values().fold(0.0, f64::max))
        };
        Series::line(label, ink, steps(0.0, physics::endpoints::spherical(a), 200).into_iter().map(sample))
    };
    Ok([
        envelope("μ_{H}", Ink::Black, |scales| scales.hard),
        envelope("μ_{J}", Ink::Blue, |scales| scales.jet),
        envelope("μ_{S}", Ink::Red, |scales| scales.soft),
    ])
}

/// Fig. 20.
pub(super) fn endpoints() -> Result<Figure> {
    let values = (-40..=19).map(|n| Angularity::new(f64::from(n) / 20.0)).collect::<Result<Vec<_>, _>>()?;
    let kinds = [("three partons", Ink::Blue), ("four partons", Ink::Orange), ("sphere", Ink::Green)];
    let curves = kinds.into_iter().enumerate().map(|(n, (label, ink))| {
        Series::line(label, ink, values.iter().map(|a| Sample::at(a.to(), physics::endpoints::all(a)[n])))
    });
    Ok(Figure::single(
        Panel::new("Symmetric final states", Axis::linear("a"), Axis::linear("τ_{a}").range(0.0, 0.85))
            .with(curves),
    ))
}
