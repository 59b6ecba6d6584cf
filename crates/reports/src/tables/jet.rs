//! Tables 3 and 4 from the direct two-loop jet constant, each number with its error.

use numerics::Result;
use physics::fixed_order::ByColour;
use physics::jet_constant::{self, JetConstant, Progress};
use physics::{Angularity, Colour};

use crate::{Cell, Table};

/// The most that the `f64` soft constants and rounding add to the error of r_c²(1), relative to its terms.
const REMAINDER_ROUNDING: f64 = 1e-11;

const ORIGIN: &str =
    "Computed directly. Only a = 0 has a published value to compare with; see docs/methods/jet-constant.md.";

/// c_J² (Table 4), by colour and for five flavours.
///
/// With no `tolerance` it comes from the shipped table. With one it is computed afresh, and
/// `progress` hears how far that is.
///
/// # Errors
/// For an a outside the supported range, or a tolerance out of reach.
pub fn cj2(
    values: &[Angularity],
    tolerance: Option<f64>,
    progress: impl FnMut(Progress) + Send,
) -> Result<Table> {
    Ok(cj2_of(values, &constants(values, tolerance, progress)?, tolerance))
}

/// The table of these `constants`, which meet the `tolerance` if there is one.
pub(crate) fn cj2_of(values: &[Angularity], constants: &[JetConstant], tolerance: Option<f64>) -> Table {
    let mut table = Table::new(["a", "cj2", "error", "cf", "ca", "nf", "cf_error", "ca_error", "nf_error"]);
    for (a, constant) in values.iter().zip(constants) {
        let error = rounded_up(constant.total_error()).min(tolerance.unwrap_or(f64::INFINITY));
        let total = [a.into(), constant.total().into(), error.into()];
        table.push(total.into_iter().chain(cells(constant.value, constant.error)));
    }
    table.note(ORIGIN);
    table
}

/// r_c²(1) (Table 3), which σ_tot and c_J² fix through Eqs. (3.7) and (3.20).
///
/// `tolerance` and `progress` are as for [`cj2`], and the errors are half of those of c_J².
///
/// # Errors
/// For an a outside the supported range, or a tolerance out of reach.
pub fn remainder(
    values: &[Angularity],
    tolerance: Option<f64>,
    progress: impl FnMut(Progress) + Send,
) -> Result<Table> {
    remainder_of(values, &constants(values, tolerance, progress)?)
}

/// The table that follows from these `constants`.
pub(crate) fn remainder_of(values: &[Angularity], constants: &[JetConstant]) -> Result<Table> {
    let mut table = Table::new(["a", "cf", "ca", "nf", "cf_error", "ca_error", "nf_error"]);
    for (a, constant) in values.iter().zip(constants) {
        let value = ByColour::new(a)?.remainder_at_one(constant.value);
        let size: f64 = constant.value.to_array().map(f64::abs).iter().sum();
        let error = constant.error.map(|error| error / 2.0 + REMAINDER_ROUNDING * size);
        table.push([a.into()].into_iter().chain(cells(value, error)));
    }
    table.note(ORIGIN);
    Ok(table)
}

fn constants(
    values: &[Angularity],
    tolerance: Option<f64>,
    progress: impl FnMut(Progress) + Send,
) -> Result<Vec<JetConstant>> {
    match tolerance {
        Some(tolerance) => jet_constant::compute(values, tolerance, progress),
        None => values.iter().map(jet_constant::tabulated).collect(),
    }
}

fn cells(value: Colour<f64>, error: Colour<f64>) -> impl Iterator<Item = Cell> {
    value.to_array().into_iter().chain(error.map(rounded_up).to_array()).map(Cell::from)
}

/// An error to two digits, never less than it was.
fn rounded_up(error: f64) -> f64 {
    let exponent = error.log10().floor() - 1.0;
    format!("{}e{exponent}", (error / 10_f64.powf(exponent)).ceil()).parse().unwrap_or(error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_are_rounded_up() {
        assert_eq!([1.201e-7, 9.95e-5, 0.25, 0.0].map(rounded_up), [1.3e-7, 1e-4, 0.25, 0.0]);
    }
}
