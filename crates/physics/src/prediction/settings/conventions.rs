//! The settings that reproduce another code: its conventions, its scales and its coefficients.

use std::ops::RangeInclusive;

use numerics::{Error, Exact, IntoExact, Result};

use super::{Settings, within};
use crate::ingredients::coefficient::Coefficient;
use crate::orders::conventions::{EvolutionKernels, Form, Product, Running};
use crate::prediction::choices::BinScales;
use crate::scales::five_scales::Scale;

/// γ_H, γ_J and γ_S at each loop.
pub(super) const NON_CUSP: [[Coefficient; 3]; 3] = [
    [Coefficient::GammaH0, Coefficient::GammaJ0, Coefficient::GammaS0],
    [Coefficient::GammaH1, Coefficient::GammaJ1, Coefficient::GammaS1],
    [Coefficient::GammaH2, Coefficient::GammaJ2, Coefficient::GammaS2],
];

impl Settings {
    /// The valid numbers of massless flavours.
    pub const FLAVOUR_RANGE: RangeInclusive<usize> = 3..=6;
    /// The valid values of a scale, in GeV.
    pub const SCALE_RANGE: RangeInclusive<f64> = 0.01..=1e10;

    /// How αs runs, whatever the order's rules say.
    pub fn running(self, running: Running) -> Self {
        Self { running: Some(running), ..self }
    }

    /// How the evolution kernels are evaluated, whatever the order's rules say.
    pub fn kernels(self, kernels: EvolutionKernels) -> Self {
        Self { kernels: Some(kernels), ..self }
    }

    /// How H, J̃ and S̃ are multiplied, whatever the order's rules say.
    pub fn product(self, product: Product) -> Self {
        Self { product: Some(product), ..self }
    }

    /// How the evolution is organised, whatever the order's rules say.
    pub fn form(self, form: Form) -> Self {
        Self { form: Some(form), ..self }
    }

    /// The scales of a bin.
    pub fn bin_scales(self, bin_scales: BinScales) -> Self {
        Self { bin_scales, ..self }
    }

    /// The number of massless flavours at every scale; 5 by default. r² exists for five only.
    ///
    /// # Errors
    /// Outside [`Settings::FLAVOUR_RANGE`].
    pub fn flavours(self, flavours: usize) -> Result<Self> {
        if !Self::FLAVOUR_RANGE.contains(&flavours) {
            let (low, high) = Self::FLAVOUR_RANGE.into_inner();
            return Err(Error::out_of_range("n_f", flavours, format!("{low} ≤ n_f ≤ {high}")));
        }
        Ok(Self { flavours, ..self })
    }

    /// Holds one scale at a value in GeV, at every τ and in every variation. The others stay the profile's.
    ///
    /// # Errors
    /// Outside [`Settings::SCALE_RANGE`].
    pub fn scale(mut self, scale: Scale, gev: impl IntoExact) -> Result<Self> {
        self.fixed_scales.insert(scale, within(scale.name(), gev, Self::SCALE_RANGE)?);
        Ok(self)
    }

    /// Replaces a coefficient in the coupling, the resummation, the gap and the matching.
    ///
    /// [`Ingredients::set`](crate::Ingredients::set) says which others move with it. Any two of γ_H, γ_J and
    /// γ_S fix the third. r¹, r² and σ_tot are results of their own, and stay those of QCD.
    ///
    /// # Errors
    /// Beyond ±10¹², for β₀ = 0, or if γ_H, γ_J and γ_S are all given and γ_H + 2γ_J + γ_S is not 0.
    pub fn set(mut self, coefficient: Coefficient, value: impl IntoExact) -> Result<Self> {
        let value = within(coefficient.name(), value, -1e12..=1e12)?;
        if coefficient == Coefficient::Beta0 && value.is_zero() {
            return Err(Error::out_of_range(coefficient, value, "beta0 ≠ 0: the kernels divide by it"));
        }
        self.coefficients.insert(coefficient, value);
        for names @ [hard, jet, soft] in NON_CUSP {
            if let [Some(h), Some(j), Some(s)] = names.map(|name| self.coefficients.get(&name)) {
                let total: Exact = &(h + s) + &(j + j);
                if !total.is_zero() {
                    let valid = "0, or the result depends on μ: set two of them, and the third follows";
                    return Err(Error::out_of_range(format!("{hard} + 2 {jet} + {soft}"), total, valid));
                }
            }
        }
        Ok(self)
    }
}
