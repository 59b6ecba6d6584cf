//! Predictions as tables, in `f64` or with earned digits.

use numerics::digits::Digits;
use numerics::{Big, Error, Exact, Result};
use physics::{Angularity, Band, Precision, Prediction, Settings, Uncertainty};

use super::evaluate;
use crate::{Cell, Table};

/// Where a distribution is asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grid {
    /// The cumulant and the distribution at these values of τ.
    Points(Vec<Exact>),
    /// The average of the distribution between these edges.
    Bins(Vec<Exact>),
}

impl Grid {
    fn values(&self) -> &[Exact] {
        let (Self::Points(values) | Self::Bins(values)) = self;
        values
    }
}

/// The most points × members under `digits`, where one takes up to seconds.
const MOST_PRECISE_VALUES: usize = 20_000;

/// One row for each point or bin of each a. The grids are all of one kind.
///
/// # Errors
/// Those of [`Prediction`], or if the digits are out of reach.
pub fn predict(grids: &[(Angularity, Grid)], settings: &Settings, digits: Option<Digits>) -> Result<Table> {
    let has_band = settings.uncertainty_method() != Uncertainty::None;
    let (columns, band_columns): (&[&str], &[&str]) = match grids.first() {
        Some((_, Grid::Bins(_))) => (&["a", "low", "high", "value"], &["lower", "upper"]),
        _ => (
            &["a", "tau", "cumulant", "distribution"],
            &["lower", "upper", "cumulant_lower", "cumulant_upper"],
        ),
    };
    let mut table = Table::new(columns.iter().chain(band_columns.iter().filter(|_| has_band)).copied());
    for (a, grid) in grids {
        let prediction = Prediction::<f64>::new(a, settings)?;
        let size = grid.values().len() * (prediction.members().len() + 1);
        if digits.is_some() && size > MOST_PRECISE_VALUES {
            return Err(Error::out_of_range(
                "points × members",
                size,
                format!("at most {MOST_PRECISE_VALUES} with digits"),
            ));
        }
        // The f64 path comes first in any case: it refuses bad input at once.
        let fast = values(&prediction, grid)?;
        let precise = || values(&Prediction::<Big>::new(a, settings)?, grid);
        let cells = evaluate(digits, grid.values(), || Ok(fast), precise)?;
        let (inputs, results) = if matches!(grid, Grid::Bins(_)) { (2, 3) } else { (1, 6) };
        for (inputs, results) in grid.values().windows(inputs).zip(cells.chunks(results)) {
            table.push(
                [a.into()].into_iter().chain(inputs.iter().map(Cell::from)).chain(results.iter().cloned()),
            );
        }
        prediction.warnings().iter().for_each(|warning| table.warn(warning));
        prediction.notes().into_iter().for_each(|note| table.note(note));
        if digits.is_some() {
            prediction
                .tabulated_inputs()
                .into_iter()
                .for_each(|input| table.note(format!("the digits take {input} as exact")));
        }
    }
    Ok(table)
}

/// The results of each row, in the order of the columns.
fn values<T: Precision>(prediction: &Prediction<T>, grid: &Grid) -> Result<Vec<T>> {
    let taus = Vec::from_iter(grid.values().iter().map(Exact::to::<T>));
    let parts = |band: Band<T>| [band.central, band.lower, band.upper];
    if matches!(grid, Grid::Bins(_)) {
        return Ok(prediction.bins(&taus)?.into_iter().flat_map(parts).collect());
    }
    let row = |(point, &tau): (physics::Point<T>, &T)| {
        // Above the endpoint the singular part and the remainder cancel, down to their rounding errors.
        let noise = T::decimal(1000.0) * T::epsilon() * point.cumulant.central.abs() / tau;
        let [value, lower, upper] =
            parts(point.distribution).map(|x| if x.abs() < noise { T::decimal(0.0) } else { x });
        [point.cumulant.central, value, lower, upper, point.cumulant.lower, point.cumulant.upper]
    };
    Ok(prediction.points(&taus)?.into_iter().zip(&taus).flat_map(row).collect())
}

/// αs(μ), at the loop order of the settings.
///
/// # Errors
/// For a scale at or below the Landau pole, or if the digits are out of reach.
pub fn alpha_s(mu: &Exact, settings: &Settings, digits: Option<Digits>) -> Result<Table> {
    let fast = settings.coupling::<f64>().at(mu.to())?;
    single_value(evaluate(
        digits,
        [],
        || Ok(vec![fast]),
        || Ok(vec![settings.coupling::<Big>().at(mu.to())?]),
    )?)
}

/// The gap Δ_a(μ, R) in GeV.
///
/// # Errors
/// For a scale at or below the Landau pole, or if the digits are out of reach.
pub fn gap(
    a: &Angularity,
    [mu, r]: [&Exact; 2],
    settings: &Settings,
    digits: Option<Digits>,
) -> Result<Table> {
    let fast = settings.gap_for::<f64>(a)?.at(mu.to(), r.to())?;
    let precise = || Ok(vec![settings.gap_for::<Big>(a)?.at(mu.to(), r.to())?]);
    single_value(evaluate(digits, [mu, r], || Ok(vec![fast]), precise)?)
}

fn single_value(cells: Vec<Cell>) -> Result<Table> {
    let mut table = Table::new(["value"]);
    table.push(cells);
    Ok(table)
}
