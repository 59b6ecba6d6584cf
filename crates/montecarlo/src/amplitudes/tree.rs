//! Trees with three and four partons.
//!
//! When parton 4 is emitted along parton 1, a four-parton tree tends to `born` × P(z)/s₁₄.

use numeric_literals::replace_float_literals;
use numerics::Number;

use crate::partons::{Four, Three};

/// q q̄ g: the coefficient of C_F dy₁₃ dy₂₃.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn born<T: Number>(Three { y12, y13, y23 }: Three<T>) -> T {
    (y13.square() + y23.square() + 2.0 * y12) / (y13 * y23)
}

/// The excess of gluons polarised in the event's plane over those polarised across it.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn polarised<T: Number>(Three { y12, y13, y23 }: Three<T>) -> T {
    2.0 * y12 / (y13 * y23)
}

/// Sums a class of graphs over the exchanges 1 ↔ 2 and 3 ↔ 4.
macro_rules! exchanged {
    ($graphs:ident, $partons:expr) => {
        $graphs($partons)
            + $graphs($partons.relabelled(2, 1, 3, 4))
            + $graphs($partons.relabelled(1, 2, 4, 3))
            + $graphs($partons.relabelled(2, 1, 4, 3))
    };
}

/// q q̄ g g: the coefficient of C_F², without the ½ for identical gluons.
#[inline(always)]
pub(crate) fn abelian<T: Number>(partons: Four<T>) -> T {
    exchanged!(planar, partons) + exchanged!(crossed, partons)
}

/// q q̄ g g: the coefficient of C_F C_A, without the ½ for identical gluons.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn non_abelian<T: Number>(partons: Four<T>) -> T {
    exchanged!(one_gluon_vertex, partons) + two_gluon_vertices(partons) - 0.5 * exchanged!(crossed, partons)
}

/// The propagators 1/s₁₃₄ and 1/s₂₃₄, and the combination s₁₃s₂₄ − s₁₄s₂₃.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn shared<T: Number>(Four { s13, s14, s23, s24, s34, .. }: Four<T>) -> (T, T, T) {
    (1.0 / (s13 + s14 + s34), 1.0 / (s23 + s24 + s34), s13 * s24 - s14 * s23)
}

/// Class A, of colour C_F².
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn planar<T: Number>(partons: Four<T>) -> T {
    let (Four { s12, s13, s14, s23, s24, s34 }, (u134, u234, delta)) = (partons, shared(partons));
    let (u13, u24, outer) = (1.0 / s13, 1.0 / s24, s14 + s23);
    let both_lines = s12.square() * (s12 + s13 + s24 + 2.0 * (outer + s34))
        + s12 * (s13 * (s14 - s24) + s23 * s24 + outer.square())
        + 0.5 * (s12 * s34 * (s34 + 3.0 * outer) - delta * (s34 + outer));
    let one_line = s34 * (s12 + s24) + s12 * s13 + delta;
    u13 * (u24 * (u134 * (u234 * both_lines + 2.0 * s23 * (s12 + s24 + s34 + outer)) + 0.5 * s34)
        + u134.square() * one_line)
}

/// Class B, of colour C_F (C_F − C_A/2).
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn crossed<T: Number>(partons: Four<T>) -> T {
    let (Four { s12, s13, s14, s23, s24, s34 }, (u134, u234, _)) = (partons, shared(partons));
    let (u13, u14, u23, u24) = (1.0 / s13, 1.0 / s14, 1.0 / s23, 1.0 / s24);
    let (s123, s124) = (s12 + (s13 + s23), s12 + (s14 + s24));
    let one_line = u23 * (s12 * (s34 * (s14 + s24) + 2.0 * s14 * s24) + s13 * s24 * (s14 - s24))
        - (s13 * (2.0 * (s12 + s24) + s23) + s14.square());
    let both_lines = u134 * u234 * (s123 + (s14 + s24) + 2.0 * s34) + 0.5 * u13 * u23 * s123;
    u14 * (u13 * u134 * one_line + u24 * s12 * s124 * both_lines)
}

/// The part of class C, of colour C_F C_A, that is linear in the three-gluon vertex.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn one_gluon_vertex<T: Number>(partons: Four<T>) -> T {
    let (Four { s12, s13, s14, s23, s24, s34 }, (u134, u234, delta)) = (partons, shared(partons));
    let other_line = s12
        * (2.0 * s12 * (s14 - s13 - s34)
            + s34 * (3.0 * (s34 + s24) + 2.0 * s13 + 6.0 * s14 - s23)
            + 2.0 * (s13 * (s24 - s13) + s14 * (s14 + 3.0 * s23 + 2.0 * s24)))
        - delta * (3.0 * (s34 + s23) + 2.0 * s14 + s24);
    let both_lines = s12
        * (2.0 * (s12 + s34) * (s34 + s13 + s14)
            + 2.0 * s13 * (s12 + 2.0 * (s14 + s23) + s24)
            + 2.0 * s14 * (s34 + s14 + s23 + 2.0 * s24)
            + s34 * s24)
        + s13
            * (2.0 * (s34 * (2.0 * s23 - s24) + s14 * (s23 - s24)) + 4.0 * s23 * (s23 + s24) - s24.square())
        + s14 * s23 * (2.0 * s23 + 3.0 * s24);
    let same_line = s12 * (s34 * (s34 + 2.0 * s13 + s14) + s13 * (s14 - s13))
        + s34 * (s23 * (s13 - s14) - 2.0 * s24 * (s13 + s14))
        - s23 * (s13.square() + s14.square())
        - 2.0 * s24 * (2.0 * s13 * (s13 + s14) + s14.square());
    0.25 * u134
        * (1.0 / s13)
        * (1.0 / s34)
        * (u234 * other_line + (1.0 / s24) * both_lines - 2.0 * u134 * same_line)
}

/// The rest of class C, summed over the exchanges.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn two_gluon_vertices<T: Number>(partons: Four<T>) -> T {
    #[inline(always)]
    fn same_line<T: Number>(partons: Four<T>) -> T {
        let (Four { s12, s13, s14, s23, s24, s34 }, (u134, _, delta)) = (partons, shared(partons));
        let sum = s13 + s14;
        let numerator = 0.5 * s12 * (s34 * (s34 - 4.0 * sum) - sum.square() - 4.0 * s13 * s14)
            - s34 * (sum * (s23 + s24) + s13 * s23 + s14 * s24)
            + (s13 - s14) * delta;
        numerator * u134.square()
    }

    let (Four { s12, s13, s14, s23, s24, s34 }, (u134, u234, delta)) = (partons, shared(partons));
    let both_lines = s12 * s34 * (4.0 * s12 + 5.0 * s34 + 2.0 * (s13 + s14 + s23 + s24))
        - s12 * (s13 * s23 + s14 * s24 + 3.0 * (s13 * s24 + s14 * s23))
        - delta * (s13 - s14 - s23 + s24);
    (same_line(partons) + same_line(partons.relabelled(2, 1, 3, 4)) - u134 * u234 * both_lines)
        * (1.0 / s34).square()
}

/// q q̄ q′ q̄′ with the pair (3, 4) from a gluon (class D): the coefficient of C_F T_F n_f.
///
/// Terms that are odd under 3 ↔ 4, to which no event shape is sensitive, are left out.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub fn second_pair<T: Number>(partons: Four<T>) -> T {
    #[inline(always)]
    fn same_line<T: Number>(partons: Four<T>) -> T {
        let (Four { s12, s13, s14, s23, s24, s34 }, (u134, _, delta)) = (partons, shared(partons));
        let numerator =
            s12 * (s34 * (s13 + s14) + 2.0 * s13 * s14) + s34 * (s13 * s23 + s14 * s24) - (s13 - s14) * delta;
        numerator * u134.square()
    }

    let (Four { s12, s13, s14, s23, s24, s34 }, (u134, u234, delta)) = (partons, shared(partons));
    let both_lines = s12 * s34 * (2.0 * (s12 + s34) + (s13 + s14 + s23 + s24))
        - 2.0 * s12 * (s13 * s24 + s14 * s23)
        - delta * (s13 - s14 - s23 + s24);
    (same_line(partons) + same_line(partons.relabelled(2, 1, 3, 4)) + u134 * u234 * both_lines)
        * (1.0 / s34).square()
}

/// The interference of identical quarks (class E): the coefficient of C_F (C_F − C_A/2).
///
/// Here 1 and 2 are the identical quarks, and 3 is the antiquark that pairs with either.
#[inline(always)]
pub fn identical_quarks<T: Number>(partons: Four<T>) -> T {
    #[inline(always)]
    #[replace_float_literals(T::decimal(literal))]
    fn graphs<T: Number>(partons: Four<T>) -> T {
        let (Four { s12, s13, s14, s23, s24, s34 }, (u134, u234, delta)) = (partons, shared(partons));
        let (u123, first, second) = (1.0 / (s12 + (s13 + s23)), s13 + s14, s23 + s24);
        u123 * u134 * (s12 * s34 * (first + s23 - s24) + delta * (first + second))
            - u123.square() * s12 * (s12 * s34 - (s13 + s23) * (s14 + s24))
            - u134 * u234 * first * second * s34
    }

    (graphs(partons) + graphs(partons.relabelled(2, 1, 3, 4))) / (partons.s13 * partons.s23)
}
