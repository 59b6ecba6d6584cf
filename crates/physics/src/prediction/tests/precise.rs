//! Predictions at arbitrary precision.

use approx::assert_relative_eq;
use numerics::{Big, Number, Real};

use super::*;

fn precise(bits: u32, a: f64, settings: &Settings) -> Prediction<Big> {
    Big::with_bits(bits, || Prediction::new(&angularity(a), settings).unwrap())
}

#[test]
fn every_convention_and_every_step_agrees_with_f64() -> Result<()> {
    let plain = precise(80, -0.5, &Settings::new());
    let others = [
        Settings::new().order(Order::Nll).matching(2)?,
        Settings::new().flavours(4)?.set(Coefficient::Cusp1, 30)?,
    ];
    for settings in each_convention(&Settings::new()).into_iter().chain(others) {
        let steps = plain.with_settings(&settings)?.explain(Big::decimal(0.03))?;
        for (precise, fast) in steps.into_iter().zip(at(-0.5, &settings).explain(0.03)?) {
            assert_relative_eq!(precise.value.to_f64(), fast.value, epsilon = 1e-14, max_relative = 1e-11);
        }
    }
    Ok(())
}

/// The manual's promise: 10⁻¹⁰ relative, or 10⁻¹² of the total cross section where terms cancel.
#[test]
fn f64_has_the_stated_accuracy_from_the_peak_to_past_the_endpoint() -> Result<()> {
    let taus = [1.0 / 128.0, 1.0 / 32.0, 0.125, 0.3125, 0.5];
    for (a, q) in [(-1.0, 35), (0.0, 500), (0.5, 91)] {
        let settings = Settings::new().q(q)?;
        let precise = precise(80, a, &settings).points(&taus.map(Big::decimal))?;
        for ((fast, precise), tau) in at(a, &settings).points(&taus)?.into_iter().zip(precise).zip(taus) {
            let found = [fast.cumulant.central, tau * fast.distribution.central];
            let expected = [precise.cumulant.central.to_f64(), tau * precise.distribution.central.to_f64()];
            assert_relative_eq!(found[..], expected[..], epsilon = 1e-12, max_relative = 1e-10);
        }
    }
    Ok(())
}

#[test]
fn exact_running_and_kernels_keep_every_bit() -> Result<()> {
    let settings = Settings::new().order(Order::N3ll).matching(0)?.without_shape();
    let settings = settings.running(Running::Exact).kernels(EvolutionKernels::Exact);
    let value = |bits, form| precise(bits, 0.0, &settings.clone().form(form)).at(Big::decimal(0.015625));
    let [coarse, fine] =
        [value(150, Form::Invariant)?, value(200, Form::Standard)?].map(|point| point.distribution.central);
    assert!((coarse / fine - Big::decimal(1.0)).abs().to_f64() < 1e-41);
    Ok(())
}

#[test]
fn a_prediction_keeps_its_precision() -> Result<()> {
    let prediction = precise(100, 0.0, &Settings::new().order(Order::Nll));
    let value = |bits| {
        Big::with_bits(bits, || prediction.at(Big::decimal(0.125))).map(|point| point.cumulant.central)
    };
    assert_eq!((value(60)?, value(60)?.to_float().prec()), (value(900)?, 100));
    Ok(())
}

/// At 260 bits, a plain sum of the recorded terms still resolves a tail of 10⁻⁴⁴.
#[test]
fn the_tail_past_the_endpoint_is_the_same_at_any_precision_and_by_the_plain_sum() -> Result<()> {
    let (low, high) = (precise(70, 0.0, &Settings::new()), precise(260, 0.0, &Settings::new()));
    let edges = [0.6, 0.6000001].map(Big::decimal);
    let plain_sum = |tau| {
        let terms = high.explain(tau).unwrap().into_iter();
        numerics::sum(
            terms
                .filter(|step| [Quantity::Singular, Quantity::Remainder].contains(&step.quantity))
                .map(|step| step.value),
        )
    };
    let expected = ((plain_sum(edges[1]) - plain_sum(edges[0])) / (edges[1] - edges[0])).to_f64();
    assert!((1e-44..1e-43).contains(&expected), "{expected:e}");
    assert_relative_eq!(low.bins(&edges)?[0].central.to_f64() / expected, 1.0, epsilon = 1e-8);
    let middle = Big::decimal(0.60000005);
    let [alone, listed] = [low.at(middle)?, low.points(&[Big::decimal(0.55), middle])?[1]];
    assert_eq!(alone, listed);
    assert_relative_eq!(alone.distribution.central.to_f64() / expected, 1.0, epsilon = 1e-8);
    assert_eq!(at(0.0, &Settings::new()).at(0.6)?.distribution.central, 0.0);
    Ok(())
}

/// Two low precisions that agree are what ends the search for digits.
#[test]
fn a_tail_far_below_the_precision_needs_no_more_bits() -> Result<()> {
    for (order, q) in [(Order::NnllPrime, 200), (Order::NllPrime, 1000), (Order::Ll, 200)] {
        let settings = Settings::new().order(order).q(q)?;
        let tail = |bits, settings: &Settings| {
            precise(bits, 0.0, settings).at(Big::decimal(0.7)).map(|point| point.distribution.central)
        };
        let (coarse, fine) = (tail(60, &settings)?, tail(92, &settings)?);
        assert!(
            fine.abs().to_f64() < 1e-100 && ((coarse / fine).to_f64() - 1.0).abs() < 1e-7,
            "{coarse:?}, {fine:?}"
        );
        assert_eq!(tail(60, &settings.without_shape())?.to_f64(), 0.0);
    }
    Ok(())
}
