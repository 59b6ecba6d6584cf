//! The evolution kernels in closed form or as integrals (Sec. 2.2 and App. C).
//!
//! The paper's ratios Γₙ/Γ₀ are multiplied out, because γ_S⁰ = 0.

use numeric_literals::replace_float_literals;
use numerics::{Real, sum};

use crate::ingredients::set::keep;
use crate::orders::conventions::EvolutionKernels;
use crate::qcd::beta_integrals::{Moments, log_of_scales, moments};

/// The older name of [`CouplingRatio`].
pub use self::CouplingRatio as Stretch;

/// The couplings at the two ends of an evolution from μ_F to μ.
#[derive(Clone, Copy, Debug)]
pub struct CouplingRatio<T> {
    /// αs(μ_F)/4π.
    start: T,
    /// r = αs(μ)/αs(μ_F), Eq. (2.19).
    r: T,
    ln_r: T,
}

impl<T: Real> CouplingRatio<T> {
    /// From αs(μ_F) to αs(μ).
    pub fn new(alpha_from: T, alpha_to: T) -> Self {
        let r = alpha_to / alpha_from;
        Self { start: alpha_from / (T::decimal(4.0) * T::pi()), r, ln_r: r.ln() }
    }
}

/// The kernels for one beta function. Each sums its first `terms` increments: LL, NLL, NNLL, N³LL.
#[derive(Clone, Copy, Debug)]
pub struct Evolution<T> {
    pub(crate) beta0: T,
    /// βₙ/β₀ for n = 1, 2, 3.
    pub(crate) ratios: [T; 3],
    /// B₂ and B₃, Eq. (2.19).
    pub(crate) big_b: [T; 2],
    kernels: EvolutionKernels,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Real> Evolution<T> {
    /// The kernels for the coefficients βₙ.
    pub fn new([beta0, higher @ ..]: [T; 4]) -> Self {
        let ratios @ [b1, b2, b3] = higher.map(|beta| beta / beta0);
        Self {
            beta0,
            ratios,
            big_b: [b1 * b1 - b2, -b1.powi(3) + 2.0 * b1 * b2 - b3],
            kernels: EvolutionKernels::Expanded,
        }
    }

    /// The same, evaluated in another way. Exact kernels keep `terms` loops of the anomalous dimension.
    pub fn with_kernels(self, kernels: EvolutionKernels) -> Self {
        Self { kernels, ..self }
    }

    fn beta(&self) -> [T; 4] {
        let [b1, b2, b3] = self.ratios;
        [1.0, b1, b2, b3].map(|ratio| self.beta0 * ratio)
    }

    /// η_Γ and K_Γ by the integrals of Eq. (2.17).
    #[inline(never)]
    fn integrals(&self, cusp: [T; 4], terms: usize, start: T, r: T) -> Moments<T> {
        moments(self.beta(), keep(cusp, terms), start, start * r)
    }

    /// The combinations of Γₙ and βₙ in Eq. (2.18): the coefficients of Γ_cusp/β.
    fn over_beta(&self, [g0, g1, g2, g3]: [T; 4]) -> [T; 4] {
        let ([b1, ..], [big_b2, big_b3]) = (self.ratios, self.big_b);
        [g0, g1 - g0 * b1, g2 - g1 * b1 + g0 * big_b2, g3 - g2 * b1 + g1 * big_b2 + g0 * big_b3]
    }

    /// η_Γ(μ, μ_F), Eq. (2.18).
    pub fn eta(&self, cusp: [T; 4], terms: usize, CouplingRatio { start, r, ln_r }: CouplingRatio<T>) -> T {
        if self.kernels == EvolutionKernels::Exact {
            return self.integrals(cusp, terms, start, r).plain;
        }
        let [e0, e1, e2, e3] = self.over_beta(cusp);
        let increments = [
            e0 * ln_r,
            start * e1 * (r - 1.0),
            start.square() * e2 * (r * r - 1.0) / 2.0,
            start.powi(3) * e3 * (r.powi(3) - 1.0) / 3.0,
        ];
        -sum(increments.into_iter().take(terms)) / (2.0 * self.beta0)
    }

    /// K_γ(μ, μ_F), which is η with γ_F in place of Γ_cusp (Eq. 2.20).
    pub fn k_gamma(&self, [g0, g1, g2]: [T; 3], terms: usize, couplings: CouplingRatio<T>) -> T {
        self.eta([g0, g1, g2, 0.0], terms, couplings)
    }

    /// K_Γ(μ, μ_F), Eq. (C.2), which is K̃_Γ at Q = μ_F.
    pub fn k(&self, cusp: [T; 4], terms: usize, couplings: CouplingRatio<T>) -> T {
        self.k_tilde(cusp, terms, couplings, 1.0)
    }

    /// K̃_Γ(μ, μ_F; Q), Eq. (2.22), with `r_q` = αs(μ_F)/αs(Q).
    pub fn k_tilde(
        &self,
        cusp: [T; 4],
        terms: usize,
        CouplingRatio { start, r, ln_r }: CouplingRatio<T>,
        r_q: T,
    ) -> T {
        if self.kernels == EvolutionKernels::Exact {
            let Moments { plain, logarithmic } = self.integrals(cusp, terms, start, r);
            return logarithmic + plain * log_of_scales(self.beta(), start / r_q, start);
        }
        let ([g0, g1, g2, g3], [_, e1, e2, e3]) = (cusp, self.over_beta(cusp));
        let ([b1, b2, b3], [big_b2, big_b3]) = (self.ratios, self.big_b);
        let (ln_r_q, r2) = (r_q.ln(), r * r);
        let ll = || g0 * (r_q * ln_r + 1.0 / r - 1.0) / start;
        let nll = || e1 * (r_q * (r - 1.0) - ln_r) - g0 * b1 / 2.0 * (ln_r.square() + 2.0 * ln_r_q * ln_r);
        let nnll = || {
            let bracket = (g2 - b1 * g1) * ((1.0 - r).square() + (r2 - 1.0) * (r_q - 1.0)) / 2.0
                + g0 * big_b2 * (r_q * (r2 - 1.0) / 2.0 - ln_r / r_q)
                + b1 * e1 * ((r - 1.0) * (1.0 - ln_r_q) - r * ln_r);
            start * bracket
        };
        let n3ll = || {
            let bracket = e3 * (r2 * r - 1.0) / 3.0 * r_q
                - b1 / 2.0 * e2 * (r2 * ln_r + (r2 - 1.0) * ln_r_q)
                - g0 * big_b3 * ln_r / (2.0 * r_q.square())
                + (g0 * (b3 - b1 * b2) - 2.0 * g3 + 3.0 * g2 * b1 - g1 * b1 * b1) * (r2 - 1.0) / 4.0
                + big_b2 * e1 * (1.0 - r) / r_q;
            start.square() * bracket
        };
        let increments: [&dyn Fn() -> T; 4] = [&ll, &nll, &nnll, &n3ll];
        sum(increments.iter().take(terms).map(|increment| increment())) / (4.0 * self.beta0.square())
    }
}
