//! The remainder against the qq̄g matrix element, with τ_a taken from the momenta by Eq. (1.1).
//!
//! The energy fractions are ordered, x₁ ≥ x₂ ≥ x₃, and set by t = 1 − x₁ and s = x₃/(x₂ + x₃).

use numerics::quadrature::gauss_legendre;
use numerics::{Result, polynomial};
use physics::fixed_order::{one_loop, total_coefficients};
use physics::remainder::FirstOrder;
use physics::{Angularity, ColourFactors, Ingredients};

use super::Subject;
use super::consistency::ANGULARITIES;
use crate::Finding;
use crate::Kind::Independent;
use crate::agreement::Agreement;

fn energies(t: f64, s: f64) -> [f64; 3] {
    [1.0 - t, (1.0 + t) * (1.0 - s), (1.0 + t) * s]
}

/// The t at which x₂ = x₁.
fn largest_t(s: f64) -> f64 {
    s / (2.0 - s)
}

/// The thrust axis lies along parton 1, which therefore adds nothing.
fn angularity(a: f64, t: f64, s: f64) -> f64 {
    let [x1, x2, x3] = energies(t, s);
    let share = |x: f64, other: f64| {
        // The pair with parton 1 has the mass² (1 − other) Q², and an angle above 90°.
        let one_plus_cos = 2.0 * (1.0 - other) / (x1 * x);
        let one_less_cos = 2.0 * t * (1.0 - x) / (x1 * x);
        x / 2.0 * (one_plus_cos * one_less_cos).powf(a / 2.0) * one_less_cos.powf(1.0 - a)
    };
    share(x2, x3) + share(x3, x2)
}

/// (x_q² + x_q̄²)/[(1 − x_q)(1 − x_q̄)], summed over the six ways to name the partons.
fn matrix_element([x1, x2, x3]: [f64; 3]) -> f64 {
    let pair = |x: f64, y: f64| (x * x + y * y) / ((1.0 - x) * (1.0 - y));
    2.0 * (pair(x1, x2) + pair(x1, x3) + pair(x2, x3))
}

/// The cross section above τ in units of σ₀ αs/2π, by the midpoint rule in ln s, which assumes nothing
/// about the shape of the region.
fn cross_section_above(a: f64, tau: f64) -> f64 {
    const RAYS: u32 = 4000;
    let (rule, step) = (gauss_legendre::<f64>(10), (1.0 / tau).ln() / f64::from(RAYS));
    let ray = |index: u32| {
        let s = 0.5 * (-step * (f64::from(index) + 0.5)).exp();
        let top = largest_t(s);
        if angularity(a, top, s) <= tau {
            return 0.0;
        }
        let (mut low, mut high) = (0.0, top);
        for _ in 0..32 {
            let middle = (low + high) / 2.0;
            *(if angularity(a, middle, s) < tau { &mut low } else { &mut high }) = middle;
        }
        let range = (top / high).ln();
        let density = |t: f64| s * t * (1.0 + t) * matrix_element(energies(t, s));
        range * rule.iter().map(|node| node.weight * density(high * (range * node.x).exp())).sum::<f64>()
    };
    ColourFactors::<f64>::qcd().c_f * step * (0..RAYS).map(ray).sum::<f64>()
}

pub(super) fn cross_section(subject: impl Subject) -> Result<Finding> {
    let mut agreement = Agreement::default();
    // At a = −2.3 the events with this τ fall into two regions; at −5 and −20 none is symmetric.
    for (a, tau) in
        [(-20.0, 0.01), (-5.0, 0.05), (-5.0, 0.01), (-2.3, 0.092), (-1.0, 0.1), (0.5, 0.1), (0.9, 0.3)]
    {
        let angularity = Angularity::new(a)?;
        let singular = polynomial(&one_loop(&Ingredients::new(&angularity, 0.0)?), f64::ln(tau));
        let expected = total_coefficients::<f64>().0 - cross_section_above(a, tau) - singular;
        let found = subject.cumulant(&FirstOrder::new(&angularity)?, tau);
        agreement.compare(&found, &expected, format_args!("a = {a}, τ = {tau}"));
    }
    Ok(agreement.verdict(Independent, "r_c¹ against the qq̄g matrix element, summed on a grid", 5.0))
}

pub(super) fn endpoint(subject: impl Subject) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for a in ANGULARITIES {
        let on_edge = |s: f64| angularity(a, largest_t(s), s);
        // Each scan looks closer around the best point of the last.
        let (mut best, mut step) = (0.25, 0.0025);
        for _ in 0..5 {
            let grid = (-99..=100).map(|k| (best + step * f64::from(k)).min(0.5));
            best = grid.max_by(|&left, &right| on_edge(left).total_cmp(&on_edge(right))).unwrap_or(best);
            step /= 50.0;
        }
        let found = subject.endpoint(&FirstOrder::new(&Angularity::new(a)?)?);
        agreement.compare(&found, &on_edge(best), format_args!("a = {a}"));
    }
    Ok(agreement.verdict(Independent, "the endpoint against a search over three-parton events", 12.0))
}
