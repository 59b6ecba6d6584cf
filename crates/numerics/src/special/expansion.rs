//! The special functions of a power series, from their Taylor coefficients at its constant term.

use super::domain::MAX_TERMS;
use super::double::pfaff_series;
use super::function::Special;
use crate::{Number, Real, Series};

impl<T: Special, const N: usize> Special for Series<T, N> {
    fn reciprocal_gamma_taylor(self, out: &mut [Self]) {
        let mut buffer = [T::decimal(0.0); MAX_TERMS];
        let Some(taylor) = buffer.get_mut(..out.len() + N - 1) else {
            return out.fill(Self::new([T::decimal(f64::NAN); N]));
        };
        constant_term(self).reciprocal_gamma_taylor(taylor);
        for (n, coefficient) in out.iter_mut().enumerate() {
            *coefficient = self.compose(|k| T::count(binomial(n + k, k)) * taylor[n + k]);
        }
    }

    fn polygamma(self, n: u32) -> Self {
        let derivative = |k: usize| constant_term(self).polygamma(n.saturating_add(k as u32));
        self.compose(|k| (2..=k).fold(derivative(k), |c, j| c / T::count(j)))
    }

    fn dilog(self) -> Self {
        Self::constant(constant_term(self).dilog()) + integral_from_constant_term(self, dilog_slope)
    }

    fn gamma_difference(c: T::Scalar, x1: Self, x2: Self) -> Self {
        let power = Self::from_scalar(c) - Self::decimal(1.0);
        let integrand = |t: Self| (power * t.abs().ln() - t).exp();
        Self::constant(T::gamma_difference(c, constant_term(x1), constant_term(x2)))
            + (integral_from_constant_term(x2, integrand) - integral_from_constant_term(x1, integrand))
    }

    fn alternating_2f1(self) -> Self {
        T::rests_on("the tail of a series for the derivatives of ₂F₁");
        let value = constant_term(self).alternating_2f1();
        if value.is_finite() { pfaff_series(self) } else { Self::new([value; N]) }
    }
}

fn constant_term<T: Real, const N: usize>(x: Series<T, N>) -> T {
    x.coefficients()[0]
}

fn binomial(n: usize, k: usize) -> usize {
    (0..k).fold(1, |product, j| product * (n - j) / (j + 1))
}

/// ∫ f(t) dt from the constant term of x to x.
fn integral_from_constant_term<T: Real, const N: usize>(
    x: Series<T, N>,
    f: impl Fn(Series<T, N>) -> Series<T, N>,
) -> Series<T, N> {
    let slope = f(Series::variable(constant_term(x))).coefficients();
    x.compose(|k| if k == 0 { T::decimal(0.0) } else { slope[k - 1] / T::count(k) })
}

/// −ln|1 − x|/x.
fn dilog_slope<T: Real, const N: usize>(x: Series<T, N>) -> Series<T, N> {
    let one = Series::decimal(1.0);
    if x.abs() > Series::decimal(0.25) {
        return -(one - x).abs().ln() / x;
    }
    // The quotient's derivatives cancel at small x; its power series does not.
    T::rests_on("the tail of a series for the derivatives of Li₂");
    let terms = T::bits() as usize / 2 + 4 * N;
    (1..=terms).rev().fold(Series::decimal(0.0), |sum, k| sum * x + Series::constant(T::count(k).powi(-1)))
}
