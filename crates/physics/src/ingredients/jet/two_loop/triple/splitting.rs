//! The splitting functions of a quark into three partons (Catani and Grazzini, hep-ph/9810389), at ε = 0.

use numeric_literals::replace_float_literals;
use numerics::Number;

use super::kinematics::{Fractions, Point};

/// The four functions, each times z².
#[derive(Clone, Copy, Debug)]
pub struct Splitting<T> {
    /// Two gluons, C_F².
    pub abelian: T,
    /// Two gluons, C_F C_A.
    pub non_abelian: T,
    /// The interference of identical quarks, C_F (C_F − C_A/2).
    pub identical: T,
    /// A quark pair, C_F T_F n_f.
    pub quark_pair: T,
}

/// Ratios of invariants. The division by s₁₂ is the only one that changes with φ.
#[derive(Clone, Copy)]
struct Ratios<T> {
    /// z s/s₁₂.
    u12: T,
    /// s/s₁₃.
    u13: T,
    /// s/s₂₃.
    u23: T,
    /// s₁₂/s₁₃.
    s12_by_s13: T,
    /// s₂₃/s₁₃.
    s23_by_s13: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> Splitting<T> {
    /// The functions at one point.
    #[inline(always)]
    pub fn at(&Point { fractions, r, d, s, .. }: &Point<T>) -> Self {
        let Fractions { z, xi, z1, z2, z3 } = fractions;
        let (s12, s13, s23) = (z1.x * xi.bar * d, xi.x * z3, xi.bar * z3 * r.x.square());
        let (by_d, by_s13, by_s23) = (1.0 / d, 1.0 / s13, 1.0 / s23);
        let (u12, u13, u23) = (s * by_d * (1.0 / (xi.x * xi.bar)), s * by_s13, s * by_s23);
        let direct = Ratios { u12, u13, u23, s12_by_s13: s12 * by_s13, s23_by_s13: s23 * by_s13 };
        let crossed = Ratios { u12, u13: u23, u23: u13, s12_by_s13: s12 * by_s23, s23_by_s13: s13 * by_s23 };
        let (one, other) = (ordered(&fractions, direct), ordered(&fractions.swapped(), crossed));
        // z²(T + 1), with T the correlation of the pair's plane and the gluon's spin.
        let spin = (z1.x - z2.x - 2.0 * z3 * r.bar * (1.0 + r.x) * by_d).square() + z.square();
        Self {
            abelian: one.0 + other.0,
            non_abelian: one.1 + other.1 + 0.5 * spin,
            identical: one.2 + other.2,
            quark_pair: u12 * (4.0 * z3 + (z1.x - z2.x).square() + z.square()) - spin,
        }
    }
}

/// The abelian, non-abelian and identical terms for one order of partons 1 and 2.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn ordered<T: Number>(&Fractions { z, xi, z1, z2, z3 }: &Fractions<T>, ratios: Ratios<T>) -> (T, T, T) {
    let Ratios { u12, u13, u23, s12_by_s13, s23_by_s13 } = ratios;
    let (q, by_both, by_xi_bar) = (1.0 + z3.square(), 1.0 / (xi.x * xi.bar), 1.0 / xi.bar);
    let eikonal = u13 * (u23 * (0.5 * z3 * q * by_both) + (z3 * z1.bar + z2.bar.powi(3)) * by_both);
    let abelian = eikonal - z.square() * s23_by_s13;
    let non_abelian = u12 * u13 * (q * by_xi_bar + 1.0 + z2.bar.square())
        + u12 * (xi.x * by_xi_bar * (1.0 + z1.bar.square()) - 6.0 * z2.bar - z2.x.square())
        + u13 * ((z2.bar.powi(3) + z3.square() - z2.x) * by_xi_bar);
    let identical = 2.0 * s12_by_s13
        + u13 * (q / z1.bar - 2.0 * z1.x / z2.bar - u23 * (0.5 * z3 * q / (z1.bar * z2.bar)));
    (abelian, 0.5 * (non_abelian - eikonal), z.square() * identical)
}
