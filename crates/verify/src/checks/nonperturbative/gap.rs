//! The gap and its subtraction against the equations that define them.

use numeric_literals::replace_float_literals;
use numerics::quadrature::{gauss_legendre, integrate};
use numerics::{Big, Dual, Number, Real, Result, Series, polynomial, sum};
use physics::{Angularity, Coupling, Factor, Gap, Ingredients, Order};

use crate::Kind::Independent;
use crate::agreement::Agreement;
use crate::{Finding, Settings, Status};

pub(in crate::checks) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    let digits = settings.required_digits();
    Big::with_bits(settings.bits(), || {
        let ingredients = |a: f64| settings.ingredients(&Angularity::new(a)?, Big::decimal(0.0));
        let (thrust, generic) = (ingredients(0.0)?, ingredients(-0.7)?);
        Ok(vec![
            subtraction(&generic, &generic, digits)?,
            truncated_equation(&generic, &generic, digits)?,
            full_equation(&thrust, &thrust)?,
        ])
    })
}

/// The gap that vanishes at R_Δ = 1.5 GeV, with αs(m_Z) = `alpha`.
#[replace_float_literals(Big::decimal(literal))]
fn gap(subject: &Ingredients<Big>, order: Order, alpha: Big) -> Result<(Gap<Big>, Coupling<Big>)> {
    let coupling = Coupling::with_beta(alpha, 91.0, subject.beta, order.rules());
    Ok((Gap::new(subject, order.rules(), coupling, 0.0, 1.5)?, coupling))
}

/// Eq. (4.13) against Eq. (4.11): δ_a = ½ R e^γ d ln S̃/dL at L = ln(μ/R).
#[replace_float_literals(Big::decimal(literal))]
fn subtraction(subject: &Ingredients<Big>, truth: &Ingredients<Big>, digits: f64) -> Result<Finding> {
    let ((gap, coupling), soft) = (gap(subject, Order::NnllPrime, 0.118)?, Factor::soft(truth));
    let mut agreement = Agreement::default();
    for (mu, r) in [(1.0, 0.6), (5.0, 9.0), (80.0, 3.0)] {
        let log = Dual::variable((mu / r).ln());
        let at = |logs: &[Big]| polynomial(&Vec::from_iter(logs.iter().copied().map(Dual::constant)), log);
        let ln_soft =
            Series::new([Dual::constant(1.0), at(&soft.one_loop), at(&soft.two_loop)]).ln().coefficients();
        let expansion = coupling.at(mu)? / (4.0 * Big::pi());
        for (n, ours) in (1..).zip(gap.subtraction(mu, r)?) {
            let defined = r * Big::euler_gamma().exp() / 2.0
                * expansion.powi(n)
                * ln_soft[n as usize].coefficients()[1];
            agreement.compare(&ours, &defined, format_args!("δ_a at {n} loops, μ = {}", mu.to_f64()));
        }
    }
    Ok(agreement.verdict(Independent, "δ_a against the derivative of ln S̃, Eq. (4.11)", digits))
}

/// Eq. (4.28) against quadrature of Eq. (4.26), which is the R equation truncated in the same way.
#[replace_float_literals(Big::decimal(literal))]
fn truncated_equation(subject: &Ingredients<Big>, truth: &Ingredients<Big>, digits: f64) -> Result<Finding> {
    let (gap, coupling) = gap(subject, Order::Nnll, 0.118)?;
    let Ingredients { beta: [beta0, beta1, beta2, _], gamma_s: [_, gamma1, _], c_s: [c1, _], .. } = *truth;
    let (pi, big_b2) = (Big::pi(), (beta1 / beta0).square() - beta2 / beta0);
    let gamma_r1 = Big::euler_gamma().exp() / 2.0 * (gamma1 + 2.0 * c1 * beta0);
    let from = coupling.at(1.5)?;
    let g = 2.0 * pi / beta0
        * (1.0 / from + beta1 / (4.0 * pi * beta0) * from.ln() - big_b2 / (4.0 * pi).square() * from);
    let mut agreement = Agreement::default();
    for r in [0.5, 1.5001, 7.0, 200.0] {
        let length = coupling.at(r)? - from;
        let [integral] = integrate(|x: Big, _| {
            let alpha = from + length * x;
            [(2.0 * pi / (beta0 * alpha)).exp() * alpha.powf(beta1 / (2.0 * beta0.square())) * gamma_r1
                / (4.0 * pi)]
        })?;
        let expected = 1.5 / (2.0 * beta0) * (-g).exp() * length * integral;
        agreement.compare(&gap.at(r, r)?, &expected, format_args!("R = {} GeV", r.to_f64()));
    }
    Ok(agreement.verdict(Independent, "Eq. (4.28) against quadrature of its R equation", digits))
}

/// The closed form drops higher orders of Eq. (4.20), so their distance must shrink as a power of αs.
fn full_equation(subject: &Ingredients<Big>, truth: &Ingredients<Big>) -> Result<Finding> {
    let rule = gauss_legendre::<Big>(16);
    let distance = |order: Order, terms: usize, alpha: f64| -> Result<f64> {
        let (gap, coupling) = gap(subject, order, Big::decimal(alpha))?;
        let gamma_r = |x: Big| {
            let expansion = coupling.at(Big::decimal(1.5) + x)? / (Big::decimal(4.0) * Big::pi());
            Ok(expansion * polynomial(&Gap::gamma_r(truth)[..terms], expansion))
        };
        let values =
            rule.iter().map(|node| Ok(node.weight * gamma_r(node.x)?)).collect::<Result<Vec<Big>>>()?;
        let r = Big::decimal(2.5);
        Ok((gap.at(r, r)? / -sum(values) - Big::decimal(1.0)).to_f64())
    };
    let power = |order, terms| -> Result<f64> {
        Ok((distance(order, terms, 0.002)? / distance(order, terms, 0.001)?).log2())
    };
    let (nnll, n3ll) = (power(Order::Nnll, 2)?, power(Order::N3ll, 3)?);
    Ok(Finding::new(
        Independent,
        "its distance from Eq. (4.20) shrinks as the promised power of αs",
        Status::of((nnll - 1.0).abs() < 0.05 && (n3ll - 2.0).abs() < 0.05),
        format!("relative distance ∝ αs^{nnll:.3} at NNLL (needs 1) and αs^{n3ll:.3} at N3LL (needs 2)"),
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_soft_constant_fails_every_check() {
        Big::with_bits(100, || {
            let truth = Ingredients::new(&Angularity::new(0.0).unwrap(), Big::decimal(0.0)).unwrap();
            let mut wrong = truth;
            wrong.c_s[0] *= Big::decimal(1.001);
            let findings = [
                subtraction(&wrong, &truth, 20.0),
                truncated_equation(&wrong, &truth, 20.0),
                full_equation(&wrong, &truth),
            ];
            assert!(findings.into_iter().all(|finding| finding.unwrap().status == Status::Fail));
        });
    }

    /// QCD has γ_S⁰ = 0, which hides the terms that carry it.
    #[test]
    fn a_one_loop_anomalous_dimension_would_enter_as_it_must() {
        Big::with_bits(100, || {
            let mut toy = Ingredients::new(&Angularity::new(0.0).unwrap(), Big::decimal(0.0)).unwrap();
            toy.gamma_s[0] = Big::decimal(1.7);
            assert_eq!(subtraction(&toy, &toy, 20.0).unwrap().status, Status::Pass);
        });
    }
}
