//! What the settings say, and what follows from them alone.

use std::sync::LazyLock;

use numerics::{Exact, Real, Result};

use super::Settings;
use super::conventions::NON_CUSP;
use crate::ingredients::coefficient::{Coefficient, Family};
use crate::ingredients::jet::source::JetInput;
use crate::ingredients::set::{Ingredients, Integrals};
use crate::nonperturbative::gap::Gap;
use crate::observable::angularity::Angularity;
use crate::orders::rules::{Rule, Rules};
use crate::prediction::choices::{BinScales, Normalisation, ScaleChoice, Uncertainty};
use crate::prediction::precision::Precision;
use crate::qcd::beta::beta;
use crate::qcd::colour::ColourFactors;
use crate::qcd::coupling::Coupling;
use crate::scales::variation::{Parameter, Variation};

impl Settings {
    /// The order's rules, with the matching and the conventions that were set.
    pub fn rules(&self) -> Rules {
        let order = self.order;
        let matched = self.matching.and_then(|loops| order.with(Rule::Matching, loops).ok());
        (matched.unwrap_or(order))
            .with_running(self.running.unwrap_or(order.running()))
            .with_kernels(self.kernels.unwrap_or(order.kernels()))
            .with_product(self.product.unwrap_or(order.product()))
            .with_form(self.form.unwrap_or(order.form()))
    }

    /// The number of massless flavours.
    pub fn flavour_count(&self) -> usize {
        self.flavours
    }

    /// The scales of a bin.
    pub fn bin_scale_choice(&self) -> BinScales {
        self.bin_scales
    }

    /// Q in GeV.
    pub fn energy(&self) -> &Exact {
        self.q.as_ref().unwrap_or(&self.mz)
    }

    /// αs(m_Z).
    pub fn coupling_at_mz(&self) -> &Exact {
        &self.alpha_s
    }

    /// Ω₁ in GeV, unless there is no shape function.
    pub fn shape_moment(&self) -> Option<&Exact> {
        self.has_shape().then_some(&self.omega1)
    }

    pub(crate) fn has_shape(&self) -> bool {
        self.has_shape.unwrap_or_else(|| !self.rules().is_fixed_order())
    }

    /// The gap Δ(R_Δ, R_Δ) in GeV.
    pub fn initial_gap(&self) -> &Exact {
        static ZERO: LazyLock<Exact> = LazyLock::new(|| 0.into());
        if self.order.has_gap() { &self.gap } else { &ZERO }
    }

    /// What the cross section is divided by.
    pub fn normalised_to(&self) -> Normalisation {
        self.normalisation
    }

    /// How the scales follow τ.
    pub fn scale_choice(&self) -> ScaleChoice {
        self.scales
    }

    /// The method for the uncertainty.
    pub fn uncertainty_method(&self) -> Uncertainty {
        self.uncertainty
    }

    /// The running coupling that these settings give.
    pub fn coupling<T: Real>(&self) -> Coupling<T> {
        let mut beta = beta(ColourFactors::with_flavours(self.flavours));
        for (coefficient, value) in &self.coefficients {
            if let (Family::Beta, n) = coefficient.place() {
                beta[n] = value.to();
            }
        }
        Coupling::with_beta(self.alpha_s.to(), self.mz.to(), beta, self.rules())
    }

    /// The value of every coefficient that is known for `a`, whether or not the order uses it.
    ///
    /// # Errors
    /// If an integral cannot be had at the precision of `T`.
    pub fn coefficients<T: Precision>(&self, a: &Angularity) -> Result<Vec<(Coefficient, T)>> {
        let cj2 = self.jet_input(a).ok().map(|input| input.central);
        let ingredients = self.ingredients(&Integrals::new(a)?, cj2.unwrap_or(T::decimal(0.0)));
        let known =
            Coefficient::all().filter(|&coefficient| coefficient != Coefficient::CJ2 || cj2.is_some());
        Ok(known.filter_map(|coefficient| Some((coefficient, ingredients.get(coefficient)?))).collect())
    }

    /// c_J² with its errors.
    pub(crate) fn jet_input<T: Real>(&self, a: &Angularity) -> Result<JetInput<T>> {
        match self.coefficients.get(&Coefficient::CJ2) {
            Some(value) => Ok(JetInput::exactly(value.to())),
            None => self.jet_constant.with_errors(a, self.flavours),
        }
    }

    /// The coefficients for these flavours, with the user's in their place.
    pub(crate) fn ingredients<T: Real>(&self, integrals: &Integrals<T>, cj2: T) -> Ingredients<T> {
        let mut ingredients =
            Ingredients::assemble(integrals, ColourFactors::with_flavours(self.flavours), cj2);
        for [hard, jet, soft] in NON_CUSP {
            if let [Some(jet), Some(soft)] = [jet, soft].map(|name| self.coefficients.get(&name)) {
                ingredients.set(hard, -(&(jet + jet) + soft).to::<T>());
            }
        }
        self.coefficients.iter().for_each(|(&coefficient, value)| ingredients.set(coefficient, value.to()));
        ingredients
    }

    /// The gap that these settings give for `a`.
    ///
    /// # Errors
    /// If the order does not exist for this a, or R_Δ is below the Landau pole.
    pub fn gap_for<T: Precision>(&self, a: &Angularity) -> Result<Gap<T>> {
        let ingredients = self.ingredients(
            &Integrals::new(a)?,
            self.jet_input(a).map_or(T::decimal(0.0), |input| input.central),
        );
        Gap::new(&ingredients, self.rules(), self.coupling(), self.gap_at_reference(a), self.gap_scale.to())
    }

    /// Δ_a(R_Δ, R_Δ), Eq. (4.6).
    pub(crate) fn gap_at_reference<T: Real>(&self, a: &Angularity) -> T {
        self.shift_coefficient::<T>(a) * self.initial_gap().to() / T::decimal(2.0)
    }

    /// c_τ, Eq. (4.4).
    pub(crate) fn shift_coefficient<T: Real>(&self, a: &Angularity) -> T {
        self.c_tau.as_ref().map_or_else(|| T::decimal(2.0) / (T::decimal(1.0) - a.to()), Exact::to)
    }

    /// The central values of Table 7, with the user's in their place.
    pub(crate) fn central<T: Real>(&self) -> Variation<T> {
        let is_scan = self.uncertainty == Uncertainty::Scan;
        let mut central = Variation::from_fn(|parameter| {
            let row = parameter.row();
            let default = if is_scan { row.scan_central } else { row.band_central };
            self.parameters.get(&parameter).map_or_else(|| T::decimal(default), Exact::to)
        });
        if is_scan && !self.parameters.contains_key(&Parameter::R0) {
            central[Parameter::R0] = central[Parameter::Mu0] - T::decimal(0.4);
        }
        central
    }
}
