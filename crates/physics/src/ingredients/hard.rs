//! The hard function: its anomalous dimension and its constants (App. B and Eq. 2.35).
//!
//! Entry n multiplies (αs/4π)ⁿ⁺¹, as in Eqs. (2.15) and (2.16).

use numeric_literals::replace_float_literals;
use numerics::Real;

use crate::qcd::beta::beta;
use crate::qcd::colour::ColourFactors;
use crate::qcd::transcendentals::transcendentals;

/// The non-Abelian part of γ_H¹, Eq. (B.7).
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn hard_gamma_non_abelian<T: Real>(factors: ColourFactors<T>) -> T {
    let (ColourFactors { c_f, c_a, .. }, [beta0, ..]) = (factors, beta(factors));
    -2.0 * c_f * ((82.0 / 9.0 - 52.0 * T::zeta3()) * c_a + (65.0 / 9.0 + T::pi().square()) * beta0)
}

/// γ_H⁰ to γ_H², Eq. (B.6).
#[rustfmt::skip]
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn hard_gamma<T: Real>(factors: ColourFactors<T>) -> [T; 3] {
    let (ColourFactors { c_f, c_a, .. }, [beta0, beta1, ..]) = (factors, beta(factors));
    let [pi2, pi4, zeta3, zeta5] = transcendentals::<T>();
    let three_loop =
        (66167.0 / 324.0 - 686.0 * pi2 / 81.0 - 302.0 * pi4 / 135.0 - 782.0 * zeta3 / 9.0
            + 44.0 * pi2 * zeta3 / 9.0 + 136.0 * zeta5) * c_a.square()
        + (151.0 / 4.0 - 205.0 * pi2 / 9.0 - 247.0 * pi4 / 135.0 + 844.0 * zeta3 / 3.0
            + 8.0 * pi2 * zeta3 / 3.0 + 120.0 * zeta5) * c_f * c_a
        + (29.0 / 2.0 + 3.0 * pi2 + 8.0 * pi4 / 5.0 + 68.0 * zeta3
            - 16.0 * pi2 * zeta3 / 3.0 - 240.0 * zeta5) * c_f.square()
        + (-10781.0 / 108.0 + 446.0 * pi2 / 81.0 + 449.0 * pi4 / 270.0 - 1166.0 * zeta3 / 9.0) * c_a * beta0
        + (2953.0 / 108.0 - 13.0 * pi2 / 18.0 - 7.0 * pi4 / 27.0 + 128.0 * zeta3 / 9.0) * beta1
        + (-2417.0 / 324.0 + 5.0 * pi2 / 6.0 + 2.0 * zeta3 / 3.0) * beta0.square();
    [
        -12.0 * c_f,
        -2.0 * c_f.square() * (3.0 - 4.0 * pi2 + 48.0 * zeta3) + hard_gamma_non_abelian(factors),
        -4.0 * c_f * three_loop,
    ]
}

/// c_H¹ and c_H², Eq. (2.35).
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn hard_constants<T: Real>(ColourFactors { c_f, c_a, t_f_n_f }: ColourFactors<T>) -> [T; 2] {
    let [pi2, pi4, zeta3, _] = transcendentals::<T>();
    [
        c_f * (7.0 * pi2 / 3.0 - 16.0),
        c_f.square() * (511.0 / 4.0 - 83.0 / 3.0 * pi2 + 67.0 / 30.0 * pi4 - 60.0 * zeta3)
            + c_f * c_a * (-51157.0 / 324.0 + 1061.0 / 54.0 * pi2 - 8.0 / 45.0 * pi4 + 626.0 / 9.0 * zeta3)
            + c_f * t_f_n_f * (4085.0 / 81.0 - 182.0 / 27.0 * pi2 + 8.0 / 9.0 * zeta3),
    ]
}
