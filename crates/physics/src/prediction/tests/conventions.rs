//! The settings that reproduce another code.

use approx::assert_relative_eq;
use numerics::quadrature::integrate;
use numerics::{Dual, Number, Series};

use super::*;

#[test]
fn every_coefficient_reaches_the_prediction_and_its_own_value_changes_nothing() -> Result<()> {
    let settings = Settings::new().order(Order::N3ll);
    let plain = at(0.0, &settings);
    let known = settings.coefficients::<f64>(&angularity(0.0))?;
    assert_eq!(known.len(), Coefficient::ALL.len());
    for (coefficient, value) in known {
        assert_eq!(
            (coefficient.name().parse(), plain.coefficient(coefficient)),
            (Ok(coefficient), Some(value))
        );
        let with = |value: f64| plain.with_settings(&settings.clone().set(coefficient, value)?);
        assert_relative_eq!(cumulant(&with(value)?, 0.05), cumulant(&plain, 0.05), max_relative = 1e-13);
        let changed = with(1.1 * value + 1.0)?;
        assert!((cumulant(&changed, 0.05) - cumulant(&plain, 0.05)).abs() > 1e-8, "{coefficient}");
        assert_relative_eq!(
            changed.coefficient(coefficient).unwrap(),
            1.1 * value + 1.0,
            max_relative = 1e-14
        );
        assert_eq!(cumulant(&changed, 0.05), cumulant(&at(0.0, changed.settings()), 0.05));
    }
    Ok(())
}

#[test]
fn two_non_cusp_anomalous_dimensions_fix_the_third() -> Result<()> {
    use Coefficient::{GammaH1, GammaJ1, GammaS1};
    let two = Settings::new().set(GammaJ1, 3)?.set(GammaS1, 5)?;
    let values =
        |settings: &Settings| [GammaH1, GammaJ1, GammaS1].map(|c| at(-0.5, settings).coefficient(c).unwrap());
    assert_eq!(values(&two), [-11.0, 3.0, 5.0]);
    assert_eq!(values(&Settings::new().set(GammaJ1, 3)?.set(GammaH1, 4)?), [4.0, 3.0, -10.0]);
    assert!(two.clone().set(GammaH1, -11).is_ok() && two.set(GammaH1, -10).is_err());
    Ok(())
}

#[test]
fn a_given_three_loop_anomalous_dimension_opens_n3ll_to_any_a() -> Result<()> {
    assert_eq!(at(-0.5, &Settings::new()).coefficient(Coefficient::GammaS2), None);
    assert!(
        Prediction::<f64>::new(
            &angularity(-0.5),
            &Settings::new().order(Order::N3ll).set(Coefficient::GammaS2, 0)?
        )
        .is_ok()
    );
    Ok(())
}

#[test]
fn the_coupling_and_the_gap_of_the_settings_are_those_of_the_prediction() -> Result<()> {
    let settings = Settings::new().flavours(4)?.set(Coefficient::Beta1, 30)?.set(Coefficient::GammaR1, 50)?;
    let settings = settings.running(Running::Exact).kernels(EvolutionKernels::Exact);
    let found = |quantity| step(&at(-0.5, &settings), 0.02, quantity);
    let (mu, r) = (found(Quantity::MuS), found(Quantity::R));
    assert_eq!(settings.coupling().at(mu)?, found(Quantity::AlphaSS));
    assert_eq!(settings.gap_for(&angularity(-0.5))?.at(mu, r)?, found(Quantity::Gap));
    Ok(())
}

/// With the exact coupling, the integrals over αs must be those over ln μ that define the kernels.
#[test]
fn exact_kernels_are_the_integrals_of_eqs_2_7_and_2_13() -> Result<()> {
    let settings = Settings::new().q(200)?.running(Running::Exact).kernels(EvolutionKernels::Exact);
    let prediction = at(-0.5, &settings);
    let [mu_j, mu_s] = [Quantity::MuJ, Quantity::MuS].map(|quantity| step(&prediction, 0.03, quantity));
    let Ingredients { cusp, gamma_s, .. } = Ingredients::new(&angularity(-0.5), 0.0)?;
    let integrals = integrate(|x: f64, _| {
        let mu = mu_s * (mu_j / mu_s).powf(x);
        let a = settings.coupling().at(mu).unwrap() / (4.0 * std::f64::consts::PI);
        let series = |terms: &[f64]| (mu_j / mu_s).ln() * a * numerics::polynomial(terms, a);
        [series(&cusp[..3]), series(&cusp[..3]) * (mu / 200.0).ln(), series(&gamma_s[..2])]
    })?;
    let found = [Quantity::EtaS, Quantity::KTildeS, Quantity::KGammaS]
        .map(|quantity| step(&prediction, 0.03, quantity));
    assert_relative_eq!(found[..], integrals[..], max_relative = 1e-12);
    // Then nothing is left for the two forms to differ by.
    let standard = at(-0.5, &settings.form(Form::Standard));
    assert_relative_eq!(cumulant(&standard, 0.03), cumulant(&prediction, 0.03), max_relative = 1e-12);
    Ok(())
}

#[test]
fn conventions_differ_by_terms_beyond_two_loops() -> Result<()> {
    let change = |alpha_s: f64| -> Result<[f64; 4]> {
        let settings = Settings::new().without_shape().parameter(Parameter::EH, 2)?.alpha_s(alpha_s)?;
        let central = cumulant(&at(-0.5, &settings), 0.05);
        Ok(each_convention(&settings).map(|other| (cumulant(&at(-0.5, &other), 0.05) - central).abs()))
    };
    for (larger, smaller) in change(0.02)?.into_iter().zip(change(0.01)?) {
        assert!(smaller > 1e-15 && larger / smaller > 6.5, "{larger:e}, {smaller:e}");
    }
    Ok(())
}

#[test]
fn every_convention_carries_exact_derivatives() -> Result<()> {
    let others =
        [Settings::new().order(Order::Nll).matching(2)?, Settings::new().order(Order::Nlo).omega1(0.4)?];
    for settings in each_convention(&Settings::new()).into_iter().chain(others) {
        let prediction = at(-0.5, &settings);
        let value =
            |alpha_s: f64, tau: f64| prediction.curve_with(prediction.central(), alpha_s, 0.4)?.cumulant(tau);
        let curve = prediction.curve_with(prediction.central(), Dual::variable(0.11), Dual::constant(0.4))?;
        let by_alpha = curve.cumulant(Dual::constant(0.05))?.coefficients()[1];
        assert_relative_eq!(
            by_alpha,
            (value(0.11001, 0.05)? - value(0.10999, 0.05)?) / 2e-5,
            max_relative = 1e-6
        );
        let by_tau = prediction.at(0.05)?.distribution.central;
        assert_relative_eq!(
            by_tau,
            (value(0.11, 0.05001)? - value(0.11, 0.04999)?) / 2e-5,
            max_relative = 1e-6
        );
    }
    Ok(())
}

/// H is a number, so it must come out of the full product as a plain factor.
#[test]
fn the_full_product_multiplies_functions_of_separate_orders() -> Result<()> {
    let with = |hard, jet, soft| -> Result<Prediction> {
        let rules =
            Order::NnllPrime.rules().with(Rule::Hard, hard)?.with(Rule::Jet, jet)?.with(Rule::Soft, soft)?;
        Ok(at(-0.5, &Settings::new().order(rules.with_product(Product::Full)).matching(0)?))
    };
    let (hard, rest) = (step(&with(2, 0, 0)?, 0.05, Quantity::Hard), cumulant(&with(0, 2, 1)?, 0.05));
    assert_relative_eq!(cumulant(&with(2, 2, 1)?, 0.05), hard * rest, max_relative = 1e-13);
    assert_eq!(step(&with(2, 0, 1)?, 0.05, Quantity::Jet), 1.0);
    Ok(())
}

/// A Laplace transform by quadrature undoes the derivatives in Ω, up to the twelfth.
#[test]
fn the_full_product_transforms_back_to_h_j_j_s() -> Result<()> {
    let settings = Settings::new().without_shape().normalisation(Normalisation::Born).matching(0)?;
    let prediction = at(-0.5, &settings.product(Product::Full));
    let (curve, found) =
        (prediction.curve(prediction.central())?, |quantity| step(&prediction, 0.05, quantity));
    let (scales, nu) = (curve.scales(0.05), (-<f64 as numerics::Real>::euler_gamma()).exp() / 0.05);
    let [transform] = integrate(|x: f64, _| {
        [80.0 * (-80.0 * x).exp() * curve.cumulant_at(80.0 * x / nu, &scales).unwrap()]
    })?;
    let evolution =
        (found(Quantity::KTilde) + found(Quantity::KGamma)).exp() * 0.05_f64.powf(-found(Quantity::Omega));
    let expected = evolution * found(Quantity::Hard) * found(Quantity::Jet).square() * found(Quantity::Soft);
    assert_relative_eq!(transform, expected, max_relative = 1e-11);
    Ok(())
}

#[test]
fn the_full_product_is_smeared_alike_by_both_routes() -> Result<()> {
    let settings = Settings::new().product(Product::Full);
    let (closed, numerical) = (at(0.25, &settings), at(0.25, &settings.shape_basis([1, 0])?));
    for tau in [0.02, 0.1, 0.3] {
        assert_relative_eq!(cumulant(&closed, tau), cumulant(&numerical, tau), max_relative = 1e-10);
    }
    Ok(())
}

#[test]
fn a_scale_in_gev_replaces_that_scale_alone() -> Result<()> {
    let scales = |settings: &Settings| {
        let prediction = at(0.0, settings);
        prediction.curve(prediction.central()).unwrap().scales(0.1)
    };
    for &scale in Scale::ALL {
        let mut expected = scales(&Settings::new());
        expected[scale] = 7.0;
        assert_eq!(scales(&Settings::new().scale(scale, 7)?), expected);
    }
    Ok(())
}

#[test]
fn other_flavours_change_every_coefficient_and_the_total() -> Result<()> {
    let three = at(0.0, &Settings::new().flavours(3)?);
    assert_relative_eq!(three.coefficient(Coefficient::Beta1).unwrap(), 64.0, max_relative = 1e-15);
    // The R ratio for three flavours is 1 + αs/π + 1.6398 (αs/π)².
    let alpha = 0.11 / std::f64::consts::PI;
    assert_relative_eq!(
        step(&three, 0.1, Quantity::Norm),
        1.0 + alpha + 1.6398 * alpha * alpha,
        epsilon = 1e-7
    );
    let slope = jet_constant::thrust::<f64>().nf * 4.0 / 3.0;
    let cj2 = |prediction: &Prediction| prediction.coefficient(Coefficient::CJ2).unwrap();
    assert_relative_eq!(cj2(&at(0.0, &Settings::new())) - cj2(&three), slope, max_relative = 1e-13);
    assert!(three.warnings()[0].contains("n_f = 5") && three.rules().loops(Rule::Matching) == 1);
    assert!(
        three.with_settings(&three.settings().clone().matching(2)?).is_err()
            && Settings::new().flavours(7).is_err()
    );
    Ok(())
}

#[test]
fn a_scheme_without_a_gap_smears_with_omega1_alone() {
    let prediction = at(-0.5, &Settings::new().order(Order::NnllPrime.rules().without_gap()));
    let found =
        [Quantity::Gap, Quantity::Delta, Quantity::Lambda].map(|quantity| step(&prediction, 0.1, quantity));
    assert_relative_eq!(found[..], [0.0, 0.0, 2.0 / 1.5 * 0.4][..]);
}

#[test]
fn midpoint_bins_integrate_the_distribution_at_the_scales_of_the_middle() -> Result<()> {
    let settings = Settings::new().bin_scales(BinScales::Midpoint).uncertainty(Uncertainty::Band);
    let prediction = at(0.0, &settings);
    let curve = prediction.curve(prediction.central())?;
    let hold = |settings: Settings, &scale: &Scale| settings.scale(scale, curve.scales(0.11)[scale]);
    let held = at(0.0, &Scale::ALL.iter().try_fold(Settings::new(), hold)?);
    let [mean] = integrate(|x: f64, _| [held.at(0.1 + 0.02 * x).unwrap().distribution.central])?;
    let band = prediction.bins(&[0.1, 0.12])?[0];
    assert_relative_eq!(band.central, mean, max_relative = 1e-10);
    assert!(band.lower < band.central && curve.bins(&[0.1, 0.12])? == [band.central]);
    Ok(())
}

#[test]
fn second_derivatives_are_right_or_refused() -> Result<()> {
    type Taylor = Series<f64, 3>;
    let curvature = |settings: &Settings| {
        let prediction = at(0.0, settings);
        let curve =
            prediction.curve_with(prediction.central(), Taylor::decimal(0.11), Taylor::decimal(0.4))?;
        let slope = |tau| prediction.at(tau).unwrap().distribution.central;
        Ok::<_, Error>([
            2.0 * curve.cumulant(Taylor::variable(0.05))?.coefficients()[2],
            (slope(0.05001) - slope(0.04999)) / 2e-5,
        ])
    };
    for settings in [Settings::new().matching(0)?, Settings::new()] {
        let [exact, differences] = curvature(&settings)?;
        assert_relative_eq!(exact, differences, max_relative = 1e-6);
    }
    for settings in [Settings::new().without_shape(), Settings::new().matching(0)?.shape_basis([1, 1])?] {
        assert!(curvature(&settings).unwrap_err().to_string().contains("first derivatives only"));
    }
    Ok(())
}

#[test]
fn the_default_grid_resolves_the_peak_at_any_energy() -> Result<()> {
    for a in [-1.0, 0.0, 0.5] {
        let at_mz = Settings::new().default_points(&angularity(a));
        assert!(at_mz.windows(2).all(|pair| &pair[1] - &pair[0] == at_mz[0]));
        for q in [240, 1000] {
            let settings = Settings::new().q(q)?;
            let grid = settings.default_points(&angularity(a));
            assert!(at_mz.iter().all(|tau| grid.contains(tau)));
            let points = at(a, &settings).points(&Vec::from_iter(grid.iter().map(Exact::to_f64)))?;
            let peak = points.iter().map(|point| point.distribution.central).fold(0.0, f64::max);
            let in_the_peak = points.iter().filter(|point| point.distribution.central > peak / 2.0).count();
            assert!(in_the_peak >= 5, "{in_the_peak} points at a = {a}, Q = {q}");
        }
    }
    Ok(())
}
