//! Gauss rules, each computed once.

use std::sync::OnceLock;

use numerics::quadrature::{Node, gauss_legendre};

/// The most nodes of a rule.
pub(super) const MOST_NODES: usize = 160;

/// The Gauss–Legendre rule of `count` nodes on (0, 1).
pub(super) fn gauss(count: usize) -> &'static [Node<f64>] {
    static RULES: [OnceLock<Vec<Node<f64>>>; MOST_NODES + 1] = [const { OnceLock::new() }; _];
    RULES[count].get_or_init(|| gauss_legendre(count))
}
