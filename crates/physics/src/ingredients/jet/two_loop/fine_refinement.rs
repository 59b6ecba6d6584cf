//! c_J² to eleven decimals, from the rules in transverse momenta.

use std::ops::RangeInclusive;

use numerics::Result;
use rayon::prelude::*;

use super::estimate::{JetConstant, unreached};
use super::formula::Parts;
use super::progress::{Meter, Progress};
use super::transverse::sum::CellRule;
use crate::observable::angularity::Angularity;
use crate::qcd::colour::Colour;

/// The values of a. Beyond them the integrand leaves the exponents of `f64` before it has died away.
pub(super) const RANGE: RangeInclusive<f64> = -2.0..=0.5;

/// Below this, rounding in the terms other than I₄ would make up most of the error.
pub(super) const FINEST_TOLERANCE: f64 = 1e-11;

/// The most that those terms lose in `f64`, in each colour structure.
pub const FINE_ROUNDING: Colour<f64> = Colour { cf: 5e-13, ca: 5e-13, nf: 2e-13 };

/// The total error of a rule as a multiple of its aim, with some margin. It only decides which rule is tried first.
const TYPICAL_ERROR: f64 = 20.0;

/// The most decimals that a rule aims at.
const MOST_DECIMALS: f64 = 15.0;

pub(super) fn require_fine(a: &Angularity) -> Result<()> {
    a.require_within(*RANGE.start(), *RANGE.end(), "the fine two-loop jet constant")
}

/// c_J² from the one rule that aims at these `decimals`, with no estimate of its error.
///
/// # Errors
/// Outside −2 ≤ a ≤ 0.5, or 1 ≤ decimals ≤ 15.
pub fn on_fine_rule(a: &Angularity, decimals: f64) -> Result<Colour<f64>> {
    require_fine(a)?;
    if !(1.0..=MOST_DECIMALS).contains(&decimals) {
        return Err(numerics::Error::out_of_range("decimals", decimals, "1 ≤ decimals ≤ 15"));
    }
    Ok(Parts::new(a)?.constant(CellRule::new(a.to(), decimals)?.sum(&|_| ())))
}

/// Sums two rules a decimal apart for each a, and more if they differ by too much.
pub(super) fn to_tolerance(
    values: &[Angularity],
    tolerance: f64,
    progress: &mut (dyn FnMut(Progress) + Send),
) -> Result<Vec<JetConstant>> {
    let meter = Meter::new(progress);
    let plan =
        |a: &Angularity, decimals| CellRule::new(a.to(), decimals).inspect(|rule| meter.foresee(rule.work()));
    let sum = |rule: CellRule| rule.sum(&|work| meter.advance(work));
    let first = (TYPICAL_ERROR / (tolerance - FINE_ROUNDING.total())).log10();
    let pairs = values.par_iter().map(|a| Ok([plan(a, first)?, plan(a, first + 1.0)?]));

    let refine = |(a, pair): (&Angularity, [CellRule; 2])| {
        let (parts, [mut coarse, mut fine], mut decimals) = (Parts::new(a)?, pair.map(sum), first);
        loop {
            let error = error_of_finer(coarse, fine, 10_f64.powf(-decimals));
            if error.total() <= tolerance {
                return Ok(JetConstant { value: parts.constant(fine), error });
            }
            decimals += 1.0;
            if decimals + 1.0 > MOST_DECIMALS {
                return Err(unreached(a, tolerance));
            }
            (coarse, fine) = (fine, sum(plan(a, decimals + 1.0)?));
        }
    };
    values.iter().zip(pairs.collect::<Result<Vec<_>>>()?).map(refine).collect()
}

/// The finer of two rules gets the error of the coarser one: their difference or, since that can be
/// small by chance, the `aim` of the coarser.
fn error_of_finer(coarse: Colour<f64>, fine: Colour<f64>, aim: f64) -> Colour<f64> {
    (fine - coarse).map(|change| change.abs().max(aim)) + FINE_ROUNDING
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_error_is_the_change_or_the_aim() {
        let error = error_of_finer([1.0, 5.0, 0.0].into(), [4.0, 1.0, 0.0].into(), 2.0);
        assert_eq!(error, Colour::from([3.0, 4.0, 2.0]) + FINE_ROUNDING);
    }
}
