//! Predictions as tables, in `f64` or with earned digits.

use numerics::ball::{BigBall, NoProof};
use numerics::digits::Digits;
use numerics::{Error, Exact, Result};
use physics::{Angularity, Band, Point, Precision, Prediction, Rules, Settings, Uncertainty, Warning};

use super::{evaluate, tabulated};
use crate::table::no_enclosure;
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
    pub(crate) fn values(&self) -> &[Exact] {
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
    let mut table = empty_table(matches!(grids.first(), Some((_, Grid::Bins(_)))), settings);
    let mut warnings = Vec::new();
    for (a, grid) in grids {
        add_rows(&mut table, &mut warnings, a, grid, settings, digits)?;
    }
    add_warnings(&mut table, warnings, digits);
    Ok(table)
}

/// The columns of a prediction, with no rows yet.
pub(crate) fn empty_table(has_bins: bool, settings: &Settings) -> Table {
    let has_band = settings.uncertainty_method() != Uncertainty::None;
    let (columns, band_columns): (&[&str], &[&str]) = if has_bins {
        (&["a", "low", "high", "value"], &["lower", "upper"])
    } else {
        (&["a", "tau", "cumulant", "distribution"], &["lower", "upper", "cumulant_lower", "cumulant_upper"])
    };
    Table::new(columns.iter().chain(band_columns.iter().filter(|_| has_band)).copied())
}

/// The results for one a on a [`Grid`].
pub(crate) enum Values<T> {
    Points(Vec<Point<T>>),
    Bins(Vec<Band<T>>),
}

/// Adds the rows and the `warnings` of one a. Returns the rules that were used, and the results of the `f64` path.
pub(crate) fn add_rows(
    table: &mut Table,
    warnings: &mut Vec<Warning>,
    a: &Angularity,
    grid: &Grid,
    settings: &Settings,
    digits: Option<Digits>,
) -> Result<(Rules, Values<f64>)> {
    let prediction = Prediction::<f64>::new(a, settings)?;
    let size = grid.values().len() * (prediction.members().len() + 1);
    if digits.is_some() && size > MOST_PRECISE_VALUES {
        let valid = format!("at most {MOST_PRECISE_VALUES} with digits");
        return Err(Error::out_of_range("points × members", size, valid));
    }
    // The f64 path comes first in any case: it refuses bad input at once.
    let fast = Values::new(&prediction, grid)?;
    let cells = evaluate(
        digits,
        grid.values(),
        || Ok(fast.in_columns()),
        || Values::in_columns_for(a, settings, grid),
        || Values::in_columns_for(a, settings, grid),
    )?;
    let (inputs, results) = if matches!(grid, Grid::Bins(_)) { (2, 3) } else { (1, 6) };
    for (inputs, results) in grid.values().windows(inputs).zip(cells.chunks(results)) {
        table
            .push([a.into()].into_iter().chain(inputs.iter().map(Cell::from)).chain(results.iter().cloned()));
    }
    let taus = Vec::from_iter(grid.values().iter().map(Exact::to_f64));
    warnings.extend(match &fast {
        Values::Points(points) => prediction.check_points(&taus, points),
        Values::Bins(bins) => prediction.check_bins(&taus, bins),
    });
    add_notes(table, &prediction, digits, |prediction| Ok(Values::new(prediction, grid)?.central()))?;
    Ok((prediction.rules(), fast))
}

/// Adds the warnings of all of its predictions. They come from the `f64` path, whose rounding `digits` escape.
pub(crate) fn add_warnings(table: &mut Table, mut warnings: Vec<Warning>, digits: Option<Digits>) {
    warnings.retain(|warning| digits.is_none() || !warning.is_about_f64());
    Warning::summary(&warnings).into_iter().for_each(|warning| table.warn(warning));
}

/// Adds the notes that go with a prediction. `values` gives the central results of one.
pub(crate) fn add_notes(
    table: &mut Table,
    prediction: &Prediction,
    digits: Option<Digits>,
    values: impl Fn(&Prediction) -> Result<Vec<f64>>,
) -> Result<()> {
    prediction.notes().into_iter().for_each(|note| table.note(note));
    if digits.is_some() {
        tabulated::notes(prediction, values)?.into_iter().for_each(|note| table.note(note));
    }
    Ok(())
}

/// Refuses at once to enclose a prediction that is known to rest on an estimate.
pub(crate) fn require_proof(a: &Angularity, settings: &Settings) -> Result<()> {
    if settings.uncertainty_method() != Uncertainty::None {
        let why = "an enclosure cannot go with an uncertainty: both have keys that end in _lower and _upper";
        return Err(Error::Unavailable(why.into()));
    }
    match BigBall::attempt(f64::MANTISSA_DIGITS, || Prediction::<BigBall>::new(a, settings).map(drop)) {
        Err(NoProof::Estimate(what)) => Err(Error::Unavailable(no_enclosure(what))),
        _ => Ok(()),
    }
}

impl<T: Precision> Values<T> {
    fn new(prediction: &Prediction<T>, grid: &Grid) -> Result<Self> {
        let taus = Vec::from_iter(grid.values().iter().map(Exact::to::<T>));
        if matches!(grid, Grid::Bins(_)) {
            return Ok(Self::Bins(prediction.bins(&taus)?));
        }
        Ok(Self::Points(prediction.points(&taus)?))
    }

    fn in_columns_for(a: &Angularity, settings: &Settings, grid: &Grid) -> Result<Vec<T>> {
        Ok(Self::new(&Prediction::new(a, settings)?, grid)?.in_columns())
    }

    fn central(&self) -> Vec<T> {
        match self {
            Self::Points(points) => {
                points.iter().flat_map(|at| [at.cumulant.central, at.distribution.central]).collect()
            }
            Self::Bins(bins) => bins.iter().map(|bin| bin.central).collect(),
        }
    }

    /// The results row by row, in the order of the columns.
    fn in_columns(&self) -> Vec<T> {
        let row = |&Point { cumulant: c, distribution: d, .. }: &Point<T>| {
            [c.central, d.central, d.lower, d.upper, c.lower, c.upper]
        };
        match self {
            Self::Points(points) => points.iter().flat_map(row).collect(),
            Self::Bins(bins) => bins.iter().flat_map(|bin| [bin.central, bin.lower, bin.upper]).collect(),
        }
    }
}

/// αs(μ), at the loop order of the settings.
///
/// # Errors
/// For a scale at or below the Landau pole, or if the digits are out of reach.
pub fn alpha_s(mu: &Exact, settings: &Settings, digits: Option<Digits>) -> Result<Table> {
    fn value<T: Precision>(mu: &Exact, settings: &Settings) -> Result<Vec<T>> {
        Ok(vec![settings.coupling::<T>().at(mu.to())?])
    }
    let fast = value(mu, settings)?;
    single_value(evaluate(digits, [], || Ok(fast), || value(mu, settings), || value(mu, settings))?)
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
    fn value<T: Precision>(a: &Angularity, [mu, r]: [&Exact; 2], settings: &Settings) -> Result<Vec<T>> {
        Ok(vec![settings.gap_for::<T>(a)?.at(mu.to(), r.to())?])
    }
    let (fast, at) = (value(a, [mu, r], settings)?, [mu, r]);
    single_value(evaluate(digits, at, || Ok(fast), || value(a, at, settings), || value(a, at, settings))?)
}

fn single_value(cells: Vec<Cell>) -> Result<Table> {
    let mut table = Table::new(["value"]);
    table.push(cells);
    Ok(table)
}
