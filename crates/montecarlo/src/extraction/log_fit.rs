//! The paper's fit at small τ, Eq. (3.24) and Table 5.

use numerics::polynomial;
use physics::SecondOrderTerm;

use super::least_squares::{Equation, solve};
use crate::results::density::GAUSS;

/// r²_log = a₀ + a₁ ln τ + a₂ ln²τ + a₃ ln³τ + b₂ τ ln²τ + b₃ τ ln³τ. The paper misprints the last term.
///
/// The coefficients are strongly correlated and depend on the range of the fit; only the curve means much.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LogFit {
    /// a₀ to a₃.
    pub a: [f64; 4],
    /// b₂ and b₃.
    pub b: [f64; 2],
}

impl LogFit {
    /// The range of τ that is fitted.
    pub const RANGE: [f64; 2] = [1e-3, 0.1];

    /// Fits τ r², evenly in ln τ. As in the paper the area fixes a₀: here that from 0 to the top of the range.
    pub fn of(remainder: &impl SecondOrderTerm<f64>) -> Self {
        const PANELS: usize = 24;
        let [low, top] = Self::RANGE;
        // The mean of τ^(p−1) lnⁿτ from 0 to the top, by parts.
        let mean = |p: f64, n: i32| {
            top.powf(p - 1.0) * (0..=n).fold(0.0, |lower, k| (top.ln().powi(k) - f64::from(k) * lower) / p)
        };
        let terms = [(1.0, 1), (1.0, 2), (1.0, 3), (2.0, 2), (2.0, 3)];
        let (means, height) = (terms.map(|(p, n)| mean(p, n)), remainder.cumulant(top, 0.0) / top);
        let nodes = (0..PANELS)
            .flat_map(|panel| GAUSS.map(|(x, weight)| ((panel as f64 + x) / PANELS as f64, weight)));
        let solution = solve(nodes.map(|(x, weight)| {
            let tau = low * (top / low).powf(x);
            let basis =
                std::array::from_fn(|k| tau.powf(terms[k].0 - 1.0) * tau.ln().powi(terms[k].1) - means[k]);
            Equation {
                basis,
                value: (remainder.distribution(tau, 0.0) - height).into(),
                weight: weight * tau * tau,
            }
        }));
        let others @ [a1, a2, a3, b2, b3] = solution.map(|coefficient| coefficient.value());
        let a0 = height - others.iter().zip(means).map(|(c, mean)| c * mean).sum::<f64>();
        Self { a: [a0, a1, a2, a3], b: [b2, b3] }
    }

    /// r²_log(τ).
    pub fn at(&self, tau: f64) -> f64 {
        polynomial(&self.a, tau.ln()) + tau * tau.ln().powi(2) * polynomial(&self.b, tau.ln())
    }
}

#[cfg(test)]
mod tests {
    use numerics::quadrature::integrate;

    use super::*;

    impl SecondOrderTerm<f64> for LogFit {
        fn cumulant(&self, tau: f64, _: f64) -> f64 {
            integrate(|x: f64, _| [tau * self.at(tau * x)]).unwrap()[0]
        }

        fn distribution(&self, tau: f64, _: f64) -> f64 {
            self.at(tau)
        }

        fn break_points(&self) -> Vec<f64> {
            Vec::new()
        }
    }

    #[test]
    fn a_curve_of_the_right_form_is_recovered() {
        let curve = LogFit { a: [50.0, -30.0, 7.0, 2.0], b: [11.0, -400.0] };
        let LogFit { a, b } = LogFit::of(&curve);
        for (found, expected) in a.iter().chain(&b).zip(curve.a.iter().chain(&curve.b)) {
            assert!((found - expected).abs() < 1e-6, "{found} for {expected}");
        }
    }
}
