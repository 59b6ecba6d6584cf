//! The nodes in r and φ, at fixed z and ξ.
//!
//! The integrand has a cusp wherever a parton lies on the jet axis, and no limit where 1 and 2 are
//! collinear. All three points have φ = 0 or π. The range of r is cut at them, so that they are
//! corners of products of Gauss rules.

use std::f64::consts::FRAC_PI_2;
use std::sync::OnceLock;

use numerics::lanes::WIDTH;
use numerics::quadrature::Node;

use super::super::gauss::{MOST_NODES, gauss};
use super::kinematics::{Fractions, Share, WeightedShare};
use super::range::RangeOfA;

/// A longer stretch of r is divided into panels.
const PANEL: usize = 48;
const MOST_OCTAVES: usize = 48;

/// A rule on r < 1, 0 < φ < π, for the measure dr dφ/π.
pub(super) struct Disc {
    /// The nodes in r, ascending, in whole sets of lanes.
    pub(super) radii: Vec<WeightedShare>,
    azimuths: f64,
    /// The distance from the collinear point that is still resolved.
    focus: f64,
}

/// v = ln[(r + inner)/(r̄ + outer)] less its value at r = 0: logarithmic towards both ends, down to those scales.
struct RadialMap {
    inner: f64,
    outer: f64,
}

impl RadialMap {
    fn coordinate(&self, r: Share<f64>) -> f64 {
        ((1.0 + r.x / self.inner) * (1.0 + self.outer) / (r.bar + self.outer)).ln()
    }

    fn node(&self, v: f64, weight: f64) -> WeightedShare {
        let Self { inner, outer } = *self;
        let growth = inner * v.exp_m1();
        let odds = (inner + growth) / (1.0 + outer);
        let norm = 1.0 / (1.0 + odds);
        let r = Share { x: growth * norm, bar: (1.0 + inner - odds * outer) * norm };
        (r, weight * (1.0 + inner + outer) * odds * norm * norm)
    }
}

impl Disc {
    pub(super) fn new(
        range: &RangeOfA,
        depth: f64,
        &Fractions { xi, z1, z2, z3, .. }: &Fractions<f64>,
    ) -> Self {
        let edge = Share { x: 1.0, bar: 0.0 };
        // The radii at which θ₂ and θ₃ can vanish.
        let second = Share { x: z1.x / z2.bar, bar: z3 / z2.bar };
        let third = if xi.x < xi.bar { Share { x: xi.x / xi.bar, bar: 1.0 - xi.x / xi.bar } } else { edge };
        let cusps = if second.x < third.x { [second, third] } else { [third, second] };
        // A soft quark leaves s small within √z₃ of the collinear point.
        let outer = 0.3 * z3.sqrt() * (-0.1 * depth).exp();
        let map = RadialMap { inner: cusps[0].x + third.x * (-0.2 * depth).exp(), outer };

        let density = range.r.density * depth;
        let (mut cuts, end) = (vec![0.0], map.coordinate(edge));
        for cusp in cusps.map(|r| map.coordinate(r)) {
            // No cut is needed among the crowded nodes next to r = 0, or closer to another than any node.
            if cusp > 0.35 && (cusp - cuts[cuts.len() - 1]).min(end - cusp) > 0.3 / density.powi(2) {
                cuts.push(cusp);
            }
        }
        cuts.push(end);
        let radii = radii(&map, panels(&cuts, density, range.r.bend));
        Self { radii, azimuths: range.azimuths * depth, focus: 0.1 * outer }
    }

    /// The nodes in sin²(φ/2) for radii up to `r`. They crowd towards φ = 0 as r approaches 1.
    pub(super) fn azimuths(&self, r: Share<f64>) -> &'static [WeightedShare] {
        static RULES: [[OnceLock<Vec<WeightedShare>>; MOST_OCTAVES + 1]; MOST_NODES + 1] =
            [const { [const { OnceLock::new() }; _] }; _];
        let octaves = ((4.0 / (r.bar + self.focus)).log2() as usize).min(MOST_OCTAVES);
        let scale = 4.0 / (1_u64 << octaves) as f64;
        let length = scale.recip().ln_1p();
        let count = ((self.azimuths * (1.0 + length / 4.0)).ceil() as usize).min(MOST_NODES);
        let node = |node: &Node<f64>| {
            let angle = scale * (length * node.x).exp_m1();
            let (sin, cos) = (FRAC_PI_2 * angle).sin_cos();
            (Share { x: sin * sin, bar: cos * cos }, node.weight * length * (angle + scale))
        };
        RULES[count][octaves].get_or_init(|| gauss(count).iter().map(node).collect())
    }
}

/// A Gauss rule of `count` nodes on part of the range of v.
struct Panel {
    start: f64,
    length: f64,
    count: usize,
}

fn panels(cuts: &[f64], density: f64, bend: f64) -> Vec<Panel> {
    let mut panels = Vec::with_capacity(cuts.len());
    for (index, ends) in cuts.windows(2).enumerate() {
        let whole = ends[1] - ends[0];
        let extra = if index == 0 { 1.7 } else { 1.0 };
        let count = (extra * density * (whole * (1.0 + whole / bend)).sqrt()).ceil() as usize;
        let parts = count.div_ceil(PANEL);
        let (length, count) = (whole / parts as f64, count.div_ceil(parts));
        panels.extend((0..parts).map(|k| Panel { start: ends[0] + k as f64 * length, length, count }));
    }
    // Idle lanes might as well be nodes.
    let total: usize = panels.iter().map(|panel| panel.count).sum();
    for k in (0..panels.len()).rev().cycle().take(total.next_multiple_of(WIDTH) - total) {
        panels[k].count += 1;
    }
    panels
}

fn radii(map: &RadialMap, panels: Vec<Panel>) -> Vec<WeightedShare> {
    let mut radii = Vec::with_capacity(panels.iter().map(|panel| panel.count).sum());
    for (index, Panel { start, length, count }) in panels.into_iter().enumerate() {
        radii.extend(gauss(count).iter().map(|node| {
            // WL′ goes as r^(j−1) at r = 0, which a cube makes smooth enough.
            let (x, slope) = if index == 0 { (node.x.powi(3), 3.0 * node.x.powi(2)) } else { (node.x, 1.0) };
            map.node(start + length * x, length * slope * node.weight)
        }));
    }
    radii
}
