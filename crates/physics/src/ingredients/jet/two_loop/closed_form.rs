//! The parts of c_J² that need no integral of their own.

use numeric_literals::replace_float_literals;
use numerics::Real;

use crate::ingredients::soft::constants::SoftConstants;
use crate::qcd;
use crate::qcd::colour::Colour;

/// c⁰: the constant at a = 0, known in closed form (Becher and Neubert, hep-ph/0603140).
#[replace_float_literals(T::decimal(literal))]
pub fn thrust<T: Real>() -> Colour<T> {
    let (pi2, pi4, zeta3) = (T::pi().square(), T::pi().powi(4), T::zeta3());
    Colour {
        cf: 205.0 / 8.0 - 97.0 * pi2 / 12.0 + 61.0 * pi4 / 90.0 - 6.0 * zeta3,
        ca: 53129.0 / 648.0 - 155.0 * pi2 / 36.0 - 37.0 * pi4 / 180.0 - 18.0 * zeta3,
        nf: -4057.0 / 162.0 + 13.0 * pi2 / 9.0,
    }
}

/// β = C_F β₀.
pub(super) fn beta<T: Real>() -> Colour<T> {
    Colour::of(|factors| factors.c_f * qcd::beta::beta(factors)[0])
}

/// Γ = Γ₁, the two-loop cusp anomalous dimension.
pub(super) fn cusp<T: Real>() -> Colour<T> {
    Colour::of(|factors| qcd::cusp::cusp(factors)[1])
}

/// Y(a): radiation that is both soft and collinear, measured as if it were one parton.
#[replace_float_literals(T::decimal(literal))]
pub(super) fn soft_collinear<T: Real>(a: T) -> Colour<T> {
    let (b, j, zeta2, zeta3) = (1.0 - a, 2.0 - a, T::pi().square() / 6.0, T::zeta3());
    let drell_yan = Colour {
        cf: 0.0,
        ca: 2428.0 / 81.0 + 67.0 * zeta2 / 9.0 - 12.0 * zeta2.square() - 22.0 * zeta3 / 9.0,
        nf: -656.0 / 81.0 - 20.0 * zeta2 / 9.0 + 8.0 * zeta3 / 9.0,
    };
    let bracket = drell_yan.scale(0.5)
        + beta().scale(zeta3 * (16.0 / (3.0 * j.powi(3)) - 4.0 / 3.0))
        + cusp().scale(zeta2 * (1.0 / j.square() - 0.5));
    bracket.scale(j / b) + beta().scale(6.0 * zeta2 / j.square())
}

/// E = −γ₁(0): the two-loop anomalous dimension of the Drell–Yan soft function, the companion of its constant D.
pub(super) fn eikonal<T: Real>() -> Colour<T> {
    let SoftConstants { gamma1_ca, gamma1_nf, .. } = SoftConstants::<T>::of_thrust();
    Colour { cf: T::decimal(0.0), ca: -gamma1_ca, nf: -gamma1_nf }
}
