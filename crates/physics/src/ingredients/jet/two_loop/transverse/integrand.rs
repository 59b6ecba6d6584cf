//! The integrand of I₄: each splitting function times its logarithm, less the limits.

use pulp::Simd;

use super::double_double::DoubleDouble;
use super::kinematics::{Jet, Parton};
use super::splitting::{Splitting, double_soft, iterated};
use crate::qcd::colour::Colour;

/// The exponents of one angularity.
pub(super) struct Exponents<S: Simd> {
    /// b = 1 − a.
    b: DoubleDouble<S>,
    /// j/2, with j = 2 − a.
    half_j: DoubleDouble<S>,
    two_by_j: DoubleDouble<S>,
    a_by_j: DoubleDouble<S>,
}

/// The powers of one parton's variables.
#[derive(Clone, Copy)]
struct Powers<S: Simd> {
    /// kθ^b, its share of the angularity.
    tau: DoubleDouble<S>,
    /// z^b.
    z: DoubleDouble<S>,
    /// z̄^b.
    bar: DoubleDouble<S>,
}

impl<S: Simd> Exponents<S> {
    #[inline(always)]
    pub(super) fn new(simd: S, a: f64) -> Self {
        let a = DoubleDouble::splat(simd, a);
        let j = 2.0 + -a;
        Self { b: 1.0 + -a, half_j: 0.5 * j, two_by_j: 2.0 / j, a_by_j: a / j }
    }

    /// L = (2/j) ln T_b − ln T₁ − (a/j) ln T₋₁, for any set of partons.
    #[inline(always)]
    fn logarithm(
        &self,
        tau: DoubleDouble<S>,
        plus: DoubleDouble<S>,
        log_minus: DoubleDouble<S>,
    ) -> DoubleDouble<S> {
        self.two_by_j * tau.ln() - plus.ln() - self.a_by_j * log_minus
    }

    /// L′, if parton 1 is emitted first. `ratio` is r^j.
    #[inline(always)]
    fn iterated_logarithm(
        &self,
        [one, two, quark]: [&Parton<S>; 3],
        powers: [&Powers<S>; 3],
        ratio: DoubleDouble<S>,
    ) -> DoubleDouble<S> {
        let (first, second) = (one.z * one.bar, two.z * quark.z * one.by_bar.square());
        let tau = first * (powers[0].z + powers[0].bar)
            + second * ratio * ((powers[1].z + powers[2].z) / powers[0].bar);
        self.two_by_j * tau.ln() - (first + second * (one.opening / two.opening)).ln()
    }

    /// The density in dt dφ dη dη′ over 8y²/π, summed over which parton is the quark.
    #[inline(always)]
    pub(super) fn density(&self, jet: &Jet<S>) -> Colour<DoubleDouble<S>> {
        let zero = self.b.constant(0.0);
        let mut powers = [Powers { tau: zero, z: zero, bar: zero }; 3];
        for (powers, Parton { momentum, log_z, log_bar, .. }) in powers.iter_mut().zip(&jet.partons) {
            let tau = momentum.k * (self.b * momentum.eta).exp();
            *powers = Powers { tau, z: (self.b * *log_z).exp(), bar: (self.b * *log_bar).exp() };
        }
        let whole = self.logarithm(powers[0].tau + powers[1].tau + powers[2].tau, jet.plus, jet.log_minus);
        let propagator = jet.by_mass.square();

        let mut sum = Colour::from([zero; 3]);
        for (m, n, q) in [(1, 2, 0), (2, 0, 1), (0, 1, 2)] {
            let [one, two, quark] = [&jet.partons[m], &jet.partons[n], &jet.partons[q]];
            let (first, second, third) = (&powers[m], &powers[n], &powers[q]);

            let merged =
                self.a_by_j * (quark.log_z + quark.log_bar) + self.two_by_j * (third.z + third.bar).ln();
            let pair_plus = one.momentum.plus + two.momentum.plus;
            let soft =
                quark.z * self.logarithm(first.tau + second.tau, pair_plus, quark.log_bar + jet.log_minus);
            let ratio = (self.half_j * (one.log_opening - two.log_opening)).exp();
            let in_a_row = iterated([one, two, quark])
                * self.iterated_logarithm([one, two, quark], [first, second, third], ratio)
                + iterated([two, one, quark])
                    * self.iterated_logarithm([two, one, quark], [second, first, third], 1.0 / ratio);

            let Splitting { abelian, non_abelian, identical, quark_pair } =
                Splitting::at(jet, [one, two, quark]);
            let [soft_non_abelian, soft_quark_pair] =
                double_soft([&one.momentum, &two.momentum], quark.pair_mass);
            let resolved = whole - merged;
            sum.cf += propagator * ((abelian + identical) * whole - in_a_row);
            sum.ca +=
                propagator * (non_abelian * resolved - 0.5 * identical * whole) - soft_non_abelian * soft;
            sum.nf += propagator * quark_pair * resolved - soft_quark_pair * soft;
        }
        sum
    }
}
