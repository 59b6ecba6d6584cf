//! Exact running and exact kernels against the RG equations, stepped through in ln μ.
//!
//! The production code integrates over αs by Taylor series, and so shares no formula with these steps.

use std::array;
use std::f64::consts::PI;

use numerics::{Result, polynomial};
use physics::{
    Angularity, Coupling, EvolutionKernels, Form, Ingredients, Order, Resummation, Rule, Rules, Running,
    Scales,
};

use crate::Kind::Independent;
use crate::agreement::Agreement;
use crate::{Finding, Settings};

const ALPHA_MZ: f64 = 0.118;
const MZ: f64 = 91.1876;
const Q: f64 = 200.0;

const STEPS: u32 = 1000;
const DIGITS: f64 = 10.0;

pub(super) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    let exact = |rules: Rules| rules.with_running(Running::Exact).with_kernels(EvolutionKernels::Exact);
    findings(exact, settings)
}

/// The `subject` gives the rules under test for those of an order.
fn findings(subject: fn(Rules) -> Rules, settings: &Settings) -> Result<Vec<Finding>> {
    let (mut running, mut kernels) = (Agreement::default(), Agreement::default());
    for (a, order) in [(0.5, Order::Ll), (-1.0, Order::Nll), (-0.7, Order::Nnll), (0.0, Order::N3ll)] {
        let ingredients = settings.ingredients(&Angularity::new(a)?, 0.0)?;
        let (rules, equations) = (subject(order.rules()), Equations { ingredients, rules: order.rules() });
        for mu in [1.5, 20.0, 1e4] {
            let ours = Coupling::with_beta(ALPHA_MZ, MZ, ingredients.beta, rules).at(mu)?;
            running.compare(
                &ours,
                &(4.0 * PI * equations.coupling(mu)),
                format_args!("{order}, μ = {mu} GeV"),
            );
        }
        let (scales, common) = (Scales::new(300.0, 25.0, 2.0), 7.0);
        let [exponent, omega] = equations.evolution(&scales, common);
        // Solved exactly, the two forms are one, and neither depends on the common scale.
        for form in [Form::Invariant, Form::Standard] {
            let ours = Resummation::new(&ingredients, rules.with_form(form), ALPHA_MZ, MZ, Q)?.at(&scales)?;
            kernels.compare(
                &ours.exponent(),
                &exponent,
                format_args!("the exponent at {order}, {form} form"),
            );
            kernels.compare(&ours.omega(), &omega, format_args!("Ω at {order}, {form} form"));
        }
    }
    Ok(vec![
        running.verdict(Independent, "exact running against Runge–Kutta steps in ln μ", DIGITS),
        kernels.verdict(
            Independent,
            "exact kernels in both forms against the RG equations of H, J̃ and S̃",
            DIGITS,
        ),
    ])
}

/// Eqs. (2.16) and (2.24), with the loops of one order.
struct Equations {
    ingredients: Ingredients<f64>,
    rules: Rules,
}

impl Equations {
    /// The kept terms of an anomalous dimension, at the `coupling` αs/4π.
    fn series(&self, coefficients: &[f64], rule: Rule, coupling: f64) -> f64 {
        coefficients[..self.rules.loops(rule)]
            .iter()
            .rev()
            .fold(0.0, |higher, term| coupling * (term + higher))
    }

    fn beta(&self, coupling: f64) -> f64 {
        -2.0 * coupling
            * coupling
            * polynomial(&self.ingredients.beta[..self.rules.loops(Rule::Beta)], coupling)
    }

    /// αs(μ)/4π.
    fn coupling(&self, mu: f64) -> f64 {
        runge_kutta(|_, [coupling]| [self.beta(coupling)], [ALPHA_MZ / (4.0 * PI)], MZ.ln(), mu.ln())[0]
    }

    /// The logarithm of the evolution of H J̃² S̃ to `common`: its constant, and its slope in ln(e^γ ν).
    fn evolution(&self, scales: &Scales<f64>, common: f64) -> [f64; 2] {
        let Ingredients { a, cusp, gamma_h, gamma_s, .. } = self.ingredients;
        let evolve = |mu: f64, j: f64, kappa: f64, gamma: [f64; 3]| {
            let slopes = |log: f64, [coupling, ..]: [f64; 3]| {
                let cusp = -kappa * self.series(&cusp, Rule::Cusp, coupling);
                [self.beta(coupling), j * cusp * log + self.series(&gamma, Rule::NonCusp, coupling), cusp]
            };
            runge_kutta(slopes, [self.coupling(mu), 0.0, 0.0], (mu / Q).ln(), (common / Q).ln())
        };
        let [_, hard, _] = evolve(scales.hard, 1.0, 4.0, gamma_h);
        let [_, jet, omega_j] = evolve(scales.jet, 2.0 - a, -2.0 / (1.0 - a), self.ingredients.gamma_j());
        let [_, soft, omega_s] = evolve(scales.soft, 1.0, 4.0 / (1.0 - a), gamma_s);
        [hard + 2.0 * jet + soft, 2.0 * omega_j + omega_s]
    }
}

/// The classical fourth-order steps for dy/dx = `slopes(x, y)`.
fn runge_kutta<const N: usize>(
    slopes: impl Fn(f64, [f64; N]) -> [f64; N],
    start: [f64; N],
    from: f64,
    to: f64,
) -> [f64; N] {
    let step = (to - from) / f64::from(STEPS);
    (0..STEPS).fold(start, |y, n| {
        let x = from + step * f64::from(n);
        let ahead = |share: f64, k: [f64; N]| {
            slopes(x + share * step, array::from_fn(|i| y[i] + share * step * k[i]))
        };
        let k1 = slopes(x, y);
        let k2 = ahead(0.5, k1);
        let k3 = ahead(0.5, k2);
        let k4 = ahead(1.0, k3);
        array::from_fn(|i| y[i] + step * (k1[i] + 2.0 * k2[i] + 2.0 * k3[i] + k4[i]) / 6.0)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Status::{Fail, Pass};

    #[test]
    fn the_expanded_formulas_fail() {
        let statuses = |subject| {
            Vec::from_iter(findings(subject, &Settings::default()).unwrap().iter().map(|one| one.status))
        };
        assert_eq!(statuses(|rules| rules.with_kernels(EvolutionKernels::Exact)), [Fail, Fail]);
        assert_eq!(statuses(|rules| rules.with_running(Running::Exact)), [Pass, Fail]);
    }
}
