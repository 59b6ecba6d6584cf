//! The cross section for one choice of all parameters, Eqs. (4.38) to (4.41).

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Error, Real, Result};

use super::{Normalisation, Precision, Prediction, ScaleChoice};
use crate::guards::{finite, positive_tau, rounded};
use crate::nonperturbative::convolution::Smearing;
use crate::nonperturbative::gap::Gap;
use crate::orders::rules::Rule;
use crate::qcd::total::total_cross_section;
use crate::resummation::singular::Resummation;
use crate::scales::five_scales::Scales;
use crate::scales::profile::Profile;
use crate::scales::variation::{Parameter, Variation};

/// One member of a prediction. `T` is the prediction's own number type, or a [`numerics::Dual`] of it,
/// which carries an exact derivative with respect to τ, αs or Ω₁.
pub struct Curve<'a, T: Real<Scalar: Precision>> {
    prediction: &'a Prediction<T::Scalar>,
    resummation: Resummation<T>,
    profile: Profile<T>,
    /// The gap, and the width λ of the shape function.
    shape: Option<(Gap<T>, T)>,
    delta_r2: T::Scalar,
    norm: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<'a, T: Special + Real<Scalar: Precision>> Curve<'a, T> {
    pub(super) fn new(
        prediction: &'a Prediction<T::Scalar>,
        variation: &Variation<T::Scalar>,
        alpha_s: T,
        omega1: T,
    ) -> Result<Self> {
        let Prediction { settings, rules, numbers, .. } = prediction;
        let mut ingredients = prediction.ingredients.map(T::from_scalar);
        ingredients.c_j[1] += T::from_scalar(prediction.jet_input.shift(variation[Parameter::DeltaCj2]));
        let (a, q) = (ingredients.a, T::from_scalar(numbers.q));
        let resummation = Resummation::new(&ingredients, *rules, alpha_s, T::from_scalar(numbers.mz), q)?;
        let coupling = *resummation.coupling();

        let profile = match settings.scales {
            ScaleChoice::Profile => Profile::new(a, q, T::from_scalar(numbers.tau_sph), variation)?,
            ScaleChoice::Canonical => Profile::canonical(a, q, variation),
        };
        let shape = settings.has_shape.then(|| {
            let [gap, reference, c_tau] = [numbers.gap, numbers.gap_scale, numbers.c_tau].map(T::from_scalar);
            if !(omega1 > gap && omega1.is_finite()) {
                let valid =
                    format!("Ω₁ > {} GeV, the gap Δ, so that the shape function has a width", settings.gap);
                return Err(Error::out_of_range("Ω₁", format!("{} GeV", rounded(omega1.to_f64())), valid));
            }
            // Eqs. (4.6) and (4.31).
            let lambda = c_tau * (omega1 - gap) / T::from_scalar(prediction.shape.first_moment());
            Ok((Gap::new(&ingredients, *rules, coupling, c_tau * gap / 2.0, reference)?, lambda))
        });
        let norm = match settings.normalisation {
            Normalisation::Total => total_cross_section(coupling.at(q)?),
            Normalisation::Born => 1.0,
        };
        let delta_r2 = variation[Parameter::DeltaR2];
        Ok(Self { prediction, resummation, profile, shape: shape.transpose()?, delta_r2, norm })
    }

    /// The scales at τ.
    pub fn scales(&self, tau: T) -> Scales<T> {
        self.profile.scales(tau)
    }

    /// The gap, unless the prediction is purely perturbative.
    pub fn gap(&self) -> Option<&Gap<T>> {
        self.shape.as_ref().map(|(gap, _)| gap)
    }

    /// The cumulant at τ.
    ///
    /// # Errors
    /// Unless τ > 0, or if a scale falls to the Landau pole.
    pub fn cumulant(&self, tau: T) -> Result<T> {
        self.cumulant_at(tau, &self.scales(tau))
    }

    /// The cumulant at τ, with scales of one's own.
    ///
    /// # Errors
    /// Unless τ > 0, or for a scale at or below the Landau pole.
    pub fn cumulant_at(&self, tau: T, scales: &Scales<T>) -> Result<T> {
        let tau = positive_tau(tau)?;
        let cumulant = match &self.shape {
            Some((gap, lambda)) => self.convolved(tau, scales, gap, *lambda),
            None => self.perturbative(tau, scales),
        };
        let located = |error: Error| error.within(format!("at τ = {}", rounded(tau.to_f64())));
        finite(cumulant.map_err(located)? / self.norm, tau)
    }

    /// The average of the distribution in each bin: the difference of the cumulants at its edges,
    /// each with its own scales, over its width. An edge at 0 stands for everything below.
    ///
    /// # Errors
    /// Unless the edges rise within 0 ≤ τ ≤ 1, or if a scale falls to the Landau pole.
    pub fn bins(&self, edges: &[T::Scalar]) -> Result<Vec<T>> {
        super::grid::check_edges(edges)?;
        let edges = Vec::from_iter(edges.iter().map(|&edge| T::from_scalar(edge)));
        let cumulants = edges.iter().map(|&edge| self.below_edge(edge)).collect::<Result<Vec<T>>>()?;
        Ok((1..edges.len()).map(|n| (cumulants[n] - cumulants[n - 1]) / (edges[n] - edges[n - 1])).collect())
    }

    pub(super) fn below_edge(&self, edge: T) -> Result<T> {
        if edge == 0.0 { Ok(0.0) } else { self.cumulant(edge) }
    }

    /// Eq. (4.38).
    fn perturbative(&self, tau: T, scales: &Scales<T>) -> Result<T> {
        let singular = self.resummation.at(scales)?.cumulant(tau)?;
        let Some(remainders) = &self.prediction.remainders else { return Ok(singular) };
        let [first, second] = remainders.with_slope(tau, self.delta_r2);
        let [[linear, _], [log, quadratic]] = self.remainder_couplings(scales)?;
        Ok(singular + (linear + log) * first + quadratic * second)
    }

    /// Eq. (4.40). The scales are those of the outer τ.
    fn convolved(&self, tau: T, scales: &Scales<T>, gap: &Gap<T>, lambda: T) -> Result<T> {
        let Prediction { rules, shape, quadrature, remainders, numbers, .. } = self.prediction;
        let (q, singular) = (T::from_scalar(numbers.q), self.resummation.at(scales)?);
        let reach = tau - 2.0 * gap.at(scales.soft, scales.subtraction)? / q;
        if reach <= 0.0 {
            return Ok(0.0);
        }
        let subtraction_loops = rules.loops(Rule::Subtraction);
        let smearing = Smearing {
            shape,
            quadrature,
            reach,
            width: lambda / (4.0 * q),
            shifts: gap.subtraction(scales.soft, scales.subtraction)?.map(|delta| 8.0 * delta / lambda),
            subtraction_loops,
            product_loops: rules.loops(Rule::FixedOrder).max(subtraction_loops),
        };
        let singular = smearing.singular(&singular)?;
        let Some(remainders) = remainders else { return Ok(singular) };
        let terms = |tau| remainders.cumulants(tau, self.delta_r2);
        Ok(singular + smearing.remainder(remainders.break_points(), terms, self.remainder_couplings(scales)?))
    }

    /// Eq. (3.25): the factors of r_c¹ and r_c² at O(αs), then those at O(αs²).
    fn remainder_couplings(&self, scales: &Scales<T>) -> Result<[[T; 2]; 2]> {
        let Prediction { rules, ingredients, numbers, .. } = self.prediction;
        let coupling = self.resummation.coupling().at_scale("μ_ns", scales.nonsingular)? / (2.0 * T::pi());
        let second = if rules.loops(Rule::Matching) >= 2 { coupling.square() } else { 0.0 };
        let log = T::from_scalar(ingredients.beta[0]) * (scales.nonsingular / T::from_scalar(numbers.q)).ln();
        Ok([[coupling, 0.0], [second * log, second]])
    }
}
