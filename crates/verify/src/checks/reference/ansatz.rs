//! The paper's small-τ fit as a stand-in for r², which lets the O(αs²) matching be checked on its own.

use numerics::{Real, polynomial, sum};
use physics::SecondOrderTerm;

use crate::checks::printed_fits::TABLE_5;

/// Eq. (3.24) with its last term corrected to b₃ τ ln³τ: `[a₀, a₁, a₂, a₃]` and `[0, 0, b₂, b₃]`.
pub(super) struct Ansatz([[f64; 4]; 2]);

impl Ansatz {
    /// Table 5's column for a = 0, or else the one for a = −1.
    pub(super) fn new(is_thrust: bool) -> Self {
        let [a0, a1, a2, a3, b2, b3] = TABLE_5[if is_thrust { 4 } else { 0 }];
        Self([[a0, a1, a2, a3], [0.0, 0.0, b2, b3]])
    }
}

impl<T: Real> SecondOrderTerm<T> for Ansatz {
    fn cumulant(&self, tau: T, _deviation: T) -> T {
        let log = tau.ln();
        // ∫₀ t^(p−1) lnⁿt dt = τᵖ Iₙ, with Iₙ = (lnⁿτ − n Iₙ₋₁)/p.
        let integral = |p: usize, n: usize| {
            (0..=n).fold(T::decimal(0.0), |lower, k| (log.powi(k as i32) - T::count(k) * lower) / T::count(p))
        };
        let power = |p: usize| {
            tau.powi(p as i32) * sum((0..4).map(|n| T::decimal(self.0[p - 1][n]) * integral(p, n)))
        };
        power(1) + power(2)
    }

    fn distribution(&self, tau: T, _deviation: T) -> T {
        polynomial(&self.0.map(|logs| polynomial(&logs.map(T::decimal), tau.ln())), tau)
    }

    fn break_points(&self) -> Vec<T> {
        Vec::new()
    }
}
