//! Single values of the special functions.

use numerics::digits::{Digits, Goal};
use numerics::special::{self, precise};
use numerics::{Error, Exact, Result};
use rug::Float;

use crate::agreement::digits_shared;
use crate::{Cell, Table};

/// ψ⁽ⁿ⁾(x), in the column `value`.
///
/// # Errors
/// At a pole, past the highest order, or without `digits` if the value does not fit an `f64`.
pub fn polygamma(n: u32, x: &Exact, digits: Option<Digits>) -> Result<Table> {
    evaluate(digits, || special::polygamma(n, x.to_f64()), |bits| precise::polygamma(n, x, bits))
}

/// Li₂(x), or above 1 its real part, in the column `value`.
///
/// # Errors
/// Without `digits`, if the value does not fit an `f64`.
pub fn dilog(x: &Exact, digits: Option<Digits>) -> Result<Table> {
    evaluate(digits, || special::dilog(x.to_f64()), |bits| precise::dilog(x, bits))
}

/// ∫ |t|^(c−1) e^(−t) dt from `x1` to `x2`, in the column `value`.
///
/// # Errors
/// Unless the limits have one sign, past the limits on size, or without `digits` if the value does
/// not fit an `f64`.
pub fn gamma_inc(c: &Exact, x1: &Exact, x2: &Exact, digits: Option<Digits>) -> Result<Table> {
    evaluate(
        digits,
        || special::gamma_difference(c.to_f64(), x1.to_f64(), x2.to_f64()),
        |bits| precise::gamma_difference(c, x1, x2, bits),
    )
}

fn evaluate(
    digits: Option<Digits>,
    double: impl Fn() -> Result<f64>,
    precise: impl Fn(u32) -> Result<Float>,
) -> Result<Table> {
    let mut table = Table::new(["value"]);
    if let Some(digits) = digits {
        let earned = Goal::new(digits).earn_by_agreement(|bits| Ok(vec![precise(bits)?]))?;
        table.push(earned.into_iter().map(Cell::from));
        return Ok(table);
    }
    // Rounding the inputs to f64 can cost every digit, as next to a pole or between close limits.
    let witness = precise(64)?;
    if !witness.is_zero() && !witness.to_f64().is_normal() {
        return Err(Error::Unavailable(format!(
            "the value, about {witness:.3e}, leaves the range of f64, 1e-308 to 1e308: ask for a number of digits"
        )));
    }
    let value = double().ok().filter(|value| digits_shared(value, &witness, &witness) >= 13.0);
    if value.is_none() {
        table.note("f64 is too coarse for these inputs, so the value is rounded from a higher precision.");
    }
    table.push([value.unwrap_or(witness.to_f64()).into()]);
    Ok(table)
}
