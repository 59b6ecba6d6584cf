//! Every perturbative coefficient of the singular cross section, for one value of a (Sec. 2.4).

use std::array;

use numeric_literals::replace_float_literals;
use numerics::{Real, Result};

use super::hard::{hard_constants, hard_gamma};
use super::integrals::Kernels;
use super::jet::one_loop::one_loop_jet;
use super::soft::constants::SoftConstants;
use super::soft::three_loop::thrust_soft_gamma2;
use crate::observable::angularity::Angularity;
use crate::orders::rules::{Rule, Rules};
use crate::qcd::beta::beta;
use crate::qcd::colour::ColourFactors;
use crate::qcd::cusp::cusp;

/// The integrals that depend on a, computed once.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Integrals<T> {
    pub(crate) a: T,
    pub(crate) is_thrust: bool,
    pub(crate) f: T,
    pub(crate) soft: SoftConstants<T>,
}

impl<T: Kernels> Integrals<T> {
    pub(crate) fn new(a: &Angularity) -> Result<Self> {
        Ok(Self { a: a.to(), is_thrust: a.exact().is_zero(), f: T::jet_integral(a)?, soft: T::soft(a)? })
    }
}

/// Anomalous dimensions and Laplace-space constants. Entry n multiplies (αs/4π)ⁿ⁺¹.
///
/// The fields are open so that a study can change one and see what moves.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Ingredients<T> {
    /// The parameter a.
    pub a: T,
    /// The colour factors.
    pub factors: ColourFactors<T>,
    /// f(a), Eq. (2.41).
    pub f: T,
    /// βₙ, Eq. (B.1).
    pub beta: [T; 4],
    /// Γₙ, Eq. (B.5).
    pub cusp: [T; 4],
    /// γ_Hⁿ, Eq. (B.6).
    pub gamma_h: [T; 3],
    /// γ_Sⁿ, Eqs. (2.32) and (B.8). Entries from [`Ingredients::known_non_cusp_loops`] on are zero.
    pub gamma_s: [T; 3],
    /// The loops to which γ_S is known: three for a = 0, else two.
    pub known_non_cusp_loops: usize,
    /// c_H¹ and c_H², Eq. (2.35).
    pub c_h: [T; 2],
    /// c_J¹ of Eq. (2.39), and c_J².
    pub c_j: [T; 2],
    /// c_S¹ and c_S², Eqs. (2.36) and (2.38).
    pub c_s: [T; 2],
    /// Values of γ_Rⁿ in place of those that follow from the soft function.
    pub(super) given_gamma_r: [Option<T>; 3],
}

impl<T: Kernels> Ingredients<T> {
    /// The coefficients for QCD with five flavours, given the two-loop jet constant `cj2`.
    ///
    /// # Errors
    /// If an integral cannot be had at the precision of `T`.
    pub fn new(a: &Angularity, cj2: T) -> Result<Self> {
        Self::with_factors(a, ColourFactors::qcd(), cj2)
    }

    /// The same for other colour factors.
    ///
    /// # Errors
    /// As [`Ingredients::new`].
    pub fn with_factors(a: &Angularity, factors: ColourFactors<T>, cj2: T) -> Result<Self> {
        Ok(Self::assemble(&Integrals::new(a)?, factors, cj2))
    }
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Real> Ingredients<T> {
    pub(crate) fn assemble(integrals: &Integrals<T>, factors: ColourFactors<T>, cj2: T) -> Self {
        let Integrals { a, is_thrust, f, soft } = *integrals;
        let ColourFactors { c_f, c_a, t_f_n_f } = factors;
        let gamma_s1 = 2.0 / (1.0 - a) * c_f * (soft.gamma1_ca * c_a + soft.gamma1_nf * t_f_n_f);
        let c_s1 = -c_f * T::pi().square() / (1.0 - a);
        Self {
            a,
            factors,
            f,
            beta: beta(factors),
            cusp: cusp(factors),
            gamma_h: hard_gamma(factors),
            gamma_s: [0.0, gamma_s1, if is_thrust { thrust_soft_gamma2(factors) } else { 0.0 }],
            known_non_cusp_loops: if is_thrust { 3 } else { 2 },
            c_h: hard_constants(factors),
            c_j: [c_f * one_loop_jet(a, f), cj2],
            c_s: [c_s1, c_f * (soft.c2_ca * c_a + soft.c2_nf * t_f_n_f) + c_s1.square() / 2.0],
            given_gamma_r: [None; 3],
        }
    }

    /// γ_Jⁿ, from γ_H + 2γ_J + γ_S = 0.
    pub fn gamma_j(&self) -> [T; 3] {
        array::from_fn(|n| -(self.gamma_h[n] + self.gamma_s[n]) / 2.0)
    }

    /// γ_R⁰ and γ_R¹ of Eq. (4.19), and γ_R², which follows from Eqs. (4.11) and (4.17) in the same way.
    pub(crate) fn gamma_r(&self) -> [T; 3] {
        let derived = self.gamma_r_over_exp_gamma();
        array::from_fn(|n| self.given_gamma_r[n].unwrap_or_else(|| T::euler_gamma().exp() * derived[n]))
    }

    /// γ_Rⁿ/e^γ, as the soft function implies it.
    pub(crate) fn gamma_r_over_exp_gamma(&self) -> [T; 3] {
        let Ingredients {
            beta: [beta0, beta1, ..], gamma_s: [gamma0, gamma1, gamma2], c_s: [c1, c2], ..
        } = *self;
        // δ_aⁿ at μ = R.
        let delta1 = gamma0 / 2.0;
        let delta2 = gamma1 / 2.0 + beta0 * c1;
        let delta3 = gamma2 / 2.0 + beta0 * (2.0 * c2 - c1.square()) + beta1 * c1;
        [delta1, delta2 - 2.0 * beta0 * delta1, delta3 - 4.0 * beta0 * delta2 - 2.0 * beta1 * delta1]
    }

    /// The same coefficients in another number type, such as a power series.
    pub fn map<U>(&self, convert: impl Fn(T) -> U + Copy) -> Ingredients<U> {
        let ColourFactors { c_f, c_a, t_f_n_f } = self.factors;
        Ingredients {
            a: convert(self.a),
            factors: ColourFactors { c_f: convert(c_f), c_a: convert(c_a), t_f_n_f: convert(t_f_n_f) },
            f: convert(self.f),
            beta: self.beta.map(convert),
            cusp: self.cusp.map(convert),
            gamma_h: self.gamma_h.map(convert),
            gamma_s: self.gamma_s.map(convert),
            known_non_cusp_loops: self.known_non_cusp_loops,
            c_h: self.c_h.map(convert),
            c_j: self.c_j.map(convert),
            c_s: self.c_s.map(convert),
            given_gamma_r: self.given_gamma_r.map(|given| given.map(convert)),
        }
    }

    /// Checks that γ_S is known to as many loops as `rule` asks for.
    pub(crate) fn require_known(&self, rules: Rules, rule: Rule) -> Result<()> {
        if rules.loops(rule) <= self.known_non_cusp_loops {
            return Ok(());
        }
        let valid = "a = 0 at N3LL: for any other a the three-loop soft anomalous dimension is unknown";
        Err(numerics::Error::out_of_range("a", self.a.to_f64(), valid))
    }

    /// Sets to zero every anomalous dimension that the `rules` drop.
    pub(crate) fn truncated(&self, rules: Rules) -> Self {
        Self {
            beta: keep(self.beta, rules.loops(Rule::Beta)),
            cusp: keep(self.cusp, rules.loops(Rule::Cusp)),
            gamma_h: keep(self.gamma_h, rules.loops(Rule::NonCusp)),
            gamma_s: keep(self.gamma_s, rules.loops(Rule::NonCusp)),
            ..*self
        }
    }
}

/// The first `loops` coefficients, then zeros.
pub(crate) fn keep<T: Real, const N: usize>(coefficients: [T; N], loops: usize) -> [T; N] {
    array::from_fn(|n| if n < loops { coefficients[n] } else { T::decimal(0.0) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn truncation_drops_the_terms_that_the_rules_drop() {
        let full = Ingredients::new(&Angularity::new(0.0).unwrap(), 0.0).unwrap();
        let Ingredients { beta, cusp, gamma_h, gamma_s, .. } =
            full.truncated(crate::orders::order::Order::Nll.rules());
        assert_eq!(beta, [full.beta[0], full.beta[1], 0.0, 0.0]);
        assert_eq!(cusp, [full.cusp[0], full.cusp[1], 0.0, 0.0]);
        assert_eq!([gamma_h, gamma_s], [[full.gamma_h[0], 0.0, 0.0], [0.0; 3]]);
    }
}
