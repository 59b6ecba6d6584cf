//! Kinematics and matrix elements, against explicit four-vectors.

use std::array;

use montecarlo::channels::{gluon, quark};
use montecarlo::partons::Four;
use montecarlo::{Angularities, Observables};
use physics::second_order::endpoint;
use proptest::array::{uniform3, uniform5};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::angularities;

type Vector = [f64; 3];

const VALUES: [f64; 5] = [-1.5, -1.0, -0.5, 0.1, 0.5];

fn dot(p: Vector, q: Vector) -> f64 {
    (0..3).map(|k| p[k] * q[k]).sum()
}

/// Four momenta that balance, with energies that sum to 1.
fn balanced([p, q, r]: [Vector; 3]) -> [Vector; 4] {
    let momenta = [p, q, r, array::from_fn(|k| -p[k] - q[k] - r[k])];
    let energy: f64 = momenta.iter().map(|&p| dot(p, p).sqrt()).sum();
    momenta.map(|p| p.map(|component| component / energy))
}

fn invariants(p: [Vector; 4]) -> Four<f64> {
    let s = |i: usize, k: usize| 2.0 * ((dot(p[i], p[i]) * dot(p[k], p[k])).sqrt() - dot(p[i], p[k]));
    Four { s12: s(0, 1), s13: s(0, 2), s14: s(0, 3), s23: s(1, 2), s24: s(1, 3), s34: s(2, 3) }
}

/// Eq. (1.1), with the thrust axis from all sixteen choices of sign.
fn by_definition(momenta: [Vector; 4], a: f64) -> f64 {
    let signed = |signs: usize| {
        array::from_fn(|k| (0..4).map(|i| momenta[i][k] * ((signs >> i & 1) as f64 - 0.5)).sum())
    };
    let axis: Vector = (0..16).map(signed).max_by(|&p, &q| dot(p, p).total_cmp(&dot(q, q))).unwrap();
    let term = |p: Vector| {
        let (energy, along) = (dot(p, p).sqrt(), dot(p, axis).abs() / dot(axis, axis).sqrt());
        let transverse = (energy * energy - along * along).max(1e-300).sqrt();
        transverse * (transverse / (energy + along)).powf(1.0 - a)
    };
    momenta.map(term).iter().sum()
}

fn measured(partons: Four<f64>) -> [f64; 5] {
    let mut values = [0.0; 5];
    Angularities::new(&angularities(&VALUES)).measure(partons, |index, value| values[index] = value);
    values
}

/// Zero if the invariants belong to momenta in four dimensions that lie in a hyperplane, and else negative.
fn gram(Four { s12, s13, s14, s23, s24, s34 }: Four<f64>) -> f64 {
    let (x, y, z) = (s12 * s34, s13 * s24, s14 * s23);
    (x * x + y * y + z * z - 2.0 * (x * y + y * z + z * x)) / (x + y + z).powi(2)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn angularities_follow_their_definition_and_stay_below_the_endpoint(three in uniform3(uniform3(-1.0..1.0))) {
        let momenta = balanced(three);
        for (a, tau) in angularities(&VALUES).iter().zip(measured(invariants(momenta))) {
            prop_assert!((tau - by_definition(momenta, a.to())).abs() < 1e-10);
            prop_assert!(tau < endpoint::<f64>(a));
        }
    }

    #[test]
    fn both_maps_give_real_momenta(point in uniform5(0.001..0.999_f64)) {
        let split = gluon::sample(point);
        let inside = (split.weight.nf != 0.0).then_some(split.partons);
        for partons @ Four { s12, s13, s14, s23, s24, s34 } in inside.into_iter().chain([quark::sample(point).partons]) {
            prop_assert!((s12 + s13 + s14 + s23 + s24 + s34 - 1.0).abs() < 1e-14);
            prop_assert!([s12, s13, s14, s23, s24, s34].iter().all(|&s| s > 0.0) && gram(partons) < 1e-14);
        }
    }
}

#[test]
fn every_corner_and_edge_of_the_cube_has_finite_weights() {
    for index in 0..3_usize.pow(5) {
        let mut point: [f64; 5] =
            array::from_fn(|k| [1e-10, 0.5, 1.0 - 1e-10][index / 3_usize.pow(k as u32) % 3]);
        let quark = quark::sample(point);
        point[1] = point[1].max(1e-5);
        let gluon = gluon::sample(point);
        let weights = [
            &[quark.weight, quark.counterweight][..],
            &gluon.weight.to_array(),
            &gluon.counterweight.to_array(),
        ]
        .concat();
        assert!(weights.iter().all(|weight| weight.is_finite()), "{weights:?} at {point:?}");
    }
}
