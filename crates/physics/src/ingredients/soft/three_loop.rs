//! The three-loop soft anomalous dimension, which is known for thrust alone.

use numeric_literals::replace_float_literals;
use numerics::Real;

use crate::qcd::beta::beta;
use crate::qcd::colour::ColourFactors;
use crate::qcd::transcendentals::transcendentals;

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
