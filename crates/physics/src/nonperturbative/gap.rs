//! The gap parameter, its renormalon subtraction and its evolution in μ and R (Sec. 4.2).

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Error, Number, Result, Series, polynomial, sum};

use crate::ingredients::set::{Ingredients, keep};
use crate::orders::rules::{Rule, Rules};
use crate::qcd::coupling::Coupling;
use crate::resummation::evolution::{CouplingRatio, Evolution};
use crate::resummation::factor::Factor;
use crate::steps::{Off, Quantity, Recorder};

/// The gap Δ_a(μ, R) and the subtraction δ_a(μ, R), in GeV.
#[derive(Clone, Copy, Debug)]
pub struct Gap<T> {
    rules: Rules,
    coupling: Coupling<T>,
    evolution: Evolution<T>,
    cusp: [T; 4],
    kappa_s: T,
    /// δ_a¹ and δ_a², as coefficients of the powers of ln(μ/R).
    subtraction: [[T; 3]; 2],
    /// Δ_a(R_Δ, R_Δ).
    initial: T,
    /// u = 2π/(β₀αs) at R_Δ.
    initial_u: T,
    /// b = β₁/(2β₀²).
    b: T,
    /// dΔ_a(R, R)/du = Σₙ `slopes[n]` eᵘ u^(−b−n−1).
    slopes: [T; 3],
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Special> Gap<T> {
    /// The gap that is `initial` at μ = R = `reference` (the paper's R_Δ).
    ///
    /// # Errors
    /// If the rules need an anomalous dimension that is unknown for this a, or R_Δ is below the Landau pole.
    pub fn new(
        ingredients: &Ingredients<T>,
        rules: Rules,
        coupling: Coupling<T>,
        initial: T,
        reference: T,
    ) -> Result<Self> {
        ingredients.require_known(rules, Rule::GapR)?;
        let evolution =
            Evolution::new(keep(ingredients.beta, rules.loops(Rule::Beta))).with_kernels(rules.kernels());
        let (beta0, [b1, ..], [big_b2, big_b3]) = (evolution.beta0, evolution.ratios, evolution.big_b);
        if beta0 < 0.0 {
            return Err(Error::out_of_range(
                "beta0",
                beta0.to_f64(),
                "beta0 > 0 for the R-evolution of the gap",
            ));
        }
        let initial_u = 2.0 * T::pi() / (beta0 * coupling.at_scale("R_Δ", reference)?);

        // Eq. (4.23) in u, up to a constant: G = u − b ln u − g₁/u − g₂/u², with as many terms as γ_R.
        let loops = rules.loops(Rule::GapR);
        let [_, g1, g2] =
            keep([0.0, big_b2 / (4.0 * beta0.square()), big_b3 / (16.0 * beta0.powi(3))], loops);
        let b = b1 / (2.0 * beta0);
        let scale = reference * (b * initial_u.ln() - initial_u + (g1 + g2 / initial_u) / initial_u).exp();

        // The integrand of Eq. (4.26), e^G G′ γ_R, expanded in 1/u = 2β₀ αs/4π.
        let gamma_r = Self::gamma_r(ingredients);
        let integrand = Series::new([0.0, -g1, -g2]).exp()
            * Series::new([1.0, -b, g1])
            * Series::new([1, 2, 3].map(|n| gamma_r[n - 1] / (2.0 * beta0).powi(n as i32)));

        Ok(Self {
            rules,
            coupling,
            evolution,
            cusp: ingredients.cusp,
            kappa_s: Factor::soft(ingredients).kappa,
            subtraction: subtraction(ingredients),
            initial,
            initial_u,
            b,
            slopes: keep(integrand.scale(-scale).coefficients(), loops),
        })
    }

    /// γ_R⁰ and γ_R¹ of Eq. (4.19), and γ_R².
    pub fn gamma_r(ingredients: &Ingredients<T>) -> [T; 3] {
        ingredients.gamma_r()
    }

    /// Δ_a(μ, R), Eq. (4.29).
    ///
    /// # Errors
    /// For a scale at or below the Landau pole.
    pub fn at(&self, mu: T, r: T) -> Result<T> {
        self.recorded(mu, r, &mut Off)
    }

    /// [`Gap::at`], with its steps.
    pub(crate) fn recorded(&self, mu: T, r: T, steps: &mut impl Recorder<T>) -> Result<T> {
        let (alpha_mu, alpha_r) = (self.coupling.at(mu)?, self.coupling.at_scale("R", r)?);
        // Eq. (4.16).
        let eta = self.evolution.eta(
            self.cusp,
            self.rules.loops(Rule::GapMu),
            CouplingRatio::new(alpha_r, alpha_mu),
        );
        let (in_mu, in_r) =
            (r * T::euler_gamma().exp() * self.kappa_s / 2.0 * eta, self.r_evolution(alpha_r));
        let gap = self.initial + in_mu + in_r;
        steps.record(Quantity::AlphaSR, alpha_r);
        steps.record(Quantity::GapMu, in_mu);
        steps.record(Quantity::GapR, in_r);
        steps.record(Quantity::Gap, gap);
        Ok(gap)
    }

    /// Eq. (4.28) in real arithmetic: with t = −u, each term is a difference of incomplete gamma functions.
    fn r_evolution(&self, alpha_r: T) -> T {
        let u = 2.0 * T::pi() / (self.evolution.beta0 * alpha_r);
        let terms =
            self.slopes.into_iter().enumerate().filter(|&(_, slope)| slope.overlaps(0.0) || slope != 0.0);
        sum(terms.map(|(n, slope)| {
            slope * T::gamma_difference((-self.b - T::count(n)).scalar(), -u, -self.initial_u)
        }))
    }

    /// The O(αs) and O(αs²) terms of δ_a(μ, R), Eq. (4.12). Those that the rules drop are zero.
    ///
    /// # Errors
    /// For μ at or below the Landau pole.
    pub fn subtraction(&self, mu: T, r: T) -> Result<[T; 2]> {
        let (coupling, log) = (self.coupling.at(mu)? / (4.0 * T::pi()), (mu / r).ln());
        let [first, second] =
            self.subtraction.map(|delta| r * T::euler_gamma().exp() * polynomial(&delta, log));
        Ok(keep([coupling * first, coupling.square() * second], self.rules.loops(Rule::Subtraction)))
    }
}

/// δ_a¹ and δ_a², Eq. (4.13), with the terms in γ_S⁰ = 0 kept as the paper keeps γ_R⁰.
#[replace_float_literals(T::decimal(literal))]
fn subtraction<T: Special>(ingredients: &Ingredients<T>) -> [[T; 3]; 2] {
    let Ingredients { a, beta: [beta0, ..], gamma_s: [gamma0, gamma1, _], c_s: [c1, _], .. } = *ingredients;
    let [cusp0, cusp1, ..] = ingredients.cusp.map(|cusp| -2.0 * cusp / (1.0 - a));
    [[gamma0 / 2.0, cusp0, 0.0], [gamma1 / 2.0 + c1 * beta0, cusp1 + gamma0 * beta0, cusp0 * beta0]]
}

#[cfg(test)]
mod tests {
    use super::*;

    use approx::assert_relative_eq;

    /// γ_R = d(R δ)/dR at μ = R, where δ = ½ e^γ d ln S̃/d ln μ follows from the RG equation of S̃.
    #[test]
    fn gamma_r_follows_from_the_running_of_the_soft_function() {
        let mut toy =
            Ingredients::new(&crate::observable::angularity::Angularity::new(0.0).unwrap(), 0.0).unwrap();
        // QCD has γ_S⁰ = 0, which hides the terms that carry it.
        toy.gamma_s[0] = 1.7;
        let in_coupling = |[c0, c1, c2]: [f64; 3]| Series::new([0.0, c0, c1, c2]);
        let Ingredients { beta: [beta0, beta1, beta2, _], c_s: [c1, c2], .. } = toy;
        let by_log_mu = |f: Series<f64, 4>| {
            let scaled = Series::new(std::array::from_fn(|n| n as f64 * f.coefficients()[n]));
            (scaled * in_coupling([beta0, beta1, beta2])).scale(-2.0)
        };
        let delta = (in_coupling(toy.gamma_s) - by_log_mu(Series::new([1.0, c1, c2, 0.0]).ln())).scale(0.5);
        let expected = (delta + by_log_mu(delta)).scale(<f64 as numerics::Real>::euler_gamma().exp());
        assert_relative_eq!(Gap::gamma_r(&toy)[..], expected.coefficients()[1..], max_relative = 1e-13);
    }
}
