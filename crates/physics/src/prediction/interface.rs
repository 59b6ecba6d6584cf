//! The prediction for one a: how it is made, changed and asked about its inputs.

use std::sync::Arc;

use numerics::special::Special;
use numerics::{Error, IntoExact, Real, Result};

use super::choices::Uncertainty;
use super::curve::Curve;
use super::precision::Precision;
use super::settings::Settings;
use super::setup::{Numbers, Setup, has_tabulated_cj2};
use super::warning::of_setup;
use crate::ingredients::coefficient::Coefficient;
use crate::ingredients::set::Ingredients;
use crate::matching::remainder::Remainder;
use crate::matching::remainders::Remainders;
use crate::observable::angularity::Angularity;
use crate::orders::rules::{Rule, Rules};
use crate::resummation::expansion_coefficient::{Expansion, ExpansionCoefficient};
use crate::scales::profile::unit_transitions;
use crate::scales::variation::{Parameter, Variation};

/// The distribution of one angularity, set up once and then evaluated at any τ.
///
/// A `Prediction<Big>` keeps the precision at which it was made, and computes at that precision.
///
/// ```
/// use physics::{Angularity, Prediction, Settings, Uncertainty};
///
/// let settings = Settings::new().q(91.2)?.uncertainty(Uncertainty::Scan);
/// let prediction = Prediction::<f64>::new(&Angularity::new(-0.5)?, &settings)?;
/// let band = prediction.at(0.1)?.distribution;
/// assert!(band.lower < band.central && band.central < band.upper);
/// # Ok::<(), physics::Error>(())
/// ```
#[derive(Clone)]
pub struct Prediction<T: Precision = f64> {
    pub(super) setup: Setup<T>,
    warnings: Vec<String>,
}

impl<T: Precision> Prediction<T> {
    /// Computes everything that depends on a.
    ///
    /// # Errors
    /// If the settings do not go together, or an ingredient does not exist for this a.
    pub fn new(a: &Angularity, settings: &Settings) -> Result<Self> {
        Self::checked(Setup::new(a, settings, None)?)
    }

    /// What [`Prediction::new`] gives for the same a and other settings, but without computing its integrals again.
    ///
    /// # Errors
    /// As [`Prediction::new`].
    pub fn with_settings(&self, settings: &Settings) -> Result<Self> {
        Self::checked(self.setup.precisely(|| Setup::new(&self.setup.a, settings, Some(&self.setup)))?)
    }

    /// The same prediction at another Q, without setting up a again.
    ///
    /// # Errors
    /// If Q is out of range, or too low for the profiles.
    pub fn at_energy(&self, q: impl IntoExact) -> Result<Self> {
        let mut setup = self.setup.clone();
        setup.settings = setup.settings.q(q)?;
        setup.numbers.q = setup.precisely(|| setup.settings.energy().to());
        Self::checked(setup)
    }

    /// The same prediction, matched to O(αs²) with a remainder r² of one's own.
    ///
    /// # Errors
    /// If the prediction has no O(αs) remainder to add it to, or if the order lacks two-loop singular
    /// terms and c_J² is unknown.
    pub fn with_second_order(self, term: impl Remainder<T> + 'static) -> Result<Self> {
        let mut setup = self.setup;
        let Some(Remainders { first, .. }) = setup.remainders.take() else {
            return Err(Error::out_of_range("matching", 0, "1 or 2, to add r² to r¹"));
        };
        setup.remainders = Some(setup.precisely(|| Remainders::new(first, Some(Arc::new(term)))));
        (setup.rules, setup.missing_r2) = (setup.rules.with(Rule::Matching, 2)?, None);
        if setup.rules.uses_cj2() {
            setup.settings.jet_input::<f64>(&setup.a)?;
        }
        Self::checked(setup)
    }

    fn checked(setup: Setup<T>) -> Result<Self> {
        Curve::new(&setup, &setup.central, setup.numbers.alpha_s, setup.numbers.omega1)?;
        Ok(Self { warnings: of_setup(&setup).iter().map(ToString::to_string).collect(), setup })
    }

    /// The settings that it was made from.
    pub fn settings(&self) -> &Settings {
        &self.setup.settings
    }

    /// The central parameters.
    pub fn central(&self) -> &Variation<T> {
        &self.setup.central
    }

    /// The variations that make up the uncertainty. One seed draws the same ones for every a and Q.
    pub fn members(&self) -> Vec<Variation<T>> {
        let Setup { settings, central, ingredients, numbers, .. } = &self.setup;
        self.setup.precisely(|| match settings.uncertainty {
            Uncertainty::None => Vec::new(),
            Uncertainty::Band => central.band(),
            Uncertainty::Scan => {
                // Table 7 keeps t₂ below 0.972 t₃ up to a = 0.5. Above that, a member could cross.
                let [.., t2, t3] = unit_transitions(ingredients.a, numbers.q, numbers.tau_sph);
                let mut members = central.scan(settings.members, settings.seed);
                for member in &mut members {
                    member[Parameter::N2] =
                        member[Parameter::N2].min(T::decimal(0.975) * member[Parameter::N3] * t3 / t2);
                }
                members
            }
        })
    }

    /// The cross section for one choice of parameters.
    ///
    /// # Errors
    /// If the parameters give no valid profile.
    pub fn curve(&self, variation: &Variation<T>) -> Result<Curve<'_, T>> {
        let Numbers { alpha_s, omega1, .. } = self.setup.numbers;
        self.curve_with(variation, alpha_s, omega1)
    }

    /// The same with another αs(m_Z) and Ω₁. Pass one as a [`numerics::Dual`] variable to differentiate by it.
    ///
    /// A longer series gives higher derivatives, except through the argument of a remainder or the end of
    /// a convolution by quadrature. There the curve returns an error.
    ///
    /// # Errors
    /// If the parameters give no valid profile, Q or R_Δ is below the Landau pole, or Ω₁ is not above the gap.
    pub fn curve_with<U>(&self, variation: &Variation<T>, alpha_s: U, omega1: U) -> Result<Curve<'_, U>>
    where
        U: Special + Real<Scalar = T>,
    {
        Curve::new(&self.setup, variation, alpha_s, omega1)
    }

    /// The truncation and the conventions in force, with the matching that is really used.
    pub fn rules(&self) -> Rules {
        self.setup.rules
    }

    /// The value of a coefficient, whether or not the order uses it. `None` if it is unknown for this a.
    pub fn coefficient(&self, coefficient: Coefficient) -> Option<T> {
        let is_known = coefficient != Coefficient::CJ2 || self.setup.jet_input.is_some();
        self.setup.precisely(|| self.setup.ingredients.get(coefficient)).filter(|_| is_known)
    }

    /// A coefficient of the singular cumulant at fixed order. `None` if it is unknown for this a.
    pub fn expansion_coefficient(&self, coefficient: ExpansionCoefficient) -> Option<T> {
        let is_known = !coefficient.needs_jet_constant() || self.setup.jet_input.is_some();
        self.setup.precisely(|| Expansion::new(&self.setup.ingredients).get(coefficient)).filter(|_| is_known)
    }

    /// The perturbative coefficients, for a study that changes one to see what moves.
    ///
    /// A change reaches all that [`Settings::set`] does. It leaves r¹, r² and σ_tot those of QCD, so
    /// a wrong fixed-order term shows as a cumulant that does not end at 1.
    pub fn ingredients_mut(&mut self) -> &mut Ingredients<T> {
        &mut self.setup.ingredients
    }

    /// The warnings that follow from the settings alone, as text. [`Prediction::check`] has these and more.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Which numbers are inputs rather than results of ours, and where the profiles depart from the paper's.
    pub fn notes(&self) -> Vec<String> {
        let Setup { settings, rules, .. } = &self.setup;
        let uses_source = rules.uses_cj2() && !settings.coefficients.contains_key(&Coefficient::CJ2);
        let replaced =
            settings.coefficients.iter().map(|(name, value)| format!("{name} = {value} is an input"));
        let lowered = self.curve(self.central()).is_ok_and(|curve| curve.has_lowered_t1()).then(|| {
            format!(
                "at Q = {} GeV the profiles would have t₁ > t₂, so t₁ is lowered to t₂ and they have no linear region",
                settings.energy()
            )
        });
        let source = settings.jet_constant.note().filter(|_| uses_source);
        source.into_iter().chain(replaced).chain(lowered).collect()
    }

    /// The ingredients of ours that come from a table. More precision does not shrink their errors.
    pub fn tabulated_inputs(&self) -> Vec<String> {
        self.tables().map(|(name, ..)| name).collect()
    }

    /// For each of the [`Prediction::tabulated_inputs`]: its name, the central prediction with that input
    /// moved, and the number of errors by which it is moved.
    #[doc(hidden)]
    pub fn with_tabulated_inputs_moved(&self) -> Vec<(String, Self, T)> {
        let moved = |(name, parameter, errors): (String, Parameter, T)| {
            let mut prediction = self.central_only().into_owned();
            prediction.setup.central[parameter] += errors;
            (name, prediction, errors)
        };
        self.tables().map(moved).collect()
    }

    /// With the parameter that varies each, and a number of errors whose effect shows above rounding.
    fn tables(&self) -> impl Iterator<Item = (String, Parameter, T)> {
        let Setup { settings, rules, jet_input, .. } = &self.setup;
        let cj2 = jet_input.filter(|input| has_tabulated_cj2(settings, *rules, Some(input))).map(|input| {
            let name = format!("c_J² = {} ± {:.1e}", input.central.to_f64(), input.upper.to_f64());
            (name, Parameter::DeltaCj2, T::decimal(1.0) / input.upper)
        });
        let r2 = || ("the Monte Carlo fit of r²".to_owned(), Parameter::DeltaR2, T::decimal(1.0));
        cj2.into_iter().chain((rules.loops(Rule::Matching) >= 2).then(r2))
    }
}
