//! The largest angularities, and those of symmetric final states (Eqs. 3.22 and 5.3, App. D).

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
///
/// The true one is [`four_parton_maximum`].
#[replace_float_literals(T::decimal(literal))]
pub fn tetrahedron<T: Real>(a: &Angularity) -> T {
    let a = a.to::<T>();
    (1.0 - 3.0.sqrt() / 3.0).powf(1.0 - a) * (2.0 / 3.0).powf(a / 2.0)
}

/// The largest τ_a of four partons: the endpoint at O(αs²).
///
/// The tetrahedron of Eq. (3.22) gives it only for a > −0.03. Below that, it belongs to one parton on the
/// thrust axis against three at cos ϑ = 1/√6. No search has found more for −1.5 ≤ a ≤ 0.5.
#[replace_float_literals(T::decimal(literal))]
pub fn four_parton_maximum<T: Real>(a: &Angularity) -> T {
    let tripod = ((6.0.sqrt() - 1.0) / (6.0.sqrt() + 1.0)).powf(1.0 - a.to::<T>() / 2.0);
    tripod.max(tetrahedron(a))
}

/// The older name of [`tetrahedron`]. For a < −0.03 this is less than [`four_parton_maximum`].
#[doc(hidden)]
pub fn four_partons<T: Real>(a: &Angularity) -> T {
    tetrahedron(a)
}

/// τ_a of a spherical final state, Eq. (5.3).
#[replace_float_literals(T::decimal(literal))]
pub fn spherical<T: Special>(a: &Angularity) -> T {
    let a = a.to::<T>();
    (-a / 2.0).alternating_2f1() / (2.0 - a / 2.0)
}

/// [`three_partons`], [`tetrahedron`] and [`spherical`], as in Fig. 20.
pub fn all<T: Special>(a: &Angularity) -> [T; 3] {
    [three_partons(a), tetrahedron(a), spherical(a)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_endpoint_is_the_angularity_of_a_tripod() {
        // Eq. (1.1): three partons balance the momentum of the one on the axis, which adds nothing.
        let (a, cosine) = (-1.0, 1.0 / 6_f64.sqrt());
        let (energy, sine) = (1.0 / (1.0 + cosine), (1.0 - cosine * cosine).sqrt());
        let expected = energy * sine.powf(a) * (1.0 - cosine).powf(1.0 - a);
        approx::assert_relative_eq!(
            four_parton_maximum::<f64>(&Angularity::new(a).unwrap()),
            expected,
            max_relative = 1e-14
        );
    }
}
