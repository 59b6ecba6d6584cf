//! The derivatives ∂_Ω that stand for logarithms after the inverse Laplace transform, Eqs. (2.2) and (2.30).

use std::array;

use numerics::special::Special;
use numerics::{Number, Real, Series, sum};

/// A polynomial in a logarithm, or in the operator that stands for it. Two loops reach degree four.
pub(crate) type LogPolynomial<T> = Series<T, 5>;

/// 𝒢(Ω + ε) = e^(γ(Ω+ε))/Γ(1 − Ω − ε). Its coefficients give Eq. (2.30), with no poles to cancel.
pub fn curly_g<T: Special>(omega: T) -> Series<T, 5> {
    taylor_of_curly_g(omega)
}

/// [`curly_g`] with any number of terms.
pub(crate) fn taylor_of_curly_g<T: Special, const N: usize>(omega: T) -> Series<T, N> {
    Series::variable(omega).scale(T::euler_gamma()).exp() * reciprocal_gamma_below(T::decimal(1.0) - omega)
}

/// 1/Γ(x − ε).
pub(crate) fn reciprocal_gamma_below<T: Special, const N: usize>(x: T) -> Series<T, N> {
    let mut taylor = [x; N];
    x.reciprocal_gamma_taylor(&mut taylor);
    Series::new(array::from_fn(|n| if n % 2 == 0 { taylor[n] } else { -taylor[n] }))
}

/// An operator in D = ∂_Ω + ℓ applied to a function of Ω, given by its Taylor series.
/// The result is a polynomial in ℓ = ln(1/τ).
pub(crate) fn apply<T: Real, const N: usize>(operator: Series<T, N>, function: Series<T, N>) -> [T; N] {
    let (operator, taylor) = (operator.coefficients(), function.coefficients());
    // Dⁿ f = Σₘ ℓᵐ (n!/m!) f⁽ⁿ⁻ᵐ⁾/(n − m)!
    array::from_fn(|m| sum((m..N).map(|n| T::count((m + 1..=n).product()) * operator[n] * taylor[n - m])))
}
