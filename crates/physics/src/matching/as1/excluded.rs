//! The part of the singular terms that lies outside phase space, from x = 0 up to its edge.

use std::f64::consts::{LN_2, PI};

use numeric_literals::replace_float_literals;
use numerics::quadrature::tanh_sinh_node;
use numerics::special::Special;
use numerics::sum;

use super::boundary::log_excess;

/// A tanh-sinh node u with uᵇ, so that the one integral without a closed form needs arithmetic only.
#[derive(Clone, Copy, Debug)]
struct Node<T> {
    u: T,
    power: T,
    weight: T,
}

#[derive(Clone, Debug)]
pub(super) struct Excluded<T> {
    b: T,
    nodes: Vec<Node<T>>,
}

impl<T: Special> Excluded<T> {
    pub(super) fn new(b: T) -> Self {
        let e_folds = f64::from(T::bits()) * LN_2 + 4.0;
        // The poles at uᵇ = −1 narrow the strip of analyticity as b grows.
        let strip = 1.0 / (1.2 + 0.4 * b.to_f64().max(1.0).ln());
        let per_unit = (e_folds / (2.0 * PI * strip)).ceil();
        let last = ((e_folds / PI).asinh() * per_unit).ceil() as i32;
        let step = T::decimal(per_unit).powi(-1);
        let node = |k: i32| {
            let node = tanh_sinh_node(T::decimal(k.into()) * step, step);
            let power = node.x.powf(b);
            Node { u: node.x, power, weight: node.weight * power }
        };
        Self { b, nodes: (-last..=last).map(node).collect() }
    }

    /// The share of r_c¹/(2C_F) from a crossing at y. Every term vanishes with x.
    #[replace_float_literals(T::decimal(literal))]
    pub(super) fn cumulant(&self, y: T) -> T {
        let (b, one) = (self.b, 1.0);
        let (x, x_b) = (y.exp(), (b * y).exp());
        let (z, t, dilog) = (x / (1.0 + x), x / (1.0 + 2.0 * x), (-x).dilog());
        let term = |node: &Node<T>| node.weight / ((one + x * node.u) * (one + x_b * node.power));
        // ∫ dx xᵇ/[(1 + x)(1 + xᵇ)].
        let integral = x * x_b * sum(self.nodes.iter().map(term));
        let logarithmic =
            log_excess(b, y).square() - 2.0 * (-x_b).dilog() / b + 2.0 * dilog + 3.0 * (z + b * integral);
        2.0 / (1.0 + b) * logarithmic + 2.0 * dilog - 3.0 * x.ln_1p() + 1.5 * (z + t - (2.0 * x).ln_1p())
    }

    /// The share of (2 − a) τ r¹/(4C_F) from a crossing at y.
    #[replace_float_literals(T::decimal(literal))]
    pub(super) fn distribution(&self, y: T) -> T {
        let x = y.exp();
        2.0 * log_excess(self.b, y) + 3.0 * x / (1.0 + x)
    }
}
