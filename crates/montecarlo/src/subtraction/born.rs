//! Three partons: the first order, and the loop with the integrated counterterms.

use numeric_literals::replace_float_literals;
use numerics::Number;
use physics::Colour;

use super::{gluon, quark};
use crate::amplitudes::one_loop::{Laurent, Logarithms, factorising, non_factorising};
use crate::amplitudes::tree::born;
use crate::partons::Three;

/// Three momenta, with their weights summed over which of them is the gluon.
#[derive(Clone, Copy, Debug)]
pub struct Point<T> {
    /// The momenta, in any order.
    pub partons: Three<T>,
    /// The coefficient of C_F at first order.
    pub first_order: T,
    /// The weight at second order.
    pub second_order: Colour<T>,
}

/// The point at these coordinates of the unit square. `dilog` is Li₂.
///
/// The invariants are ordered, so the thrust axis never jumps and the integrand is smooth.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub fn sample<T: Number>([mass, share]: [T; 2], pi2: T, dilog: impl Fn(T) -> T) -> Point<T> {
    // Down to e⁻⁷², which is enough to fill the lowest bin at a = 0.5.
    let least = (-mass * (12.0 + 60.0 * mass)).exp() / 3.0;
    let range = ((1.0 - least) / (2.0 * least)).ln();
    let middle = least * (share * range).exp();
    let jacobian = 2.0 * least * (12.0 + 120.0 * mass) * middle * range;

    let y = [least, middle, 1.0 - least - middle];
    let mut functions = [Logarithms { log: 0.0, dilog: 0.0 }; 3];
    for k in 0..3 {
        functions[k] = Logarithms { log: y[k].ln(), dilog: dilog(y[(k + 1) % 3] + y[(k + 2) % 3]) };
    }
    let (mut first_order, mut second_order) = (0.0, Colour::from([0.0; 3]));
    for [i, j, k] in [[0, 1, 2], [1, 2, 0], [2, 0, 1]] {
        let partons = Three { y12: y[i], y13: y[j], y23: y[k] };
        let Colour { cf, ca, nf } = subtracted([functions[i].log, functions[j].log, functions[k].log], pi2);
        let rest = non_factorising(partons, [functions[i], functions[j], functions[k]], pi2);
        let born = born(partons);
        first_order += jacobian * born;
        second_order.cf += jacobian * (born * cf.finite + rest.cf);
        second_order.ca += jacobian * (born * ca.finite + rest.ca);
        second_order.nf += jacobian * (born * nf.finite + rest.nf);
    }
    Point { partons: Three { y12: y[2], y13: y[0], y23: y[1] }, first_order, second_order }
}

/// The factorising loop plus the integrated counterterms, given [ln y₁₂, ln y₁₃, ln y₂₃]. Its poles vanish.
#[inline(always)]
pub fn subtracted<T: Number>(logs @ [l12, l13, l23]: [T; 3], pi2: T) -> Colour<Laurent<T>> {
    let (Colour { cf, ca, nf }, [gluons, pair]) =
        (factorising(logs, pi2), gluon::integrated(l13 + l23 - l12, pi2));
    Colour { cf: cf + quark::integrated(l12, pi2), ca: ca + gluons, nf: nf + pair }
}
