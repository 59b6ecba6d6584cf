//! The nodes in z and ξ, and how much effort each pair of them deserves.

use super::disc::Disc;
use super::kinematics::{Fractions, Share, WeightedShare};
use super::range::{NodeSpacing, RangeOfA};

/// Where the quark or parton 2 is soft, the integrand falls as a first power times high powers of logarithms.
const SOFT_DECAY: f64 = 0.7;
/// θ₁ can be as small as z₃, and below z₃ = e⁻⁵⁰ its twelfth power nears the end of `f64`.
const SOFTEST: f64 = 50.0;
/// Below ξ = e⁻²⁸⁰ its square leaves the range of `f64`.
const LONGEST_RANGE: f64 = 280.0;

/// A rule for I₄. The nodes in each direction grow with its depth, and so do the ranges.
#[derive(Clone, Debug)]
pub(crate) struct ProductRule {
    range: &'static RangeOfA,
    depth: f64,
    /// The nodes in z.
    pub(super) pair_fractions: Vec<WeightedShare>,
    /// The nodes in ξ. They are symmetric, so a cusp that leaves the disc r < 1 at ξ enters it at ξ̄.
    pub(super) pair_shares: Vec<WeightedShare>,
}

impl ProductRule {
    /// The rule of this `depth`, from 8 to 70, for any a in the `range`.
    pub(crate) fn new(range: &'static RangeOfA, depth: f64) -> Self {
        let (cut, soft) = (cut(depth), (cut(depth) / SOFT_DECAY).min(SOFTEST));
        let pair_fractions = double_exponential(&range.z, depth, cut / range.decay_in_z(), soft);
        let longest = (cut / range.decay_in_xi()).min(LONGEST_RANGE);
        Self {
            range,
            depth,
            pair_fractions,
            pair_shares: double_exponential(&range.xi, depth, longest, soft),
        }
    }

    /// The number of values of z, with z = 0.
    pub(crate) fn slices(&self) -> usize {
        self.pair_fractions.len() + 1
    }

    /// The rule in r and φ: coarser where the integrand is small, and none where it is negligible.
    ///
    /// It has a limit as z → 0, so that its error cancels in G(z) − G(0).
    pub(super) fn disc(&self, fractions: &Fractions<f64>) -> Option<Disc> {
        let Fractions { xi, z3, .. } = *fractions;
        let below_quark = |share: f64| (z3 / share).ln().max(0.0);
        let smallness =
            SOFT_DECAY * (below_quark(xi.bar) - z3.ln()) + self.range.decay_in_xi() * below_quark(xi.x);
        let depth = (self.depth - 0.6 * (smallness - 2.0).max(0.0)).max(self.depth / 4.0);
        (smallness <= cut(self.depth)).then(|| Disc::new(self.range, depth, fractions))
    }
}

/// The integrand is dropped where it has fallen by this many powers of e.
fn cut(depth: f64) -> f64 {
    depth + 5.0
}

/// The trapezoid rule in t, with ln(x/x̄) = bend × sinh t between −`below` and `above`.
fn double_exponential(line: &NodeSpacing, depth: f64, below: f64, above: f64) -> Vec<WeightedShare> {
    let step = 1.0 / (line.density * depth * line.bend);
    let steps_to = |log_odds: f64| ((log_odds / line.bend).asinh() / step) as i32;
    let node = |k: i32| {
        let t = f64::from(k) * step;
        let odds = (line.bend * t.sinh()).exp();
        let share = Share { x: odds / (1.0 + odds), bar: 1.0 / (1.0 + odds) };
        (share, step * line.bend * t.cosh() * share.x * share.bar)
    };
    (-steps_to(below)..=steps_to(above)).map(node).collect()
}

#[cfg(test)]
mod tests {
    use super::super::kinematics::Point;
    use super::super::observable::{Angles, Observable};
    use super::super::range::RANGES;
    use super::*;

    #[test]
    fn the_softest_nodes_of_the_finest_rule_do_not_overflow() {
        for range in &RANGES {
            let rule = ProductRule::new(range, 70.0);
            let [z, xi] = [&rule.pair_fractions, &rule.pair_shares].map(|nodes| nodes.last().unwrap().0);
            let (fractions, half) = (Fractions::new(z, xi), Share { x: 0.5, bar: 0.5 });
            let angles = Angles::at(&Point::new(fractions, half, half));
            assert!(Observable::new(range.low, z).three_partons(&fractions, &angles).is_finite());
        }
    }
}
