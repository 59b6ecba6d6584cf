//! The angularities of symmetric final states (Eqs. 3.22 and 5.3, App. D).

use numeric_literals::replace_float_literals;
use numerics::Real;
use numerics::special::Special;

use crate::observable::angularity::Angularity;

/// τ_a of three partons at 120°: the endpoint at O(αs) for a ≳ −2.6.
#[replace_float_literals(T::decimal(literal))]
pub fn three_partons<T: Real>(a: &Angularity) -> T {
    (1.0 / 3.0).powf(1.0 - a.to::<T>() / 2.0)
}

/// τ_a of four partons at the corners of a tetrahedron, Eq. (3.22): the paper's endpoint at O(αs²).
#[replace_float_literals(T::decimal(literal))]
pub fn four_partons<T: Real>(a: &Angularity) -> T {
    let a = a.to::<T>();
    (1.0 - 3.0.sqrt() / 3.0).powf(1.0 - a) * (2.0 / 3.0).powf(a / 2.0)
}

/// τ_a of a spherical final state, Eq. (5.3).
#[replace_float_literals(T::decimal(literal))]
pub fn spherical<T: Special>(a: &Angularity) -> T {
    let a = a.to::<T>();
    (-a / 2.0).alternating_2f1() / (2.0 - a / 2.0)
}

/// The three of them, as in Fig. 20.
pub fn all<T: Special>(a: &Angularity) -> [T; 3] {
    [three_partons(a), four_partons(a), spherical(a)]
}
