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
        (0..count).map(move |j| (low + high) / 2.0 + (high - low) / 2.0 * angle(j, count).cos())
    }

    /// The polynomial through the function's `values` at [`Chebyshev::nodes`].
    pub fn through(low: f64, high: f64, values: &[f64]) -> Self {
        let count = values.len();
        let coefficient = |k: usize| {
            let projection: f64 =
                values.iter().enumerate().map(|(j, f)| f * (k as f64 * angle(j, count)).cos()).sum();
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

fn angle(j: usize, count: usize) -> f64 {
    PI * (1.0 - (j as f64 + 0.5) / count as f64)
}
