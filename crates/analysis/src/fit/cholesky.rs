//! The factor L of a covariance V = L Lᵀ, which turns correlated residuals into independent ones.

/// Row n has n + 1 entries.
#[derive(Clone, Debug)]
pub(super) struct Cholesky(Vec<Vec<f64>>);

pub(super) fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(x, y)| x * y).sum()
}

impl Cholesky {
    /// Fails with the first row that, to rounding, has no variance of its own left.
    pub(super) fn new(size: usize, entry: impl Fn(usize, usize) -> f64) -> Result<Self, usize> {
        const ROUNDING: f64 = 1e-12;
        let mut rows: Vec<Vec<f64>> = Vec::with_capacity(size);
        for i in 0..size {
            let mut row = Vec::with_capacity(i + 1);
            for (j, above) in rows.iter().enumerate() {
                row.push((entry(i, j) - dot(&row, above)) / above[j]);
            }
            let own_variance = entry(i, i) - dot(&row, &row);
            if !(own_variance > ROUNDING * entry(i, i) && own_variance.is_finite()) {
                return Err(i);
            }
            row.push(own_variance.sqrt());
            rows.push(row);
        }
        Ok(Self(rows))
    }

    /// L⁻¹x, whose square is xᵀV⁻¹x.
    pub(super) fn whiten(&self, x: impl IntoIterator<Item = f64>) -> Vec<f64> {
        let mut whitened = Vec::with_capacity(self.0.len());
        for (i, (row, x)) in self.0.iter().zip(x).enumerate() {
            whitened.push((x - dot(row, &whitened)) / row[i]);
        }
        whitened
    }

    /// The smallest part of a row's variance that the rows before it do not explain.
    pub(super) fn least_own_variance(&self) -> f64 {
        self.0.iter().enumerate().map(|(i, row)| row[i] * row[i] / dot(row, row)).fold(1.0, f64::min)
    }
}
