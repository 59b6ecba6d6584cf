//! The running coupling: Eq. (B.3), or the solution of its RG equation (2.16).

use numeric_literals::replace_float_literals;
use numerics::{Error, Real, Result, polynomial};

use super::beta::beta;
use super::beta_integrals::log_of_scales;
use crate::guards::rounded;
use crate::orders::conventions::Running;
use crate::orders::rules::{Rule, Rules};
use crate::qcd::colour::ColourFactors;

/// αs(μ) with no flavour thresholds, from its value at m_Z.
///
/// ```
/// use physics::{Coupling, Order};
/// let coupling = Coupling::new(0.11, 91.1876, Order::Nnll.rules());
/// assert!((coupling.at(1.5)? - 0.26828881).abs() < 1e-8);
/// assert!(coupling.at(0.1).is_err());
/// # Ok::<(), physics::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Coupling<T> {
    alpha_mz: T,
    mz: T,
    beta0: T,
    /// βₙ/β₀ for n = 1, 2, 3.
    ratios: [T; 3],
    loops: usize,
    running: Running,
}

impl<T: Real> Coupling<T> {
    /// The coupling for five flavours, with the loops and the running of the `rules`.
    pub fn new(alpha_mz: T, mz: T, rules: Rules) -> Self {
        Self::with_beta(alpha_mz, mz, beta(ColourFactors::qcd()), rules)
    }

    /// The same with other coefficients βₙ.
    pub fn with_beta(alpha_mz: T, mz: T, [beta0, higher @ ..]: [T; 4], rules: Rules) -> Self {
        Self {
            alpha_mz,
            mz,
            beta0,
            ratios: higher.map(|beta| beta / beta0),
            loops: rules.loops(Rule::Beta),
            running: rules.running(),
        }
    }

    /// αs(μ).
    ///
    /// # Errors
    /// For a scale at or below the Landau pole.
    pub fn at(&self, mu: T) -> Result<T> {
        self.at_scale("μ", mu)
    }

    /// αs(μ), with the scale's name for the error message.
    pub(crate) fn at_scale(&self, name: &str, mu: T) -> Result<T> {
        match self.inverse_ratio(mu) {
            Some(ratio) => Ok(self.alpha_mz / ratio),
            None => Err(self.below_the_pole(name, mu.to_f64())),
        }
    }

    /// αs(m_Z)/αs(μ). `None` unless positive.
    fn inverse_ratio(&self, mu: T) -> Option<T> {
        match self.running {
            Running::Expanded => self.expanded(mu),
            Running::Exact => self.exact(mu),
        }
    }

    /// Newton's method on ln μ as a function of 1/αs, which is nearly linear.
    #[inline(never)]
    #[replace_float_literals(T::decimal(literal))]
    fn exact(&self, mu: T) -> Option<T> {
        T::rests_on("the error of the numerical solution for αs");
        let [b1, b2, b3] = [1, 2, 3].map(|n| if n < self.loops { self.ratios[n - 1] } else { 0.0 });
        let beta = [1.0, b1, b2, b3].map(|ratio| self.beta0 * ratio);
        let start = self.alpha_mz / (4.0 * T::pi());
        let (mut inverse, mut log_to_go, mut has_converged) = (1.0 / start, (mu / self.mz).ln(), false);
        for _ in 0..100 {
            let next = inverse + 2.0 * polynomial(&beta, 1.0 / inverse) * log_to_go;
            if !(next > 0.0 && next.is_finite()) {
                return None;
            }
            // The step after convergence settles the last digits, and any derivatives.
            if has_converged {
                return Some(start * next);
            }
            has_converged = (next - inverse).square() < T::epsilon() * next.square();
            log_to_go -= log_of_scales(beta, 1.0 / inverse, 1.0 / next);
            inverse = next;
        }
        None
    }

    /// Eq. (B.3), cut after as many terms as there are loops.
    #[replace_float_literals(T::decimal(literal))]
    fn expanded(&self, mu: T) -> Option<T> {
        let [b1, b2, b3] = self.ratios;
        let coupling = self.alpha_mz / (4.0 * T::pi());
        let x = 1.0 + 2.0 * self.beta0 * coupling * (mu / self.mz).ln();
        let (ln_x, inverse) = (x.ln(), 1.0 / x);
        let four_loop = || {
            let bracket = b3 / 2.0 * (x * x - 1.0)
                + b1 * b2 * (x + ln_x - x * x)
                + b1.powi(3) / 2.0 * ((1.0 - x).square() - ln_x.square());
            bracket * inverse.square()
        };
        let terms = [
            x,
            b1 * ln_x,
            b2 * (1.0 - inverse) + b1 * b1 * ((ln_x + 1.0) * inverse - 1.0),
            if self.loops > 3 { four_loop() } else { 0.0 },
        ];
        Some(polynomial(&terms[..self.loops], coupling)).filter(|&ratio| ratio > 0.0 && ratio.is_finite())
    }

    #[cold]
    fn below_the_pole(&self, name: &str, mu: f64) -> Error {
        let plain = Coupling {
            alpha_mz: self.alpha_mz.to_f64(),
            mz: self.mz.to_f64(),
            beta0: self.beta0.to_f64(),
            ratios: self.ratios.map(T::to_f64),
            loops: self.loops,
            running: self.running,
        };
        let (mut below, mut above) = (f64::MIN_POSITIVE.ln(), plain.mz.ln());
        for _ in 0..60 {
            let middle = (below + above) / 2.0;
            *if plain.inverse_ratio(middle.exp()).is_some() { &mut above } else { &mut below } = middle;
        }
        let valid = format!(
            "a finite {name} > {} GeV, the Landau pole of the {}-loop coupling with αs(m_Z) = {}",
            rounded(above.exp()),
            self.loops,
            plain.alpha_mz
        );
        Error::out_of_range(name, format!("{} GeV", rounded(mu)), valid)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::orders::order::Order;

    #[test]
    fn the_refusal_names_the_landau_pole() {
        let coupling = Coupling::new(0.118, 91.1876, Order::Nnll.rules());
        let message = coupling.at(0.2).unwrap_err().to_string();
        assert!(message.starts_with("μ = 0.2 GeV is out of range: need a finite μ > 0.2"), "{message}");
        for mu in [0.0, -1.0, f64::NAN, f64::INFINITY] {
            assert!(coupling.at(mu).is_err());
        }
    }

    /// Runge–Kutta steps in ln μ share no formula with the integral over αs.
    #[test]
    fn exact_running_solves_the_rg_equation() {
        for &order in Order::ALL {
            let rules = order.rules().with_running(Running::Exact);
            let beta = &beta(ColourFactors::<f64>::qcd())[..rules.loops(Rule::Beta)];
            let slope = |a: f64| -2.0 * a * a * polynomial(beta, a);
            for mu in [0.8, 91.1876, 1e4] {
                let (mut a, step) = (0.118 / (4.0 * std::f64::consts::PI), f64::ln(mu / 91.1876) / 4000.0);
                for _ in 0..4000 {
                    let k1 = slope(a);
                    let k2 = slope(a + step * k1 / 2.0);
                    let k3 = slope(a + step * k2 / 2.0);
                    a += step * (k1 + 2.0 * k2 + 2.0 * k3 + slope(a + step * k3)) / 6.0;
                }
                let found = Coupling::new(0.118, 91.1876, rules).at(mu).unwrap();
                approx::assert_relative_eq!(found, 4.0 * std::f64::consts::PI * a, max_relative = 1e-11);
            }
            assert!(
                Coupling::new(0.118, 91.1876, rules).at(0.05).unwrap_err().to_string().contains("Landau")
            );
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn the_coupling_falls_everywhere_above_its_pole(alpha in 0.05..0.3, ln_mu in -6.0..6.0_f64, order in 0..6_usize) {
            let coupling = Coupling::new(alpha, 91.1876, Order::ALL[order].rules());
            if let Ok(lower) = coupling.at(ln_mu.exp()) {
                prop_assert!(coupling.at(1.01 * ln_mu.exp()).unwrap() < lower);
            }
        }
    }
}
