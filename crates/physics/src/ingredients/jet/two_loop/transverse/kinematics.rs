//! Three partons whose transverse momenta about the jet axis form a triangle.
//!
//! They are sorted by transverse momentum, not by flavour. The smallest has k = e^(−t) and the angle
//! e^η. The middle one sets the units, k = θ = 1, and lies at the azimuth φ from it. The largest
//! balances them, and has the angle e^(η′).

use pulp::Simd;

use super::double_double::DoubleDouble;

/// The coordinates of the smallest parton. They fix the triangle.
#[derive(Clone, Copy, Debug)]
pub(super) struct Position {
    pub(super) t: f64,
    pub(super) eta: f64,
    pub(super) phi: f64,
}

/// What a parton needs no other to know.
#[derive(Clone, Copy)]
pub(super) struct Momentum<S: Simd> {
    pub(super) k: DoubleDouble<S>,
    pub(super) eta: DoubleDouble<S>,
    /// The large light-cone component, k/θ.
    pub(super) minus: DoubleDouble<S>,
    /// The small one, kθ.
    pub(super) plus: DoubleDouble<S>,
    log_minus: DoubleDouble<S>,
}

impl<S: Simd> Momentum<S> {
    #[inline(always)]
    fn new(k: DoubleDouble<S>, log_k: DoubleDouble<S>, eta: DoubleDouble<S>) -> Self {
        let theta = eta.exp();
        Self { k, eta, minus: k / theta, plus: k * theta, log_minus: log_k - eta }
    }
}

/// All that does not depend on η′.
pub(super) struct Triangle<S: Simd> {
    small: Momentum<S>,
    middle: Momentum<S>,
    largest_k: DoubleDouble<S>,
    log_largest_k: DoubleDouble<S>,
    /// The squared mass of the small and the middle parton.
    soft_pair_mass: DoubleDouble<S>,
    /// −2kᵢ·k′ of the small and of the middle parton with the largest. Both are positive.
    recoils: [DoubleDouble<S>; 2],
}

/// A parton in its jet.
#[derive(Clone, Copy)]
pub(super) struct Parton<S: Simd> {
    pub(super) momentum: Momentum<S>,
    /// The energy fraction z.
    pub(super) z: DoubleDouble<S>,
    pub(super) by_z: DoubleDouble<S>,
    pub(super) log_z: DoubleDouble<S>,
    /// z̄ = 1 − z.
    pub(super) bar: DoubleDouble<S>,
    pub(super) by_bar: DoubleDouble<S>,
    pub(super) log_bar: DoubleDouble<S>,
    /// The squared mass of the other two.
    pub(super) pair_mass: DoubleDouble<S>,
    /// s over that mass: u₂₃ for parton 1.
    pub(super) u: DoubleDouble<S>,
    /// The squared angle between the other two, up to a factor that all three share.
    pub(super) opening: DoubleDouble<S>,
    pub(super) log_opening: DoubleDouble<S>,
}

/// A point of phase space.
pub(super) struct Jet<S: Simd> {
    pub(super) partons: [Parton<S>; 3],
    /// T₁ = Σ kθ.
    pub(super) plus: DoubleDouble<S>,
    /// ln T₋₁, with T₋₁ = Σ k/θ.
    pub(super) log_minus: DoubleDouble<S>,
    /// 1/s, with s = T₁T₋₁.
    pub(super) by_mass: DoubleDouble<S>,
}

impl<S: Simd> Triangle<S> {
    /// A node may be rounded, but the subtractions cancel only if all else follows from it exactly.
    #[inline(always)]
    pub(super) fn new(simd: S, Position { t, eta, phi }: Position) -> Self {
        let log_y = DoubleDouble::splat(simd, -t);
        let (y, zero, one) = (log_y.exp(), log_y.constant(0.0), log_y.constant(1.0));
        let small = Momentum::new(y, log_y, y.constant(eta));
        let chord = y.constant(2.0 * (phi / 2.0).sin()).square();
        let projection = y * (2.0 + -chord);
        let recoils = [2.0 * y.square() + projection, 2.0 + projection];
        let largest_k = (0.5 * (recoils[0] + recoils[1])).sqrt();
        Self {
            small,
            middle: Momentum { k: one, eta: zero, minus: one, plus: one, log_minus: zero },
            largest_k,
            log_largest_k: largest_k.ln(),
            soft_pair_mass: (small.plus - y).normalised().square() / small.plus + y * chord,
            recoils,
        }
    }

    /// The jet in which the largest parton has this η′.
    #[inline(always)]
    pub(super) fn jet(&self, eta: DoubleDouble<S>) -> Jet<S> {
        let (small, middle) = (self.small, self.middle);
        let large = Momentum::new(self.largest_k, self.log_largest_k, eta);
        let (minus, plus) = (1.0 + small.minus + large.minus, 1.0 + small.plus + large.plus);
        let totals = Totals { by_minus: 1.0 / minus, log_minus: minus.ln(), mass: minus * plus };
        let with_middle = large.plus + large.minus + self.recoils[1];
        let with_small = small.plus * large.minus + small.minus * large.plus + self.recoils[0];
        let partons = [
            totals.parton(small, 1.0 + large.minus, with_middle),
            totals.parton(middle, small.minus + large.minus, with_small),
            totals.parton(large, 1.0 + small.minus, self.soft_pair_mass),
        ];

        Jet { partons, plus, log_minus: totals.log_minus, by_mass: 1.0 / totals.mass }
    }
}

struct Totals<S: Simd> {
    by_minus: DoubleDouble<S>,
    log_minus: DoubleDouble<S>,
    mass: DoubleDouble<S>,
}

impl<S: Simd> Totals<S> {
    #[inline(always)]
    fn parton(
        &self,
        momentum: Momentum<S>,
        pair_minus: DoubleDouble<S>,
        pair_mass: DoubleDouble<S>,
    ) -> Parton<S> {
        let (z, bar) = (momentum.minus * self.by_minus, pair_minus * self.by_minus);
        let opening = pair_mass * z;
        Parton {
            momentum,
            z,
            by_z: 1.0 / z,
            log_z: momentum.log_minus - self.log_minus,
            bar,
            by_bar: 1.0 / bar,
            log_bar: bar.ln(),
            pair_mass,
            u: self.mass / pair_mass,
            opening,
            log_opening: opening.ln(),
        }
    }
}
