//! The resummed singular cross section, Eqs. (2.1), (2.11) and (4.38).

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Result, Series, polynomial, sum};

use super::evolution::{CouplingRatio, Evolution};
use super::factor::Factor;
use super::inverse_laplace::{LogPolynomial, apply, taylor_of_curly_g};
use super::product::{Operator, Terms, full_product};
use crate::guards::{finite, positive_tau};
use crate::ingredients::set::Ingredients;
use crate::orders::conventions::{Form, Product};
use crate::orders::rules::{Rule, Rules};
use crate::qcd::coupling::Coupling;
use crate::scales::five_scales::Scales;
use crate::steps::{Off, Quantity, Recorder};

/// Everything about the singular cross section that is fixed before the scales are chosen.
#[derive(Clone, Copy, Debug)]
pub struct Resummation<T> {
    rules: Rules,
    q: T,
    alpha_q: T,
    coupling: Coupling<T>,
    evolution: Evolution<T>,
    cusp: [T; 4],
    /// H, J̃ and S̃.
    factors: [Factor<T>; 3],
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
            evolution: Evolution::new(kept.beta).with_kernels(rules.kernels()),
            cusp: kept.cusp,
            factors: Factor::all(&kept),
        })
    }

    /// The running coupling that it uses.
    pub fn coupling(&self) -> &Coupling<T> {
        &self.coupling
    }

    /// αs(Q).
    pub(crate) fn alpha_q(&self) -> T {
        self.alpha_q
    }

    /// The cross section at these scales, in the form that the rules give: Eq. (2.11) for every [`Order`](crate::Order).
    ///
    /// # Errors
    /// For a scale at or below the Landau pole.
    pub fn at(&self, scales: &Scales<T>) -> Result<Singular<T>> {
        self.recorded(scales, 1.0, &mut Off)
    }

    /// [`Resummation::at`], with its steps. Only the recorded values of J̃ and S̃ depend on `tau`.
    pub(crate) fn recorded(
        &self,
        scales: &Scales<T>,
        tau: T,
        steps: &mut impl Recorder<T>,
    ) -> Result<Singular<T>> {
        let alphas = self.alphas(scales)?;
        Ok(self.evolve(scales, alphas, (self.rules.form(), alphas[1]), tau, steps))
    }

    /// The cross section in either form, with H, J̃ and S̃ evolved to the common scale `mu`.
    ///
    /// # Errors
    /// For a scale at or below the Landau pole.
    pub fn in_form(&self, scales: &Scales<T>, form: Form, mu: T) -> Result<Singular<T>> {
        Ok(self.evolve(scales, self.alphas(scales)?, (form, self.coupling.at(mu)?), 1.0, &mut Off))
    }

    fn alphas(&self, scales: &Scales<T>) -> Result<[T; 3]> {
        let alpha = |name, mu| self.coupling.at_scale(name, mu);
        Ok([alpha("μ_H", scales.hard)?, alpha("μ_J", scales.jet)?, alpha("μ_S", scales.soft)?])
    }

    fn evolve<R: Recorder<T>>(
        &self,
        scales: &Scales<T>,
        [alpha_h, alpha_j, alpha_s]: [T; 3],
        (form, alpha_mu): (Form, T),
        tau: T,
        steps: &mut R,
    ) -> Singular<T> {
        let [h, j, s] = &self.factors;
        let hard = self.evolved(h, scales.hard, alpha_h, form, alpha_mu);
        let jet = self.evolved(j, scales.jet, alpha_j, form, alpha_mu);
        let soft = self.evolved(s, scales.soft, alpha_s, form, alpha_mu);
        // L_H is a number; L_J and L_S carry the operator D = ∂_Ω − ln τ.
        let terms = Terms([
            hard.at_fixed_order(h, LogPolynomial::constant),
            jet.at_fixed_order(j, LogPolynomial::variable),
            soft.at_fixed_order(s, LogPolynomial::variable),
        ]);
        let loops = self.rules.factor_loops();
        let terms = terms.up_to(loops);
        let total = |part: fn(&Evolved<T>) -> T| part(&hard) + 2.0 * part(&jet) + part(&soft);
        let omega = 2.0 * jet.omega + soft.omega;

        if R::IS_ON {
            let [hard_function, jet_function, soft_function] =
                terms.functions().map(|function| polynomial(&function.coefficients(), -tau.ln()));
            for (quantity, value) in [
                (Quantity::AlphaSQ, self.alpha_q),
                (Quantity::AlphaSH, alpha_h),
                (Quantity::AlphaSJ, alpha_j),
                (Quantity::AlphaSS, alpha_s),
                (Quantity::EtaH, -hard.omega / h.kappa),
                (Quantity::EtaS, -soft.omega / s.kappa),
                (Quantity::KTildeH, -hard.cusp_part / h.kappa),
                (Quantity::KTildeS, -soft.cusp_part / s.kappa),
                (Quantity::KGammaH, hard.k_gamma),
                (Quantity::KGammaS, soft.k_gamma),
                (Quantity::KTilde, total(|factor| factor.cusp_part)),
                (Quantity::KGamma, total(|factor| factor.k_gamma)),
                (Quantity::Omega, omega),
                (Quantity::Hard, hard_function),
                (Quantity::Jet, jet_function),
                (Quantity::Soft, soft_function),
            ] {
                steps.record(quantity, value);
            }
        }
        let operator = if self.rules.product() == Product::Full && loops != [0; 3] {
            Operator::Full(terms.functions())
        } else {
            Operator::Expanded { powers: terms.expanded(), loops: self.rules.loops(Rule::FixedOrder) }
        };
        Singular { exponent: total(|factor| factor.cusp_part + factor.k_gamma), omega, operator }
    }

    fn evolved(&self, factor: &Factor<T>, mu_f: T, alpha_f: T, form: Form, alpha_mu: T) -> Evolved<T> {
        let (evolution, terms) = (&self.evolution, self.rules.cusp_kernel_terms());
        let (Factor { j, kappa, gamma, .. }, couplings) = (*factor, CouplingRatio::new(alpha_f, alpha_mu));
        let log = j * (mu_f / self.q).ln();
        // Eq. (2.6).
        let omega = -kappa * evolution.eta(self.cusp, terms, couplings);
        let cusp_part = match form {
            Form::Invariant => {
                -j * kappa * evolution.k_tilde(self.cusp, terms, couplings, alpha_f / self.alpha_q)
            }
            Form::Standard => -j * kappa * evolution.k(self.cusp, terms, couplings) + omega * log,
        };
        let k_gamma = evolution.k_gamma(gamma, self.rules.non_cusp_kernel_terms(), couplings);
        Evolved { cusp_part, k_gamma, omega, log, coupling: alpha_f / (4.0 * T::pi()) }
    }
}

/// One of H, J̃ and S̃, evolved from its own scale μ_F to μ.
struct Evolved<T> {
    /// Its share of K̃.
    cusp_part: T,
    k_gamma: T,
    omega: T,
    /// j_F ln(μ_F/Q).
    log: T,
    /// αs(μ_F)/4π.
    coupling: T,
}

impl<T: Special> Evolved<T> {
    /// The one- and two-loop terms of Eq. (2.27), with their couplings.
    #[inline(always)]
    fn at_fixed_order(
        &self,
        factor: &Factor<T>,
        argument: fn(T) -> LogPolynomial<T>,
    ) -> [LogPolynomial<T>; 2] {
        let [first, second] = factor.terms(argument(self.log));
        [first.scale(self.coupling), second.scale(self.coupling.square())]
    }
}

/// σ_sing/σ₀ at fixed scales, as a function of τ.
#[derive(Clone, Copy, Debug)]
pub struct Singular<T> {
    pub(crate) exponent: T,
    pub(crate) omega: T,
    pub(crate) operator: Operator<T>,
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
        self.transformed(tau, false)
    }

    /// The distribution with the scales held fixed: the "naive" one of Fig. 13.
    ///
    /// # Errors
    /// Unless τ > 0, or if the result overflows.
    pub fn distribution(&self, tau: T) -> Result<T> {
        finite(self.transformed(tau, true)? / tau, tau)
    }

    fn transformed(&self, tau: T, is_distribution: bool) -> Result<T> {
        let ell = -positive_tau(tau)?.ln();
        let logs = match self.operator {
            Operator::Expanded { powers, loops } => {
                self.logarithms(sum(powers[..=loops].iter().copied()), ell, is_distribution)
            }
            Operator::Full(functions) => self.logarithms(full_product(functions), ell, is_distribution),
        };
        finite((self.exponent + self.omega * ell).exp() * logs, tau)
    }

    /// The `operator` applied to 𝒢(Ω), or for the distribution to 𝓕(Ω) = −Ω 𝒢(Ω) of Eq. (2.31).
    fn logarithms<const N: usize>(&self, operator: Series<T, N>, ell: T, is_distribution: bool) -> T {
        let curly_g = taylor_of_curly_g(self.omega);
        let function = if is_distribution { -Series::variable(self.omega) * curly_g } else { curly_g };
        polynomial(&apply(operator, function), ell)
    }
}
