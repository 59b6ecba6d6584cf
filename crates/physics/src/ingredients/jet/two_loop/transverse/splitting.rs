//! The 1 → 3 splitting functions of Catani and Grazzini, and their limits. Parton 3 is the quark.

use pulp::Simd;

use super::double_double::DoubleDouble;
use super::kinematics::{Jet, Momentum, Parton};

/// ab, na, id and nf.
pub(super) struct Splitting<S: Simd> {
    pub(super) abelian: DoubleDouble<S>,
    pub(super) non_abelian: DoubleDouble<S>,
    pub(super) identical: DoubleDouble<S>,
    pub(super) quark_pair: DoubleDouble<S>,
}

impl<S: Simd> Splitting<S> {
    #[inline(always)]
    pub(super) fn at(jet: &Jet<S>, [first, second, quark]: [&Parton<S>; 3]) -> Self {
        let (z3, u12, q) = (quark.z, quark.u, 1.0 + quark.z.square());
        let difference = first.z - second.z;
        let skew = 2.0 * (second.opening - first.opening) / quark.pair_mass;
        let spin = 1.0 + ((difference - skew) * quark.by_bar).square();
        let quark_pair = u12 * ((4.0 * z3 + difference.square()) * quark.by_bar + quark.bar) - spin;

        let (mut abelian, mut twice_non_abelian, mut identical) = (q.constant(0.0), spin, q.constant(0.0));
        for (one, two) in [(first, second), (second, first)] {
            let (u13, u23, cube) = (two.u, one.u, two.bar.square() * two.bar);
            let ladder = 0.5 * z3 * q * u23;
            let e = u13 * (ladder + z3 * one.bar + cube) * (first.by_z * second.by_z);
            let of_u12 = one.z * (1.0 + one.bar.square()) - two.z * (6.0 * two.bar + two.z.square());
            abelian += e - u13 * one.pair_mass * jet.by_mass;
            twice_non_abelian += u12 * u13 * (q * two.by_z + (1.0 + two.bar.square()) * quark.by_bar) - e
                + (u12 * of_u12 + u13 * (cube + z3.square() - two.z)) * two.by_z * quark.by_bar;
            identical += u13
                * (2.0 * (quark.pair_mass * jet.by_mass - one.z * two.by_bar)
                    + (q - ladder * two.by_bar) * one.by_bar);
        }
        Self { abelian, non_abelian: 0.5 * twice_non_abelian, identical, quark_pair }
    }
}

/// na₀/c² and nf₀/c²: what na/s² and nf/s² become when partons 1 and 2 are both soft.
#[inline(always)]
pub(super) fn double_soft<S: Simd>(
    [first, second]: [&Momentum<S>; 2],
    pair_mass: DoubleDouble<S>,
) -> [DoubleDouble<S>; 2] {
    let (c, by_a) = (first.plus + second.plus, 1.0 / (first.minus + second.minus));
    let c_by_mass = c / pair_mass;
    let delta_squared = ((second.minus * first.plus - first.minus * second.plus) * by_a / pair_mass).square();
    let mut non_abelian = 2.0 * delta_squared;
    for (one, two) in [(first, second), (second, first)] {
        let (v1, v2, by_a2) = (c / one.plus, c / two.plus, 1.0 / two.minus);
        non_abelian += c_by_mass * v1 * (by_a2 + by_a) - 0.5 * v1 * (2.0 + v2) * by_a2 / one.minus
            + (c_by_mass * (one.minus - 3.0 * two.minus) + v1) * by_a2 * by_a;
    }
    let by_c_squared = 1.0 / c.square();
    [non_abelian * by_c_squared, 4.0 * (c_by_mass * by_a - delta_squared) * by_c_squared]
}

/// W: parton 1 is emitted, and then parton 2 at r times its angle. In the place of a step at r = 1
/// it has the factor 1/(1 + r²), which leaves the integral as it is.
#[inline(always)]
pub(super) fn iterated<S: Simd>([one, two, quark]: [&Parton<S>; 3]) -> DoubleDouble<S> {
    let splittings = (1.0 + one.bar.square()) * (1.0 + (quark.z * one.by_bar).square());
    let poles = quark.z * one.u * two.u * one.by_z * two.by_z;
    splittings * poles * (two.opening / (one.opening + two.opening))
}
