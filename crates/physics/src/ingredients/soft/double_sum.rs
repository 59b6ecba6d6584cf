//! γ₁ and c₂ as sums over both of their variables, x = e^(−s) and y = e^(−t).

use std::f64::consts::PI;

use numeric_literals::replace_float_literals;
use numerics::{Real, polynomial, sum};

use super::constants::SoftConstants;
use crate::ingredients::rapidity::spacing::Spacing;
use crate::ingredients::soft::weights::{Separation, Weights};
use crate::observable::angularity::Angularity;

/// γ₁(a) and c₂(a) from their two-dimensional integrals as they stand:
///
/// γ₁(a) = γ₁(0) − ∬ w ΔΦ₀ (Eq. 2.34), and (1 − a) c₂(a) = c₂(0) − ∬ [(v/2 − w ln y) ΔΦ₀ + 2w ΔΦ₁].
pub fn soft_by_double_sum<T: Real>(a: &Angularity) -> SoftConstants<T> {
    let b: T = a.one_minus().to();
    let shifts = if a.exact().is_zero() { [T::decimal(0.0); 4] } else { integrals(b) };
    let thrust = SoftConstants::<T>::of_thrust().into_array();
    SoftConstants::from_array(std::array::from_fn(|i| {
        let value = thrust[i] - shifts[i];
        if i < 2 { value } else { value / b }
    }))
}

fn integrals<T: Real>(b: T) -> [T; 4] {
    // The last bits are lost to rounding in any case.
    let spacing = Spacing::new(T::bits() - 6, 2.0 * PI / (1.0 + b.to_f64().max(1.0)));
    let mut rows = Rows::new(b, spacing.cut);
    let (step, squeeze) = (T::decimal(spacing.step), T::decimal(spacing.squeeze));
    let mut total = [T::decimal(0.0); 4];
    for k in spacing.nodes(2.0, 2.0) {
        let tau = step * T::decimal(k.into());
        let pull = squeeze * (-tau).exp();
        let s = (tau - pull).exp();
        let weight = step * s * (T::decimal(1.0) + pull);
        for (total, row) in total.iter_mut().zip(rows.at(s)) {
            *total += weight * row;
        }
    }
    total
}

/// The integrals over t. Their integrands are even in t and analytic for |Im t| < π, which suits
/// the trapezoid rule.
struct Rows<T> {
    b: T,
    cut: f64,
    step: T,
    /// (t, y) at the midpoints of the steps.
    nodes: Vec<(T, T)>,
    observable: Observable<T>,
}

impl<T: Real> Rows<T> {
    fn new(b: T, cut: f64) -> Self {
        let step = T::decimal(2.0 * PI * PI / (cut + 4.0 * cut.ln()));
        Self { b, cut, step, nodes: Vec::new(), observable: Observable::new() }
    }

    /// The number of nodes that the row at s needs, which are then in place.
    fn extend_to(&mut self, s: f64) -> usize {
        // A row counts for s² at one end and e^(−2s) at the other. Past both ridges it falls as y.
        let depth = (self.cut + 10.0 + 2.0 * s.ln().min(0.0) - 2.0 * s).max(4.0);
        let count = ((s * self.b.to_f64().max(1.0) + depth) / self.step.to_f64()) as usize;
        for j in self.nodes.len()..count {
            let t = self.step * (T::count(j) + T::decimal(0.5));
            self.nodes.push((t, (-t).exp()));
        }
        count
    }

    /// The integrands of the four constants, for the measure ds.
    #[replace_float_literals(T::decimal(literal))]
    fn at(&mut self, s: T) -> [T; 4] {
        let count = self.extend_to(s.to_f64());
        let sigma = self.b * s;
        let (x, u) = ((-s).exp(), (-sigma).exp());
        let separation = Separation::new(x, -(-s).exp_m1());
        let mut row = [0.0; 4];
        for &(t, y) in &self.nodes[..count] {
            let Weights { w, v } = separation.weights(y);
            let (angularity, thrust) = (self.observable.phi(t, y, sigma, u), self.observable.phi(t, y, s, x));
            let [phi0, phi1] = [0, 1].map(|n| y * (angularity[n] - thrust[n]));
            for colour in 0..2 {
                row[colour] += w[colour] * phi0;
                row[2 + colour] += (0.5 * v[colour] + t * w[colour]) * phi0 + 2.0 * w[colour] * phi1;
            }
        }
        row.map(|sum| sum * self.step * x)
    }
}

/// Φ₀ and Φ₁, through which the observable enters.
struct Observable<T> {
    /// B₂ₙ/(2n + 1)!, for Li₂(−z) as a series in ln(1 + z), a logarithm that Φ₀ needs anyway.
    bernoulli: Vec<T>,
    zeta2: T,
    epsilon: T,
}

impl<T: Real> Observable<T> {
    fn new() -> Self {
        // Each term gains (2π/ln 2)², or over six bits. The recurrence is that of (z/2) coth(z/2).
        let mut even = vec![T::decimal(1.0), T::decimal(1.0) / T::decimal(12.0)];
        for n in 2..=T::bits() as usize / 6 {
            even.push(-sum((1..n).map(|k| even[k] * even[n - k])) / T::count(2 * n + 1));
        }
        let bernoulli = even.iter().enumerate().map(|(n, &c)| c / T::count(2 * n + 1)).collect();
        Self { bernoulli, zeta2: T::pi().square() / T::decimal(6.0), epsilon: T::epsilon() }
    }

    /// (ln(1 + z), Li₂(−z)) for 0 ≤ z ≤ 1.
    #[inline(always)]
    #[replace_float_literals(T::decimal(literal))]
    fn log_and_dilog(&self, z: T) -> (T, T) {
        if z < self.epsilon {
            return (z, -z);
        }
        let log = z.ln_1p();
        (log, -log * (polynomial(&self.bernoulli, log.square()) + 0.25 * log))
    }

    /// [Φ₀(u), Φ₁(u)] at y = e^(−t) and u = e^(−σ).
    #[inline(always)]
    #[replace_float_literals(T::decimal(literal))]
    fn phi(&self, t: T, y: T, sigma: T, u: T) -> [T; 2] {
        let (log_product, dilog_product) = self.log_and_dilog(y * u);
        let (log_ratio, dilog_ratio) = if y < u {
            self.log_and_dilog(y / u)
        } else {
            let (log, dilog) = self.log_and_dilog(u / y);
            (log + (sigma - t), -dilog - self.zeta2 - 0.5 * (sigma - t).square())
        };
        let squares = log_product.square() + log_ratio * (log_ratio - 2.0 * sigma);
        [log_product + log_ratio, 0.5 * (squares + dilog_product - dilog_ratio)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thrust_has_the_values_of_tables_1_and_2() {
        let values = soft_by_double_sum::<f64>(&Angularity::new(0.0).unwrap()).into_array();
        assert_eq!(values.map(|value| format!("{value:.3}")), ["15.795", "3.910", "-56.499", "43.391"]);
    }

    #[test]
    fn a_tiny_argument_is_its_own_logarithm() {
        assert_eq!(Observable::new().log_and_dilog(1e-20), (1e-20, -1e-20));
    }
}
