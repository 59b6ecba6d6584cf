//! The profiles are smooth, and above t₃ they leave plain fixed order.

use numeric_literals::replace_float_literals;
use numerics::{Big, Dual, Number, Real, Result, polynomial};
use physics::{Angularity, Normalisation, Order, Parameter, Prediction, Scales, endpoints, fixed_order};

use crate::Kind::{Independent, Numerics};
use crate::agreement::Agreement;
use crate::{Finding, Settings};

pub(in crate::checks) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    let (digits, plain) = (settings.required_digits(), physics::Settings::new());
    Big::with_bits(settings.bits(), || {
        Ok(vec![
            smoothness(|scales, _| scales)?,
            fixed_order_above_t3(settings, &plain, digits)?,
            total(settings, &plain, digits)?,
        ])
    })
}

type Sloped = Dual<Big>;

/// Each scale and its slope, just left and right of every joint of Eqs. (5.4) and (5.5).
fn smoothness(distort: impl Fn(Scales<Sloped>, Sloped) -> Scales<Sloped>) -> Result<Finding> {
    let mut settings = physics::Settings::new().order(Order::Ll);
    for (parameter, value) in
        [(Parameter::EH, 1.4), (Parameter::EJ, -0.3), (Parameter::ES, 0.2), (Parameter::NS, 1.0)]
    {
        settings = settings.parameter(parameter, value)?;
    }
    let mut agreement = Agreement::default();
    // At 22 GeV, t₁ would lie above t₂.
    for (a, q) in [(-1.0, 91.2), (0.5, 197.0), (0.0, 22.0)] {
        let angularity = Angularity::new(a)?;
        let prediction = Prediction::<Big>::new(&angularity, &settings.clone().q(q)?)?;
        let curve = prediction.curve_with(prediction.central(), Dual::decimal(0.11), Dual::decimal(0.4))?;
        for joint in joints(&angularity, Big::decimal(q)) {
            let [left, right] = [-1e-20, 1e-20].map(|step| {
                let tau = Dual::variable(joint + Big::decimal(step));
                let Scales { jet, soft, subtraction, nonsingular, .. } = distort(curve.scales(tau), tau);
                [jet, soft, subtraction, nonsingular].map(Dual::coefficients)
            });
            for (left, right) in left.iter().flatten().zip(right.iter().flatten()) {
                agreement.compare_on_scale(
                    left,
                    right,
                    &q,
                    format_args!("a = {a}, Q = {q}, τ = {:.4}", joint.to_f64()),
                );
            }
        }
    }
    Ok(agreement.verdict(Independent, "the scales and their slopes are continuous", 15.0))
}

/// Eq. (5.7) with the band method's n₀ to n₃, and the midpoints where the parabolas meet.
#[replace_float_literals(Big::decimal(literal))]
fn joints(angularity: &Angularity, q: Big) -> [Big; 6] {
    let a = angularity.to::<Big>();
    let (t0, t2, t3) =
        (2.0 / q * 3.0.powf(a), 0.85 * 0.295.powf(1.0 - 0.637 * a), 0.8 * endpoints::spherical(angularity));
    let t1 = (5.0 * t0).min(t2);
    [t0, (t0 + t1) / 2.0, t1, t2, (t2 + t3) / 2.0, t3]
}

fn fixed_order_above_t3(subject: &Settings, settings: &physics::Settings, digits: f64) -> Result<Finding> {
    // e_J and e_S must have faded out by t₃.
    let settings = settings.clone().without_shape().matching(0)?.normalisation(Normalisation::Born);
    let settings = settings.parameter(Parameter::EJ, 0.5)?.parameter(Parameter::ES, -0.5)?;
    let mut agreement = Agreement::default();
    for a in [Angularity::new(-0.7)?, Angularity::new(0.0)?] {
        let mut prediction = subject.prediction::<Big>(&a, &settings)?;
        let ingredients = *prediction.ingredients_mut();
        let [.., t3] = joints(&a, settings.energy().to());
        for tau in [t3, Big::decimal(1.2) * t3] {
            let first = polynomial(&fixed_order::one_loop(&ingredients), tau.ln());
            let second = polynomial(&fixed_order::two_loop(&ingredients), tau.ln());
            let expected = polynomial(&[Big::decimal(1.0), first, second], Big::decimal(0.055) / Big::pi());
            agreement.compare(
                &prediction.curve(prediction.central())?.cumulant(tau)?,
                &expected,
                format_args!("a = {a}"),
            );
        }
    }
    Ok(agreement.verdict(Independent, "above t₃ the singular part is Eq. (3.4)", digits))
}

/// Past every endpoint the matched cumulant is σ_tot, to the order of the matching.
fn total(subject: &Settings, settings: &physics::Settings, digits: f64) -> Result<Finding> {
    let settings = settings.clone().without_shape().normalisation(Normalisation::Born);
    let (coupling, zeta3) = (Big::decimal(0.11) / Big::pi(), Big::zeta3());
    // The R ratio in powers of αs/π, for five flavours.
    let ratio = [
        Big::decimal(1.0),
        Big::decimal(1.0),
        (Big::decimal(255.0) - Big::decimal(184.0) * zeta3) / Big::decimal(24.0),
    ];
    let mut agreement = Agreement::default();
    for a in [Angularity::new(-0.7)?, Angularity::new(0.0)?, Angularity::new(0.5)?] {
        for (order, terms) in [(Order::NllPrime, 2), (Order::NnllPrime, 3)] {
            let ours = subject
                .prediction::<Big>(&a, &settings.clone().order(order))?
                .at(Big::decimal(0.7))?
                .cumulant
                .central;
            agreement.compare(
                &ours,
                &polynomial(&ratio[..terms], coupling),
                format_args!("{order}, a = {a}"),
            );
        }
    }
    Ok(agreement.verdict(Numerics, "past the endpoint the matched cumulant is the R ratio", digits))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Status;

    #[test]
    fn a_kink_or_late_merging_scales_fail() {
        let kink = |mut scales: Scales<Sloped>, tau: Sloped| {
            scales.soft += (tau - Dual::decimal(0.4)).max(Dual::decimal(0.0));
            scales
        };
        let late = physics::Settings::new().parameter(Parameter::N3, 1.5).unwrap();
        Big::with_bits(110, || {
            let subject = Settings::default();
            let findings =
                [smoothness(kink), fixed_order_above_t3(&subject, &late, 20.0), total(&subject, &late, 20.0)];
            assert!(findings.into_iter().all(|finding| finding.unwrap().status == Status::Fail));
        });
    }
}
