//! Ranges of a whose integrands are alike, so that they share a rule.

/// A range of a, and the shape of the rules that suit it.
///
/// The densities were chosen so that no direction dominates the error. Any others give the same limit.
#[derive(Debug, PartialEq)]
pub(crate) struct RangeOfA {
    /// The lowest a.
    pub(crate) low: f64,
    /// The highest a.
    pub(crate) high: f64,
    /// The smallest tolerance that the finest rule meets for every a here.
    pub(crate) finest_tolerance: f64,
    /// The error of the rule of depth 20, roughly. It only decides which rule is tried first.
    pub(crate) typical_error: f64,
    pub(super) z: NodeSpacing,
    pub(super) xi: NodeSpacing,
    /// A stretch of length l in r gets depth × `density` × √[l(1 + l/`bend`)] nodes.
    pub(super) r: NodeSpacing,
    /// Nodes in φ for each unit of depth, far from the collinear point.
    pub(super) azimuths: f64,
}

/// How nodes are spread in one direction.
#[derive(Debug, PartialEq)]
pub(super) struct NodeSpacing {
    /// Nodes for each unit of depth and of length.
    pub(super) density: f64,
    /// The length at which the spacing changes its law.
    pub(super) bend: f64,
}

/// All the ranges, in ascending order of a.
pub(crate) static RANGES: [RangeOfA; 4] = [
    // With powers up to θ¹², the largest angle takes over abruptly.
    RangeOfA {
        low: -10.0,
        high: -2.0,
        finest_tolerance: 1e-4,
        typical_error: 1e-3,
        z: NodeSpacing { density: 0.35, bend: 1.0 },
        xi: NodeSpacing { density: 0.2, bend: 1.5 },
        r: NodeSpacing { density: 0.9, bend: 3.0 },
        azimuths: 0.55,
    },
    RangeOfA {
        low: -2.0,
        high: 0.5,
        finest_tolerance: 1e-6,
        typical_error: 1e-4,
        z: NodeSpacing { density: 0.13, bend: 2.0 },
        xi: NodeSpacing { density: 0.13, bend: 2.5 },
        r: NodeSpacing { density: 0.42, bend: 10.0 },
        azimuths: 0.72,
    },
    // Recoil falls only as (zξ)^(1−a), so the ranges are long.
    RangeOfA {
        low: 0.5,
        high: 0.75,
        finest_tolerance: 1e-5,
        typical_error: 3e-4,
        z: NodeSpacing { density: 0.12, bend: 2.5 },
        xi: NodeSpacing { density: 0.12, bend: 3.0 },
        r: NodeSpacing { density: 0.5, bend: 30.0 },
        azimuths: 0.9,
    },
    RangeOfA {
        low: 0.75,
        high: 0.9,
        finest_tolerance: 1e-4,
        typical_error: 3e-3,
        z: NodeSpacing { density: 0.12, bend: 3.0 },
        xi: NodeSpacing { density: 0.12, bend: 3.0 },
        r: NodeSpacing { density: 0.55, bend: 100.0 },
        azimuths: 1.1,
    },
];

impl RangeOfA {
    /// The index in [`RANGES`] of the range of `a`. A shared end goes to the range nearer to thrust.
    pub(crate) fn index_of(a: f64) -> usize {
        RANGES.iter().filter(|range| if a < 0.0 { range.high <= a } else { range.high < a }).count()
    }

    /// The ranges that some of the `values` of a fall in, each with the indices of those values.
    pub(crate) fn sort(values: &[f64]) -> Vec<(&'static Self, Vec<usize>)> {
        let members = |index| (0..values.len()).filter(|&k| Self::index_of(values[k]) == index).collect();
        let all = RANGES.iter().enumerate().map(|(index, range)| (range, members(index)));
        all.filter(|(_, members): &(_, Vec<_>)| !members.is_empty()).collect()
    }

    /// The lowest power with which G(z) − G(0) vanishes at z = 0.
    pub(super) fn decay_in_z(&self) -> f64 {
        (1.0 - self.high).min(1.0)
    }

    /// The lowest power with which the integrand vanishes at ξ = 0: ξ^b from recoil, or r² at ξ = r^j.
    pub(super) fn decay_in_xi(&self) -> f64 {
        self.decay_in_z().min(2.0 / (2.0 - self.low))
    }
}
