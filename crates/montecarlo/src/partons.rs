//! Three or four massless partons, given by their invariants sᵢₖ = 2pᵢ·pₖ/Q².
//!
//! Four-vectors never appear: they would lose an invariant of 10⁻²⁰ to rounding.

use numerics::Number;

/// A quark (1), an antiquark (2) and a gluon (3). The invariants sum to 1.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs, reason = "the fields are the usual symbols")]
pub struct Three<T> {
    pub y12: T,
    pub y13: T,
    pub y23: T,
}

/// A quark (1), an antiquark (2), and two gluons or a second pair (3 and 4). The invariants sum to 1.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs, reason = "the fields are the usual symbols")]
pub struct Four<T> {
    pub s12: T,
    pub s13: T,
    pub s14: T,
    pub s23: T,
    pub s24: T,
    pub s34: T,
}

impl<T: Number> Three<T> {
    #[inline(always)]
    pub(crate) fn matrix(self) -> [[T; 3]; 3] {
        let (Self { y12, y13, y23 }, zero) = (self, T::decimal(0.0));
        [[zero, y12, y13], [y12, zero, y23], [y13, y23, zero]]
    }
}

impl<T: Number> Four<T> {
    #[inline(always)]
    pub(crate) fn matrix(self) -> [[T; 4]; 4] {
        let (Self { s12, s13, s14, s23, s24, s34 }, zero) = (self, T::decimal(0.0));
        [[zero, s12, s13, s14], [s12, zero, s23, s24], [s13, s23, zero, s34], [s14, s24, s34, zero]]
    }

    /// The same momenta, with the present partons `i`, `j`, `k` and `l` called 1, 2, 3 and 4.
    #[inline(always)]
    pub(crate) fn relabelled(self, i: usize, j: usize, k: usize, l: usize) -> Self {
        let (s, [i, j, k, l]) = (self.matrix(), [i - 1, j - 1, k - 1, l - 1]);
        Self { s12: s[i][j], s13: s[i][k], s14: s[i][l], s23: s[j][k], s24: s[j][l], s34: s[k][l] }
    }
}
