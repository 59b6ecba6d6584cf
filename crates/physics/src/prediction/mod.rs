//! The final prediction: resummed, matched, convolved, and with its uncertainty.

mod band;
mod choices;
mod curve;
mod grid;
mod precision;
mod remainders;
mod settings;
mod spectrum;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use numerics::special::Special;
use numerics::{Error, Exact, IntoExact, Real, Result};

pub use band::{Band, Point};
pub use choices::{Derivative, Normalisation, ScaleChoice, Uncertainty};
pub use curve::Curve;
pub use precision::Precision;
pub use settings::Settings;

use crate::ingredients::jet::source::{JetConstantSource, JetInput};
use crate::ingredients::set::Ingredients;
use crate::matching::as2::SecondOrderTerm;
use crate::nonperturbative::convolution::Quadrature;
use crate::nonperturbative::shape::Shape;
use crate::observable::angularity::Angularity;
use crate::observable::endpoints;
use crate::orders::rules::{Rule, Rules};
use crate::scales::profile::unit_transitions;
use crate::scales::variation::{Parameter, Variation};
use remainders::Remainders;

/// The distribution of one angularity, set up once and then evaluated at any τ.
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
    settings: Settings,
    /// The settings' rules, with the matching that is really used.
    rules: Rules,
    numbers: Numbers<T>,
    central: Variation<T>,
    ingredients: Ingredients<T>,
    jet_input: JetInput<T>,
    remainders: Option<Remainders<T>>,
    shape: Shape<T>,
    quadrature: Quadrature<T>,
    warnings: Vec<String>,
}

/// The settings' exact inputs, rounded once.
#[derive(Clone, Copy)]
struct Numbers<T> {
    q: T,
    mz: T,
    alpha_s: T,
    omega1: T,
    gap: T,
    gap_scale: T,
    c_tau: T,
    tau_sph: T,
}

impl<T: Precision> Prediction<T> {
    /// Computes everything that depends on a.
    ///
    /// # Errors
    /// If the settings do not go together, or an ingredient does not exist for this a.
    pub fn new(a: &Angularity, settings: &Settings) -> Result<Self> {
        let mut warnings = Vec::new();
        if a.exact() > &Exact::scaled(5, -1) {
            warnings.push(format!(
                "the paper makes no claim for a = {a}: above 0.5, recoil spoils the factorisation"
            ));
        }
        if a.exact() < &Exact::from(-2) {
            warnings.push(format!(
                "the paper makes no claim for a = {a}: below -2, its profiles and gap subtraction give unphysical results"
            ));
        }
        let needs_cj2 = settings.rules.loops(Rule::FixedOrder) >= 2;
        let jet_input = if needs_cj2 {
            settings.jet_constant.with_errors(a)?
        } else {
            JetInput::exactly(T::decimal(0.0))
        };
        let ingredients = Ingredients::new(a, jet_input.central)?;
        ingredients.require_known(settings.rules, Rule::NonCusp)?;
        let remainders = Remainders::for_settings(a, ingredients, settings, &mut warnings)?;
        let shape = Shape::new(&Vec::from_iter(settings.basis.iter().map(Exact::to)))?;
        let prediction = Self {
            rules: settings.rules.with(Rule::Matching, remainders.as_ref().map_or(0, Remainders::loops))?,
            numbers: Numbers {
                q: settings.energy().to(),
                mz: settings.mz.to(),
                alpha_s: settings.alpha_s.to(),
                omega1: settings.omega1.to(),
                gap: settings.gap.to(),
                gap_scale: settings.gap_scale.to(),
                c_tau: settings.shift_coefficient(a),
                tau_sph: endpoints::spherical(a),
            },
            central: settings.central()?,
            quadrature: Quadrature::new(&shape),
            settings: settings.clone(),
            ingredients,
            jet_input,
            remainders,
            shape,
            warnings,
        };
        prediction.checked()
    }

    /// The same prediction at another Q, without setting up a again.
    ///
    /// # Errors
    /// If Q is out of range, or too low for the profiles.
    pub fn at_energy(&self, q: impl IntoExact) -> Result<Self> {
        let settings = self.settings.clone().q(q)?;
        Self { numbers: Numbers { q: settings.energy().to(), ..self.numbers }, settings, ..self.clone() }
            .checked()
    }

    /// The same prediction, matched to O(αs²) with a remainder r² of one's own.
    ///
    /// # Errors
    /// If the prediction has no O(αs) remainder to add it to.
    pub fn with_second_order(self, term: impl SecondOrderTerm<T> + 'static) -> Result<Self> {
        let first =
            self.remainders.ok_or_else(|| Error::out_of_range("matching", 0, "1 or 2, to add r² to r¹"))?;
        let remainders = Some(first.with_second_order(Arc::new(term)));
        Ok(Self { remainders, rules: self.rules.with(Rule::Matching, 2)?, ..self })
    }

    fn checked(mut self) -> Result<Self> {
        const NARROW: &str =
            "the shape function is so narrow, λ < Q/10⁴, that the f64 distribution loses digits";
        self.curve(&self.central)?;
        // The remainder is integrated against derivatives of the shape function, which cancel as Q/λ.
        let Numbers { q, omega1, gap, c_tau, .. } = self.numbers;
        self.warnings.retain(|warning| warning != NARROW);
        if self.settings.has_shape
            && self.remainders.is_some()
            && c_tau * (omega1 - gap) < T::decimal(1e-4) * q
        {
            self.warnings.push(NARROW.into());
        }
        Ok(self)
    }

    /// The central parameters.
    pub fn central(&self) -> &Variation<T> {
        &self.central
    }

    /// The variations that make up the uncertainty. One seed draws the same ones for every a and Q.
    pub fn members(&self) -> Vec<Variation<T>> {
        match self.settings.uncertainty {
            Uncertainty::None => Vec::new(),
            Uncertainty::Band => self.central.band(),
            Uncertainty::Scan => {
                // Table 7 keeps t₂ below 0.972 t₃ up to a = 0.5. Above that, a member could cross.
                let [.., t2, t3] = unit_transitions(self.ingredients.a, self.numbers.q, self.numbers.tau_sph);
                let mut members = self.central.scan(self.settings.members, self.settings.seed);
                for member in &mut members {
                    member[Parameter::N2] =
                        member[Parameter::N2].min(T::decimal(0.975) * member[Parameter::N3] * t3 / t2);
                }
                members
            }
        }
    }

    /// The cross section for one choice of parameters.
    ///
    /// # Errors
    /// If the parameters give no valid profile.
    pub fn curve(&self, variation: &Variation<T>) -> Result<Curve<'_, T>> {
        self.curve_with(variation, self.numbers.alpha_s, self.numbers.omega1)
    }

    /// The same with another αs(m_Z) and Ω₁. Pass one as a [`numerics::Dual`] variable to differentiate by it.
    ///
    /// # Errors
    /// If the parameters give no valid profile, Q or R_Δ is below the Landau pole, or Ω₁ is not above the gap.
    pub fn curve_with<U>(&self, variation: &Variation<T>, alpha_s: U, omega1: U) -> Result<Curve<'_, U>>
    where
        U: Special + Real<Scalar = T>,
    {
        Curve::new(self, variation, alpha_s, omega1)
    }

    /// The truncation in force, with the matching that is really used.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// The perturbative coefficients, for a study that changes one to see what moves.
    pub fn ingredients_mut(&mut self) -> &mut Ingredients<T> {
        &mut self.ingredients
    }

    /// Reasons why the result may not be what the user expects.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Which numbers are inputs rather than results of ours.
    pub fn notes(&self) -> Vec<String> {
        let uses_cj2 = self.rules.loops(Rule::FixedOrder) >= 2;
        self.settings.jet_constant.note().filter(|_| uses_cj2).into_iter().collect()
    }

    /// The ingredients of ours that come from a table. More precision does not shrink their errors.
    pub fn tabulated_inputs(&self) -> Vec<String> {
        let JetInput { central, upper, .. } = self.jet_input;
        let is_tabulated = self.settings.jet_constant == JetConstantSource::Direct && upper > T::decimal(0.0);
        let cj2 = is_tabulated.then(|| format!("c_J² = {} ± {:.1e}", central.to_f64(), upper.to_f64()));
        let r2 = (self.rules.loops(Rule::Matching) >= 2).then(|| "the Monte Carlo fit of r²".to_owned());
        cj2.into_iter().chain(r2).collect()
    }
}
