//! ₂F₁(1, b; b + 3; −1) by Pfaff's transformation.

use numeric_literals::replace_float_literals;

use crate::Real;

/// ½ ₂F₁(1, 3; b + 3; ½), whose terms are positive and about halve.
#[replace_float_literals(T::decimal(literal))]
pub(in crate::special) fn pfaff_series<T: Real>(b: T) -> T {
    let (mut term, mut sum, mut rounded_away) = (0.5, 0.5, 0.0);
    let (mut k, negligible) = (3.0, T::epsilon() / 8.0);
    while term > negligible {
        term *= k / (2.0 * (b + k));
        let next = sum + term;
        rounded_away += (sum - next) + term;
        sum = next;
        k += 1.0;
    }
    sum + rounded_away
}
