//! Two emissions one after the other, which is what the abelian term becomes at r → 0.

use numeric_literals::replace_float_literals;
use numerics::Number;

use super::kinematics::Fractions;
use super::observable::Observable;

/// W: the product of two one-loop splittings, with z₁ and then x₂ = z₂/z̄₁.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub fn iterated_weight<T: Number>(&Fractions { xi, z1, z3, .. }: &Fractions<T>, r: T) -> T {
    8.0 * (1.0 + z1.bar.square()) * (1.0 + (z3 / z1.bar).square()) / (xi.x * xi.bar * r)
}

/// L′: the logarithm if the two emissions add their angularities and their masses.
#[derive(Clone, Copy, Debug)]
pub struct IteratedLog<T> {
    /// g(z₁)/z and g(x₂)/z, with g(x) = x x̄ (x^b + x̄^b).
    angularities: [T; 2],
    /// z₁z̄₁/z and x₂x̄₂/z.
    masses: [T; 2],
    half_j: T,
    root: T,
}

impl<T: Number> IteratedLog<T> {
    /// All that does not depend on r.
    #[inline(always)]
    pub fn new(observable: &Observable<T>, &Fractions { xi, z1, z2, z3, .. }: &Fractions<T>) -> Self {
        let Observable { b, half_j, root, .. } = *observable;
        let (x2, x2_bar) = (z2.x / z1.bar, z3 / z1.bar);
        let masses = [xi.x * z1.bar, xi.bar / z1.bar * x2_bar];
        let angularities =
            [masses[0] * (z1.x.powf(b) + z1.bar.powf(b)), masses[1] * (x2.powf(b) + x2_bar.powf(b))];
        Self { angularities, masses, half_j, root }
    }

    /// The same logarithm in another number type.
    #[inline(always)]
    pub(super) fn map<U>(&self, convert: impl Fn(T) -> U) -> IteratedLog<U> {
        let Self { angularities: [g1, g2], masses: [m1, m2], half_j, root } = *self;
        let (angularities, masses) = ([convert(g1), convert(g2)], [convert(m1), convert(m2)]);
        IteratedLog { angularities, masses, half_j: convert(half_j), root: convert(root) }
    }

    /// L′ at the angle r.
    #[inline(always)]
    pub fn at(&self, r: T) -> T {
        let Self { angularities: [g1, g2], masses: [m1, m2], half_j, root } = *self;
        root * (g1 + g2 * r.square().powf(half_j)).ln() - (m1 + m2 * r.square()).ln()
    }
}
