//! The two-loop soft function: γ₁(a) and c₂(a).

use numerics::{Real, sum};

/// The two-loop coefficients of the soft function, by colour structure.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SoftConstants<T> {
    /// γ₁^CA(a) of the anomalous dimension (Eqs. 2.32 and 2.33, Table 1).
    pub gamma1_ca: T,
    /// γ₁^nf(a).
    pub gamma1_nf: T,
    /// c₂^CA(a) of the constant in Laplace space (Eq. 2.38, Table 2).
    pub c2_ca: T,
    /// c₂^nf(a).
    pub c2_nf: T,
}

impl<T> SoftConstants<T> {
    /// [γ₁^CA, γ₁^nf, c₂^CA, c₂^nf].
    pub fn into_array(self) -> [T; 4] {
        [self.gamma1_ca, self.gamma1_nf, self.c2_ca, self.c2_nf]
    }

    pub(crate) fn from_array([gamma1_ca, gamma1_nf, c2_ca, c2_nf]: [T; 4]) -> Self {
        Self { gamma1_ca, gamma1_nf, c2_ca, c2_nf }
    }
}

impl<T: Real> SoftConstants<T> {
    /// The closed forms of [`THRUST`].
    pub(crate) fn of_thrust() -> Self {
        let basis = [T::decimal(1.0), T::pi().powi(2), T::zeta3(), T::pi().powi(4)];
        let term = |((p, q), x): ((i32, i32), T)| x * T::decimal(p.into()) / T::decimal(q.into());
        Self::from_array(THRUST.map(|fractions| sum(fractions.into_iter().zip(basis).map(term))))
    }
}

/// The values for thrust, in the order of [`SoftConstants::into_array`], as fractions that multiply
/// 1, π², ζ₃ and π⁴. γ₁(0) is in Eq. 2.33; c₂(0) is from the paper's references for a = 0.
pub(crate) const THRUST: [[(i32, i32); 4]; 4] = [
    [(-808, 27), (11, 9), (28, 1), (0, 1)],
    [(224, 27), (-4, 9), (0, 1), (0, 1)],
    [(-2140, 81), (-871, 54), (286, 9), (14, 15)],
    [(80, 81), (154, 27), (-104, 9), (0, 1)],
];
