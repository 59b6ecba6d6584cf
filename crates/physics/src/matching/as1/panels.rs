//! Integrals along a line of constant τ through phase space.
//!
//! The integrands are singular only next to the imaginary axis of y, so Gauss's rule converges alike on
//! panels that double in width away from y = 0.

use numeric_literals::replace_float_literals;
use numerics::quadrature::{Node, gauss_legendre};
use numerics::{Real, sum};

/// The panels that are sampled once and kept. They reach τ = 10⁻⁴⁰ or below.
const KEPT: usize = 11;

/// What an integrand needs at one node, none of which depends on τ.
#[derive(Clone, Copy, Debug)]
struct Sample<T> {
    /// t/τ^(2/(2−a)).
    shape: T,
    /// dz/dy.
    jacobian: T,
    weight: T,
}

#[derive(Clone, Debug)]
pub(super) struct Panels<T> {
    b: T,
    rule: Vec<Node<T>>,
    kept: Vec<Vec<Sample<T>>>,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Real> Panels<T> {
    pub(super) fn new(b: T) -> Self {
        let mut panels = Self { b, rule: gauss_legendre(T::bits() as usize * 5 / 24 + 3), kept: Vec::new() };
        panels.kept =
            panels.edges().take(KEPT).map(|(low, high)| panels.sample(low, high).collect()).collect();
        panels
    }

    /// ∫ dy f(t, dz/dy) from `from` to `to` ≤ 0, at this τ.
    pub(super) fn integrate(&self, log_tau: T, from: T, to: T, f: impl Fn(T, T) -> T) -> T {
        let scale = (2.0 * log_tau / (1.0 + self.b)).exp();
        let term = |sample: Sample<T>| sample.weight * f(scale * sample.shape, sample.jacobian);
        let overlapping = self
            .edges()
            .enumerate()
            .take_while(|(_, (_, high))| *high > from)
            .filter(|(_, (low, _))| *low < to);
        sum(overlapping.map(|(index, (low, high))| match self.kept.get(index) {
            Some(samples) if from <= low && high <= to => sum(samples.iter().copied().map(term)),
            _ => sum(self.sample(low.max(from), high.min(to)).map(term)),
        }))
    }

    /// The ends of the panels, from y = 0 downwards. The nearest singularity is at y = iπ/b.
    fn edges(&self) -> impl Iterator<Item = (T, T)> {
        std::iter::successors(Some((-(2.0 / self.b).min(1.0), 0.0)), |&(low, _)| Some((low + low, low)))
    }

    fn sample(&self, low: T, high: T) -> impl Iterator<Item = Sample<T>> {
        let (b, one, power) = (self.b, 1.0, 2.0 / (1.0 + self.b));
        let half_a = (1.0 - b) / 2.0;
        self.rule.iter().map(move |node| {
            let y = high - (high - low) * node.x;
            let x = y.exp();
            // τ = g t^(1 − a/2), with g = x^(a/2) (1 + xᵇ)/(1 + x).
            let log_g = half_a * y + ((one + (b * y).exp()) / (one + x)).ln();
            Sample {
                shape: (-power * log_g).exp(),
                jacobian: x / (one + x).square(),
                weight: (high - low) * node.weight,
            }
        })
    }
}
