//! The scales at which a prediction is made.

use std::ops::{Index, IndexMut};

use numerics::Real;

use crate::named::named_enum;

named_enum! {
    /// One of the five [`Scales`].
    pub enum Scale as "scale" {
        /// μ_H.
        Hard = "mu_h",
        /// μ_J.
        Jet = "mu_j",
        /// μ_S.
        Soft = "mu_s",
        /// R.
        Subtraction = "r",
        /// μ_ns.
        Nonsingular = "mu_ns",
    }
}

/// The five scales of Eq. (1.4), in GeV.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scales<T> {
    /// μ_H.
    pub hard: T,
    /// μ_J.
    pub jet: T,
    /// μ_S.
    pub soft: T,
    /// R, the scale of the renormalon subtraction.
    pub subtraction: T,
    /// μ_ns, the scale of the nonsingular remainder.
    pub nonsingular: T,
}

impl<T: Real> Scales<T> {
    /// The given μ_H, μ_J and μ_S, with R = μ_S and μ_ns = μ_H.
    pub fn new(hard: T, jet: T, soft: T) -> Self {
        Self { hard, jet, soft, subtraction: soft, nonsingular: hard }
    }

    /// The natural scales Q, Q τ^(1/(2−a)) and Qτ, Eq. (5.1).
    pub fn canonical(a: T, q: T, tau: T) -> Self {
        Self::new(q, q * tau.powf(T::decimal(1.0) / (T::decimal(2.0) - a)), q * tau)
    }
}

impl<T> Index<Scale> for Scales<T> {
    type Output = T;

    fn index(&self, scale: Scale) -> &T {
        match scale {
            Scale::Hard => &self.hard,
            Scale::Jet => &self.jet,
            Scale::Soft => &self.soft,
            Scale::Subtraction => &self.subtraction,
            Scale::Nonsingular => &self.nonsingular,
        }
    }
}

impl<T> IndexMut<Scale> for Scales<T> {
    fn index_mut(&mut self, scale: Scale) -> &mut T {
        match scale {
            Scale::Hard => &mut self.hard,
            Scale::Jet => &mut self.jet,
            Scale::Soft => &mut self.soft,
            Scale::Subtraction => &mut self.subtraction,
            Scale::Nonsingular => &mut self.nonsingular,
        }
    }
}
