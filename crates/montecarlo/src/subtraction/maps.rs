//! Maps from the unit cube to phase space that the channels share.

use numeric_literals::replace_float_literals;
use numerics::Number;

use crate::partons::Three;
use crate::simd::value::Value;

/// A gluon with y₁₃ + y₂₃ = e^(−`energy_log`), of which y₁₃ is the share e^(−`angle_log`).
///
/// Weighted with y₂₃/(y₁₃ + y₂₃), the measure dy₁₃ dy₂₃ is y₁₃ y₂₃ times that of the two logarithms.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub(super) fn emission<T: Value>(energy_log: T, angle_log: T) -> Three<T> {
    // Neither may round to 1.
    let (energy, angle) = ((-energy_log.at_least(1e-12)).exp(), (-angle_log.at_least(1e-12)).exp());
    Three { y12: 1.0 - energy, y13: energy * angle, y23: energy * (1.0 - angle) }
}

/// An angle in (0, π), made without a sine: tan(φ/4) is the coordinate.
pub(super) struct Azimuth<T> {
    pub(super) cos_half: T,
    pub(super) sin_half: T,
    /// dφ/π per unit of the coordinate.
    pub(super) jacobian: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> Azimuth<T> {
    #[inline(always)]
    pub(super) fn new(u: T) -> Self {
        let scale = 1.0 / (1.0 + u.square());
        Self {
            cos_half: (1.0 - u) * (1.0 + u) * scale,
            sin_half: 2.0 * u * scale,
            jacobian: T::decimal(std::f64::consts::FRAC_1_PI) * 4.0 * scale,
        }
    }
}

/// The Jacobian of the maps that concentrate points where the variance is.
///
/// Their parameters were fitted to the variance along each coordinate. They cannot bias the result.
pub(super) struct ImportanceMaps<T>(pub(super) T);

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> ImportanceMaps<T> {
    /// A cubic that maps (0, 1) to itself with these slopes at the ends.
    #[inline(always)]
    pub(super) fn bend(&mut self, u: T, start: T, end: T) -> T {
        let (quadratic, cubic) = (3.0 - 2.0 * start - end, start + end - 2.0);
        self.0 *= start + u * (2.0 * quadratic + 3.0 * u * cubic);
        u * (start + u * (quadratic + u * cubic))
    }

    /// The size of a logarithm: small ones are favoured, and past 30 they die out exponentially.
    #[inline(always)]
    pub(super) fn logarithm(&mut self, u: T, quadratic: T, tail: T) -> T {
        self.0 *= 10.0 + 2.0 * quadratic * u + tail / (1.0 - u);
        u * (10.0 + quadratic * u) - tail * (1.0 - u).ln()
    }
}
