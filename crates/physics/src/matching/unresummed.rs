//! The singular terms of the fixed-order result that a resummed order lacks.
//!
//! A matched cross section is the resummed one, plus the fixed-order one, less the expansion of the resummed
//! one. At the paper's pairings that expansion holds every singular term, and only the remainder is left.
//! Beyond them, as in NLL+O(αs²), the difference of the singular terms is added as well.

use numerics::special::Special;
use numerics::{Number, Series, sum};

use crate::ingredients::set::{Ingredients, keep};
use crate::orders::conventions::{EvolutionKernels, Product};
use crate::orders::rules::{Rule, Rules};
use crate::resummation::factor::Factor;
use crate::resummation::inverse_laplace::LogPolynomial;
use crate::resummation::product::{Operator, Terms, multiplied};
use crate::resummation::singular::Singular;
use crate::scales::five_scales::Scales;

/// The coefficients of 1, αs(μ_ns)/4π and its square, each a polynomial in D = ∂_Ω − ln τ.
type Expansion<T> = Series<LogPolynomial<T>, 3>;

#[derive(Clone, Copy)]
pub(crate) struct Unresummed<T> {
    rules: Rules,
    q: T,
    beta0: T,
    /// H, J̃ and S̃ with every anomalous dimension.
    complete: [Factor<T>; 3],
    /// The same with those that the order keeps.
    kept: [Factor<T>; 3],
    /// The same with those that its kernels evolve by.
    evolving: [Factor<T>; 3],
}

impl<T: Special> Unresummed<T> {
    /// `None` if the order lacks nothing that its matching needs.
    pub(crate) fn new(ingredients: &Ingredients<T>, rules: Rules, q: T) -> Option<Box<Self>> {
        (rules.loops(Rule::Matching) > rules.complete_loops()).then(|| {
            let kept = ingredients.truncated(rules);
            let mut evolving = kept;
            // One term of Eq. (2.20) with a two-loop coupling acts as if γ_F¹ were γ_F⁰ β₁/β₀.
            if rules.kernels() == EvolutionKernels::Expanded && rules.non_cusp_kernel_terms() == 1 {
                for gamma in [&mut evolving.gamma_h, &mut evolving.gamma_s] {
                    gamma[1] = gamma[0] * kept.beta[1] / kept.beta[0];
                }
            }
            let [complete, kept, evolving] = [ingredients, &kept, &evolving].map(Factor::all);
            Box::new(Self { rules, q, beta0: ingredients.beta[0], complete, kept, evolving })
        })
    }

    /// The missing terms at these scales, given αs(μ_ns).
    #[inline(never)]
    pub(crate) fn at(&self, scales: &Scales<T>, alpha_ns: T) -> Singular<T> {
        let (mu, zero) = (scales.nonsingular, T::decimal(0.0));
        let at_common_scale = |factors| multiplied(self.terms(factors, [mu; 3], mu).functions());
        let at_own_scales = |factors| self.terms(factors, [scales.hard, scales.jet, scales.soft], mu);
        // The evolution is what takes H, J̃ and S̃ from their own scales to the common one.
        let evolution =
            at_common_scale(&self.evolving) / multiplied(at_own_scales(&self.evolving).functions());
        let own = at_own_scales(&self.kept).up_to(self.rules.factor_loops());
        let product = match self.rules.product() {
            Product::Full => multiplied(own.functions()),
            Product::Expanded => sum(own.expanded().into_iter().take(self.rules.loops(Rule::FixedOrder) + 1)),
        };
        let missing = (at_common_scale(&self.complete) - evolution * product).coefficients();

        let coupling = alpha_ns / (T::decimal(4.0) * T::pi());
        let loops = self.rules.loops(Rule::Matching);
        let mut powers = keep([0, 1, 2].map(|n| missing[n].scale(coupling.powi(n as i32))), loops + 1);
        powers[..=self.rules.complete_loops()].fill(LogPolynomial::constant(zero));
        Singular { exponent: zero, omega: zero, operator: Operator::Expanded { powers, loops } }
    }

    /// Eq. (2.27) for each function at its scale, expanded in αs(`mu`).
    fn terms(&self, factors: &[Factor<T>; 3], scales: [T; 3], mu: T) -> Terms<Expansion<T>> {
        let arguments = [LogPolynomial::constant, LogPolynomial::variable, LogPolynomial::variable];
        let zero = LogPolynomial::decimal(0.0);
        Terms([0, 1, 2].map(|f| {
            let [first, second] = factors[f].terms(arguments[f](factors[f].j * (scales[f] / self.q).ln()));
            let running = T::decimal(2.0) * self.beta0 * (mu / scales[f]).ln();
            [Series::new([zero, first, first.scale(running)]), Series::new([zero, zero, second])]
        }))
    }
}
