//! Chebyshev interpolation of a smooth function on an interval.

use std::f64::consts::PI;

use crate::Number;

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
        // The shipped table of c_J² is reproduced only while these stay the same to the last bit.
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
        let twice = y + y;
        let (mut value, mut previous) = (T::decimal(0.0), T::decimal(0.0));
        for &c in self.coefficients.iter().rev() {
            (value, previous) = (T::decimal(c) - previous + twice * value, value);
        }
        value - y * previous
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
    }
}
