//! q q̄ g at one loop, in 4 − 2ε dimensions, renormalised in the MS-bar scheme at μ = Q.

use std::ops::Add;

use numeric_literals::replace_float_literals;
use numerics::Number;
use physics::Colour;

use super::tree::born;
use crate::partons::Three;

/// `double`/ε² + `single`/ε + `finite`, times (4π)^ε/Γ(1 − ε) and the Born term in 4 − 2ε dimensions.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the type's own line defines the fields")]
pub struct Laurent<T> {
    pub double: T,
    pub single: T,
    pub finite: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> Laurent<T> {
    #[inline(always)]
    pub(crate) fn new(double: T, single: T, finite: T) -> Self {
        Self { double, single, finite }
    }

    /// The product with y^(−ε), given ln y.
    #[inline(always)]
    pub(crate) fn at_scale(self, log: T) -> Self {
        let Self { double, single, finite } = self;
        Self::new(double, single - double * log, finite - log * (single - 0.5 * double * log))
    }
}

impl<T: Number> Add for Laurent<T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.double + other.double, self.single + other.single, self.finite + other.finite)
    }
}

/// The transcendental functions of one invariant y.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Logarithms<T> {
    /// ln y.
    pub(crate) log: T,
    /// Li₂(1 − y).
    pub(crate) dilog: T,
}

/// The part of the loop that multiplies the Born term, given [ln y₁₂, ln y₁₃, ln y₂₃].
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub fn factorising<T: Number>([l12, l13, l23]: [T; 3], pi2: T) -> Colour<Laurent<T>> {
    let pole = Laurent::new(-1.0, 0.0, 0.0);
    Colour {
        cf: (pole + pole).at_scale(l12) + Laurent::new(0.0, -3.0, pi2 - 8.0),
        ca: pole.at_scale(l13)
            + pole.at_scale(l23)
            + Laurent::new(1.0, 0.0, 0.0).at_scale(l12)
            + Laurent::new(0.0, -11.0 / 6.0, pi2 / 2.0),
        nf: Laurent::new(0.0, 2.0 / 3.0, 0.0),
    }
}

/// The rest, the function F of Ellis, Ross and Terrano, given the functions of y₁₂, y₁₃ and y₂₃.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn non_factorising<T: Number>(
    partons: Three<T>,
    [f12, f13, f23]: [Logarithms<T>; 3],
    pi2: T,
) -> Colour<T> {
    /// The one-mass box R(x, y).
    #[inline(always)]
    fn one_mass_box<T: Number>(x: Logarithms<T>, y: Logarithms<T>, pi2: T) -> T {
        x.log * y.log + x.dilog + y.dilog - pi2 / 6.0
    }

    let Three { y12, y13, y23 } = partons;
    let (x1, x2, x3, product) = (y12 + y13, y12 + y23, y13 + y23, y13 * y23);
    let leading = y12 / x1
        + y12 / x2
        + x2 / y13
        + x1 / y23
        + f13.log * (2.0 * y12 * (2.0 * x2 + y13) + product) / x2.square()
        + f23.log * (2.0 * y12 * (2.0 * x1 + y23) + product) / x1.square();
    let boxes = (y12.square() + x1.square()) * one_mass_box(f12, f23, pi2)
        + (y12.square() + x2.square()) * one_mass_box(f12, f13, pi2);
    let subleading =
        (boxes + (y13.square() + y23.square()) / x3) / product - 2.0 * f12.log * y12 / x3 * (y12 / x3 + 2.0);
    Colour {
        cf: leading - 2.0 * subleading,
        ca: f13.log * y13 / x2 + f23.log * y23 / x1 + subleading
            - born(partons) * one_mass_box(f13, f23, pi2),
        nf: 0.0,
    }
}
