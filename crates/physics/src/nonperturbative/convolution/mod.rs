//! The convolution with the renormalon-subtracted shape function, Eqs. (4.34) to (4.41).
//!
//! With y = 4k/λ, every term is ∫ dy σ(τ′) w⁽ᵐ⁾(y) at τ′ = τ − 2Δ_a/Q − y λ/4Q, for m = 0, 1, 2.

mod closed_form;
mod quadrature;

use std::array;

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Error, Number, Real, Result, Series, polynomial, sum};

pub(crate) use quadrature::Quadrature;

use crate::guards::rounded;
use crate::nonperturbative::shape::Shape;
use crate::resummation::inverse_laplace::{apply, taylor_of_curly_g};
use crate::resummation::product::{Operator, full_product};
use crate::resummation::singular::Singular;

/// The shape function at one τ: where it starts, how wide it is, and how much is subtracted.
pub(crate) struct Convolution<'a, T: Real> {
    pub(crate) shape: &'a Shape<T::Scalar>,
    pub(crate) quadrature: &'a Quadrature<T::Scalar>,
    /// τ − 2Δ_a/Q > 0, the largest τ′.
    pub(crate) reach: T,
    /// λ/4Q, the step in τ′ for a unit of y.
    pub(crate) width: T,
    /// The O(αs) and O(αs²) terms of 2δ_a, in units of y.
    pub(crate) shifts: [T; 2],
    /// The power of αs at which δ_a stops.
    pub(crate) subtraction_loops: usize,
    /// The power of αs at which the products of Eq. (4.41) are cut.
    pub(crate) product_loops: usize,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Special> Convolution<'_, T> {
    /// The coefficients of w, w′ and w″ in f_mod⁽⁰⁾ + f_mod⁽¹⁾ + … (Eq. 4.36), as far as they
    /// may multiply a term of order αs^`power`.
    fn subtracted(&self, power: usize) -> [T; 3] {
        let [first, second] = self.shifts;
        match self.subtraction_loops.min(self.product_loops.saturating_sub(power)) {
            0 => [1.0, 0.0, 0.0],
            1 => [1.0, -first, 0.0],
            _ => [1.0, -first - second, first.square() / 2.0],
        }
    }

    /// The smeared singular cumulant.
    pub(crate) fn singular(&self, singular: &Singular<T>) -> Result<T> {
        let smeared = match singular.operator {
            Operator::Expanded { powers, loops } => {
                let factors: [[T; 3]; 3] = array::from_fn(|power| self.subtracted(power));
                let operators = array::from_fn(|m| sum((0..=loops).map(|n| powers[n].scale(factors[n][m]))));
                self.applied(singular.omega, operators)
            }
            Operator::Full(functions) => {
                let product = full_product(functions);
                self.applied(singular.omega, self.subtracted(0).map(|factor| product.scale(factor)))
            }
        };
        Ok(singular.exponent.exp() * smeared?)
    }

    /// Whether a power τ′^(−Ω) is smeared in closed form, which carries derivatives of any order.
    pub(crate) fn has_closed_form(&self, omega: T) -> bool {
        self.shape.is_first_basis_function() && omega < 2.0
    }

    /// `operators[m]` is the polynomial in ∂_Ω that meets the m-th derivative of w.
    fn applied<const N: usize>(&self, omega: T, operators: [Series<T, N>; 3]) -> Result<T> {
        if self.has_closed_form(omega) {
            Ok(self.in_closed_form(omega, operators))
        } else {
            self.by_quadrature(omega, operators)
        }
    }

    /// ∂_Ω acts on τ′^(−Ω) 𝒢(Ω), whose convolution is known for any Ω, endpoint and all.
    fn in_closed_form<const N: usize>(&self, omega: T, operators: [Series<T, N>; 3]) -> T {
        let log = T::euler_gamma() - self.reach.ln();
        let prefactor = Series::variable(omega).scale(log).exp();
        let smeared = closed_form::smeared_power(omega, self.reach / self.width);
        sum((0..3).map(|m| apply(operators[m], prefactor * smeared[m])[0]))
    }

    fn by_quadrature<const N: usize>(&self, omega: T, operators: [Series<T, N>; 3]) -> Result<T> {
        if omega > T::decimal(Quadrature::<T::Scalar>::STEEPEST_POWER) {
            let valid =
                "Ω < 2, or Ω ≤ 0.75 with more than one shape basis function: μ_S is too far above μ_J";
            return Err(Error::out_of_range("Ω", rounded(omega.to_f64()), valid));
        }
        let curly_g = taylor_of_curly_g(omega);
        let logs = operators.map(|operator| apply(operator, curly_g));
        let mut total = 0.0;
        self.quadrature.visit_singular(self.reach, self.width, |tau, y, weight| {
            let (ell, density) = (T::from_scalar(-tau.ln()), self.shape.density(y));
            total += T::from_scalar(weight)
                * (omega * ell).exp()
                * sum((0..3).map(|m| polynomial(&logs[m], ell) * density[m]));
        });
        Ok(total / self.width)
    }

    /// The smeared remainder at O(αs) and at O(αs²). `terms` gives r_c¹ and r_c² at τ′, and `couplings[i][n]`
    /// is the factor that turns the n-th of them into a term of order αs^(i+1) (Eq. 3.25).
    pub(crate) fn remainder(
        &self,
        break_points: &[T::Scalar],
        terms: impl Fn(T::Scalar) -> [T::Scalar; 2],
        couplings: [[T; 2]; 2],
    ) -> [T; 2] {
        let factors = [self.subtracted(1), self.subtracted(2)];
        // Terms of order αs and higher never meet w″.
        let mut moments = [[0.0; 2]; 2];
        self.quadrature.visit_bounded(self.reach, self.width, break_points, |tau, y, weight| {
            let [value, slope, _] = self.shape.density(y);
            for (moment, term) in moments.iter_mut().zip(terms(tau)) {
                let weighted = T::from_scalar(weight * term);
                *moment = [moment[0] + weighted * value, moment[1] + weighted * slope];
            }
        });
        let order = |i: usize| {
            sum((0..2)
                .map(|n| couplings[i][n] * (factors[i][0] * moments[n][0] + factors[i][1] * moments[n][1])))
        };
        [order(0) / self.width, order(1) / self.width]
    }

    /// The smeared difference between a cumulant and the constant that it reaches at the last of the
    /// `break_points`, the first of which is 0. `deficits` gives that difference at any τ′, for each power of αs.
    pub(crate) fn deficit(&self, break_points: &[T::Scalar], deficits: impl Fn(T::Scalar) -> [T; 3]) -> T {
        let (factors, mut total) = ([0, 1, 2].map(|power| self.subtracted(power)), 0.0);
        self.quadrature.visit_below(self.reach, self.width, break_points, |tau, y, weight| {
            let (deficits, density) = (deficits(tau), self.shape.density(y));
            let term = |n: usize| deficits[n] * sum((0..3).map(|m| factors[n][m] * density[m]));
            total += T::from_scalar(weight) * sum((0..3).map(term));
        });
        total / self.width
    }
}
