//! Chebyshev interpolation of a smooth function on an interval.

use std::array;
use std::f64::consts::PI;

use crate::{Number, Real};

/// Σ cₖ Tₖ on an interval, in `f64`.
///
/// ```
/// use numerics::Chebyshev;
/// let values: Vec<f64> = Chebyshev::nodes(1.0, 2.0, 20).map(f64::ln).collect();
/// let ln = Chebyshev::through(1.0, 2.0, &values);
/// assert!((ln.at(1.3) - 1.3_f64.ln()).abs() < 1e-14);
/// ```
#[derive(Clone, Debug)]
pub struct Chebyshev {
    centre: f64,
    inverse_half_width: f64,
    coefficients: Vec<f64>,
}

impl Chebyshev {
    /// The `count` points, ascending and inside the interval, at which to sample the function.
    pub fn nodes(low: f64, high: f64, count: usize) -> impl Iterator<Item = f64> {
        // The built-in table of c_J² is reproduced only while these stay the same to the last bit.
        let angle = move |j: usize| PI * (1.0 - (j as f64 + 0.5) / count as f64);
        (0..count).map(move |j| (low + high) / 2.0 + (high - low) / 2.0 * angle(j).cos())
    }

    /// The polynomial through the function's `values` at [`Chebyshev::nodes`].
    pub fn through(low: f64, high: f64, values: &[f64]) -> Self {
        let count = values.len();
        // The angle of node j is 2(count − j) − 1 steps, and that of Tₖ there is k times as many.
        let step = PI / (2 * count) as f64;
        let cosines = Vec::from_iter((0..4 * count).map(|steps| (steps as f64 * step).cos()));
        let coefficient = |k: usize| {
            let term = |(j, value): (usize, &f64)| value * cosines[k * (2 * (count - j) - 1) % (4 * count)];
            let projection: f64 = values.iter().enumerate().map(term).sum();
            projection * if k == 0 { 1.0 } else { 2.0 } / count as f64
        };
        Self {
            centre: (low + high) / 2.0,
            inverse_half_width: 2.0 / (high - low),
            coefficients: (0..count).map(coefficient).collect(),
        }
    }

    /// The coefficients cₖ. The size of the last ones measures the error.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The value at `x`, by Clenshaw's recurrence.
    #[inline(always)]
    pub fn at<T: Number>(&self, x: T) -> T {
        let y = (x - T::decimal(self.centre)) * T::decimal(self.inverse_half_width);
        let mut sums = Clenshaw::start();
        for &c in self.coefficients.iter().rev() {
            sums = sums.step(T::decimal(c), y + y);
        }
        sums.value - y * sums.previous
    }

    /// Σ cₖ Tₖ(x) for an even number of coefficients of any precision.
    ///
    /// The recurrence runs on the even and the odd terms at once, in T₂(x), which halves the wait.
    #[inline(always)]
    pub fn sum<T: Real>(coefficients: &[T::Scalar], x: T) -> T {
        let twice = T::decimal(4.0) * x.square() - T::decimal(2.0);
        let (mut even, mut odd) = (Clenshaw::start(), Clenshaw::start());
        for pair in coefficients.rchunks_exact(2) {
            even = even.step(T::from_scalar(pair[0]), twice);
            odd = odd.step(T::from_scalar(pair[1]), twice);
        }
        even.value - T::decimal(0.5) * twice * even.previous + x * (odd.value - odd.previous)
    }

    /// The same polynomial of at most `N` terms, in powers of the variable that maps the interval to [−1, 1].
    pub fn in_powers<const N: usize>(&self) -> [f64; N] {
        let (mut value, mut previous) = ([0.0; N], [0.0; N]);
        for (k, &c) in self.coefficients.iter().enumerate().rev() {
            let factor = if k == 0 { 1.0 } else { 2.0 };
            let next = array::from_fn(|n| if n == 0 { c } else { factor * value[n - 1] } - previous[n]);
            (value, previous) = (next, value);
        }
        value
    }
}

/// The last two terms of Clenshaw's recurrence, bₖ = cₖ + 2x bₖ₊₁ − bₖ₊₂.
#[derive(Clone, Copy)]
struct Clenshaw<T> {
    value: T,
    previous: T,
}

impl<T: Number> Clenshaw<T> {
    #[inline(always)]
    fn start() -> Self {
        Self { value: T::decimal(0.0), previous: T::decimal(0.0) }
    }

    #[inline(always)]
    fn step(self, c: T, twice_x: T) -> Self {
        Self { value: c - self.previous + twice_x * self.value, previous: self.value }
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    #[test]
    fn a_cubic_is_its_own_interpolant() {
        // (x − 3)³/8 = (3T₁ + T₃)/4 on [1, 5].
        let cubic = |x: f64| (x - 3.0).powi(3) / 8.0;
        let nodes = Vec::from_iter(Chebyshev::nodes(1.0, 5.0, 5));
        assert!(nodes.is_sorted());
        let fit = Chebyshev::through(1.0, 5.0, &Vec::from_iter(nodes.into_iter().map(cubic)));
        assert_relative_eq!(fit.coefficients(), &[0.0, 0.75, 0.0, 0.25, 0.0][..], epsilon = 1e-15);
        assert_relative_eq!(fit.at(4.5), cubic(4.5), epsilon = 1e-15);
        assert_relative_eq!(&fit.in_powers::<5>()[..], &[0.0, 0.0, 0.0, 1.0, 0.0][..], epsilon = 1e-14);
    }

    #[test]
    fn the_split_recurrence_gives_cosines() {
        for k in 0..12 {
            let unit: [f64; 12] = array::from_fn(|index| f64::from(index == k));
            assert_relative_eq!(
                Chebyshev::sum(&unit, 0.7_f64.cos()),
                (0.7 * k as f64).cos(),
                epsilon = 1e-13
            );
        }
    }
}
