//! The four-parton trees when 3 and 4 are both soft (Catani and Grazzini, Nucl. Phys. B570 (2000) 287).

use numeric_literals::replace_float_literals;
use numerics::Number;

use crate::partons::Four;

/// The limits of `non_abelian` and of `second_pair`.
#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn double_soft<T: Number>(Four { s12, s13, s14, s23, s24, s34 }: Four<T>) -> [T; 2] {
    let (direct, crossed) = (s13 * s24, s14 * s23);
    let (sum, each, both) = (direct + crossed, 1.0 / (direct * crossed), 1.0 / ((s13 + s14) * (s23 + s24)));
    let propagator = 1.0 / s34;
    let spin = 2.0 * ((direct - crossed) * both * propagator).square();
    let eikonal = s12 * each * (2.0 - sum * both) * (sum * propagator - s12);
    let pair = 2.0 * s12 * both * propagator;
    [eikonal + spin - 2.0 * pair, pair - spin]
}
