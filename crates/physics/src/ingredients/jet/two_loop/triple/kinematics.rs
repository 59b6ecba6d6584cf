//! Three collinear partons: 3 sits at the origin, 1 at angle 1, and 2 at angle r < 1 and azimuth φ.

use numeric_literals::replace_float_literals;
use numerics::Number;

/// A number in [0, 1] with its distance from 1, both to full relative precision.
#[derive(Clone, Copy, Debug)]
pub struct Share<T> {
    /// x.
    pub x: T,
    /// x̄ = 1 − x.
    pub bar: T,
}

impl<T> Share<T> {
    /// The same share in another number type.
    #[inline(always)]
    pub fn map<U>(self, convert: impl Fn(T) -> U) -> Share<U> {
        Share { x: convert(self.x), bar: convert(self.bar) }
    }
}

/// A node and its weight.
pub(super) type WeightedShare = (Share<f64>, f64);

/// The energy fractions z₁ = zξ, z₂ = zξ̄ and z₃ = z̄. Parton 3 is the quark.
#[derive(Clone, Copy, Debug)]
pub struct Fractions<T> {
    pub(super) z: T,
    pub(super) xi: Share<T>,
    pub(super) z1: Share<T>,
    pub(super) z2: Share<T>,
    pub(super) z3: T,
}

impl<T: Number> Fractions<T> {
    /// Partons 1 and 2 take z, and share it as ξ to ξ̄.
    #[inline(always)]
    pub fn new(z: Share<T>, xi: Share<T>) -> Self {
        let (z1, z2, z3) = (z.x * xi.x, z.x * xi.bar, z.bar);
        Self { z: z.x, xi, z1: Share { x: z1, bar: z2 + z3 }, z2: Share { x: z2, bar: z1 + z3 }, z3 }
    }

    /// The same fractions with partons 1 and 2 exchanged.
    #[inline(always)]
    pub(super) fn swapped(&self) -> Self {
        Self { xi: Share { x: self.xi.bar, bar: self.xi.x }, z1: self.z2, z2: self.z1, ..*self }
    }
}

/// A point of phase space. Whatever vanishes with z has had z divided out, so z = 0 is a point too.
#[derive(Clone, Copy, Debug)]
pub struct Point<T> {
    pub(super) fractions: Fractions<T>,
    pub(super) r: Share<T>,
    /// sin²(φ/2).
    pub(super) azimuth: Share<T>,
    /// θ₁₂².
    pub(super) d: T,
    /// s/z.
    pub(super) s: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> Point<T> {
    /// `azimuth` is sin²(φ/2).
    #[inline(always)]
    pub fn new(fractions: Fractions<T>, r: Share<T>, azimuth: Share<T>) -> Self {
        let Fractions { xi, z1, z3, .. } = fractions;
        let d = r.bar.square() + 4.0 * r.x * azimuth.x;
        let s = z1.x * xi.bar * d + z3 * (xi.x + xi.bar * r.x.square());
        Self { fractions, r, azimuth, d, s }
    }

    /// M/z², the phase space with the square of the propagator.
    #[inline(always)]
    pub fn measure(&self) -> T {
        let Fractions { xi, z3, .. } = self.fractions;
        8.0 * xi.x * xi.bar * z3 * self.r.x / self.s.square()
    }
}
