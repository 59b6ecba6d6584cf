//! Everything in which a gluon splits: C_F C_A, C_F T_F n_f and identical quarks.
//!
//! Parton 4 is placed by a point ζ of the plane on which the Born gluon lies at 0, the quark at 1 and
//! the antiquark at ∞. The counterterm is the whole double-soft limit, so no dipole has to cancel
//! another, and along a soft gluon's long range of rapidities only the observable's shift is left.

use numeric_literals::replace_float_literals;
use numerics::Number;
use physics::Colour;

use super::maps::{Azimuth, ImportanceMaps, emission};
use crate::amplitudes::one_loop::Laurent;
use crate::amplitudes::soft::double_soft;
use crate::amplitudes::tree::{born, identical_quarks, non_abelian, polarised, second_pair};
use crate::partons::{Four, Three};
use crate::simd::value::Value;

/// A four-parton event and its counter-event, with their weights.
#[derive(Clone, Copy, Debug)]
pub struct Point<T> {
    /// The partons.
    pub partons: Four<T>,
    /// Their weight.
    pub weight: Colour<T>,
    /// The partons before the gluon split.
    pub parents: Three<T>,
    /// The weight to subtract.
    pub counterweight: Colour<T>,
}

/// The point at these coordinates of the unit cube.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub fn sample<T: Value>([mass, radius, azimuth, fraction, share]: [T; 5]) -> Point<T> {
    let mut importance = ImportanceMaps(1.0);
    let (mass_log, share) = (importance.logarithm(mass, 20.0, 4.0), importance.bend(share, 0.4, 0.6));
    let parents = emission(mass_log * share, mass_log * (1.0 - share));
    let (radius, azimuth) = (importance.bend(radius, 1.3, 0.8), importance.bend(azimuth, 0.25, 1.6));
    let fraction_root = importance.bend(fraction, 1.5, 0.3);
    let point = split(parents, fraction_root.powi(3), radius, azimuth);
    let jacobian =
        importance.0 * (parents.y13 + parents.y23) * parents.y13 * mass_log * 3.0 * fraction_root.square();
    // Further on, products of invariants would underflow. No bin reaches so far.
    Point {
        weight: if_below(mass_log, 70.0, point.weight.scale(jacobian)),
        counterweight: if_below(mass_log, 70.0, point.counterweight.scale(jacobian)),
        ..point
    }
}

/// Splits the gluon, against the antiquark. `fraction` is about parton 4's share of the k_T.
///
/// The map is Catani and Seymour's. Koebe's function ζ = −4ξ/(1 − ξ)² takes ξ from the unit disc, and
/// its Jacobian absorbs the integrable peaks along both quarks. The weights multiply dy₁₃ dy₂₃ of the
/// parents, d`fraction`, d`radius` of ξ and the coordinate of its azimuth.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub fn split<T: Value>(parents: Three<T>, fraction: T, radius: T, azimuth: T) -> Point<T> {
    let Azimuth { cos_half, sin_half, jacobian } = Azimuth::new(azimuth);
    let rim = (1.0 - radius).square();
    let inverse = 1.0 / (rim + 4.0 * radius * sin_half.square());
    // |1 − ζ|, |ζ| and the phase of ζ.
    let to_quark = (rim + 4.0 * radius * cos_half.square()) * inverse;
    let to_gluon = 4.0 * radius * inverse;
    let cos = (2.0 * (1.0 + radius.square()) * sin_half.square() - rim) * inverse;
    let sin = 2.0 * sin_half * cos_half * (1.0 - radius.square()) * inverse;
    // Far from the gluon, a small fraction z̄ goes with a large k_T.
    let stretch = (1.0 + to_gluon.square()).sqrt();
    let norm = 1.0 / (fraction + stretch * (1.0 - fraction));
    let (z, z_bar) = (stretch * (1.0 - fraction) * norm, fraction * norm);
    // Either quark can be the one to recoil.
    let common = 2.0 * to_quark * 2.0 / radius * jacobian * stretch * norm.square();

    let Three { y12, y13, y23 } = parents;
    let y = to_gluon.square() * z_bar * y13 / (z * y12);
    let soft = Four {
        s12: y12,
        s13: y13 * ((z + z_bar * to_gluon * cos).square() + (z_bar * to_gluon * sin).square()) / z,
        s14: z_bar * y13 * to_quark.square(),
        s23: z * y23,
        s24: z_bar * y23,
        s34: y * y23,
    };
    let recoil = 1.0 - y;
    let partons = Four { s12: recoil * soft.s12, s23: recoil * soft.s23, s24: recoil * soft.s24, ..soft };
    let weight = shared_out(partons).scale(common * recoil * partons.s34);

    let ([gluons, pair], born, polarised) = (double_soft(soft), born(parents), polarised(parents));
    let scale = softer(soft) * soft.s34 * born / polarised;
    // A soft gluon is fully polarised, and a hard one is not. This term averages to zero.
    let spin = 2.0 * z.powi(3) * z_bar * (polarised - born) * (cos.square() - sin.square())
        / ((z.square() + z_bar.square()) * stretch.square());
    let counterweight = Colour { cf: 0.0, ca: scale * gluons + spin, nf: 2.0 * (scale * pair - spin) }
        .scale(common * y23 / (y13 + y23));
    // The counterterm goes on past y = 1, where phase space ends: that makes its integral simple.
    Point { partons, weight: if_below(y, 1.0, weight), parents, counterweight }
}

/// The share of the matrix elements in which 4 is the softer of the pair, and 2 the quark further from it.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn shared_out<T: Number>(partons: Four<T>) -> Colour<T> {
    let Four { s13, s14, s23, s24, .. } = partons;
    let (softer, further) = (softer(partons), (s23 + s24) / (s13 + s14 + s23 + s24));
    let mut identical = 0.0;
    for labels in [partons.relabelled(3, 1, 4, 2), partons.relabelled(3, 2, 4, 1)] {
        identical += further * paired(labels);
    }
    Colour {
        cf: identical,
        ca: further * softer * non_abelian(partons) - 0.5 * identical,
        nf: 2.0 * further * softer * second_pair(partons),
    }
}

/// Parton 3's share of the two k_T². It goes from 1 when parton 4 is soft to 0 when 3 is.
#[inline(always)]
fn softer<T: Number>(Four { s13, s14, s23, s24, .. }: Four<T>) -> T {
    s13 * s23 / (s13 * s23 + s14 * s24)
}

/// The share of the interference in which the antiquark 3 is closer to the quark 1 than to its twin.
#[inline(always)]
fn paired<T: Number>(partons: Four<T>) -> T {
    identical_quarks(partons) * partons.s23 / (partons.s13 + partons.s23)
}

/// `weight` where `x` < `limit`, and zero elsewhere.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn if_below<T: Value>(x: T, limit: T, weight: Colour<T>) -> Colour<T> {
    let Colour { cf, ca, nf } = weight;
    Colour { cf: x.if_below(limit, cf, 0.0), ca: x.if_below(limit, ca, 0.0), nf: x.if_below(limit, nf, 0.0) }
}

/// The C_A and T_F n_f counterterms integrated over the splitting, given ln k_T² = ln(y₁₃y₂₃/y₁₂).
///
/// They are the real part of the running coupling of Catani, Marchesini and Webber.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub(super) fn integrated<T: Number>(transverse_log: T, pi2: T) -> [Laurent<T>; 2] {
    [
        Laurent::new(1.0, 11.0 / 6.0, 67.0 / 18.0 - pi2 / 2.0).at_scale(transverse_log),
        Laurent::new(0.0, -2.0 / 3.0, -10.0 / 9.0).at_scale(transverse_log),
    ]
}
