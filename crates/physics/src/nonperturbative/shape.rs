//! The non-perturbative shape function f_mod, Eqs. (4.2) and (4.3).
//!
//! It is handled in y = 4k/λ, where f_mod(k) dk = w(y) dy and the first basis function gives w = y³e⁻ʸ/6.

use numeric_literals::replace_float_literals;
use numerics::quadrature::{integrate, legendre_pair};
use numerics::{Error, Real, Result, Series, polynomial, sum};

/// The shape function for one set of basis coefficients bₙ, without its width λ.
///
/// ```
/// let shape = physics::Shape::new(&[1.0])?;
/// let (k, lambda) = (0.3, 0.6_f64);
/// let expected = 128.0 / 3.0 * k * k * k * (-4.0 * k / lambda).exp() / lambda.powi(4);
/// assert!((shape.f_mod(k, lambda) - expected).abs() < 1e-14);
/// # Ok::<(), physics::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Shape<T> {
    /// bₙ √(2n + 1), with Σ bₙ² = 1.
    weights: Vec<T>,
    first_moment: T,
}

impl<T: Real<Scalar = T>> Shape<T> {
    /// The most basis functions.
    pub const MOST_TERMS: usize = 6;

    /// The shape with the coefficients b₀, b₁, …, rescaled so that Σ bₙ² = 1. The paper takes `[1]`.
    ///
    /// # Errors
    /// For too many coefficients, or if they cannot be normalised.
    #[replace_float_literals(T::decimal(literal))]
    pub fn new(basis: &[T]) -> Result<Self> {
        let norm = sum(basis.iter().map(|b| b.square())).sqrt();
        if basis.len() > Self::MOST_TERMS || !(norm > 0.0 && norm.is_finite()) {
            let given = Vec::from_iter(basis.iter().map(|b| b.to_f64()));
            let valid = format!("1 to {} finite coefficients, not all zero", Self::MOST_TERMS);
            return Err(Error::out_of_range("shape basis", format!("{given:?}"), valid));
        }
        let weights = basis.iter().enumerate().map(|(n, &b)| b / norm * T::count(2 * n + 1).sqrt()).collect();
        let mut shape = Self { weights, first_moment: 1.0 };
        if !shape.is_first_basis_function() {
            let [mean] = integrate(|x: T, rest| [x / rest.powi(3) * shape.density::<T>(x / rest)[0]])?;
            shape.first_moment = mean / 4.0;
        }
        Ok(shape)
    }

    /// ∫ dk k f_mod(k), in units of λ: 1 for the first basis function.
    pub fn first_moment(&self) -> T {
        self.first_moment
    }

    /// f_mod(k) for the width `lambda`; zero for k ≤ 0.
    #[replace_float_literals(T::decimal(literal))]
    pub fn f_mod(&self, k: T, lambda: T) -> T {
        if k > 0.0 { 4.0 / lambda * self.density(4.0 * k / lambda)[0] } else { 0.0 }
    }

    pub(crate) fn terms(&self) -> usize {
        self.weights.len()
    }

    pub(crate) fn is_first_basis_function(&self) -> bool {
        self.terms() == 1
    }

    /// w(y), w′(y) and w″(y).
    #[inline]
    #[replace_float_literals(U::decimal(literal))]
    pub(crate) fn density<U: Real<Scalar = T>>(&self, y: U) -> [U; 3] {
        if !self.is_first_basis_function() {
            let [value, slope, half_curvature] =
                self.general_density(Series::<U, 3>::variable(y)).coefficients();
            return [value, slope, 2.0 * half_curvature];
        }
        let common = y * (-y).exp() * (1.0 / 6.0);
        [common * y * y, common * y * (3.0 - y), common * (6.0 - y * (6.0 - y))]
    }

    #[replace_float_literals(U::decimal(literal))]
    fn general_density<U: Real<Scalar = T>>(&self, y: U) -> U {
        let decay = (-y).exp();
        let g = 1.0 - 2.0 * decay * polynomial(&[1.0, 1.0, 1.0 / 2.0, 1.0 / 6.0], y);
        let terms = self
            .weights
            .iter()
            .enumerate()
            .map(|(n, &weight)| U::from_scalar(weight) * legendre_pair(n, g).0);
        y.powi(3) * decay / 6.0 * sum(terms).square()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_basis_function_has_the_derivatives_of_the_general_form() {
        let [first, general] = [&[1.0][..], &[1.0, 0.0]].map(|basis| Shape::new(basis).unwrap());
        for y in [0.3, 2.5, 11.0] {
            approx::assert_relative_eq!(first.density(y)[..], general.density(y)[..], max_relative = 1e-13);
        }
    }
}
