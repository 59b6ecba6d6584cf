//! γ₁(a), c₂(a) and f(a), for any a.

use numerics::Result;
use numerics::digits::{Digits, Goal};
use physics::Angularity;
use physics::kernels::{Kernels, SoftConstants, precise};
use rayon::prelude::*;
use rug::Float;

use crate::{Cell, Table};

/// Table 1, with the columns `a`, `gamma1_ca` and `gamma1_nf`.
///
/// # Errors
/// If a lies so near a zero that the digits are out of reach.
pub fn gamma1(a: &[Angularity], digits: Option<Digits>) -> Result<Table> {
    fn pick<T>(soft: SoftConstants<T>) -> [T; 2] {
        [soft.gamma1_ca, soft.gamma1_nf]
    }
    let precise = |a: &Angularity, bits| pick(precise::soft(a, bits));
    tabulate(["gamma1_ca", "gamma1_nf"], a, digits, |a| f64::soft(a).map(pick), precise)
}

/// Table 2, with the columns `a`, `c2_ca` and `c2_nf`.
///
/// # Errors
/// If a lies so near a zero that the digits are out of reach.
pub fn c2(a: &[Angularity], digits: Option<Digits>) -> Result<Table> {
    fn pick<T>(soft: SoftConstants<T>) -> [T; 2] {
        [soft.c2_ca, soft.c2_nf]
    }
    let precise = |a: &Angularity, bits| pick(precise::soft(a, bits));
    let mut table = tabulate(["c2_ca", "c2_nf"], a, digits, |a| f64::soft(a).map(pick), precise)?;
    table.note("c₂(0) is the known constant for thrust, an input; the dependence on a is computed.");
    Ok(table)
}

/// f(a) of Eq. 2.41, with the columns `a` and `f`.
///
/// # Errors
/// If the integral does not converge.
pub fn f(a: &[Angularity], digits: Option<Digits>) -> Result<Table> {
    tabulate(["f"], a, digits, |a| Ok([f64::jet_integral(a)?]), |a, bits| [precise::jet_integral(a, bits)])
}

fn tabulate<const N: usize>(
    columns: [&str; N],
    angularities: &[Angularity],
    digits: Option<Digits>,
    fast: impl Fn(&Angularity) -> Result<[f64; N]> + Sync,
    precise: impl Fn(&Angularity, u32) -> [Float; N] + Sync,
) -> Result<Table> {
    /// The most bits that may be spent on cancellation next to a zero.
    const SPARE_BITS: u32 = 1000;
    let values = |a: &Angularity| -> Result<Vec<Cell>> {
        let Some(digits) = digits else {
            return Ok(fast(a)?.map(Cell::from).into());
        };
        // The nodes move with the precision, so the two results share neither rounding nor truncation.
        let goal = Goal::new(digits).up_to_bits(digits.bits() + SPARE_BITS);
        Ok(goal.earn_by_agreement(|bits| Ok(precise(a, bits).into()))?.into_iter().map(Cell::from).collect())
    };
    let rows: Vec<_> = angularities.par_iter().with_max_len(1).map(values).collect();
    let mut table = Table::new(std::iter::once("a").chain(columns));
    for (a, row) in angularities.iter().zip(rows) {
        table.push(std::iter::once(a.into()).chain(row?));
    }
    Ok(table)
}
