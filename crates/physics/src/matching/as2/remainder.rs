//! Evaluates a fit, in any number type.

use numeric_literals::replace_float_literals;
use numerics::{Dual, Real, Result, polynomial};

use super::fit::{ABOVE, BELOW, Basis, Fit, Normalisation, SPREAD};
use super::table::tabulated;
use crate::ingredients::integrals::Kernels;
use crate::ingredients::jet::source::JetConstantSource;
use crate::ingredients::set::Ingredients;
use crate::matching::remainder::Remainder;
use crate::observable::angularity::Angularity;
use crate::observable::endpoints;
use crate::qcd::total::total_coefficients;
use crate::resummation::expansion::two_loop;

/// r²(τ) and its integral r_c²(τ) for five flavours, in units of (αs(Q)/2π)².
///
/// The fit's coefficients count as exact. r_c² is continuous, and analytic away from 0 and the two endpoints.
///
/// ```
/// use physics::second_order::SecondOrder;
/// use physics::{Angularity, Remainder};
/// let remainder = SecondOrder::<f64>::shipped(&Angularity::new(-1.0)?)?;
/// assert_eq!(format!("{:.3}", remainder.cumulant(1.0, 0.0)), "-147.254");
/// # Ok::<(), physics::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SecondOrder<T> {
    /// The three- and four-parton endpoints.
    endpoints: [T; 2],
    /// ln τ₃, and 1/ln(τ₄/τ₃).
    offset: T,
    stretch: T,
    /// σ_tot⁽²⁾ − σ_c,sing⁽²⁾, in powers of ln τ.
    beyond_endpoint: [T; 5],
    below: [T; BELOW],
    above: [T; ABOVE],
    spread: [T; SPREAD],
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Kernels> SecondOrder<T> {
    /// From the shipped table.
    ///
    /// # Errors
    /// Outside −1.5 ≤ a ≤ 0.5, or as [`SecondOrder::new`].
    pub fn shipped(a: &Angularity) -> Result<Self> {
        Self::new(&tabulated(a)?)
    }

    /// # Errors
    /// If the singular terms cannot be had at the precision of `T`.
    pub fn new(fit: &Fit) -> Result<Self> {
        Self::with_ingredients(fit, Ingredients::new(&fit.a, 0.0)?)
    }

    /// Spares the soft integrals. The `ingredients` are those of the fit's a, with any c_J².
    pub(crate) fn with_ingredients(fit: &Fit, mut ingredients: Ingredients<T>) -> Result<Self> {
        ingredients.c_j[1] = match fit.normalisation {
            Normalisation::Direct => JetConstantSource::Direct.value(&fit.a)?,
            Normalisation::Extracted(_) => 0.0,
        };
        let mut beyond_endpoint = two_loop(&ingredients).map(|term| -term);
        beyond_endpoint[0] = match fit.normalisation {
            Normalisation::Direct => beyond_endpoint[0] + total_coefficients().1.total(),
            Normalisation::Extracted(at_one) => T::decimal(at_one),
        };
        let endpoints = [endpoints::three_partons::<T>(&fit.a), endpoints::four_parton_maximum(&fit.a)];
        let (offset, above) = (endpoints[0].ln(), fit.above.map(T::decimal));
        // The two pieces were fitted apart. Their small gap is spread over the lower one.
        let mut below = fit.below.map(T::decimal);
        below[0] +=
            polynomial(&beyond_endpoint, offset) - Basis::above(&above, 0.0) - Basis::below(&below, 1.0);
        let (stretch, spread) = (1.0 / (endpoints[1].ln() - offset), fit.spread.map(T::decimal));
        Ok(Self { endpoints, offset, stretch, beyond_endpoint, below, above, spread })
    }

    /// r_c² for a τ that may carry derivatives.
    #[inline(always)]
    fn at<U: Real<Scalar = T>>(&self, tau: U, deviation: T) -> U {
        if tau.scalar() <= 0.0 {
            return U::from_scalar(0.0);
        }
        let log_tau = tau.ln();
        let log = log_tau - U::from_scalar(self.offset);
        if tau.scalar() < self.endpoints[0] {
            let w = Basis::root(log);
            let central = Basis::below(&self.below, w);
            if deviation == 0.0 {
                return central;
            }
            let error = w.square() * (U::from_scalar(1.0) - w) * Basis::spread(&self.spread, w).exp();
            return central + U::from_scalar(deviation) * error;
        }
        let beyond = polynomial(&self.beyond_endpoint.map(U::from_scalar), log_tau);
        if tau.scalar() < self.endpoints[1] {
            beyond - Basis::above(&self.above, log * U::from_scalar(self.stretch))
        } else {
            beyond
        }
    }
}

/// A `deviation` of 1 raises r_c² by its error at every τ. That error is zero from the three-parton endpoint on.
impl<T: Kernels> Remainder<T> for SecondOrder<T> {
    #[inline]
    fn cumulant(&self, tau: T, deviation: T) -> T {
        self.at(tau, deviation)
    }

    fn distribution(&self, tau: T, deviation: T) -> T {
        self.at(Dual::variable(tau), deviation).coefficients()[1]
    }

    fn break_points(&self) -> Vec<T> {
        self.endpoints.to_vec()
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_abs_diff_eq;
    use numerics::quadrature::integrate;

    use super::*;

    fn some() -> [(Angularity, SecondOrder<f64>); 5] {
        [-1.5, -0.6, -0.02, 0.3, 0.5].map(|a| {
            let a = Angularity::new(a).unwrap();
            (a.clone(), SecondOrder::shipped(&a).unwrap())
        })
    }

    #[test]
    fn the_distribution_integrates_to_the_cumulant_across_every_break() {
        for (_, remainder) in some() {
            let edges = [vec![0.0], remainder.break_points(), vec![0.9]].concat();
            let mut sum = 0.0;
            for piece in edges.windows(2) {
                // τ = x³ softens the singularity at 0.
                let (low, width) = (piece[0], piece[1] - piece[0]);
                let slope = |x: f64| remainder.distribution(low + width * x.powi(3) * (1.0 - 1e-14), 1.0);
                let start = if low == 0.0 { 0.0 } else { 1e-5 };
                sum += integrate(|x: f64, _| [3.0 * width * x * x * slope(x.max(start))]).unwrap()[0];
                assert_abs_diff_eq!(sum, remainder.cumulant(piece[1], 1.0), epsilon = 1e-9);
            }
        }
    }

    #[test]
    fn the_total_cross_section_is_reached_at_the_endpoint_with_any_deviation() {
        for (a, remainder) in some() {
            let cj2 = JetConstantSource::Direct.value(&a).unwrap();
            let (singular, tau) =
                (two_loop(&Ingredients::new(&a, cj2).unwrap()), endpoints::four_parton_maximum::<f64>(&a));
            let total = remainder.cumulant(tau, 1.0) + polynomial(&singular, tau.ln());
            assert_abs_diff_eq!(total, total_coefficients::<f64>().1.total(), epsilon = 1e-12);
            assert_eq!([remainder.cumulant(0.0, 1.0), remainder.distribution(0.0, 1.0)], [0.0; 2]);
        }
    }

    #[test]
    fn a_deviation_raises_the_cumulant_a_little() {
        for (a, remainder) in some() {
            for tau in [1e-4, 1e-2, 0.1] {
                let error = remainder.cumulant(tau, 1.0) - remainder.cumulant(tau, 0.0);
                assert!(0.0 < error && error < 0.3, "{error} at a = {a}, τ = {tau}");
            }
        }
    }
}
