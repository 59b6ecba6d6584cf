//! The perturbative coefficients that have a closed form (App. B, Eqs. 2.35 and 2.39).
//!
//! Entry n multiplies (αs/4π)ⁿ⁺¹, as in Eqs. (2.15) and (2.16).

use numeric_literals::replace_float_literals;
use numerics::Real;

use crate::ColourFactors;

/// π², π⁴, ζ₃ and ζ₅.
pub(crate) fn transcendentals<T: Real>() -> [T; 4] {
    [T::pi().powi(2), T::pi().powi(4), T::zeta3(), T::zeta5()]
}

/// β₀ to β₃, Eq. (B.1). β₃ is for SU(3); the paper rounds it to 4826.16 (exact form: hep-ph/9701390).
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn beta<T: Real>(ColourFactors { c_f, c_a, t_f_n_f }: ColourFactors<T>) -> [T; 4] {
    let (n_f, zeta3) = (2.0 * t_f_n_f, T::zeta3());
    [
        11.0 / 3.0 * c_a - 4.0 / 3.0 * t_f_n_f,
        34.0 / 3.0 * c_a.square() - (20.0 / 3.0 * c_a + 4.0 * c_f) * t_f_n_f,
        2857.0 / 54.0 * c_a.powi(3)
            + (c_f.square() - 205.0 / 18.0 * c_f * c_a - 1415.0 / 54.0 * c_a.square()) * 2.0 * t_f_n_f
            + (11.0 / 9.0 * c_f + 79.0 / 54.0 * c_a) * 4.0 * t_f_n_f.square(),
        (149753.0 / 6.0 + 3564.0 * zeta3) - (1078361.0 / 162.0 + 6508.0 / 27.0 * zeta3) * n_f
            + (50065.0 / 162.0 + 6472.0 / 81.0 * zeta3) * n_f.square()
            + 1093.0 / 729.0 * n_f.powi(3),
    ]
}

/// Γ₀ to Γ₂ of Eq. (B.5), and Γ₃.
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn cusp<T: Real>(factors: ColourFactors<T>) -> [T; 4] {
    let ColourFactors { c_f, c_a, t_f_n_f } = factors;
    let [pi2, pi4, zeta3, _] = transcendentals::<T>();
    let two_loop = (67.0 / 9.0 - pi2 / 3.0) * c_a - 20.0 / 9.0 * t_f_n_f;
    let three_loop = (245.0 / 6.0 - 134.0 * pi2 / 27.0 + 11.0 * pi4 / 45.0 + 22.0 * zeta3 / 3.0)
        * c_a.square()
        + (-418.0 / 27.0 + 40.0 * pi2 / 27.0 - 56.0 * zeta3 / 3.0) * c_a * t_f_n_f
        + (-55.0 / 3.0 + 16.0 * zeta3) * c_f * t_f_n_f
        - 16.0 / 27.0 * t_f_n_f.square();
    [4.0 * c_f, 4.0 * c_f * two_loop, 4.0 * c_f * three_loop, four_loop_cusp(factors)]
}

/// Γ₃, which the paper lacks (Henn, Korchemsky and Mistlberger, arXiv:1911.10174), for SU(3).
#[rustfmt::skip]
#[replace_float_literals(T::decimal(literal))]
fn four_loop_cusp<T: Real>(ColourFactors { c_f, c_a, t_f_n_f }: ColourFactors<T>) -> T {
    let (n_f, z2, z3, z5) = (2.0 * t_f_n_f, T::pi().square() / 6.0, T::zeta3(), T::zeta5());
    // The quartic Casimirs d_F d_F/N_c and d_A d_F/N_c.
    let (d_ff, d_af) = (5.0 / 36.0, 5.0 / 2.0);
    let quadratic = n_f.powi(3) * (64.0 / 27.0 * z3 - 32.0 / 81.0)
        + n_f.square() * c_a * (-224.0 / 15.0 * z2 * z2 + 2240.0 / 27.0 * z3 - 608.0 / 81.0 * z2 + 923.0 / 81.0)
        + n_f.square() * c_f * (64.0 / 5.0 * z2 * z2 - 640.0 / 9.0 * z3 + 2392.0 / 81.0)
        + n_f * c_a * c_a * (2096.0 / 9.0 * z5 + 448.0 / 3.0 * z3 * z2 - 352.0 / 15.0 * z2 * z2
            - 23104.0 / 27.0 * z3 + 20320.0 / 81.0 * z2 - 24137.0 / 81.0)
        + n_f * c_a * c_f * (160.0 * z5 - 128.0 * z3 * z2 - 352.0 / 5.0 * z2 * z2
            + 3712.0 / 9.0 * z3 + 440.0 / 3.0 * z2 - 34066.0 / 81.0)
        + n_f * c_f * c_f * (-320.0 * z5 + 592.0 / 3.0 * z3 + 572.0 / 9.0)
        + c_a.powi(3) * (-16.0 * z3 * z3 - 20032.0 / 105.0 * z2.powi(3) - 3608.0 / 9.0 * z5 - 352.0 / 3.0 * z3 * z2
            + 3608.0 / 5.0 * z2 * z2 + 20944.0 / 27.0 * z3 - 88400.0 / 81.0 * z2 + 84278.0 / 81.0);
    c_f * quadratic
        + n_f * d_ff * (-1280.0 / 3.0 * z5 - 256.0 / 3.0 * z3 + 256.0 * z2)
        + d_af * (-384.0 * z3 * z3 - 7936.0 / 35.0 * z2.powi(3) + 3520.0 / 3.0 * z5 + 128.0 / 3.0 * z3 - 128.0 * z2)
}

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

/// γ_S² for thrust (a = 0), Eq. (B.8).
#[rustfmt::skip]
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn thrust_soft_gamma2<T: Real>(factors: ColourFactors<T>) -> T {
    let (ColourFactors { c_f, c_a, .. }, [beta0, beta1, ..]) = (factors, beta(factors));
    let [pi2, pi4, zeta3, zeta5] = transcendentals::<T>();
    -2.0 * c_f * (
        c_a.square() * (37871.0 / 162.0 - 310.0 * pi2 / 81.0 - 8.0 * pi4 / 5.0 - 2548.0 * zeta3 / 9.0
            + 88.0 * pi2 * zeta3 / 9.0 + 192.0 * zeta5)
        + c_a * beta0 * (-4697.0 / 54.0 - 242.0 * pi2 / 81.0 + 56.0 * pi4 / 45.0 - 220.0 * zeta3 / 9.0)
        + beta1 * (1711.0 / 54.0 - pi2 / 3.0 - 4.0 * pi4 / 45.0 - 152.0 * zeta3 / 9.0)
        + beta0.square() * (-520.0 / 81.0 - 5.0 * pi2 / 9.0 + 28.0 * zeta3 / 3.0)
    )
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

/// c_J¹/C_F, Eq. (2.39), given f(a).
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn one_loop_jet<T: Real>(a: T, f: T) -> T {
    let pi2 = T::pi().square();
    (14.0 - 13.0 * a - pi2 / 6.0 * (8.0 - 20.0 * a + 9.0 * a * a) / (1.0 - a) - 4.0 * f) / (2.0 - a)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// SU(3) alone cannot tell 4 C_F from 4 + C_F.
    #[test]
    fn the_colour_factors_enter_as_they_must() {
        // QED with three leptons has β₁ = −4 n_f.
        assert_eq!(beta(ColourFactors { c_f: 1.0, c_a: 0.0, t_f_n_f: 3.0 })[1], -12.0);
        // Without quarks, the cusp is proportional to C_F through three loops.
        let [one, two] = [1.0, 2.0].map(|c_f| cusp(ColourFactors { c_f, c_a: 3.0, t_f_n_f: 0.0 }));
        assert_eq!(one.map(|gamma| 2.0 * gamma)[..3], two[..3]);
    }
}
