//! `f64` against MPFR, on edge cases and at seeded random points.

use numerics::{Big, Real};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::call::Call::{Dilog, GammaDifference, Hypergeometric, Polygamma, ReciprocalGamma};
use super::call::{Call, Subject};
use crate::Finding;
use crate::Kind::Rounding;
use crate::agreement::Agreement;

/// A function's edge cases, and a draw of one random point in each of its regimes.
struct Sweep {
    name: &'static str,
    edges: &'static [Call<f64>],
    draw: fn(&mut Points) -> Vec<Call<f64>>,
}

const SWEEPS: [Sweep; 5] = [
    Sweep {
        name: "ψ⁽ⁿ⁾",
        edges: &[
            Polygamma(1, -14.5),
            Polygamma(2, -8.5),
            Polygamma(0, -1e-17),
            Polygamma(0, 7.0),
            Polygamma(0, 1.461_632_144_968_362_2),
            Polygamma(0, 1e-300),
            Polygamma(1, 1e300),
            Polygamma(3, -1e15 - 0.125),
            Polygamma(100, -0.5),
            Polygamma(100, 1e4),
        ],
        draw: |points| {
            vec![
                Polygamma(points.whole(0, 8) as u32, points.between(-20.0, 20.0)),
                Polygamma(points.whole(9, 99) as u32, points.between(1.0, 150.0)),
                Polygamma(points.whole(9, 30) as u32, points.between(-50.0, 1.0)),
                Polygamma(points.whole(0, 10) as u32, points.decades(-20.0, 20.0)),
                Polygamma(points.whole(0, 10) as u32, points.whole(-40, 0) / 2.0 + points.nudge()),
            ]
        },
    },
    Sweep {
        name: "1/Γ and seven derivatives",
        edges: &[
            ReciprocalGamma(0, 0.0),
            ReciprocalGamma(0, -7.0),
            ReciprocalGamma(0, 1e-300),
            ReciprocalGamma(0, 170.0),
            ReciprocalGamma(0, -169.5),
            ReciprocalGamma(5, 1.0),
            ReciprocalGamma(5, 3.5),
        ],
        draw: |points| {
            vec![
                ReciprocalGamma(points.whole(0, 7) as usize, points.between(-10.0, 12.0)),
                ReciprocalGamma(points.whole(0, 7) as usize, points.between(-160.0, 160.0)),
                ReciprocalGamma(points.whole(0, 7) as usize, points.whole(-12, 3)),
                ReciprocalGamma(points.whole(0, 7) as usize, points.whole(-12, 3) + points.nudge()),
            ]
        },
    },
    Sweep {
        name: "Li₂",
        edges: &[
            Dilog(-1.08371e-8),
            Dilog(0.0),
            Dilog(1.0),
            Dilog(-1.0),
            Dilog(0.5),
            Dilog(2.0),
            Dilog(-1e308),
        ],
        draw: |points| {
            vec![
                Dilog(points.between(-3.0, 14.0)),
                Dilog(points.sign() * points.decades(-30.0, 30.0)),
                Dilog(1.0 + points.nudge()),
            ]
        },
    },
    Sweep {
        name: "incomplete-gamma differences",
        edges: &[
            GammaDifference(-1.0, -1.0, -2.0),
            GammaDifference(3.0, -0.1, -0.3),
            GammaDifference(-0.3289, -3.0, -7.5),
            GammaDifference(0.5, 3.0, 3.000_000_1),
            GammaDifference(0.0, 1e-300, 1e3),
            GammaDifference(1e-300, -2.0, -1e-300),
            GammaDifference(-1.33, -5.0, -5.0),
            GammaDifference(-100.0, -1.0, -700.0),
            GammaDifference(100.0, 1e-3, 1e3),
        ],
        draw: |points| {
            let (sign, x) = (points.sign(), points.decades(-2.0, 2.0));
            let limits = [(); 3].map(|()| [(); 2].map(|()| sign * points.decades(-2.0, 2.0)));
            vec![
                GammaDifference(points.between(-6.0, 6.0), limits[0][0], limits[0][1]),
                GammaDifference(points.whole(-8, 8), limits[1][0], limits[1][1]),
                GammaDifference(points.between(-100.0, 100.0), limits[2][0], limits[2][1]),
                GammaDifference(
                    points.whole(-5, 3) + points.nudge(),
                    sign * x,
                    sign * x * (1.0 + points.nudge()),
                ),
            ]
        },
    },
    Sweep {
        name: "₂F₁ of Eq. 5.3",
        edges: &[Hypergeometric(-0.5), Hypergeometric(0.0), Hypergeometric(1e-20), Hypergeometric(100.0)],
        draw: |points| vec![Hypergeometric(points.between(-0.5, 10.0))],
    },
];

pub(super) fn findings(subject: Subject, draws: usize) -> Vec<Finding> {
    let finding = |sweep: &Sweep| {
        let (mut agreement, mut points) = (Agreement::default(), Points(ChaCha8Rng::seed_from_u64(1)));
        for call in sweep.edges.iter().copied().chain((0..draws).flat_map(|_| (sweep.draw)(&mut points))) {
            let expected = (subject.precise)(call.to_big());
            agreement.compare_on_scale(
                &(subject.double)(call),
                &expected,
                &call.scale(expected.to_f64()),
                call,
            );
        }
        agreement.verdict(Rounding, format!("{} in f64 against MPFR", sweep.name), 14.0)
    };
    Big::with_bits(80, || SWEEPS.iter().map(finding).collect())
}

struct Points(ChaCha8Rng);

impl Points {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0.random_range(low..high)
    }

    fn whole(&mut self, low: i32, high: i32) -> f64 {
        self.0.random_range(low..=high).into()
    }

    fn decades(&mut self, low: f64, high: f64) -> f64 {
        10_f64.powf(self.between(low, high))
    }

    fn sign(&mut self) -> f64 {
        2.0 * self.whole(0, 1) - 1.0
    }

    /// A small step to either side.
    fn nudge(&mut self) -> f64 {
        self.sign() * self.decades(-14.0, -1.0)
    }
}
