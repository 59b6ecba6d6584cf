//! The coefficients of the singular cumulant at fixed order, by name.

use numerics::Real;

use super::expansion::{one_loop, two_loop};
use super::exponent::exponent;
use crate::ingredients::set::Ingredients;
use crate::named::named_enum;

named_enum! {
    /// A coefficient of σ_c,sing/σ₀ at μ = Q. It follows from the [`Coefficient`](crate::Coefficient)s.
    ///
    /// `gNM` multiplies (αs/2π)ᴺ lnᴹ(1/τ) in the logarithm of the cumulant, and `singNM` multiplies
    /// (αs/2π)ᴺ lnᴹτ in the cumulant itself.
    ///
    /// ```
    /// use physics::{Angularity, ExpansionCoefficient, Prediction, Settings};
    /// let thrust = Prediction::<f64>::new(&Angularity::new(0.0)?, &Settings::new())?;
    /// assert!((thrust.expansion_coefficient(ExpansionCoefficient::G11).unwrap() - 4.0).abs() < 1e-14);
    /// # Ok::<(), physics::Error>(())
    /// ```
    pub enum ExpansionCoefficient as "coefficient" {
        /// G₁₂.
        G12 = "g12",
        /// G₁₁.
        G11 = "g11",
        /// G₁₀.
        G10 = "g10",
        /// G₂₃.
        G23 = "g23",
        /// G₂₂.
        G22 = "g22",
        /// G₂₁.
        G21 = "g21",
        /// G₂₀.
        G20 = "g20",
        /// G₃₄.
        G34 = "g34",
        /// G₃₃.
        G33 = "g33",
        /// G₃₂.
        G32 = "g32",
        /// G₃₁.
        G31 = "g31",
        /// The double logarithm of Eq. (3.5).
        Sing12 = "sing12",
        /// The single logarithm of Eq. (3.5).
        Sing11 = "sing11",
        /// The constant of Eq. (3.5).
        Sing10 = "sing10",
        /// The fourth power of the logarithm of Eq. (3.6).
        Sing24 = "sing24",
        /// The triple logarithm of Eq. (3.6).
        Sing23 = "sing23",
        /// The double logarithm of Eq. (3.6).
        Sing22 = "sing22",
        /// The single logarithm of Eq. (3.6).
        Sing21 = "sing21",
        /// c⁽²⁾, Eq. (3.7).
        Sing20 = "sing20",
    }
}

impl ExpansionCoefficient {
    /// Every coefficient, in order.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied()
    }

    /// Whether it belongs to the logarithm of the cumulant.
    pub(crate) fn is_in_exponent(self) -> bool {
        self <= Self::G31
    }

    /// The powers of the coupling and of the logarithm, with which its name ends.
    pub(crate) fn powers(self) -> [usize; 2] {
        let name = self.name().as_bytes();
        [2, 1].map(|from_end| usize::from(name[name.len() - from_end] - b'0'))
    }

    /// Whether c_J² enters.
    pub(crate) fn needs_jet_constant(self) -> bool {
        matches!(self, Self::G20 | Self::G31 | Self::Sing20)
    }
}

/// All of the coefficients for one set of ingredients.
pub(crate) struct Expansion<T> {
    exponent: [[T; 7]; 4],
    one_loop: [T; 3],
    two_loop: [T; 5],
    known_non_cusp_loops: usize,
}

impl<T: Real> Expansion<T> {
    pub(crate) fn new(ingredients: &Ingredients<T>) -> Self {
        Self {
            exponent: exponent(ingredients),
            one_loop: one_loop(ingredients),
            two_loop: two_loop(ingredients),
            known_non_cusp_loops: ingredients.known_non_cusp_loops,
        }
    }

    /// `None` for G₃₁ where the three-loop γ_S is unknown.
    pub(crate) fn get(&self, coefficient: ExpansionCoefficient) -> Option<T> {
        match coefficient.powers() {
            [n, 1] if n > self.known_non_cusp_loops => None,
            [n, m] if coefficient.is_in_exponent() => Some(self.exponent[n][m]),
            [1, m] => Some(self.one_loop[m]),
            [_, m] => Some(self.two_loop[m]),
        }
    }
}
