//! Truncated power series: exact derivatives and expansions of any generic formula.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::number::assign_operators;
use crate::{Exact, Number, Real};

/// c₀ + c₁ε + … with `N ≥ 1` terms. Comparisons look at c₀ only.
///
/// ```
/// use numerics::{Number, Series};
/// let x = Series::<f64, 3>::variable(1.0);
/// assert_eq!(x.ln().coefficients(), [0.0, 1.0, -0.5]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Series<T, const N: usize>([T; N]);

// Plain loops, not iterator chains: this code is instantiated for every nesting of number types, and
// each closure would multiply the time that takes to compile.

/// A value with its first derivative.
pub type Dual<T> = Series<T, 2>;

impl<T: Real, const N: usize> Series<T, N> {
    /// The series with these coefficients.
    #[inline]
    pub fn new(coefficients: [T; N]) -> Self {
        Self(coefficients)
    }

    /// x, with no dependence on ε.
    #[inline]
    pub fn constant(x: T) -> Self {
        let mut c = [T::decimal(0.0); N];
        c[0] = x;
        Self(c)
    }

    /// x + ε.
    #[inline]
    pub fn variable(x: T) -> Self {
        let mut series = Self::constant(x);
        if N > 1 {
            series.0[1] = T::decimal(1.0);
        }
        series
    }

    /// c₀, c₁, ….
    #[inline]
    pub fn coefficients(self) -> [T; N] {
        self.0
    }

    /// Every coefficient times `factor`.
    #[inline]
    pub fn scale(mut self, factor: T) -> Self {
        for n in 0..N {
            self.0[n] *= factor;
        }
        self
    }

    /// f(self), from the Taylor coefficients f⁽ⁿ⁾(c₀)/n! for n < `N`.
    #[inline]
    pub(crate) fn compose(self, taylor: impl Fn(usize) -> T) -> Self {
        let mut step = self;
        step.0[0] = T::decimal(0.0);
        (0..N - 1).rev().fold(Self::constant(taylor(N - 1)), |mut value, n| {
            value *= step;
            value.0[0] = taylor(n);
            value
        })
    }

    /// Σ `self[k]` × `other[n − k]` for k from `first` to `last`.
    #[inline]
    fn products(&self, other: &Self, n: usize, first: usize, last: usize) -> T {
        if first > last {
            return T::decimal(0.0);
        }
        let mut total = self.0[first] * other.0[n - first];
        for k in first + 1..last + 1 {
            total += self.0[k] * other.0[n - k];
        }
        total
    }

    /// The logarithm y of a series with constant term `x0`, from x y′ = x′.
    #[inline]
    fn logarithm(self, x0: T, y0: T) -> Self {
        // `slope` is ε y′.
        let (mut y, mut slope) = (Self::constant(y0), self);
        for n in 1..N {
            slope.0[n] = (T::count(n) * self.0[n] - slope.products(&self, n, 1, n - 1)) / x0;
            y.0[n] = slope.0[n] / T::count(n);
        }
        y
    }

    /// Divides out the power of ε that both series share. That many coefficients are then unknown,
    /// and NaN marks everything that depends on them.
    #[cold]
    fn cancel_common_zeros(&mut self, other: &mut Self) {
        let zero = T::decimal(0.0);
        while self.0[0] == zero && other.0[0] == zero {
            for series in [&mut *self, &mut *other] {
                series.0.copy_within(1.., 0);
                series.0[N - 1] = T::decimal(f64::NAN);
            }
        }
    }
}

impl<T: Real, const N: usize> Add for Series<T, N> {
    type Output = Self;

    #[inline]
    fn add(mut self, other: Self) -> Self {
        for n in 0..N {
            self.0[n] += other.0[n];
        }
        self
    }
}

impl<T: Real, const N: usize> Sub for Series<T, N> {
    type Output = Self;

    #[inline]
    fn sub(mut self, other: Self) -> Self {
        for n in 0..N {
            self.0[n] -= other.0[n];
        }
        self
    }
}

impl<T: Real, const N: usize> Neg for Series<T, N> {
    type Output = Self;

    #[inline]
    fn neg(mut self) -> Self {
        for n in 0..N {
            self.0[n] = -self.0[n];
        }
        self
    }
}

impl<T: Real, const N: usize> Mul for Series<T, N> {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let mut product = self;
        for n in 0..N {
            product.0[n] = self.products(&other, n, 0, n);
        }
        product
    }
}

/// A common factor ε cancels, as in αs(μ)/αs(μ_F) expanded around αs = 0. Each costs one coefficient.
impl<T: Real, const N: usize> Div for Series<T, N> {
    type Output = Self;

    #[inline]
    fn div(mut self, mut other: Self) -> Self {
        if other.0[0] == T::decimal(0.0) {
            self.cancel_common_zeros(&mut other);
        }
        // The quotient takes the place of the numerator, coefficient by coefficient.
        for n in 0..N {
            self.0[n] = (self.0[n] - other.products(&self, n, 1, n)) / other.0[0];
        }
        self
    }
}

assign_operators!([T: Real, const N: usize] Series<T, N>);

impl<T: Real, const N: usize> PartialEq for Series<T, N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0[0] == other.0[0]
    }
}

impl<T: Real, const N: usize> PartialOrd for Series<T, N> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.0[0].partial_cmp(&other.0[0])
    }
}

impl<T: Real, const N: usize> Number for Series<T, N> {
    #[inline]
    fn decimal(x: f64) -> Self {
        Self::constant(T::decimal(x))
    }

    fn sqrt(self) -> Self {
        let mut y = Self::constant(self.0[0].sqrt());
        for n in 1..N {
            y.0[n] = (self.0[n] - y.products(&y, n, 1, n - 1)) / (y.0[0] + y.0[0]);
        }
        y
    }

    /// From y′ = x′ y.
    #[inline]
    fn exp(self) -> Self {
        // `slope` is ε x′.
        let (mut y, mut slope) = (Self::constant(self.0[0].exp()), self);
        for n in 1..N {
            slope.0[n] *= T::count(n);
            y.0[n] = slope.products(&y, n, 1, n) / T::count(n);
        }
        y
    }

    #[inline]
    fn ln(self) -> Self {
        self.logarithm(self.0[0], self.0[0].ln())
    }
}

/// Implements the constants of [`Real`] by those of the coefficients.
macro_rules! constants {
    ($($name:ident),*) => {$(
        fn $name() -> Self {
            Self::constant(T::$name())
        }
    )*};
}

impl<T: Real, const N: usize> Real for Series<T, N> {
    type Scalar = T::Scalar;

    const HAS_DERIVATIVES: bool = N > 1 || T::HAS_DERIVATIVES;

    const IS_BALL: bool = T::IS_BALL;

    constants!(pi, euler_gamma, zeta3, zeta5);

    fn bits() -> u32 {
        T::bits()
    }

    #[inline]
    fn from_scalar(x: T::Scalar) -> Self {
        Self::constant(T::from_scalar(x))
    }

    #[inline]
    fn scalar(self) -> T::Scalar {
        self.0[0].scalar()
    }

    fn from_exact(x: &Exact) -> Self {
        Self::constant(x.to())
    }

    #[inline]
    fn to_f64(self) -> f64 {
        self.0[0].to_f64()
    }

    fn ln_1p(self) -> Self {
        self.logarithm(T::decimal(1.0) + self.0[0], self.0[0].ln_1p())
    }

    fn exp_m1(self) -> Self {
        let mut result = self.exp();
        result.0[0] = self.0[0].exp_m1();
        result
    }

    fn sin_cos(self) -> (Self, Self) {
        let (sin, cos) = self.0[0].sin_cos();
        let derivatives = [sin, cos, -sin, -cos];
        let shifted =
            |by: usize| self.compose(|n| (1..=n).fold(derivatives[(n + by) % 4], |c, k| c / T::count(k)));
        (shifted(0), shifted(1))
    }

    fn is_finite(self) -> bool {
        self.0.iter().all(|c| c.is_finite())
    }

    #[inline(always)]
    fn overlaps(self, other: Self) -> bool {
        self.0[0].overlaps(other.0[0])
    }

    fn disc(self) -> Self {
        Self(self.0.map(T::disc))
    }

    #[inline(always)]
    fn rests_on(what: &'static str) {
        T::rests_on(what);
    }

    fn is_constant(self) -> bool {
        self.0.iter().all(|c| c.is_constant()) && self.0[1..].iter().all(|&c| c == T::decimal(0.0))
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    type Quartic = Series<f64, 5>;

    fn assert_same(left: Quartic, right: Quartic) {
        assert_relative_eq!(left.0[..], right.0[..], epsilon = 1e-12, max_relative = 1e-12);
    }

    #[test]
    fn division_cancels_a_common_zero_and_marks_the_lost_term() {
        let x = Quartic::variable(0.0);
        let quotient = (x.exp_m1() / x).0;
        assert_relative_eq!(quotient[..4], [1.0, 0.5, 1.0 / 6.0, 1.0 / 24.0][..], epsilon = 1e-16);
        assert!(quotient[4].is_nan());
    }

    #[test]
    fn equality_looks_at_the_value_and_finiteness_at_every_term() {
        let lost = Series([1.0, f64::NAN]);
        assert!(lost == Dual::constant(1.0) && !lost.is_finite() && Dual::variable(1.0).is_finite());
    }

    #[test]
    fn only_a_series_of_one_plain_term_has_no_derivatives() {
        let has = [
            Series::<f64, 1>::HAS_DERIVATIVES,
            Dual::<f64>::HAS_DERIVATIVES,
            Series::<Dual<f64>, 1>::HAS_DERIVATIVES,
        ];
        assert_eq!(has, [false, true, true]);
    }

    #[test]
    fn sine_has_its_taylor_series() {
        assert_same(Quartic::variable(0.0).sin_cos().0, Series([0.0, 1.0, 0.0, -1.0 / 6.0, 0.0]));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn inverse_functions_undo_each_other(x in prop::array::uniform5(0.7..2.0), y in prop::array::uniform5(0.7..2.0)) {
            let (x, y): (Quartic, Quartic) = (Series(x), Series(y));
            assert_same(x.ln().exp(), x);
            assert_same(x.ln_1p().exp_m1(), x);
            assert_same(x.sqrt().square(), x);
            assert_same(x / y * y, x);
            let (sin, cos) = x.sin_cos();
            assert_same(sin.square() + cos.square(), Quartic::decimal(1.0));
        }
    }
}
