//! Any order, matched to any power of αs.

use std::f64::consts::TAU;

use approx::assert_relative_eq;
use numerics::polynomial;
use numerics::quadrature::integrate;

use super::*;
use crate::remainder::FirstOrder;
use crate::second_order::SecondOrder;

/// Eqs. (3.5) and (3.6) as printed, with the remainders.
fn fixed_order_at(a: f64, tau: f64, loops: usize) -> Result<f64> {
    let a = angularity(a);
    let ingredients = Ingredients::new(&a, JetConstantSource::Direct.value(&a)?)?;
    let first =
        polynomial(&fixed_order::one_loop(&ingredients), tau.ln()) + FirstOrder::new(&a)?.cumulant(tau);
    let second = polynomial(&fixed_order::two_loop(&ingredients), tau.ln())
        + SecondOrder::shipped(&a)?.cumulant(tau, 0.0);
    Ok(polynomial(&[1.0, first, second][..=loops], 0.11 / TAU))
}

#[test]
fn with_all_scales_at_q_every_order_is_the_fixed_order_it_is_matched_to() -> Result<()> {
    for (a, orders) in [(0.0, Order::ALL), (-0.5, &Order::ALL[..5])] {
        for &order in orders.iter().chain(Order::FIXED) {
            for loops in order.rules().loops(Rule::FixedOrder).max(1)..=2 {
                let prediction = at(a, &all_at_q().order(order).matching(loops)?);
                for tau in [0.01, 0.3] {
                    assert_relative_eq!(
                        cumulant(&prediction, tau),
                        fixed_order_at(a, tau, loops)?,
                        epsilon = 1e-13
                    );
                }
            }
        }
    }
    Ok(())
}

/// The evolution must be subtracted rightly too, in every convention: what is left is of the next order.
#[test]
fn at_any_scales_the_matched_result_leaves_fixed_order_at_the_next_power() -> Result<()> {
    let apart = all_at_q()
        .scale(Scale::Hard, 150)?
        .scale(Scale::Jet, 40)?
        .scale(Scale::Soft, 12)?
        .scale(Scale::Nonsingular, 60)?;
    let uneven = Order::NnllPrime.rules().with(Rule::Jet, 1)?.with(Rule::Soft, 0)?;
    let (plain, fixed) = (at(-0.5, &apart), at(-0.5, &all_at_q().order(Order::Nlo)));
    for rules in Order::ALL[..4].iter().map(|order| order.rules()).chain([uneven]) {
        for loops in [1, 2] {
            let settings = apart.clone().order(rules).matching(loops)?;
            for settings in each_convention(&settings).into_iter().chain([settings]) {
                let pair = [
                    plain.with_settings(&settings)?,
                    fixed.with_settings(&fixed.settings().clone().matching(loops)?)?,
                ];
                let miss = |alpha_s| {
                    let [matched, fixed] = pair
                        .each_ref()
                        .map(|each| each.curve_with(each.central(), alpha_s, 0.4)?.cumulant(0.1));
                    Ok::<f64, Error>(matched? - fixed?)
                };
                let power = (miss(4e-4)? / miss(2e-4)?).log2();
                assert!((power - (loops + 1) as f64).abs() < 0.2, "αs^{power} for {:?}", settings.rules());
            }
        }
    }
    Ok(())
}

/// The closed form of thrust at O(αs) (De Rújula, Ellis, Floratos and Gaillard).
#[test]
fn lo_and_nll_matched_to_it_give_the_thrust_distribution() -> Result<()> {
    let t: f64 = 0.7;
    let bracket = 2.0 * (3.0 * t * t - 3.0 * t + 2.0) / t * ((2.0 * t - 1.0) / (1.0 - t)).ln()
        - 3.0 * (3.0 * t - 2.0) * (2.0 - t);
    let lo = Settings::new().order(Order::Lo).normalisation(Normalisation::Born);
    for settings in [lo, all_at_q().order(Order::Nll).matching(1)?] {
        let found = at(0.0, &settings.alpha_s(0.01)?).at(0.3)?.distribution.central;
        assert_relative_eq!(found, 0.01 / TAU * 4.0 / 3.0 * bracket / (1.0 - t), max_relative = 1e-11);
    }
    Ok(())
}

#[test]
fn the_terms_that_an_order_lacks_are_smeared_with_the_rest() -> Result<()> {
    let settings = Settings::new().order(Order::Nll).matching(2)?;
    let (smeared, bare) = (at(0.0, &settings), at(0.0, &settings.without_shape()));
    let (curve, shape) = (bare.curve(bare.central())?, Shape::new(&[1.0])?);
    let (scales, q) = (curve.scales(0.05), 91.1876);
    let top = 0.05 - 2.0 * step(&smeared, 0.05, Quantity::Gap) / q;
    let integrand = |x: f64, rest: f64| {
        [top * q * shape.f_mod(q * top * rest, 0.6) * curve.cumulant_at(top * x, &scales).unwrap()]
    };
    assert_relative_eq!(cumulant(&smeared, 0.05), integrate(integrand)?[0], max_relative = 1e-10);
    Ok(())
}

#[test]
fn a_fixed_order_has_one_scale_and_needs_its_remainder() -> Result<()> {
    let settings = Settings::new().order(Order::Nlo).q(3)?.parameter(Parameter::EH, 2)?;
    assert_eq!((step(&at(0.0, &settings), 1e-4, Quantity::MuNs), settings.shape_moment()), (6.0, None));
    assert!(Prediction::<f64>::new(&angularity(0.6), &settings).is_err());
    Ok(())
}
