//! Figs. 9 and 11 to 14: predictions at successive orders.

use anyhow::Result;
use physics::{
    Angularity, Derivative, Normalisation, Order, Parameter, Point, Prediction, Settings, Uncertainty,
    endpoints,
};
use plots::{Axis, Figure, Ink, Panel, Sample, Series};

use super::curves::{angularities, banded, name, steps, tau_axis};
use crate::drawing::{Quantity, accuracy, caption};

const ALL_ORDERS: &[(Order, Ink)] = &[
    (Order::Nll, Ink::Green),
    (Order::NllPrime, Ink::Orange),
    (Order::Nnll, Ink::Blue),
    (Order::NnllPrime, Ink::Purple),
];
const PRIMED_ORDERS: &[(Order, Ink)] = &[ALL_ORDERS[1], ALL_ORDERS[3]];

fn cumulant(tau: f64, point: Point<f64>) -> Sample {
    banded([tau; 2], point.cumulant, 1.0)
}

fn weighted_distribution(tau: f64, point: Point<f64>) -> Sample {
    banded([tau; 2], point.distribution, tau)
}

fn cumulant_axis() -> Axis {
    Axis::linear(Quantity::Cumulant.label(Normalisation::Total))
}

fn weighted_axis() -> Axis {
    Axis::linear("(τ_{a}/σ_{tot}) dσ/dτ_{a}")
}

fn samples(
    prediction: &Prediction,
    taus: &[f64],
    show: fn(f64, Point<f64>) -> Sample,
) -> Result<Vec<Sample>> {
    Ok(taus.iter().zip(prediction.points(taus)?).map(|(&tau, point)| show(tau, point)).collect())
}

/// One curve for each order, between two fractions of the four-parton endpoint.
fn by_order(
    a: &Angularity,
    settings: &Settings,
    orders: &[(Order, Ink)],
    [from, to]: [f64; 2],
    show: fn(f64, Point<f64>) -> Sample,
) -> Result<Vec<Series>> {
    let end = endpoints::tetrahedron::<f64>(a);
    let curve = |&(order, ink): &(Order, Ink)| {
        let prediction = Prediction::new(a, &settings.clone().order(order))?;
        let samples = samples(&prediction, &steps(from * end, to * end, 160), show)?;
        let curve = Series::line(accuracy(prediction.rules()), ink, samples);
        // The band of NLL is several times as wide as the others, and would tint them all.
        Ok(if order == Order::Nll { curve.hollow() } else { curve })
    };
    orders.iter().map(curve).collect()
}

/// The curves, above their ratios to the last one, within this distance of 1.
fn with_ratios(panel: Panel, curves: Vec<Series>, reach: f64) -> Panel {
    let ratios = curves.last().map(|best| Vec::from_iter(curves.iter().map(|curve| curve.divided_by(best))));
    let axis = Axis::linear("ratio to NNLL′").range(1.0 - reach, 1.0 + reach);
    panel.with(curves).with_ratio(axis, ratios.unwrap_or_default())
}

fn scan() -> Settings {
    Settings::new().uncertainty(Uncertainty::Scan)
}

fn at_the_z(columns: usize, panels: Vec<Panel>, settings: &Settings) -> Figure {
    Figure::grid(columns, panels).caption(format!("Q = m_{{Z}}, {}", caption(settings)))
}

/// Fig. 9.
pub(super) fn renormalon() -> Result<Figure> {
    let panel = |(title, settings): (&str, Settings)| {
        let curve = |(n, a): (usize, &Angularity)| {
            let prediction = Prediction::new(a, &settings)?;
            Ok(Series::line(name(a), Ink::nth(n), samples(&prediction, &steps(0.0, 0.02, 400), cumulant)?))
        };
        let curves = Angularity::paper().iter().enumerate().map(curve).collect::<Result<Vec<_>>>()?;
        Ok(Panel::new(title, tau_axis(), cumulant_axis().range(-0.2, 0.7)).with(curves))
    };
    let cases = [
        ("NNLL′, purely perturbative", Settings::new().without_shape()),
        ("NNLL′, with the subtracted shape function", Settings::new()),
    ];
    Ok(at_the_z(2, cases.into_iter().map(panel).collect::<Result<_>>()?, &Settings::new()))
}

/// Panels of the cumulant with one row for each a, and one column for each of the `cases` for that a.
fn cumulant_grid(
    values: &[Angularity],
    cases: impl Fn(&Angularity) -> Result<[(&'static str, Settings); 2]>,
) -> Result<Vec<Panel>> {
    let mut panels = Vec::new();
    for a in values {
        for (case, settings) in cases(a)? {
            let curves = by_order(a, &settings, ALL_ORDERS, [0.0, 1.0], cumulant)?;
            let panel =
                Panel::new(format!("{}, {case}", name(a)), tau_axis(), cumulant_axis().range(0.5, 1.08));
            panels.push(with_ratios(panel, curves, 0.12));
        }
    }
    Ok(panels)
}

/// Fig. 11.
pub(super) fn cumulants() -> Result<Figure> {
    let methods = |_: &_| {
        Ok([("band method", Settings::new().uncertainty(Uncertainty::Band)), ("scan method", scan())])
    };
    Ok(at_the_z(2, cumulant_grid(&angularities([-1.0, -0.5, 0.0, 0.5])?, methods)?, &Settings::new()))
}

/// Fig. 12.
pub(super) fn distributions() -> Result<Figure> {
    let panel = |a: &Angularity| {
        let curves = by_order(a, &scan(), ALL_ORDERS, [0.15, 0.7], weighted_distribution)?;
        Ok(with_ratios(Panel::new(name(a), tau_axis(), weighted_axis()), curves, 0.45))
    };
    Ok(at_the_z(
        2,
        angularities([-0.5, -0.25, 0.25, 0.5])?.iter().map(panel).collect::<Result<_>>()?,
        &scan(),
    ))
}

/// Fig. 13.
pub(super) fn naive() -> Result<Figure> {
    let mut panels = Vec::new();
    for a in angularities([-0.5, 0.25])? {
        for (case, derivative) in
            [("derivative of the cumulant", Derivative::Full), ("naive distribution", Derivative::Naive)]
        {
            let curves = by_order(
                &a,
                &scan().derivative(derivative),
                PRIMED_ORDERS,
                [0.0, 1.0],
                weighted_distribution,
            )?;
            panels.push(
                Panel::new(format!("{}, {case}", name(&a)), tau_axis(), weighted_axis().range(-0.05, 0.7))
                    .with(curves),
            );
        }
    }
    Ok(at_the_z(2, panels, &scan()))
}

/// Fig. 14.
pub(super) fn slopes() -> Result<Figure> {
    let cases = |a: &Angularity| {
        let natural = scan().parameter(Parameter::Slope, endpoints::spherical::<f64>(a))?;
        Ok([("slope r_{s} = 1/τ_{sph}", scan()), ("slope r_{s} = 1", natural)])
    };
    Ok(at_the_z(2, cumulant_grid(&angularities([-0.5, 0.25])?, cases)?, &scan()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_order_and_its_band_are_divided_by_the_highest() {
        let curve = |y: f64| Series::line("", Ink::Blue, [Sample::at(0.1, y).between(y - 1.0, y + 1.0)]);
        let panel =
            with_ratios(Panel::new("", tau_axis(), cumulant_axis()), vec![curve(3.0), curve(4.0)], 0.5);
        let drawn = Figure::single(panel).drawn();
        let ratios = Vec::from_iter(drawn[2..].iter().map(|sample| (sample.y, sample.bounds)));
        assert_eq!(ratios, [(0.75, Some([0.5, 1.0])), (1.0, Some([0.75, 1.25]))]);
    }
}
