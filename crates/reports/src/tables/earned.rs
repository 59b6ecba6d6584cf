//! `--digits` for a table whose entries have errors of their own.

use numerics::digits::{Digits, Estimate};
use numerics::{Error, Result};
use rug::Float;

use crate::{Cell, Table};

/// What the digits of the direct c_J², and of all that follows from it, rest on.
pub(crate) const ERROR_OF_CJ2: &str = "the integration error of c_J²";

/// Rounds each value that has a bound on its error beside it.
///
/// # Errors
/// If an error is too large to fix that many digits.
pub fn with_earned_digits(table: &Table, digits: Digits) -> Result<Table> {
    let mut rounded = Table::new(table.columns());
    for row in table.rows() {
        let cell = |(column, (name, cell)): (usize, (&String, &Cell))| {
            let Some((value, error)) =
                cell.to_f64().zip(table.error_column(column).and_then(|column| row[column].to_f64()))
            else {
                return Ok(cell.clone());
            };
            let estimate = Estimate::new(Float::with_val(53, value), Float::with_val(53, error));
            estimate.earned(digits).map(|earned| earned.resting_on(ERROR_OF_CJ2).into()).ok_or_else(|| {
                let valid = format!(
                    "fewer digits or a finer tolerance: at a = {}, {name} = {cell} ± {error:e}",
                    row[0]
                );
                Error::out_of_range("digits", digits.get(), valid)
            })
        };
        rounded.push(table.columns().iter().zip(row).enumerate().map(cell).collect::<Result<Vec<_>>>()?);
    }
    table.notes().iter().for_each(|note| rounded.note(note));
    Ok(rounded)
}
