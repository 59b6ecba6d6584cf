//! Tables 3, 4 and 5 from the event generator. A number ends at the second digit of its error.

pub mod of_run;

use montecarlo::LogFit;
use numerics::{Result, round_to_error};
use physics::fixed_order::ByColour;
use physics::second_order::{self, Measured, SecondOrder, Summary};
use physics::{Angularity, Colour};

use crate::{Cell, Table};

const ERRORS: &str = "From generated events, without the direct c_J². Errors are one standard deviation.";

/// r_c²(1) (Table 3) from the shipped run.
///
/// # Errors
/// For an a that the run does not hold.
pub fn remainder(values: &[Angularity]) -> Result<Table> {
    Ok(remainder_of(&shipped(values)?))
}

/// c_J² (Table 4) from the shipped run.
///
/// # Errors
/// For an a that the run does not hold.
pub fn cj2(values: &[Angularity]) -> Result<Table> {
    cj2_of(&shipped(values)?)
}

/// The small-τ fit (Table 5) to the shipped r².
///
/// # Errors
/// Outside the shipped range of a.
pub fn log_fit(values: &[Angularity]) -> Result<Table> {
    log_fit_of(values.iter().map(second_order::tabulated))
}

const BY_COLOUR: [&str; 6] = ["cf", "ca", "nf", "cf_error", "ca_error", "nf_error"];

fn shipped(values: &[Angularity]) -> Result<Vec<(&Angularity, Summary)>> {
    values.iter().map(|a| Ok((a, second_order::summary(a)?))).collect()
}

fn remainder_of(rows: &[(&Angularity, Summary)]) -> Table {
    let mut table = Table::new(["a"].into_iter().chain(BY_COLOUR));
    for &(a, summary) in rows {
        table.push([a.into()].into_iter().chain(by_colour(summary.colours)));
    }
    table.note(ERRORS);
    table
}

fn cj2_of(rows: &[(&Angularity, Summary)]) -> Result<Table> {
    let mut table = Table::new(["a", "cj2", "error"].into_iter().chain(BY_COLOUR));
    for &(a, Summary { colours, total, .. }) in rows {
        // c_J² is −2 r_c²(1) and known terms, by Eqs. (3.7) and (3.20).
        let constant = ByColour::new(a)?.jet_constant(colours.map(|colour| colour.value));
        let like = |value, remainder: Measured| Measured { value, error: 2.0 * remainder.error };
        let total = cells(like(constant.total(), total));
        table.push([a.into()].into_iter().chain(total).chain(by_colour(constant.zip_with(colours, like))));
    }
    table.note(ERRORS);
    Ok(table)
}

fn log_fit_of(fits: impl Iterator<Item = Result<second_order::Fit>>) -> Result<Table> {
    let mut table = Table::new(["a", "a0", "a1", "a2", "a3", "b2", "b3"]);
    for fit in fits {
        let fit = fit?;
        let LogFit { a, b } = LogFit::of(&SecondOrder::new(&fit)?);
        table
            .push([fit.angularity().into()].into_iter().chain(a.into_iter().chain(b).map(|c| rounded(c, 2))));
    }
    let [low, high] = LogFit::RANGE;
    table.note(format!(
        "Eq. (3.24), ending in b₃ τ ln³τ, fitted for {low} ≤ τ ≤ {high}. The coefficients are strongly \
        correlated: use them together, and only in that range."
    ));
    Ok(table)
}

fn by_colour(colours: Colour<Measured>) -> [Cell; 6] {
    let [[cf, cf_error], [ca, ca_error], [nf, nf_error]] = colours.map(cells).to_array();
    [cf, ca, nf, cf_error, ca_error, nf_error]
}

fn cells(Measured { value, error }: Measured) -> [Cell; 2] {
    // Beyond the endpoint there are no events, and only the rounding of the singular terms is left.
    let rounded = round_to_error(value, error).within_places(0..=7);
    [rounded.value().into(), rounded.error().into()]
}

fn rounded(x: f64, places: usize) -> Cell {
    format!("{x:.places$}").parse().unwrap_or(x).into()
}
