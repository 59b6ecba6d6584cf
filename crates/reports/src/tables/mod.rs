//! The paper's tables, recomputed. Without digits the `f64` path answers.

mod earned;
pub mod extracted;
pub mod jet;
pub mod prediction;
pub mod resummation;
pub mod soft;
pub mod special;
pub(crate) mod tabulated;

use numerics::ball::BigBall;
use numerics::digits::{Digits, Goal};
use numerics::{Big, Exact, Result};

pub(crate) use earned::ERROR_OF_CJ2;
#[doc(hidden)]
pub use earned::with_earned_digits;

use crate::Cell;

/// The values of one generic formula: in `f64`, or with digits, which are proven if `balls` can do that.
/// `inputs` are those that it subtracts.
pub(crate) fn evaluate<'a>(
    digits: Option<Digits>,
    inputs: impl IntoIterator<Item = &'a Exact>,
    fast: impl FnOnce() -> Result<Vec<f64>>,
    balls: impl FnMut() -> Result<Vec<BigBall>>,
    floats: impl FnMut() -> Result<Vec<Big>>,
) -> Result<Vec<Cell>> {
    let Some(digits) = digits else { return Ok(fast()?.into_iter().map(Cell::from).collect()) };
    Ok(Goal::new(digits)
        .resolving(inputs)
        .prove_formula(balls, floats)?
        .into_iter()
        .map(Cell::from)
        .collect())
}
