//! The logarithm of the singular cumulant at fixed order: the G_nm.

use numeric_literals::replace_float_literals;
use numerics::{Number, Real, Series};

use super::factor::Factor;
use super::inverse_laplace::apply;
use crate::ingredients::set::Ingredients;

/// A polynomial in a logarithm. Three loops reach degree six.
type Logs<T> = Series<T, 7>;

/// ln(σ_c,sing/σ₀) = Σ G_nm (αs(Q)/2π)ⁿ lnᵐ(1/τ), indexed as `[n][m]`, for n ≤ 3.
///
/// G₃₀ would need the three-loop constants, and is not right.
#[replace_float_literals(T::decimal(literal))]
pub(super) fn exponent<T: Real>(ingredients: &Ingredients<T>) -> [[T; 7]; 4] {
    let in_coupling = |[f1, f2, f3]: [Logs<T>; 3]| {
        Series::new([Logs::constant(1.0), f1.scale(0.5), f2.scale(0.25), f3.scale(0.125)])
    };
    // At μ = Q the logarithm of H vanishes, and those of J̃ and S̃ are ln(e^γ ν).
    let [hard, jet, soft] = Factor::all(ingredients).map(|factor| factor.to_three_loops(ingredients));
    let hard = in_coupling(hard.map(|terms| Logs::constant(terms[0])));
    let [jet, soft] = [jet, soft].map(|function| in_coupling(function.map(Logs::new)));
    let laplace = hard * jet.square() * soft;

    // e^(γε)/Γ(1 − ε) = exp(−Σ ζₖ εᵏ/k), from k = 2: Eq. (2.30) at Ω = 0.
    let pi2 = T::pi().square();
    let zetas = [pi2 / 6.0, T::zeta3(), pi2.square() / 90.0, T::zeta5(), pi2.powi(3) / 945.0];
    let curly_g =
        Logs::new(std::array::from_fn(|k| if k < 2 { 0.0 } else { -zetas[k - 2] / T::count(k) })).exp();
    let cumulant = Series::new(laplace.coefficients().map(|logs| Logs::new(apply(logs, curly_g))));
    cumulant.ln().coefficients().map(Logs::coefficients)
}

#[cfg(test)]
mod tests {
    use approx::assert_abs_diff_eq;

    use super::*;
    use crate::observable::angularity::Angularity;
    use crate::resummation::expansion::{one_loop, two_loop};

    fn ingredients() -> Ingredients<f64> {
        Ingredients::new(&Angularity::new(-0.5).unwrap(), 17.0).unwrap()
    }

    #[test]
    fn its_exponential_is_eqs_3_5_to_3_7_as_printed() {
        let ingredients = ingredients();
        let [_, first, second, _] = exponent(&ingredients).map(Logs::new);
        let in_ln_tau = |logs: Logs<f64>, m: usize| logs.coefficients()[m] * (-1.0f64).powi(m as i32);
        for (m, printed) in one_loop(&ingredients).into_iter().enumerate() {
            assert_abs_diff_eq!(in_ln_tau(first, m), printed, epsilon = 1e-13);
        }
        for (m, printed) in two_loop(&ingredients).into_iter().enumerate() {
            assert_abs_diff_eq!(in_ln_tau(second + first.square().scale(0.5), m), printed, epsilon = 1e-12);
        }
    }

    #[test]
    fn the_logarithms_exponentiate() {
        for (n, logs) in exponent(&ingredients()).into_iter().enumerate() {
            logs[n + 2..].iter().for_each(|&beyond| assert_abs_diff_eq!(beyond, 0.0, epsilon = 1e-11));
        }
    }
}
