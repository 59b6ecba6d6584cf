//! The total cross section (Sec. 3.2).

use numeric_literals::replace_float_literals;
use numerics::Real;

use crate::qcd::colour::{Colour, ColourFactors};

/// σ_tot⁽¹⁾ and σ_tot⁽²⁾, Eq. (3.17).
#[replace_float_literals(T::decimal(literal))]
pub fn total_coefficients<T: Real>() -> (T, Colour<T>) {
    let zeta3 = T::zeta3();
    let two_loop = Colour { cf: -3.0 / 8.0, ca: 123.0 / 8.0 - 11.0 * zeta3, nf: -11.0 / 2.0 + 4.0 * zeta3 };
    (3.0 / 2.0 * ColourFactors::<T>::qcd().c_f, two_loop)
}

/// σ_tot/σ₀ through O(αs²) for five flavours, Eq. (3.16).
pub fn total_cross_section<T: Real>(alpha_q: T) -> T {
    total_with(ColourFactors::qcd(), alpha_q)
}

/// The same for SU(3) with any number of flavours.
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn total_with<T: Real>(factors: ColourFactors<T>, alpha_q: T) -> T {
    let (one_loop, two_loop) = total_coefficients();
    numerics::polynomial(&[1.0, one_loop, two_loop.with(factors)], alpha_q / (2.0 * T::pi()))
}
