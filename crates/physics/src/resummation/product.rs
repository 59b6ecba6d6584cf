//! The product H J̃² S̃: cut as in Eq. (4.39), or with every cross term.

use std::array;

use numerics::{Number, Real, Series};

use super::inverse_laplace::LogPolynomial;

/// The one- and two-loop terms of H, J̃ and S̃, with their couplings (Eq. 2.27).
#[derive(Clone, Copy)]
pub(crate) struct Terms<P>(pub(crate) [[P; 2]; 3]);

impl<P: Number> Terms<P> {
    /// Drops the terms of each function beyond its `loops`.
    #[inline(always)]
    pub(crate) fn up_to(mut self, loops: [usize; 3]) -> Self {
        for (terms, loops) in self.0.iter_mut().zip(loops) {
            terms[loops..].fill(P::decimal(0.0));
        }
        self
    }

    /// F̃₀, F̃₁ and F̃₂ of Eq. (4.39).
    #[inline(always)]
    pub(crate) fn expanded(self) -> [P; 3] {
        let (Self([[h1, h2], [j1, j2], [s1, s2]]), twice) = (self, |x: P| x + x);
        [
            P::decimal(1.0),
            h1 + twice(j1) + s1,
            h2 + twice(j2) + j1.square() + s2 + h1 * (twice(j1) + s1) + twice(j1 * s1),
        ]
    }

    /// H, J̃ and S̃.
    pub(crate) fn functions(self) -> [P; 3] {
        self.0.map(|[first, second]| P::decimal(1.0) + first + second)
    }
}

/// H J̃² S̃.
pub(crate) fn multiplied<P: Number>([hard, jet, soft]: [P; 3]) -> P {
    hard * jet.square() * soft
}

/// H J̃² S̃ as a polynomial in D = ∂_Ω − ln τ.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Operator<T> {
    /// F̃₀, F̃₁ and F̃₂, of which the order keeps those up to `loops`.
    Expanded { powers: [LogPolynomial<T>; 3], loops: usize },
    /// H, J̃ and S̃, for [`full_product`].
    Full([LogPolynomial<T>; 3]),
}

/// With every cross term, J̃² S̃ has degree twelve.
pub(crate) fn full_product<T: Real>(functions: [LogPolynomial<T>; 3]) -> Series<T, 13> {
    multiplied(functions.map(|function| {
        let coefficients = function.coefficients();
        Series::new(array::from_fn(|n| coefficients.get(n).copied().unwrap_or(T::decimal(0.0))))
    }))
}
