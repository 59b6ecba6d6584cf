//! The one-loop jet constant, and two routes to its integral f(a).

#[cfg(feature = "rug")]
pub(crate) mod precise;
pub(crate) mod tanh_sinh;

use numeric_literals::replace_float_literals;
use numerics::Real;

/// c_J¹/C_F, Eq. (2.39), given f(a).
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn one_loop_jet<T: Real>(a: T, f: T) -> T {
    let pi2 = T::pi().square();
    (14.0 - 13.0 * a - pi2 / 6.0 * (8.0 - 20.0 * a + 9.0 * a * a) / (1.0 - a) - 4.0 * f) / (2.0 - a)
}
