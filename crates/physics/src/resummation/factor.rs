//! The hard, jet and soft functions at fixed order (Sec. 2.3).

use numeric_literals::replace_float_literals;
use numerics::{Real, polynomial};

use super::inverse_laplace::LogPolynomial;
use crate::ingredients::set::Ingredients;

/// One of H, J̃ and S̃: what its renormalisation-group equation (2.24) and its constants say.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Factor<T> {
    /// j_F, Eq. (2.8).
    pub j: T,
    /// κ_F, Eq. (2.8).
    pub kappa: T,
    /// The non-cusp anomalous dimension γ_Fⁿ.
    pub gamma: [T; 3],
    /// F₁(L), as coefficients of 1, L and L² (Eq. 2.28b).
    pub one_loop: [T; 3],
    /// F₂(L), as coefficients of 1, L, …, L⁴ (Eq. 2.28c).
    pub two_loop: [T; 5],
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Real> Factor<T> {
    /// H, J̃ and S̃.
    pub(crate) fn all(ingredients: &Ingredients<T>) -> [Self; 3] {
        [Self::hard(ingredients), Self::jet(ingredients), Self::soft(ingredients)]
    }

    /// H, in L = ln(μ/Q).
    pub fn hard(ingredients: &Ingredients<T>) -> Self {
        Self::new(ingredients, 1.0, 4.0, ingredients.gamma_h, ingredients.c_h)
    }

    /// J̃, in L = ln(μ²⁻ᵃ e^γ ν/Q²⁻ᵃ).
    pub fn jet(ingredients: &Ingredients<T>) -> Self {
        let a = ingredients.a;
        Self::new(ingredients, 2.0 - a, -2.0 / (1.0 - a), ingredients.gamma_j(), ingredients.c_j)
    }

    /// S̃, in L = ln(μ e^γ ν/Q).
    pub fn soft(ingredients: &Ingredients<T>) -> Self {
        Self::new(ingredients, 1.0, 4.0 / (1.0 - ingredients.a), ingredients.gamma_s, ingredients.c_s)
    }

    fn new(ingredients: &Ingredients<T>, j: T, kappa: T, gamma: [T; 3], constants: [T; 2]) -> Self {
        let cusp = Self::cusp(ingredients, j, kappa);
        let [[c1, single, double, ..], two_loop] =
            logarithms::<T, 2, 5>(j, &ingredients.beta, &cusp, &gamma, constants);
        Self { j, kappa, gamma, one_loop: [c1, single, double], two_loop }
    }

    /// Γ_Fⁿ, Eq. (2.29).
    fn cusp(ingredients: &Ingredients<T>, j: T, kappa: T) -> [T; 4] {
        ingredients.cusp.map(|cusp| -j * kappa / 2.0 * cusp)
    }

    /// F₁(L) to F₃(L), as coefficients of the powers of L. The three-loop constant is left out.
    pub(super) fn to_three_loops(self, ingredients: &Ingredients<T>) -> [[T; 7]; 3] {
        let cusp = Self::cusp(ingredients, self.j, self.kappa);
        logarithms(self.j, &ingredients.beta, &cusp, &self.gamma, [self.one_loop[0], self.two_loop[0], 0.0])
    }

    /// F₁(L) and F₂(L), for a number or a polynomial `log`.
    #[inline(always)]
    pub(crate) fn terms(&self, log: LogPolynomial<T>) -> [LogPolynomial<T>; 2] {
        [
            polynomial(&self.one_loop.map(LogPolynomial::constant), log),
            polynomial(&self.two_loop.map(LogPolynomial::constant), log),
        ]
    }
}

/// F₁(L), F₂(L), … as coefficients of the powers of L, one for each of the `constants`. Needs `LOGS` > 2 `LOOPS`.
///
/// Each power of αs in the RG equation (2.24) gives one function from those before it, with F₀ = 1:
/// j Fₙ′ = Σₘ (2Γ_Fᵏ L/j + γ_Fᵏ + 2m βₖ) Fₘ, where k = n − 1 − m.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn logarithms<T: Real, const LOOPS: usize, const LOGS: usize>(
    j: T,
    beta: &[T],
    cusp: &[T],
    gamma: &[T],
    constants: [T; LOOPS],
) -> [[T; LOGS]; LOOPS] {
    let (mut functions, per_j) = ([[0.0; LOGS]; LOOPS], 1.0 / j);
    for n in 1..LOOPS + 1 {
        // The coefficients of j Fₙ′ stand one place up, where they will be after the integration.
        let mut function = [0.0; LOGS];
        (function[1], function[2]) = (gamma[n - 1], 2.0 * cusp[n - 1] * per_j);
        for m in 1..n {
            let k = n - 1 - m;
            let (constant, linear) = (gamma[k] + T::count(2 * m) * beta[k], 2.0 * cusp[k] * per_j);
            for power in 0..2 * m + 1 {
                function[power + 1] += constant * functions[m - 1][power];
                function[power + 2] += linear * functions[m - 1][power];
            }
        }
        function[0] = constants[n - 1];
        for (power, coefficient) in function.iter_mut().enumerate().take(2 * n + 1).skip(1) {
            *coefficient *= per_j * (1.0 / T::count(power));
        }
        functions[n - 1] = function;
    }
    functions
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use numerics::{Number, Series};

    use super::*;
    use crate::observable::angularity::Angularity;

    #[test]
    fn the_recursion_gives_eq_2_28_as_printed() {
        let mut ingredients = Ingredients::new(&Angularity::new(-0.5).unwrap(), 17.0).unwrap();
        // QCD has γ_S⁰ = 0, which hides the terms that carry it.
        ingredients.gamma_s[0] = 1.7;
        let (beta0, constants) = (ingredients.beta[0], [ingredients.c_h, ingredients.c_j, ingredients.c_s]);
        for (factor, [c1, c2]) in Factor::all(&ingredients).into_iter().zip(constants) {
            let Factor { j, kappa, gamma: [gamma0, gamma1, _], .. } = factor;
            let [cusp0, cusp1, ..] = ingredients.cusp.map(|cusp: f64| -j * kappa / 2.0 * cusp);
            let one_loop = [c1, gamma0 / j, cusp0 / j.square()];
            let two_loop = [
                c2,
                (gamma1 + c1 * gamma0 + 2.0 * c1 * beta0) / j,
                (cusp1 + gamma0.square() / 2.0 + gamma0 * beta0 + c1 * cusp0) / j.square(),
                cusp0 * (gamma0 + 2.0 / 3.0 * beta0) / j.powi(3),
                cusp0.square() / (2.0 * j.powi(4)),
            ];
            assert_relative_eq!(factor.one_loop[..], one_loop[..], max_relative = 1e-14);
            assert_relative_eq!(factor.two_loop[..], two_loop[..], max_relative = 1e-14);
        }
    }

    /// Without running, the RG equation integrates to F(L) = F(0) exp(Γ_F L²/j² + γ_F L/j).
    #[test]
    fn at_fixed_coupling_four_loops_exponentiate() {
        let (j, log) = (2.5, 0.7);
        let (cusp, gamma, constants) = ([1.1, -2.0, 0.3, 4.0], [0.5, 3.0, -1.0, 2.0], [2.0, -1.0, 5.0, 0.4]);
        let series = |first, [c1, c2, c3, c4]: [f64; 4]| Series::new([first, c1, c2, c3, c4]);
        let exponent = series(0.0, cusp).scale((log / j).square()) + series(0.0, gamma).scale(log / j);
        let expected = (series(1.0, constants) * exponent.exp()).coefficients();
        let found =
            logarithms::<f64, 4, 9>(j, &[0.0; 4], &cusp, &gamma, constants).map(|f| polynomial(&f, log));
        assert_relative_eq!(found[..], expected[1..], max_relative = 1e-14);
    }
}
