//! The C_F² part of q q̄ g g, less a model of two independent emissions.
//!
//! The model is the product of two Born terms, and its event shape is the sum of theirs. It cancels
//! the soft and collinear singularities, and also nearly all of the ln⁴τ that would drown the
//! remainder. Its own integral is the convolution of the first order with itself.

use numeric_literals::replace_float_literals;
use numerics::Number;

use super::maps::{Azimuth, ImportanceMaps, emission};
use crate::amplitudes::one_loop::Laurent;
use crate::amplitudes::tree::{abelian, born};
use crate::partons::{Four, Three};
use crate::simd::value::Value;

/// A four-parton event and its counter-event, with their weights.
#[derive(Clone, Copy, Debug)]
pub struct Point<T> {
    /// The partons.
    pub partons: Four<T>,
    /// Their weight.
    pub weight: T,
    /// The two emissions of the model.
    pub emissions: [Three<T>; 2],
    /// The weight to subtract.
    pub counterweight: T,
}

/// The point at these coordinates of the unit cube.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub fn sample<T: Value>([side, energy, mass, share, azimuth]: [T; 5]) -> Point<T> {
    // The model fails only where the first gluon is hard, so soft ones are drawn rarely.
    let (mut importance, signed) = (ImportanceMaps(2.0), 2.0 * side - 1.0);
    let angle_log = importance.logarithm(signed.at_least(-signed), 22.0, 3.0);
    let energy_root = importance.bend(energy, 2.2, 0.1);
    let energy_log = -3.0 * energy_root.ln();
    let Three { y12, y13: near, y23: far } = emission(energy_log, angle_log);
    let first = Three { y12, y13: signed.if_below(0.0, far, near), y23: signed.if_below(0.0, near, far) };
    let first_jacobian = near * far * 3.0 / energy_root;

    // The logarithm of the second mass follows a logistic law around that of the first.
    let centre = energy_log + angle_log;
    let width = 2.0 + 0.06 * centre;
    let odds = (-centre / width).exp();
    let mass_log = centre + width * ((odds + mass) / (1.0 - mass)).ln();
    let mass_jacobian = width * (1.0 + odds) / ((odds + mass) * (1.0 - mass));
    let share = importance.bend(share, 0.5, 0.4);
    let second = emission(mass_log * share, mass_log * (1.0 - share));
    let second_jacobian = (second.y13 + second.y23) * second.y13 * mass_log * mass_jacobian;

    let point = emit(first, second, importance.bend(azimuth, 0.8, 1.3));
    // Further on, products of invariants would underflow. Nothing is left of the integrand by then.
    let (jacobian, depth) = (importance.0 * first_jacobian * second_jacobian, centre + mass_log);
    let weight = depth.if_below(200.0, point.weight * jacobian, 0.0);
    Point { weight, counterweight: depth.if_below(200.0, point.counterweight * jacobian, 0.0), ..point }
}

/// Lets the quark of `first` emit gluon 4, against the antiquark, as `second` says.
///
/// The map is Catani and Seymour's. The weights multiply dy₁₃ dy₂₃ of both and the azimuth's coordinate.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub fn emit<T: Number>(first: Three<T>, second: Three<T>, azimuth: T) -> Point<T> {
    let (azimuth, recoil) = (Azimuth::new(azimuth), second.y12 + second.y23);
    let (y, z, z_bar) = (second.y13, second.y12 / recoil, second.y23 / recoil);
    let (along, across, quark, gluon) = (first.y13.sqrt(), (y * first.y23).sqrt(), z.sqrt(), z_bar.sqrt());
    let interference = 4.0 * along * across * quark * gluon;
    let partons = Four {
        s12: first.y12 * second.y12,
        s13: (quark * along - gluon * across).square() + interference * azimuth.cos_half.square(),
        s14: first.y12 * second.y13,
        s23: first.y23 * recoil,
        s24: first.y12 * second.y23,
        s34: (gluon * along - quark * across).square() + interference * azimuth.sin_half.square(),
    };

    let Four { s12, s13, s14, s23, s24, s34 } = partons;
    let quarks = [s12 + s13 + s14, s12 + s23 + s24];
    let (third, fourth) =
        (softness(quarks, s13 + s23 + s34, [s13, s23]), softness(quarks, s14 + s24 + s34, [s14, s24]));
    let (model_third, model_fourth) = (own_softness(first), own_softness(second));
    // Two quarks can emit, and either gluon can be the softer; the gluons are identical.
    let common = 2.0 * azimuth.jacobian * second.y23 / (second.y13 + second.y23);
    Point {
        partons,
        weight: common * first.y12 * abelian(partons) * (fourth / (third + fourth)),
        emissions: [first, second],
        counterweight: common * born(first) * born(second) * (model_fourth / (model_third + model_fourth)),
    }
}

/// Large for a gluon that is soft or close to a quark. Emitting the softer gluon hardly moves the other.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn softness<T: Number>([x1, x2]: [T; 2], energy: T, [s1, s2]: [T; 2]) -> T {
    (x1 + energy) * (1.0 / s1) + (x2 + energy) * (1.0 / s2)
}

#[inline(always)]
fn own_softness<T: Number>(Three { y12, y13, y23 }: Three<T>) -> T {
    softness([y12 + y13, y12 + y23], y13 + y23, [y13, y23])
}

/// The Born term integrated over the second emission, given ln y₁₂ of the first.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub(super) fn integrated<T: Number>(l12: T, pi2: T) -> Laurent<T> {
    Laurent::new(2.0, 3.0, 19.0 / 2.0 - pi2).at_scale(l12)
}
