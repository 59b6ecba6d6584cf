//! The singular cross section expanded to O(αs²) (Sec. 3.1).
//!
//! Cumulants multiply powers of αs(Q)/2π, and are given as coefficients of 1, ln τ, ln²τ, ….

use std::array;

use numeric_literals::replace_float_literals;
use numerics::{Real, Result};

use crate::ingredients::hard::hard_gamma_non_abelian;
use crate::ingredients::integrals::Kernels;
use crate::ingredients::set::Ingredients;
use crate::ingredients::set::Integrals;
use crate::observable::angularity::Angularity;
use crate::qcd::colour::Colour;
use crate::qcd::total::total_coefficients;
use crate::qcd::transcendentals::transcendentals;

/// The Laplace-space cross section, Eq. (3.2): the coefficients of αs(Q)/4π and of its square,
/// each as coefficients of the powers of ln(e^γ ν).
#[replace_float_literals(T::decimal(literal))]
pub fn laplace<T: Real>(ingredients: &Ingredients<T>) -> ([T; 3], [T; 5]) {
    let Ingredients { a, beta: [beta0, ..], cusp: [cusp0, cusp1, ..], gamma_s: [_, gamma_s1, _], .. } =
        *ingredients;
    let Ingredients { c_h: [c_h1, c_h2], c_j: [c_j1, c_j2], c_s: [c_s1, c_s2], .. } = *ingredients;
    let [gamma_j0, gamma_j1, _] = ingredients.gamma_j();
    let (j, c1) = (2.0 - a, c_h1 + 2.0 * c_j1 + c_s1);
    let two_loop = [
        c_h2 + 2.0 * c_j2 + c_s2 + c_j1.square() + 2.0 * c_j1 * c_s1 + c_h1 * (2.0 * c_j1 + c_s1),
        (2.0 * gamma_j1 + 2.0 * gamma_j0 * c1 + 4.0 * beta0 * c_j1) / j + gamma_s1 + 2.0 * beta0 * c_s1,
        -(2.0 * cusp1 + 2.0 * cusp0 * c1) / j + 2.0 * gamma_j0 * (gamma_j0 + beta0) / j.square(),
        -4.0 * cusp0 * (gamma_j0 + (1.0 - a / 3.0) * beta0) / j.square(),
        2.0 * cusp0.square() / j.square(),
    ];
    ([c1, 2.0 * gamma_j0 / j, -2.0 * cusp0 / j], two_loop)
}

/// σ_c,sing⁽¹⁾, Eq. (3.5).
#[replace_float_literals(T::decimal(literal))]
pub fn one_loop<T: Real>(&Ingredients { a, f, factors, .. }: &Ingredients<T>) -> [T; 3] {
    let constant = 2.0 + 5.0 * a - T::pi().square() / 3.0 * (2.0 + a) + 4.0 * f;
    [constant, 6.0, 4.0].map(|coefficient| -factors.c_f / (2.0 - a) * coefficient)
}

/// σ_c,sing⁽²⁾, Eq. (3.6).
#[replace_float_literals(T::decimal(literal))]
pub fn two_loop<T: Real>(ingredients: &Ingredients<T>) -> [T; 5] {
    let Ingredients { a, f, factors, beta: [beta0, ..], cusp: [cusp0, cusp1, ..], .. } = *ingredients;
    let ([pi2, _, zeta3, _], c_f, j) = (transcendentals::<T>(), factors.c_f, 2.0 - a);
    let (abelian, running) = (c_f.square() / j.square(), c_f * beta0 / j.square());
    [
        two_loop_constant(ingredients),
        abelian * (9.0 + 63.0 * a / 2.0 - 4.0 * pi2 * (2.0 + a) + 8.0 * zeta3 * (2.0 + 3.0 * a) + 24.0 * f)
            + (hard_gamma_non_abelian(factors) - (1.0 - a) * ingredients.gamma_s[1]) / (4.0 * j)
            - running * (14.0 - 13.0 * a - 4.0 * pi2 / 3.0 * (1.0 - a) - 4.0 * f),
        abelian * (26.0 + 20.0 * a - 4.0 * pi2 / 3.0 * (6.0 + a) + 16.0 * f) + 3.0 * running
            - 2.0 * c_f / j * cusp1 / cusp0,
        24.0 * abelian + 4.0 * running * (1.0 - a / 3.0),
        8.0 * abelian,
    ]
}

/// c⁽²⁾, Eq. (3.7). Its first two terms are a quarter of the constant in Eq. (3.2).
#[replace_float_literals(T::decimal(literal))]
fn two_loop_constant<T: Real>(ingredients: &Ingredients<T>) -> T {
    let Ingredients { a, beta: [beta0, ..], cusp: [cusp0, cusp1, ..], .. } = *ingredients;
    let ([c1, ..], [c2, ..]) = laplace(ingredients);
    let ([pi2, pi4, zeta3, _], [gamma_j0, ..], j) = (transcendentals::<T>(), ingredients.gamma_j(), 2.0 - a);
    c2 / 4.0
        + pi4 / 120.0 * cusp0.square() / j.square()
        + 2.0 * zeta3 * cusp0 / j.square() * (gamma_j0 + (1.0 - a / 3.0) * beta0)
        + pi2 / (12.0 * j) * (cusp1 + cusp0 * c1 - gamma_j0 * (gamma_j0 + beta0) / j)
}

/// The two-loop expansion for one a, colour by colour.
#[derive(Clone, Copy, Debug)]
pub struct ByColour<T>(Integrals<T>);

#[replace_float_literals(T::decimal(literal))]
impl<T: Kernels> ByColour<T> {
    /// # Errors
    /// If an integral cannot be had at the precision of `T`.
    pub fn new(a: &Angularity) -> Result<Self> {
        Integrals::new(a).map(Self)
    }

    /// Splits any two-loop `quantity` by colour, given the jet constant c_J².
    pub fn split(&self, cj2: Colour<T>, quantity: impl Fn(&Ingredients<T>) -> T) -> Colour<T> {
        Colour::of(|factors| quantity(&Ingredients::assemble(&self.0, factors, cj2.with(factors))))
    }

    /// σ_c,sing⁽²⁾, Eq. (3.6).
    pub fn two_loop(&self, cj2: Colour<T>) -> [Colour<T>; 5] {
        array::from_fn(|power| self.split(cj2, |ingredients| two_loop(ingredients)[power]))
    }

    /// r_c²(1) = σ_tot⁽²⁾ − c⁽²⁾ for this jet constant, Eq. (3.20).
    pub fn remainder_at_one(&self, cj2: Colour<T>) -> Colour<T> {
        total_coefficients().1 - self.split(cj2, two_loop_constant)
    }

    /// The jet constant that this r_c²(1) implies: the inverse of [`ByColour::remainder_at_one`].
    pub fn jet_constant(&self, remainder_at_one: Colour<T>) -> Colour<T> {
        (self.remainder_at_one([0.0; 3].into()) - remainder_at_one).scale(2.0)
    }
}
