//! The cusp anomalous dimension (App. B).
//!
//! Entry n multiplies (αs/4π)ⁿ⁺¹, as in Eqs. (2.15) and (2.16).

use numeric_literals::replace_float_literals;
use numerics::Real;

use crate::qcd::colour::ColourFactors;
use crate::qcd::transcendentals::transcendentals;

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn without_quarks_the_cusp_is_proportional_to_c_f_through_three_loops() {
        let [one, two] = [1.0, 2.0].map(|c_f| cusp(ColourFactors { c_f, c_a: 3.0, t_f_n_f: 0.0 }));
        assert_eq!(one.map(|gamma| 2.0 * gamma)[..3], two[..3]);
    }
}
