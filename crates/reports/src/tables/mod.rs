//! The paper's tables, recomputed. Without digits the `f64` path answers.

mod earned;
pub mod extracted;
pub mod jet;
pub mod prediction;
pub mod resummation;
pub mod soft;
pub mod special;

use numerics::digits::{Digits, Goal};
use numerics::{Big, Exact, Result};

pub(crate) use earned::ERROR_OF_CJ2;
#[doc(hidden)]
pub use earned::with_earned_digits;

use crate::Cell;

/// The values of one generic formula: in `f64`, or with earned digits. `inputs` are those that it subtracts.
pub(crate) fn evaluate<'a>(
    digits: Option<Digits>,
    inputs: impl IntoIterator<Item = &'a Exact>,
    fast: impl FnOnce() -> Result<Vec<f64>>,
    precise: impl FnMut() -> Result<Vec<Big>>,
) -> Result<Vec<Cell>> {
    Ok(match digits {
        None => fast()?.into_iter().map(Cell::from).collect(),
        Some(digits) => {
            Goal::new(digits).resolving(inputs).earn_formula(precise)?.into_iter().map(Cell::from).collect()
        }
    })
}
