//! Linear least squares, on every replica at once.

use crate::results::estimate::Estimate;

/// One equation Σ basisₖ cₖ ≈ value, whose squared residual counts `weight` times.
pub(super) struct Equation<const N: usize> {
    pub(super) basis: [f64; N],
    pub(super) value: Estimate,
    pub(super) weight: f64,
}

/// The best coefficients, by Givens rotations: normal equations would square a large condition number.
pub(super) fn solve<const N: usize>(equations: impl IntoIterator<Item = Equation<N>>) -> [Estimate; N] {
    let (mut triangle, mut solution) = ([[0.0_f64; N]; N], [Estimate::default(); N]);
    for Equation { basis, value, weight } in equations {
        let (mut row, mut value) = (basis.map(|term| term * weight.sqrt()), value * weight.sqrt());
        for k in 0..N {
            let length = triangle[k][k].hypot(row[k]);
            if length > 0.0 {
                let (cos, sin) = (triangle[k][k] / length, row[k] / length);
                for (kept, new) in triangle[k].iter_mut().zip(&mut row).skip(k) {
                    (*kept, *new) = (cos * *kept + sin * *new, cos * *new - sin * *kept);
                }
                (solution[k], value) = (solution[k] * cos + value * sin, value * cos - solution[k] * sin);
            }
        }
    }
    for k in (0..N).rev() {
        let known: Estimate = (k + 1..N).map(|later| solution[later] * triangle[k][later]).sum();
        solution[k] = (solution[k] - known) * triangle[k][k].recip();
    }
    solution
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_goes_through_the_weighted_means() {
        let point = |(x, y, weight): (f64, f64, f64)| Equation { basis: [1.0, x], value: y.into(), weight };
        let [intercept, slope] = solve([(0.0, 1.0, 1.0), (0.0, 5.0, 3.0), (2.0, 0.0, 7.0)].map(point));
        assert!((intercept.value() - 4.0).abs() < 1e-14 && (slope.value() + 2.0).abs() < 1e-14);
    }
}
