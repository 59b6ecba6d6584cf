//! A measure on ℓ = ln(τ/endpoint) whose density is a cubic in each bin.

use std::array;
use std::sync::LazyLock;

use numerics::quadrature::{gauss_legendre, legendre_pair};

use crate::results::estimate::Estimate;
use crate::results::histogram::{BINS, log_at, position};

/// The Legendre polynomials of 2u in powers of u, which runs from −½ to ½ across a bin.
const LEGENDRE: [[f64; 4]; 4] =
    [[1.0, 0.0, 0.0, 0.0], [0.0, 2.0, 0.0, 0.0], [-0.5, 0.0, 6.0, 0.0], [0.0, -3.0, 0.0, 20.0]];

/// Gauss points and weights on (0, 1), exact for the product of two cubics.
pub(crate) static GAUSS: LazyLock<[(f64, f64); 4]> = LazyLock::new(|| {
    let nodes = gauss_legendre::<f64>(4);
    array::from_fn(|k| (nodes[k].x, nodes[k].weight))
});

/// The points and weights for ∫ dℓ over the bins below ℓ = `top`, the last of which may be cut short.
pub(crate) fn nodes_below(top: f64) -> impl Iterator<Item = (f64, f64)> {
    (0..BINS)
        .map(|bin| log_at(bin as f64)..log_at(bin as f64 + 1.0))
        .take_while(move |bin| bin.start < top)
        .flat_map(move |bin| {
            let width = bin.end.min(top) - bin.start;
            GAUSS.map(|(x, weight)| (bin.start + width * x, width * weight))
        })
}

#[derive(Clone, Debug)]
pub(crate) struct Density {
    /// For each bin, the weight per unit of u as a sum of Legendre polynomials.
    series: Vec<[Estimate; 4]>,
    /// For each bin, the weight in all higher ones.
    higher: Vec<Estimate>,
}

impl Density {
    /// The density that has these moments Σ w uᵏ in each bin.
    pub(crate) fn new(moments: &[[Estimate; 4]]) -> Self {
        let term = |bin: &[Estimate; 4], n: usize| dot(bin, LEGENDRE[n]) * (2 * n + 1) as f64;
        let series: Vec<[Estimate; 4]> = moments.iter().map(|bin| array::from_fn(|n| term(bin, n))).collect();
        let mut higher = vec![Estimate::default(); BINS];
        for bin in (1..BINS).rev() {
            higher[bin - 1] = higher[bin] + series[bin][0];
        }
        Self { series, higher }
    }

    /// The weight per unit of ℓ.
    fn at(&self, log: f64) -> Estimate {
        let (bin, [p0, p1, p2, p3, _]) = locate(log);
        let width = log_at(bin as f64 + 1.0) - log_at(bin as f64);
        dot(&self.series[bin], [p0, p1, p2, p3].map(|p| p / width))
    }

    /// The weight above ℓ.
    pub(crate) fn above(&self, log: f64) -> Estimate {
        let (bin, [p0, p1, p2, p3, p4]) = locate(log);
        let rest = [(p0 - p1) / 2.0, (p0 - p2) / 6.0, (p1 - p3) / 10.0, (p2 - p4) / 14.0];
        self.higher[bin] + dot(&self.series[bin], rest)
    }

    /// The integral of a function of ℓ.
    pub(crate) fn integrate(&self, f: impl Fn(f64) -> f64) -> Estimate {
        nodes_below(f64::INFINITY).map(|(log, weight)| self.at(log) * (weight * f(log))).sum()
    }

    /// The moments of the model that the quark channel subtracts, given the first order:
    /// ½ ∬ dA(τ) dA(τ′) [f(τ + τ′) − f(τ) − f(τ′)].
    pub(crate) fn independent_emissions(&self) -> Vec<[Estimate; 4]> {
        // The softer emission no longer matters when it is this many e-folds below the other.
        const REACH: f64 = 26.0;
        let above = |log: f64| {
            let (half, either) = (log - 2_f64.ln(), self.above(log));
            let both = self.above(half) - either;
            let soft = nodes_below(half).filter(|&(soft, _)| soft > log - REACH);
            let pushed_over = soft.map(|(soft, weight)| {
                self.at(soft).times(self.above(log + (-(soft - log).exp()).ln_1p()) - either) * weight
            });
            pushed_over.sum::<Estimate>() + (both.times(both) - either.times(either)) * 0.5
        };
        let edges: Vec<Estimate> = (0..=BINS).map(|edge| above(log_at(edge as f64))).collect();
        // By parts.
        let moments = |bin: usize| {
            let inside = GAUSS.map(|(x, _)| above(log_at(bin as f64 + x)));
            [0, 1, 2, 3].map(|k: i32| {
                let slopes = GAUSS.map(|(x, weight)| weight * f64::from(k) * (x - 0.5).powi(k - 1));
                edges[bin] * (-0.5_f64).powi(k) - edges[bin + 1] * 0.5_f64.powi(k) + dot(&inside, slopes)
            })
        };
        (0..BINS).map(moments).collect()
    }
}

/// The bin of ℓ, and the first five Legendre polynomials there. Outside, ℓ counts as the nearest edge.
fn locate(log: f64) -> (usize, [f64; 5]) {
    let place = position(log).clamp(0.0, BINS as f64);
    let bin = (place as usize).min(BINS - 1);
    let x = 2.0 * (place - bin as f64) - 1.0;
    let ((p4, p3), (p2, p1)) = (legendre_pair(4, x), legendre_pair(2, x));
    (bin, [1.0, p1, p2, p3, p4])
}

#[inline]
fn dot(terms: &[Estimate; 4], factors: [f64; 4]) -> Estimate {
    terms[0] * factors[0] + terms[1] * factors[1] + terms[2] * factors[2] + terms[3] * factors[3]
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use approx::assert_abs_diff_eq;

    use super::*;

    /// dA = dτ/τ for τ < 1.
    fn flat() -> Density {
        let bin = |bin: usize| {
            let width = log_at(bin as f64 + 1.0).min(0.0) - log_at(bin as f64).min(0.0);
            [1.0, 0.0, 1.0 / 12.0, 0.0].map(|moment| Estimate::from(width * moment))
        };
        Density::new(&(0..BINS).map(bin).collect::<Vec<_>>())
    }

    #[test]
    fn the_square_of_a_logarithm_gains_zeta_two() {
        let model = Density::new(&flat().independent_emissions());
        for log in [-0.1, -1.7, -2.2, -20.3] {
            assert_abs_diff_eq!(flat().above(log).value(), -log, epsilon = 1e-12);
            assert_abs_diff_eq!(model.above(log).value(), (PI * PI / 6.0 - log * log) / 2.0, epsilon = 1e-8);
        }
    }
}
