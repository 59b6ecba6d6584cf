//! The beta function (App. B).
//!
//! Entry n multiplies (αs/4π)ⁿ⁺¹, as in Eqs. (2.15) and (2.16).

use numeric_literals::replace_float_literals;
use numerics::Real;

use crate::qcd::colour::ColourFactors;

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

#[cfg(test)]
mod tests {
    use super::*;

    /// SU(3) alone cannot tell 4 C_F from 4 + C_F.
    #[test]
    fn qed_has_its_two_loop_coefficient() {
        // Three leptons give β₁ = −4 n_f.
        assert_eq!(beta(ColourFactors { c_f: 1.0, c_a: 0.0, t_f_n_f: 3.0 })[1], -12.0);
    }
}
