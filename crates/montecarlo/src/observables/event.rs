//! An event as an observable sees it, with its exact thrust axis.

use numeric_literals::replace_float_literals;

use crate::partons::{Four, Three};
use crate::simd::value::Value;

/// A parton's light-cone components along the thrust axis, in units of Q. Their product is k_T².
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct LightCone<T> {
    /// E − |p_z|, which is kept positive.
    pub small: T,
    /// E + |p_z|.
    pub large: T,
}

mod sealed {
    pub trait Sealed {}

    impl<T> Sealed for super::Three<T> {}
    impl<T> Sealed for super::Four<T> {}
}

/// Three or four massless partons in their rest frame.
pub trait Event<T: Value>: Copy + sealed::Sealed {
    /// How many.
    fn partons(&self) -> usize;

    /// 2pᵢ·pₖ/Q², counting partons from 0.
    fn invariant(&self, i: usize, k: usize) -> T;

    /// Eᵢ/Q.
    #[inline(always)]
    fn energy(&self, i: usize) -> T {
        let mut twice = T::decimal(0.0);
        for k in 0..self.partons() {
            twice += self.invariant(i, k);
        }
        T::decimal(0.5) * twice
    }

    /// The components of the partons, in no order. One that always lies on the thrust axis is left out.
    fn light_cone(&self) -> impl AsRef<[LightCone<T>]>;
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Value> Event<T> for Three<T> {
    #[inline(always)]
    fn partons(&self) -> usize {
        3
    }

    #[inline(always)]
    fn invariant(&self, i: usize, k: usize) -> T {
        self.matrix()[i][k]
    }

    /// The pair of least mass shares a hemisphere.
    #[inline(always)]
    fn light_cone(&self) -> impl AsRef<[LightCone<T>]> {
        let (lesser, greater) = (self.y13.at_most(self.y23), self.y13.at_least(self.y23));
        let (mass, other) = (lesser.at_most(self.y12), lesser.at_least(self.y12));
        let scale = 1.0 / (greater + other);
        let (z, z_bar) = (scale * greater, scale * other);
        [LightCone::new(mass * z_bar, z), LightCone::new(mass * z, z_bar)]
    }
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Value> Event<T> for Four<T> {
    #[inline(always)]
    fn partons(&self) -> usize {
        4
    }

    #[inline(always)]
    fn invariant(&self, i: usize, k: usize) -> T {
        self.matrix()[i][k]
    }

    #[inline(always)]
    fn light_cone(&self) -> impl AsRef<[LightCone<T>]> {
        let Four { s12, s13, s14, s23, s24, s34 } = *self;
        // The axis lies along the sum of some momenta, so all seven splits are tried.
        let best = Split::alone(s23 + s24 + s34, [1.0, 0.0, 0.0])
            .or(Split::alone(s13 + s14 + s34, [0.0, 1.0, 0.0]))
            .or(Split::alone(s12 + s14 + s24, [0.0, 0.0, 1.0]))
            .or(Split::alone(s12 + s13 + s23, [1.0, 1.0, 1.0]))
            .or(Split::pairs(s12, s34, [1.0, 1.0, 0.0]))
            .or(Split::pairs(s13, s24, [1.0, 0.0, 1.0]))
            .or(Split::pairs(s23, s14, [0.0, 1.0, 1.0]));

        // 2p·P of each parton with the hemisphere away from parton 4, and with the one that holds it.
        let [a1, a2, a3] = best.away;
        let (b1, b2, b3) = (1.0 - a1, 1.0 - a2, 1.0 - a3);
        let away =
            [a2 * s12 + a3 * s13, a1 * s12 + a3 * s23, a1 * s13 + a2 * s23, a1 * s14 + a2 * s24 + a3 * s34];
        let with = [
            b2 * s12 + b3 * s13 + s14,
            b1 * s12 + b3 * s23 + s24,
            b1 * s13 + b2 * s23 + s34,
            b1 * s14 + b2 * s24 + b3 * s34,
        ];
        let (away_mass, with_mass) =
            (a1 * away[0] + a2 * a3 * s23, b1 * (b2 * s12 + b3 * s13) + b2 * b3 * s23 + with[3]);

        // The hemispheres' own components, over T.
        let thrust = (1.0 - best.deficit).sqrt();
        let (sum, difference, scale) = (0.5 * (1.0 + thrust), 0.5 * (away_mass - with_mass), 1.0 / thrust);
        let (away_large, with_large) = (scale * (sum + difference), scale * (sum - difference));
        let (away_small, with_small) =
            (scale.square() * away_mass / away_large, scale.square() * with_mass / with_large);
        macro_rules! parton {
            ($i:literal) => {
                LightCone::new(
                    away[$i] * with_large - with[$i] * away_small,
                    with[$i] * away_large - away[$i] * with_small,
                )
            };
        }
        [parton!(0), parton!(1), parton!(2), parton!(3)]
    }
}

impl<T: Value> LightCone<T> {
    #[inline(always)]
    fn new(plus: T, minus: T) -> Self {
        Self { small: plus.at_most(minus).at_least(T::decimal(1e-150)), large: plus.at_least(minus) }
    }
}

/// Four partons, divided between two hemispheres.
#[derive(Clone, Copy)]
struct Split<T> {
    /// 1 − T², which stays accurate when it is small.
    deficit: T,
    /// 1 for each of the first three partons that is not with the fourth; else 0.
    away: [T; 3],
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Value> Split<T> {
    /// One parton against three of this squared mass.
    #[inline(always)]
    fn alone(mass: T, away: [T; 3]) -> Self {
        Self { deficit: mass * (2.0 - mass), away }
    }

    #[inline(always)]
    fn pairs(first: T, second: T, away: [T; 3]) -> Self {
        Self { deficit: 2.0 * (first + second) - (first - second).square(), away }
    }

    /// The one of larger thrust.
    #[inline(always)]
    fn or(self, other: Self) -> Self {
        let (own, rival) = (self.deficit, other.deficit);
        let away = [
            own.if_below(rival, self.away[0], other.away[0]),
            own.if_below(rival, self.away[1], other.away[1]),
            own.if_below(rival, self.away[2], other.away[2]),
        ];
        Self { deficit: own.at_most(rival), away }
    }
}
