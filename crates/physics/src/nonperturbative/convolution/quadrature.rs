//! The quadrature of the convolution: tanh-sinh in τ′, between the points where the integrand is not analytic.

use numerics::Real;
use numerics::quadrature::{Node, tanh_sinh_node};

use crate::nonperturbative::shape::Shape;

/// Nodes for one precision and one shape.
#[derive(Clone, Debug)]
pub(crate) struct Quadrature<S> {
    /// Ascending in τ′. They start deep enough for a power-like divergence at τ′ = 0.
    nodes: Vec<Node<S>>,
    /// The first node that matters to a bounded integrand.
    first_bounded: usize,
    /// The y beyond which the shape function is negligible.
    last_y: S,
}

impl<S: Real<Scalar = S>> Quadrature<S> {
    /// The largest Ω for which τ′^(−Ω) ln⁴τ′ is integrated to full precision.
    pub(crate) const STEEPEST_POWER: f64 = 0.75;

    pub(crate) fn new(shape: &Shape<S>) -> Self {
        if S::IS_BALL {
            // Balls never get as far as a node.
            return Self { nodes: Vec::new(), first_bounded: 0, last_y: S::decimal(0.0) };
        }
        // The f64 path aims at 1e-13; a few bits short of the precision saves a quarter of the nodes.
        let e_folds = f64::from(S::bits() - 8) * std::f64::consts::LN_2;
        let per_unit = (0.4 * e_folds * (1.0 + 0.7 * (shape.terms() - 1) as f64)).ceil();
        let reach = |e_folds: f64| ((e_folds / std::f64::consts::PI).asinh() * per_unit) as i32;
        let (bounded, divergent) =
            (reach(e_folds + 2.0), reach((e_folds + 22.0) / (1.0 - Self::STEEPEST_POWER)));
        let step = S::decimal(1.0) / S::decimal(per_unit);
        Self {
            nodes: (-divergent..=bounded)
                .map(|k| tanh_sinh_node(S::decimal(k.into()) * step, step))
                .collect(),
            first_bounded: (divergent - bounded) as usize,
            last_y: S::decimal((e_folds + 3.0 * e_folds.ln() + 2.0 * (shape.terms() - 1) as f64).round()),
        }
    }

    /// Calls `visit(τ′, y, dτ′)` for an integrand that may diverge at τ′ = 0.
    pub(super) fn visit_singular<T: Real<Scalar = S>>(&self, reach: T, width: T, visit: impl FnMut(S, T, S)) {
        Self::visit(&self.nodes, self.support(reach, width), reach, width, &[], visit);
    }

    /// Calls `visit(τ′, y, dτ′)` for a bounded integrand with these ascending break points.
    pub(super) fn visit_bounded<T: Real<Scalar = S>>(
        &self,
        reach: T,
        width: T,
        breaks: &[S],
        visit: impl FnMut(S, T, S),
    ) {
        Self::visit(
            &self.nodes[self.first_bounded..],
            self.support(reach, width),
            reach,
            width,
            breaks,
            visit,
        );
    }

    /// The same for an integrand that ends at its last break point, and goes on below τ′ = 0.
    pub(super) fn visit_below<T: Real<Scalar = S>>(
        &self,
        reach: T,
        width: T,
        breaks: &[S],
        visit: impl FnMut(S, T, S),
    ) {
        let Some(&top) = breaks.last() else { return };
        let range = [top - self.last_y * width.scalar(), top];
        Self::visit(&self.nodes[self.first_bounded..], range, reach, width, breaks, visit);
    }

    /// The range of τ′ > 0 in which the shape function matters.
    fn support<T: Real<Scalar = S>>(&self, reach: T, width: T) -> [S; 2] {
        [(reach.scalar() - self.last_y * width.scalar()).max(S::decimal(0.0)), reach.scalar()]
    }

    /// The nodes are fixed in τ′, so that derivatives act on the shape function alone. The moving upper
    /// limit adds nothing to a first derivative, because w, w′ and w″ vanish there.
    #[inline]
    fn visit<T: Real<Scalar = S>>(
        nodes: &[Node<S>],
        [bottom, top]: [S; 2],
        reach: T,
        width: T,
        breaks: &[S],
        mut visit: impl FnMut(S, T, S),
    ) {
        T::rests_on("the error of the quadrature of the convolution");
        let per_tau = T::decimal(1.0) / width;
        let mut low = bottom;
        for high in breaks.iter().copied().filter(|&point| bottom < point && point < top).chain([top]) {
            let (length, offset) = (high - low, reach - T::from_scalar(high));
            for node in nodes {
                let y = (offset + T::from_scalar(length * node.complement)) * per_tau;
                visit(low + length * node.x, y, length * node.weight);
            }
            low = high;
        }
    }
}
