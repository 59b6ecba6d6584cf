//! The hard, jet and soft functions at fixed order (Sec. 2.3).

use numeric_literals::replace_float_literals;
use numerics::Real;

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

    fn new(ingredients: &Ingredients<T>, j: T, kappa: T, gamma: [T; 3], [c1, c2]: [T; 2]) -> Self {
        let ([beta0, ..], [gamma0, gamma1, _]) = (ingredients.beta, gamma);
        // Γ_Fⁿ, Eq. (2.29).
        let [cusp0, cusp1, ..] = ingredients.cusp.map(|cusp| -j * kappa / 2.0 * cusp);
        let one_loop = [c1, gamma0 / j, cusp0 / j.square()];
        let two_loop = [
            c2,
            (gamma1 + c1 * gamma0 + 2.0 * c1 * beta0) / j,
            (cusp1 + gamma0.square() / 2.0 + gamma0 * beta0 + c1 * cusp0) / j.square(),
            cusp0 * (gamma0 + 2.0 / 3.0 * beta0) / j.powi(3),
            cusp0.square() / (2.0 * j.powi(4)),
        ];
        Self { j, kappa, gamma, one_loop, two_loop }
    }
}
