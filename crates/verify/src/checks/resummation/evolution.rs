//! The coupling and the evolution kernels against their defining integrals.

use numeric_literals::replace_float_literals;
use numerics::quadrature::gauss_legendre;
use numerics::{Big, Number, Real, Result, Series, polynomial, sum};
use physics::evolution::{Evolution, Stretch};
use physics::{Coupling, Ingredients, Order, Rule};

use crate::Finding;
use crate::Kind::Independent;
use crate::agreement::{Agreement, Comparable};

/// Eq. (B.3) must solve ln(μ/m_Z) = ∫ dα/β. At αs = 10⁻⁸ the terms that it drops are 10⁻⁸ of its last one.
pub(super) fn coupling(ingredients: &Ingredients<Big>) -> Result<Finding> {
    Big::with_bits(200, || {
        let (alpha_mz, one) = (Big::decimal(1e-8), Big::decimal(1.0));
        let (log, rule) = (Big::decimal(0.7) / alpha_mz, gauss_legendre::<Big>(48));
        let mut agreement = Agreement::default();
        for loops in 1..=4 {
            let rules = Order::Ll.rules().with(Rule::Beta, loops)?;
            let alpha = Coupling::with_beta(alpha_mz, one, ingredients.beta, rules).at(log.exp())?;
            let [from, to] = [alpha_mz, alpha].map(|alpha| alpha / (Big::decimal(4.0) * Big::pi()));
            let inverse_beta = |a: Big| -one / ((a + a) * a * polynomial(&ingredients.beta[..loops], a));
            let solved = (to - from)
                * sum(rule.iter().map(|node| node.weight * inverse_beta(from + (to - from) * node.x)));
            let last_term = log * alpha_mz.powi(loops as i32 - 1);
            agreement.compare_on_scale(&solved, &log, &last_term, format_args!("{loops} loops"));
        }
        Ok(agreement.verdict(Independent, "each term of Eq. (B.3) against the equation for αs", 7.0))
    })
}

/// The closed forms against Eq. (2.17) with its integrand cut after as many terms.
pub(super) fn kernels(ingredients: &Ingredients<Big>, digits: f64) -> Finding {
    let rule = gauss_legendre::<Big>(Big::bits() as usize / 4);
    let integral = |f: &dyn Fn(Big) -> Big, from: Big, to: Big| {
        (to - from) * sum(rule.iter().map(|node| node.weight * f(from + (to - from) * node.x)))
    };
    against(ingredients, integral).verdict(
        Independent,
        "η, K_γ, K and K̃ to N³LL against their integrals",
        digits,
    )
}

pub(super) fn kernels_by_quadrature_crate(ingredients: &Ingredients<Big>) -> Finding {
    let integral = |f: &dyn Fn(f64) -> f64, from, to| quadrature::integrate(f, from, to, 1e-14).integral;
    against(&ingredients.map(Big::to_f64), integral).verdict(
        Independent,
        "the same in f64 against the crate `quadrature`",
        12.0,
    )
}

#[replace_float_literals(T::decimal(literal))]
fn against<T: Real + Comparable>(
    ingredients: &Ingredients<T>,
    integral: impl Fn(&dyn Fn(T) -> T, T, T) -> T,
) -> Agreement {
    let Ingredients { beta, cusp, gamma_h: gamma @ [gamma0, gamma1, gamma2], .. } = *ingredients;
    // With a = αs/4π, d ln μ = −da/(2a² Σ βₙaⁿ).
    let over_beta =
        |numerator: [T; 4]| (Series::new(numerator) / Series::new(beta)).scale(-0.5).coefficients();
    let (log_terms, cusp_terms) = (over_beta([1.0, 0.0, 0.0, 0.0]), over_beta(cusp));
    let evolution = Evolution::new(beta);
    let mut agreement = Agreement::default();
    for alphas @ [alpha_f, alpha_mu, alpha_q] in [[0.19, 0.13, 0.11], [0.1, 0.17, 0.12]] {
        let ([from, to, at_q], stretch) =
            (alphas.map(|alpha| alpha / (4.0 * T::pi())), Stretch::new(alpha_f, alpha_mu));
        for terms in 1..=4 {
            let single = |series: [T; 4]| integral(&|a| polynomial(&series[..terms], a) / a, from, to);
            let double = |origin: T| {
                let log = |a: T, kept: usize| {
                    integral(&|a| polynomial(&log_terms[..kept], a) / a.square(), origin, a)
                };
                let integrand =
                    |a: T| sum((0..terms).map(|n| cusp_terms[n] * a.powi(n as i32 - 1) * log(a, terms - n)));
                integral(&integrand, from, to)
            };
            let pairs = [
                ("η", evolution.eta(cusp, terms, stretch), single(cusp_terms)),
                (
                    "K_γ",
                    evolution.k_gamma(gamma, terms, stretch),
                    single(over_beta([gamma0, gamma1, gamma2, 0.0])),
                ),
                ("K", evolution.k(cusp, terms, stretch), double(from)),
                ("K̃", evolution.k_tilde(cusp, terms, stretch, alpha_f / alpha_q), double(at_q)),
            ];
            for (name, closed, numerical) in pairs {
                agreement.compare(&closed, &numerical, format_args!("{name} with {terms} terms"));
            }
        }
    }
    agreement
}
