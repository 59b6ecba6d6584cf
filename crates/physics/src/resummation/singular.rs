//! The resummed singular cross section, Eqs. (2.1), (2.11) and (4.38).

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Number, Real, Result, polynomial, sum};

use crate::guards::{finite, positive_tau};
use crate::ingredients::set::Ingredients;
use crate::orders::rules::{Rule, Rules};
use crate::qcd::coupling::Coupling;
use crate::resummation::evolution::{Evolution, Stretch};
use crate::resummation::factor::Factor;
use crate::resummation::inverse_laplace::{Quartic, apply, curly_g};
use crate::scales::five_scales::Scales;

/// How the evolution is organised. The two differ beyond the order worked to (App. C).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Eq. (2.11), exactly independent of μ.
    Invariant,
    /// Eq. (2.1).
    Standard,
}

/// Everything about the singular cross section that is fixed before the scales are chosen.
#[derive(Clone, Copy, Debug)]
pub struct Resummation<T> {
    rules: Rules,
    q: T,
    alpha_q: T,
    coupling: Coupling<T>,
    evolution: Evolution<T>,
    cusp: [T; 4],
    hard: Factor<T>,
    jet: Factor<T>,
    soft: Factor<T>,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Special> Resummation<T> {
    /// The resummation at the centre-of-mass energy `q`, truncated by the `rules`.
    ///
    /// # Errors
    /// If the rules need an anomalous dimension that is unknown for this a, or Q is below the Landau pole.
    pub fn new(ingredients: &Ingredients<T>, rules: Rules, alpha_mz: T, mz: T, q: T) -> Result<Self> {
        ingredients.require_known(rules, Rule::NonCusp)?;
        let kept = ingredients.truncated(rules);
        let coupling = Coupling::with_beta(alpha_mz, mz, kept.beta, rules);
        Ok(Self {
            rules,
            q,
            alpha_q: coupling.at_scale("Q", q)?,
            coupling,
            evolution: Evolution::new(kept.beta),
            cusp: kept.cusp,
            hard: Factor::hard(&kept),
            jet: Factor::jet(&kept),
            soft: Factor::soft(&kept),
        })
    }

    /// The running coupling that it uses.
    pub fn coupling(&self) -> &Coupling<T> {
        &self.coupling
    }

    /// The cross section at these scales, in the μ-invariant form (2.11).
    ///
    /// # Errors
    /// For a scale at or below the Landau pole.
    pub fn at(&self, scales: &Scales<T>) -> Result<Singular<T>> {
        let alphas = self.alphas(scales)?;
        Ok(self.evolve(scales, alphas, Form::Invariant, alphas[1]))
    }

    /// The cross section in either form, with H, J̃ and S̃ evolved to the common scale `mu`.
    ///
    /// # Errors
    /// For a scale at or below the Landau pole.
    pub fn in_form(&self, scales: &Scales<T>, form: Form, mu: T) -> Result<Singular<T>> {
        Ok(self.evolve(scales, self.alphas(scales)?, form, self.coupling.at(mu)?))
    }

    fn alphas(&self, scales: &Scales<T>) -> Result<[T; 3]> {
        let alpha = |name, mu| self.coupling.at_scale(name, mu);
        Ok([alpha("μ_H", scales.hard)?, alpha("μ_J", scales.jet)?, alpha("μ_S", scales.soft)?])
    }

    fn evolve(
        &self,
        scales: &Scales<T>,
        [alpha_h, alpha_j, alpha_s]: [T; 3],
        form: Form,
        alpha_mu: T,
    ) -> Singular<T> {
        let hard = self.evolved(&self.hard, scales.hard, alpha_h, form, alpha_mu);
        let jet = self.evolved(&self.jet, scales.jet, alpha_j, form, alpha_mu);
        let soft = self.evolved(&self.soft, scales.soft, alpha_s, form, alpha_mu);
        // L_H is a number; L_J and L_S carry the operator D = ∂_Ω − ln τ.
        let (h1, h2) = hard.at_fixed_order(&self.hard, Quartic::constant);
        let (j1, j2) = jet.at_fixed_order(&self.jet, Quartic::variable);
        let (s1, s2) = soft.at_fixed_order(&self.soft, Quartic::variable);
        // Eq. (4.39).
        let operators = [
            Quartic::constant(1.0),
            h1 + j1.scale(2.0) + s1,
            h2 + j2.scale(2.0) + j1.square() + s2 + h1 * (j1.scale(2.0) + s1) + (j1 * s1).scale(2.0),
        ];
        Singular {
            exponent: hard.exponent + 2.0 * jet.exponent + soft.exponent,
            omega: 2.0 * jet.omega + soft.omega,
            operators,
            loops: self.rules.loops(Rule::FixedOrder),
        }
    }

    fn evolved(&self, factor: &Factor<T>, mu_f: T, alpha_f: T, form: Form, alpha_mu: T) -> Evolved<T> {
        let (evolution, terms) = (&self.evolution, self.rules.cusp_kernel_terms());
        let (Factor { j, kappa, gamma, .. }, stretch) = (*factor, Stretch::new(alpha_f, alpha_mu));
        let log = j * (mu_f / self.q).ln();
        // Eq. (2.6).
        let omega = -kappa * evolution.eta(self.cusp, terms, stretch);
        let cusp_part = match form {
            Form::Invariant => {
                -j * kappa * evolution.k_tilde(self.cusp, terms, stretch, alpha_f / self.alpha_q)
            }
            Form::Standard => -j * kappa * evolution.k(self.cusp, terms, stretch) + omega * log,
        };
        let exponent = cusp_part + evolution.k_gamma(gamma, self.rules.non_cusp_kernel_terms(), stretch);
        Evolved { exponent, omega, log, coupling: alpha_f / (4.0 * T::pi()) }
    }
}

/// One of H, J̃ and S̃, evolved from its own scale μ_F to μ.
struct Evolved<T> {
    exponent: T,
    omega: T,
    /// j_F ln(μ_F/Q).
    log: T,
    /// αs(μ_F)/4π.
    coupling: T,
}

impl<T: Real> Evolved<T> {
    /// The one- and two-loop terms of Eq. (2.27), with their couplings.
    fn at_fixed_order(&self, factor: &Factor<T>, argument: fn(T) -> Quartic<T>) -> (Quartic<T>, Quartic<T>) {
        let log = argument(self.log);
        (
            polynomial(&factor.one_loop.map(Quartic::constant), log).scale(self.coupling),
            polynomial(&factor.two_loop.map(Quartic::constant), log).scale(self.coupling.square()),
        )
    }
}

/// σ_sing/σ₀ at fixed scales, as a function of τ.
#[derive(Clone, Copy, Debug)]
pub struct Singular<T> {
    pub(crate) exponent: T,
    pub(crate) omega: T,
    /// F̃₀, F̃₁ and F̃₂ of Eq. (4.39), as polynomials in D = ∂_Ω − ln τ.
    pub(crate) operators: [Quartic<T>; 3],
    /// The last F̃ₖ that the order keeps.
    pub(crate) loops: usize,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Special> Singular<T> {
    /// Ω, Eq. (2.5).
    pub fn omega(&self) -> T {
        self.omega
    }

    /// The exponent K̃ + K_γ of Eq. (2.11), or all that stands in its place in Eq. (2.1).
    pub fn exponent(&self) -> T {
        self.exponent
    }

    /// The cumulant σ_c,sing(τ)/σ₀.
    ///
    /// # Errors
    /// Unless τ > 0, or if the result overflows.
    pub fn cumulant(&self, tau: T) -> Result<T> {
        self.applied_to(tau, curly_g(self.omega))
    }

    /// The distribution with the scales held fixed: the "naive" one of Fig. 13.
    ///
    /// # Errors
    /// Unless τ > 0, or if the result overflows.
    pub fn distribution(&self, tau: T) -> Result<T> {
        // 𝓕(Ω) = −Ω 𝒢(Ω), Eq. (2.31).
        finite(self.applied_to(tau, -Quartic::variable(self.omega) * curly_g(self.omega))? / tau, tau)
    }

    fn applied_to(&self, tau: T, function: Quartic<T>) -> Result<T> {
        let ell = -positive_tau(tau)?.ln();
        let logs = apply(sum(self.operators[..=self.loops].iter().copied()), function);
        finite((self.exponent + self.omega * ell).exp() * polynomial(&logs, ell), tau)
    }
}
