//! The whole `f64` prediction, as `predict` runs it: what it uses, where it stops, and R and μ_ns.

use numerics::Result;
use physics::{
    Angularity, Coefficient, Error, Normalisation, Prediction, Product, Rule, Rules, ScaleChoice, Scales,
    Settings,
};

use super::check::{Check, Reading, Scale};
use super::dependence::uses;
use super::fixed_order::FixedOrder;
use super::measure::{last_power, vanishing};

/// Q = m_Z = R_Δ in GeV, so that with all scales at Q nothing is evolved, the gap included.
const Q: f64 = 10.0;

/// With this Ω₁ in GeV, τ lies in the peak, where the gap matters already at O(αs⁰).
const OMEGA1: f64 = 3.0;
const TAU: f64 = 0.25;

/// A quarter of this is about as small as `f64` allows: the R-evolution holds exp(2π/β₀αs).
const COUPLING: f64 = 6e-3;
const NOISE: f64 = 1e-13;

/// The same for finite differences, which multiply the rounding.
const DIFFERENCE_NOISE: f64 = 1e-9;

/// One scheme at one a.
pub(super) struct WholePrediction {
    /// The resummation alone, since matching brings in coefficients that the order lacks.
    singular: Prediction,
    matched: Prediction,
    convolved: Prediction,
    fixed_order: FixedOrder,
}

impl WholePrediction {
    pub(super) fn new(a: &Angularity, cj2: f64, rules: Rules) -> Result<Self> {
        let settings = (Settings::new().order(rules).mz(Q)?.gap_scale(Q)?.omega1(OMEGA1)?)
            .scales(ScaleChoice::Canonical)
            .normalisation(Normalisation::Born);
        let convolved = Prediction::new(a, &settings.clone().set(Coefficient::CJ2, cj2)?)?;
        // Fixed order has the true c_J².
        let perturbative = settings.without_shape();
        Ok(Self {
            matched: convolved.with_settings(&perturbative)?,
            singular: convolved.with_settings(&perturbative.matching(0)?)?,
            convolved,
            fixed_order: FixedOrder::new(a, TAU)?,
        })
    }

    pub(super) fn readings(mut self) -> Result<Vec<Reading>> {
        let mut readings = vec![
            self.matching()?,
            varying(&self.matched, Scale::Nonsingular, |scales| &mut scales.nonsingular)?,
        ];
        readings.extend(
            self.fixed_order.readings(Q, |alpha_s, scales| cumulant(&self.matched, alpha_s, scales))?,
        );
        // The last powers of a full product are too small to see in `f64`.
        if self.matched.rules().product() == Product::Expanded {
            readings.push(self.convolution()?);
        }
        let (mu, r) = (0.3 * Q, 0.2 * Q);
        for rule in [Rule::Cusp, Rule::NonCusp, Rule::Beta, Rule::FixedOrder] {
            let apart = |prediction: &Prediction| cumulant(prediction, 0.2, &Scales::new(Q, 0.6 * Q, mu));
            readings.push(uses(rule, &mut self.singular, apart)?);
        }
        if !self.convolved.rules().has_gap() {
            return Ok(readings);
        }
        readings.push(varying(&self.convolved, Scale::Subtraction, |scales| &mut scales.subtraction)?);
        for rule in [Rule::Subtraction, Rule::GapMu, Rule::GapR] {
            readings.push(uses(rule, &mut self.convolved, |prediction| {
                let curve = prediction.curve(prediction.central())?;
                let gap =
                    curve.gap().ok_or_else(|| Error::Unavailable("the prediction has no gap".into()))?;
                match rule {
                    Rule::Subtraction => Ok(gap.subtraction(mu, r)?.iter().sum()),
                    _ => gap.at(mu, r),
                }
            })?);
        }
        Ok(readings)
    }

    /// With μ_ns = Q, the term αsⁿ of all that is not singular is rⁿ.
    fn matching(&self) -> Result<Reading> {
        let remainder = |alpha_s| {
            Ok(cumulant(&self.matched, alpha_s, &all_at_q())?
                - cumulant(&self.singular, alpha_s, &all_at_q())?)
        };
        Ok(Check::Uses(Rule::Matching).reading(last_power(6, DIFFERENCE_NOISE, remainder)?))
    }

    fn convolution(&self) -> Result<Reading> {
        let mut prediction = self.convolved.clone();
        // δ_a¹ = γ_S⁰/2 at μ = R, and its products would not show if it were zero.
        prediction.ingredients_mut().gamma_s[0] = 10.0;
        let power = last_power(6, DIFFERENCE_NOISE, |alpha_s| cumulant(&prediction, alpha_s, &all_at_q()))?;
        Ok(Check::Convolution.reading(power))
    }
}

fn all_at_q() -> Scales<f64> {
    Scales::new(Q, Q, Q)
}

fn cumulant(prediction: &Prediction, alpha_s: f64, scales: &Scales<f64>) -> Result<f64> {
    prediction.curve_with(prediction.central(), alpha_s, OMEGA1)?.cumulant_at(TAU, scales)
}

fn varying(
    prediction: &Prediction,
    scale: Scale,
    field: fn(&mut Scales<f64>) -> &mut f64,
) -> Result<Reading> {
    let mut halved = all_at_q();
    *field(&mut halved) /= 2.0;
    vanishing(Check::Varying(scale), COUPLING, NOISE, |alpha_s| {
        Ok(cumulant(prediction, alpha_s, &halved)? - cumulant(prediction, alpha_s, &all_at_q())?)
    })
}
