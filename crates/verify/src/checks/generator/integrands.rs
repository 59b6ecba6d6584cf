//! The generator's weights, point by point.

use std::array;

use montecarlo::channels::{born, gluon, quark};
use montecarlo::matrix::one_loop::Laurent;
use montecarlo::partons::{Four, Three};
use montecarlo::{Angularities, Event, Observables, Value};
use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Big, Number, Real};
use physics::{Angularity, Colour};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::COLOURS;
use crate::Finding;
use crate::Kind::{Independent, Rounding};
use crate::agreement::Agreement;

/// How close to a limit the high-precision checks go. Corrections are of the order of its square root.
const NEAR: f64 = 1e-40;
const LIMIT_DIGITS: f64 = 18.0;

/// Weights and observables in `f64` against 128 bits. `spoil` acts on each `f64` result.
pub(super) fn rounding(spoil: fn(f64) -> f64) -> [Finding; 3] {
    let [mut bulk, mut at_cut, mut shapes] = array::from_fn(|_| Agreement::default());
    let (mut random, observables) = (ChaCha8Rng::seed_from_u64(1), Angularities::new(&Angularity::paper()));
    for _ in 0..24 {
        let point: [f64; 5] = array::from_fn(|_| f64::from(1 + random.next_u32() % 63) / 64.0);
        let (fast, precise) = (results(point, &observables), results(point.map(Big::decimal), &observables));
        // The colours of one event share a scale, since any of them can pass through zero.
        for (fast, precise) in fast.0.iter().zip(&precise.0) {
            let scale = precise.iter().fold(0.0, |scale, weight| weight.to_f64().abs() + scale) + 1e-3;
            for (&fast, precise) in fast.iter().zip(precise) {
                bulk.compare_on_scale(&spoil(fast), precise, &scale, format_args!("{point:?}"));
            }
        }
        for (&fast, precise) in fast.1.iter().zip(&precise.1) {
            shapes.compare(&spoil(fast), precise, format_args!("τ = {fast:.1e}"));
        }
        let point = [point[0], 1e-5, point[2], point[3], point[4]];
        let (fast, precise) = (gluon::sample(point), gluon::sample(point.map(Big::decimal)));
        at_cut.compare(&spoil(fast.weight.ca), &precise.weight.ca, format_args!("{point:?}"));
    }
    [
        bulk.verdict(Rounding, "matrix elements and weights: f64 against MPFR", 10.0),
        at_cut.verdict(Rounding, "the same at the technical cut", 4.0),
        // A quark next to the axis costs τ_½ a relative 10⁻¹² τ^(−1/4), and these points reach τ = 10⁻²⁰.
        shapes.verdict(Rounding, "τ_a of four partons: f64 against MPFR", 7.0),
    ]
}

/// The weights of all channels at one point, and the angularities of its four-parton events.
fn results<T: Value + Special>(point: [T; 5], observables: &Angularities) -> ([Vec<T>; 4], Vec<T>) {
    let (quark, gluon) = (quark::sample(point), gluon::sample(point));
    let born = born::sample([point[0], point[1]], T::pi().square(), T::dilog);
    let mut shapes = Vec::new();
    // A split can end outside phase space, and then has no weight.
    for partons in [quark.partons, gluon.partons].into_iter().filter(|partons| partons.s12.to_f64() > 0.0) {
        observables.measure(partons, |_, value| shapes.push(value));
    }
    let weights = [
        vec![quark.weight, quark.counterweight],
        [gluon.weight.to_array(), gluon.counterweight.to_array()].concat(),
        born.second_order.to_array().to_vec(),
        vec![born.first_order],
    ];
    (weights, shapes)
}

#[replace_float_literals(Big::decimal(literal))]
fn partons(y13: Big, y23: Big) -> Three<Big> {
    Three { y12: 1.0 - y13 - y23, y13, y23 }
}

#[replace_float_literals(Big::decimal(literal))]
pub(super) fn quark_limits(emit: fn(Three<Big>, Three<Big>, Big) -> quark::Point<Big>) -> Finding {
    let (mut agreement, near) = (Agreement::default(), Big::decimal(NEAR));
    for (name, first, second) in [
        ("collinear to the quark", partons(0.2, 0.45), partons(near, 0.3)),
        ("collinear to the quark", partons(0.6, 0.01), partons(near, 0.9)),
        ("soft", partons(0.2, 0.45), partons(near, 3.0 * near)),
        ("soft and collinear", partons(0.7, 0.1), partons(near.square(), near)),
        ("both soft", partons(2.0 * near, 5.0 * near), partons(near, 3.0 * near)),
    ] {
        for azimuth in [0.1, 0.7] {
            let point = emit(first, second, azimuth);
            agreement.compare(&point.counterweight, &point.weight, name);
        }
    }
    agreement.verdict(Independent, "C_F² counterterm in every soft and collinear limit", LIMIT_DIGITS)
}

#[replace_float_literals(Big::decimal(literal))]
pub(super) fn gluon_limits(split: fn(Three<Big>, Big, Big, Big) -> gluon::Point<Big>) -> Finding {
    let (mut agreement, near) = (Agreement::default(), Big::decimal(NEAR));
    // A soft quark is no singularity, so the soft limit has one colour only.
    for (name, parents, fraction, radius, colours) in [
        ("collinear", partons(0.2, 0.45), 0.3, near.sqrt(), 1..3),
        ("collinear", partons(0.6, 0.01), 0.8, near.sqrt(), 1..3),
        ("soft", partons(0.2, 0.45), near, 0.6, 1..2),
        ("soft and collinear", partons(0.1, 0.7), near, near.sqrt(), 1..2),
        ("both soft", partons(near.square(), near), 0.4, 0.7, 1..3),
    ] {
        for (azimuth, colour) in colours.flat_map(|colour| [(0.1, colour), (0.7, colour)]) {
            let point = split(parents, fraction, radius, azimuth);
            let (counter, real) = (point.counterweight.to_array()[colour], point.weight.to_array()[colour]);
            agreement.compare(&counter, &real, format_args!("{name}, {}", COLOURS[colour]));
        }
    }
    agreement.verdict(Independent, "C_A and n_f counterterms in every limit, with spin", LIMIT_DIGITS)
}

/// Against the splitting function q → q̄ q q of Catani and Grazzini.
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn identical_quarks(interference: fn(Four<Big>) -> Big) -> Finding {
    let (mut agreement, near) = (Agreement::default(), Big::decimal(NEAR));
    for (z1, z2) in [(0.2, 0.3), (0.6, 0.15)] {
        let (z3, [s12, s13, s23]) = (1.0 - z1 - z2, [3.0, 2.0, 4.0].map(|s| s * near));
        let s = s12 + s13 + s23;
        let half = |z: Big, twin: Big, pair: Big, other: Big| {
            let hard = (1.0 + z3.square()) / (1.0 - z);
            2.0 * s12 / pair + s / pair * (hard - 2.0 * z / (1.0 - twin))
                - s.square() / (pair * other) * z3 / 2.0 * hard / (1.0 - twin)
        };
        let splitting = (half(z1, z2, s13, s23) + half(z2, z1, s23, s13)) / s.square();
        agreement.compare(
            &interference(Four { s12, s13, s23, s14: z1, s24: z2, s34: z3 }),
            &splitting,
            "three collinear",
        );
    }
    agreement.verdict(Independent, "identical quarks against their splitting function", LIMIT_DIGITS)
}

#[replace_float_literals(Big::decimal(literal))]
pub(super) fn poles(subtracted: fn([Big; 3], Big) -> Colour<Laurent<Big>>, digits: f64) -> Finding {
    let mut agreement = Agreement::default();
    for event in [partons(0.2, 0.45), partons(1e-9, 0.9)] {
        let logs = [(0, 1), (0, 2), (1, 2)].map(|(i, k)| event.invariant(i, k).ln());
        for (sum, colour) in subtracted(logs, Big::pi().square()).to_array().iter().zip(COLOURS) {
            agreement.compare_on_scale(&sum.double, &0.0, &1.0, format_args!("1/ε², {colour}"));
            agreement.compare_on_scale(&sum.single, &0.0, &1.0, format_args!("1/ε, {colour}"));
        }
    }
    agreement.verdict(Independent, "the loop's poles cancel the counterterms'", digits)
}

#[cfg(test)]
mod tests {
    use montecarlo::matrix::{one_loop, tree};

    use super::*;
    use crate::Status;

    #[test]
    fn broken_integrands_fail() {
        let findings = Big::with_bits(400, || {
            let others = [
                quark_limits(|first, second, azimuth| quark::Point {
                    counterweight: quark::emit(second, first, azimuth).counterweight,
                    ..quark::emit(first, second, azimuth)
                }),
                // The wrong azimuth spoils the spin correlation.
                gluon_limits(|parents, fraction, radius, azimuth| gluon::Point {
                    counterweight: gluon::split(parents, fraction, radius, azimuth.square()).counterweight,
                    ..gluon::split(parents, fraction, radius, azimuth)
                }),
                identical_quarks(tree::second_pair),
                poles(one_loop::factorising, 30.0),
            ];
            [&rounding(|x| x * 1.001)[..], &others].concat()
        });
        for finding in findings {
            assert_eq!(finding.status, Status::Fail, "{}", finding.check);
        }
    }
}
