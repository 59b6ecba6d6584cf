//! I₄ on one rule, for many a at once, in SIMD lanes and on all cores.

use numerics::lanes::{Kernel, Lanes, Simd, WIDTH, vectorised};
use rayon::prelude::*;

use super::kinematics::{Fractions, Share};
use super::observable::Observable;
use super::ring::Ring;
use super::rule::ProductRule;
use super::subtraction::IteratedLog;
use crate::qcd::colour::Colour;

/// The integrals over three partons.
#[derive(Clone, Debug)]
pub(crate) struct ThreePartons {
    /// I₄, for each a.
    pub(crate) finite: Vec<Colour<f64>>,
    /// G(0), for each a.
    pub(crate) soft_limit: Vec<Colour<f64>>,
    /// I₄ with 1 in the place of every logarithm.
    pub(crate) unweighted: Colour<f64>,
}

/// Sums the rule, and calls `advance` after each of its [`ProductRule::slices`].
pub(crate) fn three_partons(rule: &ProductRule, values: &[f64], advance: &(dyn Fn() + Sync)) -> ThreePartons {
    let nodes = &rule.pair_fractions;
    let origin = Share { x: 0.0, bar: 1.0 };
    let positions: Vec<_> = nodes.iter().map(|&(z, _)| z).chain([origin]).collect();
    // Each slice is summed by one thread, and the slices in order: the bits do not depend on the threads.
    let mut slices: Vec<Sums> = (positions.par_iter().with_max_len(1))
        .map(|&z| vectorised(Slice { rule, values, z }))
        .inspect(|_| advance())
        .collect();
    let soft_limit: Vec<_> = slices.pop().into_iter().flat_map(|sums| sums.weighted).collect();
    let soft_limit: Vec<_> = soft_limit.into_iter().map(|limit| Colour { cf: 0.0, ..limit }).collect();
    let mut finite = vec![Colour::default(); values.len()];
    let mut unweighted = Colour::default();
    for (&(z, weight), sums) in nodes.iter().zip(slices) {
        unweighted = unweighted + sums.unweighted.scale(weight / z.x);
        for (k, a) in values.iter().enumerate() {
            let g = sums.weighted[k] + sums.unweighted.scale(a / (2.0 - a) * z.x.ln());
            finite[k] = finite[k] + (g - soft_limit[k]).scale(weight / z.x);
        }
    }
    ThreePartons { finite, soft_limit, unweighted }
}

/// The sum over ξ, r and φ at one z. The lanes hold different r.
struct Slice<'a> {
    rule: &'a ProductRule,
    values: &'a [f64],
    z: Share<f64>,
}

struct Sums {
    weighted: Vec<Colour<f64>>,
    unweighted: Colour<f64>,
}

impl Kernel for Slice<'_> {
    type Output = Sums;

    #[inline(always)]
    fn run<S: Simd>(self) -> Sums {
        let Self { rule, values, z } = self;
        let splat = Lanes::<S>::splat;
        let observables: Vec<_> = values.iter().map(|&a| Observable::new(a, z)).collect();
        let mut unweighted = Colour::from([splat(0.0); 3]);
        let mut weighted = vec![unweighted; values.len()];
        for &(xi, xi_weight) in &rule.pair_shares {
            let scalar = Fractions::new(z, xi);
            let Some(disc) = rule.disc(&scalar) else { continue };
            let iterated: Vec<_> = observables.iter().map(|each| IteratedLog::new(each, &scalar)).collect();
            let fractions = Fractions::new(z.map(splat), xi.map(splat));
            for radii in disc.radii.as_chunks::<WIDTH>().0 {
                let r =
                    Share { x: Lanes::from_fn(|k| radii[k].0.x), bar: Lanes::from_fn(|k| radii[k].0.bar) };
                let weight = Lanes::from_fn(|k| radii[k].1) * splat(xi_weight);
                let azimuths = disc.azimuths(radii[WIDTH - 1].0);
                let mut ring = Ring::new(fractions, r, azimuths.len());
                for &(azimuth, azimuth_weight) in azimuths {
                    ring.push(azimuth.map(splat), weight * splat(azimuth_weight));
                }
                unweighted = unweighted + ring.unweighted();
                for k in 0..values.len() {
                    weighted[k] =
                        weighted[k] + ring.weighted(&observables[k].map(splat), &iterated[k].map(splat));
                }
            }
        }
        Sums {
            weighted: weighted.into_iter().map(|sum| sum.map(Lanes::sum)).collect(),
            unweighted: unweighted.map(Lanes::sum),
        }
    }
}
