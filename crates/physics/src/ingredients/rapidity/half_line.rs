//! Integrals over 0 < s < ∞.

use std::ops::RangeInclusive;

use rayon::prelude::*;
use rug::Float;
use rug::float::Constant;

use crate::ingredients::rapidity::spacing::Spacing;

/// ∫ f(s) ds for `N` integrands, on these nodes of `spacing`. The order of the sum is fixed, so the
/// number of threads does not change a bit of it.
pub(crate) fn integrate<const N: usize>(
    spacing: Spacing,
    nodes: RangeInclusive<i32>,
    bits: u32,
    f: impl Fn(&Float) -> [Float; N] + Sync,
) -> [Float; N] {
    /// A shorter sum takes milliseconds, and stays on the caller's thread.
    const FEWEST_NODES_PER_TASK: usize = 512;
    let term = |k: i32| {
        let tau = Float::with_val(bits, spacing.step) * k;
        let pull = (-tau.clone()).exp() * spacing.squeeze;
        let s = (tau - &pull).exp();
        let weight = (pull + 1u32) * &s * spacing.step;
        f(&s).map(|value| value * &weight)
    };
    let terms: Vec<[Float; N]> =
        Vec::from_iter(nodes).into_par_iter().with_min_len(FEWEST_NODES_PER_TASK).map(term).collect();
    std::array::from_fn(|i| Float::with_val(bits, Float::sum(terms.iter().map(|term| &term[i]))))
}

/// Room for rounding, and for the cancellations that each integral names.
pub(crate) const GUARD_BITS: u32 = 32;

pub(crate) fn zeta2(bits: u32) -> Float {
    Float::with_val(bits, Constant::Pi).square() / 6
}

pub(crate) fn zeta3(bits: u32) -> Float {
    Float::with_val(bits, Float::zeta_u(3))
}
