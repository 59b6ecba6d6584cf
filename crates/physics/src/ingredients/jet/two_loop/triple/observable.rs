//! ln(τ^(2/j)/s) of collinear partons, with j = 2 − a.
//!
//! Each logarithm here has had (a/j) ln z taken out, which leaves it finite at z = 0.

use numeric_literals::replace_float_literals;
use numerics::Number;

use super::kinematics::{Fractions, Point, Share};

/// What the logarithm needs of a point, for any a.
#[derive(Clone, Copy, Debug)]
pub struct Angles<T> {
    /// ln(z θ₁²/s), with θᵢ the angles to the jet axis.
    first: T,
    /// ln(θ₂²/θ₁²).
    second: T,
    /// ln(θ₃²/z²θ₁²).
    third: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> Angles<T> {
    /// The angles at one point, as sums of squares so that they never round below zero.
    #[inline(always)]
    pub fn at(&Point { fractions, r, azimuth, s, .. }: &Point<T>) -> Self {
        let Fractions { xi, z1, z2, z3, .. } = fractions;
        let first = (z3 + z2.x * r.bar).square() + 4.0 * z1.bar * z2.x * r.x * azimuth.x;
        let second = (z3 * r.x - z1.x * r.bar).square() + 4.0 * z2.bar * z1.x * r.x * azimuth.x;
        let third = (xi.x - xi.bar * r.x).square() + 4.0 * xi.x * xi.bar * r.x * azimuth.bar;
        let by_first = 1.0 / first;
        Self { first: (first / s).ln(), second: (second * by_first).ln(), third: (third * by_first).ln() }
    }
}

/// One angularity, at one value of z.
#[derive(Clone, Copy, Debug)]
pub struct Observable<T> {
    /// b = 1 − a.
    pub(super) b: T,
    /// j/2.
    pub(super) half_j: T,
    /// 2/j.
    pub(super) root: T,
    /// z^b, the weight of the quark's recoil.
    pub(super) recoil: T,
    /// ℓ(z): the logarithm if partons 1 and 2 are merged.
    pub(super) merged: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> Observable<T> {
    /// τ_a, where partons 1 and 2 take z.
    #[inline(always)]
    pub fn new(a: T, z: Share<T>) -> Self {
        let (b, j) = (1.0 - a, 2.0 - a);
        let (recoil, root) = (z.x.powf(b), 2.0 / j);
        let merged = a / j * z.bar.ln() + root * (recoil + z.bar.powf(b)).ln();
        Self { b, half_j: 0.5 * j, root, recoil, merged }
    }

    /// The same observable in another number type.
    #[inline(always)]
    pub(super) fn map<U>(&self, convert: impl Fn(T) -> U) -> Observable<U> {
        let Self { b, half_j, root, recoil, merged } = *self;
        let (b, half_j, root) = (convert(b), convert(half_j), convert(root));
        Observable { b, half_j, root, recoil: convert(recoil), merged: convert(merged) }
    }

    /// L, for three partons.
    #[inline(always)]
    pub fn three_partons(&self, &Fractions { xi, z3, .. }: &Fractions<T>, angles: &Angles<T>) -> T {
        let (second, third) = ((self.half_j * angles.second).exp(), (self.half_j * angles.third).exp());
        angles.first + self.root * (xi.x + xi.bar * second + z3 * self.recoil * third).ln()
    }

    /// ℓ(z), for two.
    #[inline(always)]
    pub fn two_partons(&self) -> T {
        self.merged
    }
}
