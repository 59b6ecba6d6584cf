//! The cross section for one choice of all parameters, Eqs. (4.38) to (4.41).

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Error, Real, Result};

use super::choices::{BinScales, Normalisation, ScaleChoice};
use super::grid::check_edges;
use super::parts::Parts;
use super::plateau::{Split, on_plateau};
use super::precision::Precision;
use super::setup::Setup;
use crate::guards::{finite, positive_tau, require_first_derivative, require_two_derivatives, rounded};
use crate::matching::unresummed::Unresummed;
use crate::nonperturbative::convolution::Convolution;
use crate::nonperturbative::gap::Gap;
use crate::orders::rules::Rule;
use crate::qcd::total::total_with;
use crate::resummation::singular::Resummation;
use crate::scales::five_scales::{Scale, Scales};
use crate::scales::profile::Profile;
use crate::scales::variation::{Parameter, Variation};
use crate::steps::{Off, Quantity, Recorder};

/// One member of a prediction. `T` is the prediction's own number type, or a [`numerics::Dual`] of it,
/// which carries an exact derivative with respect to τ, αs or Ω₁.
pub struct Curve<'a, T: Real<Scalar: Precision>> {
    setup: &'a Setup<T::Scalar>,
    resummation: Resummation<T>,
    unresummed: Option<Box<Unresummed<T>>>,
    profile: Profile<T>,
    /// The gap, and the width λ of the shape function.
    shape: Option<(Gap<T>, T)>,
    delta_r2: T::Scalar,
    norm: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<'a, T: Special + Real<Scalar: Precision>> Curve<'a, T> {
    pub(super) fn new(
        setup: &'a Setup<T::Scalar>,
        variation: &Variation<T::Scalar>,
        alpha_s: T,
        omega1: T,
    ) -> Result<Self> {
        setup.precisely(|| {
            let Setup { settings, rules, numbers, .. } = setup;
            let mut ingredients = setup.ingredients.map(T::from_scalar);
            if let Some(jet_input) = &setup.jet_input {
                ingredients.c_j[1] += T::from_scalar(jet_input.shift(variation[Parameter::DeltaCj2]));
            }
            let [q, mz, gap, initial, reference, c_tau] = [
                numbers.q,
                numbers.mz,
                numbers.gap,
                numbers.gap_at_reference,
                numbers.gap_scale,
                numbers.c_tau,
            ]
            .map(T::from_scalar);
            let resummation = Resummation::new(&ingredients, *rules, alpha_s, mz, q)?;
            let profile = Self::profile(setup, variation)?;
            let shape = settings.has_shape().then(|| {
                if !(omega1 > gap && omega1.is_finite()) {
                    let valid = format!(
                        "Ω₁ > {} GeV, the gap Δ, so that the shape function has a width",
                        settings.initial_gap()
                    );
                    return Err(Error::out_of_range(
                        "Ω₁",
                        format!("{} GeV", rounded(omega1.to_f64())),
                        valid,
                    ));
                }
                // Eq. (4.31).
                let lambda = c_tau * (omega1 - gap) / T::from_scalar(setup.shape.first_moment());
                Ok((Gap::new(&ingredients, *rules, *resummation.coupling(), initial, reference)?, lambda))
            });
            Ok(Self {
                setup,
                unresummed: Unresummed::new(&ingredients, *rules, q),
                profile,
                shape: shape.transpose()?,
                delta_r2: variation[Parameter::DeltaR2],
                norm: match settings.normalisation {
                    Normalisation::Total => total_with(ingredients.factors, resummation.alpha_q()),
                    Normalisation::Born => 1.0,
                },
                resummation,
            })
        })
    }

    fn profile(setup: &Setup<T::Scalar>, variation: &Variation<T::Scalar>) -> Result<Profile<T>> {
        let Setup { settings, rules, numbers, ingredients, .. } = setup;
        let [a, q, tau_sph] = [ingredients.a, numbers.q, numbers.tau_sph].map(T::from_scalar);
        let mut fixed = numbers.fixed_scales.map(|scale| scale.map(T::from_scalar));
        if rules.is_fixed_order() {
            // A fixed order has one scale.
            let given = fixed[Scale::Nonsingular as usize].or(fixed[Scale::Hard as usize]);
            fixed = [given.or(Some(T::from_scalar(variation[Parameter::EH]) * q)); 5];
        }
        let profile = if settings.scales == ScaleChoice::Canonical || fixed.iter().all(Option::is_some) {
            Profile::canonical(a, q, variation)
        } else {
            Profile::new(a, q, tau_sph, variation)?
        };
        Ok(profile.with_fixed(fixed))
    }

    /// The scales at τ.
    pub fn scales(&self, tau: T) -> Scales<T> {
        self.setup.precisely(|| self.profile.scales(tau))
    }

    /// αs(Q).
    pub(super) fn alpha_q(&self) -> T {
        self.resummation.alpha_q()
    }

    pub(super) fn has_lowered_t1(&self) -> bool {
        self.profile.has_lowered_t1()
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
        self.setup.precisely(|| Ok(self.split(tau, scales, &mut Off)?.total()))
    }

    /// The average of the distribution in each bin: the difference of the cumulants at its edges, at the
    /// [`BinScales`] of the settings, over its width. An edge at 0 stands for everything below.
    ///
    /// # Errors
    /// Unless the edges rise within 0 ≤ τ ≤ 1, or if a scale falls to the Landau pole.
    pub fn bins(&self, edges: &[T::Scalar]) -> Result<Vec<T>> {
        self.bins_with(edges, self.setup.settings.bin_scales)
    }

    /// The same with other scales for the bins.
    ///
    /// # Errors
    /// As [`Curve::bins`].
    pub fn bins_with(&self, edges: &[T::Scalar], scales: BinScales) -> Result<Vec<T>> {
        check_edges(edges)?;
        let edges = Vec::from_iter(edges.iter().map(|&edge| T::from_scalar(edge)));
        self.setup.precisely(|| match scales {
            BinScales::Midpoint => edges.windows(2).map(|bin| self.midpoint_bin(bin[0], bin[1])).collect(),
            BinScales::Edges => {
                let below =
                    edges.iter().map(|&edge| self.below_edge(edge, edge)).collect::<Result<Vec<_>>>()?;
                Ok((1..edges.len())
                    .map(|n| below[n].minus(below[n - 1]) / (edges[n] - edges[n - 1]))
                    .collect())
            }
        })
    }

    pub(super) fn midpoint_bin(&self, low: T, high: T) -> Result<T> {
        let middle = (low + high) / 2.0;
        Ok(self.below_edge(high, middle)?.minus(self.below_edge(low, middle)?) / (high - low))
    }

    /// The cumulant at an `edge`, with the scales of `tau`.
    pub(super) fn below_edge(&self, edge: T, tau: T) -> Result<Split<T>> {
        if edge == 0.0 { Ok(Split::whole(0.0)) } else { self.split(edge, &self.scales(tau), &mut Off) }
    }

    /// The normalised cumulant, with its steps.
    pub(super) fn split(&self, tau: T, scales: &Scales<T>, steps: &mut impl Recorder<T>) -> Result<Split<T>> {
        let located = |error: Error| error.within(format!("at τ = {}", rounded(tau.to_f64())));
        let cumulant = self.over_born(positive_tau(tau)?, scales, steps).map_err(located)?.over(self.norm);
        steps.record(Quantity::Norm, self.norm);
        finite(cumulant.total(), tau)?;
        Ok(cumulant)
    }

    /// Eq. (4.38), or with a shape function Eq. (4.40). The scales are those of the outer τ.
    fn over_born<R: Recorder<T>>(&self, tau: T, scales: &Scales<T>, steps: &mut R) -> Result<Split<T>> {
        let parts = self.parts(tau, scales, steps)?;
        let convolution = self.convolution(tau, scales, steps)?;
        let terms @ [singular, first, second, unresummed] = match &convolution {
            None => parts.at(tau)?,
            Some(convolution) if convolution.reach <= 0.0 => [0.0; 4],
            Some(convolution) => {
                if !convolution.has_closed_form(parts.singular.omega) {
                    require_first_derivative(convolution.reach)?;
                } else if parts.remainders.is_some() {
                    require_two_derivatives(convolution.reach)?;
                }
                parts.smeared(convolution)?
            }
        };
        if R::IS_ON {
            steps.record(Quantity::Singular, singular / self.norm);
            steps.record(Quantity::Remainder, (first + second + unresummed) / self.norm);
            if convolution.is_some() {
                steps.record(Quantity::Unsmeared, parts.singular.cumulant(tau)? / self.norm);
            }
            if let Some(remainders) = parts.remainders {
                let names = [(Quantity::RC1, Quantity::Remainder1), (Quantity::RC2, Quantity::Remainder2)];
                let functions = remainders.cumulants(tau.scalar(), self.delta_r2);
                for (n, (function, term)) in names.into_iter().enumerate().take(remainders.loops()) {
                    steps.record(function, T::from_scalar(functions[n]));
                    steps.record(term, terms[n + 1] / self.norm);
                }
            }
            if parts.unresummed.is_some() {
                steps.record(Quantity::Unresummed, unresummed / self.norm);
            }
        }
        let Scales { hard, jet, soft, nonsingular, .. } = *scales;
        if <T::Scalar>::IS_ARBITRARY
            && [hard, jet, soft, nonsingular, self.resummation.alpha_q()].into_iter().all(T::is_constant)
            && let Some(split) = on_plateau(&parts, tau, convolution.as_ref())
        {
            return Ok(split);
        }
        Ok(Split::whole(singular + first + second + unresummed))
    }

    /// The perturbative cumulant at these scales.
    fn parts(&self, tau: T, scales: &Scales<T>, steps: &mut impl Recorder<T>) -> Result<Parts<'a, T>> {
        let Setup { rules, ingredients, numbers, remainders, .. } = self.setup;
        let mut parts = Parts {
            singular: self.resummation.recorded(scales, tau, steps)?,
            unresummed: None,
            remainders: remainders.as_ref(),
            couplings: [[0.0; 2]; 2],
            delta_r2: self.delta_r2,
        };
        if remainders.is_some() {
            let alpha_ns = self.resummation.coupling().at_scale("μ_ns", scales.nonsingular)?;
            steps.record(Quantity::AlphaSNs, alpha_ns);
            // Eq. (3.25).
            let coupling = alpha_ns / (2.0 * T::pi());
            let second = if rules.loops(Rule::Matching) >= 2 { coupling.square() } else { 0.0 };
            let log =
                T::from_scalar(ingredients.beta[0]) * (scales.nonsingular / T::from_scalar(numbers.q)).ln();
            parts.couplings = [[coupling, 0.0], [second * log, second]];
            parts.unresummed =
                self.unresummed.as_ref().map(|unresummed| Box::new(unresummed.at(scales, alpha_ns)));
        }
        Ok(parts)
    }

    /// The shape function at τ, unless the prediction is purely perturbative.
    pub(super) fn convolution(
        &self,
        tau: T,
        scales: &Scales<T>,
        steps: &mut impl Recorder<T>,
    ) -> Result<Option<Convolution<'a, T>>> {
        if self.shape.is_none() {
            steps.record(Quantity::Gap, 0.0);
        }
        let Some((gap, lambda)) = &self.shape else { return Ok(None) };
        let Setup { rules, shape, quadrature, numbers, .. } = self.setup;
        let (q, lambda, subtraction_loops) =
            (T::from_scalar(numbers.q), *lambda, rules.loops(Rule::Subtraction));
        let reach = tau - 2.0 * gap.recorded(scales.soft, scales.subtraction, steps)? / q;
        let deltas @ [first, second] = gap.subtraction(scales.soft, scales.subtraction)?;
        steps.record(Quantity::Delta1, first);
        steps.record(Quantity::Delta2, second);
        steps.record(Quantity::Delta, first + second);
        steps.record(Quantity::Lambda, lambda);
        Ok(Some(Convolution {
            shape,
            quadrature,
            reach,
            width: lambda / (4.0 * q),
            shifts: deltas.map(|delta| 8.0 * delta / lambda),
            subtraction_loops,
            product_loops: rules.loops(Rule::FixedOrder).max(subtraction_loops),
        }))
    }
}
