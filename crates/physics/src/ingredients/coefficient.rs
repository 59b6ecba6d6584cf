//! The perturbative coefficients by name, to read and to replace.

use numerics::Real;

use super::set::Ingredients;
use crate::named::named_enum;

named_enum! {
    /// A coefficient in the paper's normalisation, with the paper's index: an anomalous dimension
    /// with index n multiplies (αs/4π)ⁿ⁺¹, and a constant (αs/4π)ⁿ.
    ///
    /// ```
    /// use physics::{Angularity, Coefficient, Prediction, Settings};
    /// let settings = Settings::new().set("gamma_s1".parse()?, 91.5)?;
    /// let prediction = Prediction::<f64>::new(&Angularity::new(-0.5)?, &settings)?;
    /// assert_eq!(prediction.coefficient(Coefficient::GammaS1), Some(91.5));
    /// # Ok::<(), physics::Error>(())
    /// ```
    pub enum Coefficient as "coefficient" {
        /// β₀.
        Beta0 = "beta0",
        /// β₁.
        Beta1 = "beta1",
        /// β₂.
        Beta2 = "beta2",
        /// β₃.
        Beta3 = "beta3",
        /// Γ₀.
        Cusp0 = "cusp0",
        /// Γ₁.
        Cusp1 = "cusp1",
        /// Γ₂.
        Cusp2 = "cusp2",
        /// Γ₃.
        Cusp3 = "cusp3",
        /// γ_H⁰.
        GammaH0 = "gamma_h0",
        /// γ_H¹.
        GammaH1 = "gamma_h1",
        /// γ_H².
        GammaH2 = "gamma_h2",
        /// γ_J⁰.
        GammaJ0 = "gamma_j0",
        /// γ_J¹.
        GammaJ1 = "gamma_j1",
        /// γ_J².
        GammaJ2 = "gamma_j2",
        /// γ_S⁰.
        GammaS0 = "gamma_s0",
        /// γ_S¹.
        GammaS1 = "gamma_s1",
        /// γ_S².
        GammaS2 = "gamma_s2",
        /// γ_R⁰.
        GammaR0 = "gamma_r0",
        /// γ_R¹.
        GammaR1 = "gamma_r1",
        /// γ_R².
        GammaR2 = "gamma_r2",
        /// c_H¹.
        CH1 = "c_h1",
        /// c_H².
        CH2 = "c_h2",
        /// c_J¹.
        CJ1 = "c_j1",
        /// c_J².
        CJ2 = "c_j2",
        /// c_S¹.
        CS1 = "c_s1",
        /// c_S².
        CS2 = "c_s2",
    }
}

/// The series that a coefficient belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    Beta,
    Cusp,
    GammaH,
    GammaJ,
    GammaS,
    GammaR,
    CH,
    CJ,
    CS,
}

impl Coefficient {
    /// Every coefficient, in order.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied()
    }

    /// The loop order at which it first appears: 1 for β₀ and for c_H¹.
    pub const fn loops(self) -> usize {
        self.place().1 + 1
    }

    /// Its series, and its place there.
    pub(crate) const fn place(self) -> (Family, usize) {
        let (family, first) = match self {
            Self::Beta0 | Self::Beta1 | Self::Beta2 | Self::Beta3 => (Family::Beta, Self::Beta0),
            Self::Cusp0 | Self::Cusp1 | Self::Cusp2 | Self::Cusp3 => (Family::Cusp, Self::Cusp0),
            Self::GammaH0 | Self::GammaH1 | Self::GammaH2 => (Family::GammaH, Self::GammaH0),
            Self::GammaJ0 | Self::GammaJ1 | Self::GammaJ2 => (Family::GammaJ, Self::GammaJ0),
            Self::GammaS0 | Self::GammaS1 | Self::GammaS2 => (Family::GammaS, Self::GammaS0),
            Self::GammaR0 | Self::GammaR1 | Self::GammaR2 => (Family::GammaR, Self::GammaR0),
            Self::CH1 | Self::CH2 => (Family::CH, Self::CH1),
            Self::CJ1 | Self::CJ2 => (Family::CJ, Self::CJ1),
            Self::CS1 | Self::CS2 => (Family::CS, Self::CS1),
        };
        (family, self as usize - first as usize)
    }
}

impl<T: Real> Ingredients<T> {
    /// The value of a coefficient. `None` for γ_J², γ_S² and γ_R² where they are unknown, which is for a ≠ 0.
    pub fn get(&self, coefficient: Coefficient) -> Option<T> {
        let (family, n) = coefficient.place();
        let is_known = n < self.known_non_cusp_loops;
        match family {
            Family::Beta => Some(self.beta[n]),
            Family::Cusp => Some(self.cusp[n]),
            Family::GammaH => Some(self.gamma_h[n]),
            Family::GammaJ => is_known.then(|| self.gamma_j()[n]),
            Family::GammaS => is_known.then(|| self.gamma_s[n]),
            Family::GammaR => self.given_gamma_r[n].or_else(|| is_known.then(|| self.gamma_r()[n])),
            Family::CH => Some(self.c_h[n]),
            Family::CJ => Some(self.c_j[n]),
            Family::CS => Some(self.c_s[n]),
        }
    }

    /// Replaces a coefficient.
    ///
    /// γ_H + 2γ_J + γ_S = 0 is kept: a new γ_H or γ_S moves γ_J, and a new γ_J moves γ_S. γ_R follows
    /// γ_S, β and c_S until it is replaced itself. Every other coefficient stays as it is.
    pub fn set(&mut self, coefficient: Coefficient, value: T) {
        let (family, n) = coefficient.place();
        match family {
            Family::Beta => self.beta[n] = value,
            Family::Cusp => self.cusp[n] = value,
            Family::GammaH => self.gamma_h[n] = value,
            Family::GammaJ => self.gamma_s[n] = -self.gamma_h[n] - T::decimal(2.0) * value,
            Family::GammaS => self.gamma_s[n] = value,
            Family::GammaR => self.given_gamma_r[n] = Some(value),
            Family::CH => self.c_h[n] = value,
            Family::CJ => self.c_j[n] = value,
            Family::CS => self.c_s[n] = value,
        }
        if matches!(family, Family::GammaJ | Family::GammaS) {
            self.known_non_cusp_loops = self.known_non_cusp_loops.max(n + 1);
        }
    }
}
