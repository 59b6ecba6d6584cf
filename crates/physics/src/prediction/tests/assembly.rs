//! How the parts of a prediction are put together, and what it refuses.

use approx::assert_relative_eq;
use numerics::quadrature::{gauss_legendre, integrate};

use super::*;
use crate::matching::as2::tabulated;
use crate::prediction::setup::Setup;

fn scales(settings: &Settings, tau: f64) -> Scales<f64> {
    let prediction = at(-0.5, settings);
    prediction.curve(prediction.central()).unwrap().scales(tau)
}

#[test]
fn the_variations_move_the_scales_as_in_eqs_5_8_and_5_10() {
    let plain = Settings::new().matching(0).unwrap();
    let with = |parameter, value| plain.clone().parameter(parameter, value).unwrap();
    let t3 = 0.8 * endpoints::spherical::<f64>(&angularity(-0.5));
    // Halfway to t₃, a quarter of e is left.
    let central = scales(&plain, t3 / 2.0);
    let moved = |parameter, value| scales(&with(parameter, value), t3 / 2.0);
    assert_relative_eq!(moved(Parameter::EJ, 0.4).jet, 1.1 * central.jet, max_relative = 1e-14);
    assert_relative_eq!(moved(Parameter::ES, 0.4).soft, 1.1 * central.soft, max_relative = 1e-14);
    assert_relative_eq!(
        moved(Parameter::ES, 0.4).subtraction,
        1.1 * central.subtraction,
        max_relative = 1e-14
    );
    let Scales { hard, jet, .. } = central;
    for (n_s, expected) in [(1.0, (hard + jet) / 2.0), (0.0, hard), (-1.0, (3.0 * hard - jet) / 2.0)] {
        assert_relative_eq!(moved(Parameter::NS, n_s).nonsingular, expected, max_relative = 1e-14);
    }
}

#[test]
fn unvaried_canonical_scales_are_those_of_eq_5_1() {
    let found = scales(&Settings::new().scales(ScaleChoice::Canonical), 0.05);
    for &scale in Scale::ALL {
        assert_relative_eq!(
            found[scale],
            Scales::canonical(-0.5, 91.1876, 0.05)[scale],
            max_relative = 1e-15
        );
    }
}

#[test]
fn only_the_scan_ties_r0_to_mu0() {
    let r0 = |settings: Settings| settings.central::<f64>()[Parameter::R0];
    let band = Settings::new().parameter(Parameter::Mu0, 2).unwrap();
    let scan = band.clone().uncertainty(Uncertainty::Scan);
    assert_eq!([r0(band), r0(scan.clone()), r0(scan.parameter(Parameter::R0, 1).unwrap())], [0.6, 1.6, 1.0]);
}

/// Eq. (4.40) by plain quadrature, where there is no subtraction to mix the orders.
#[test]
fn the_prediction_is_the_perturbative_one_smeared() {
    let rules = Order::NnllPrime.rules().with(Rule::Subtraction, 0).unwrap();
    let settings = Settings::new().order(rules).parameter(Parameter::NS, 1).unwrap();
    for basis in [&[1.0][..], &[1.0, 0.3]] {
        let settings = settings.clone().shape_basis(basis.iter().copied()).unwrap();
        let (smeared, bare) = (at(-0.5, &settings), at(-0.5, &settings.without_shape()));
        let [curve, bare_curve] = [&smeared, &bare].map(|each| each.curve(each.central()).unwrap());
        let (q, shape) = (91.1876, Shape::new(basis).unwrap());
        let lambda = 2.0 / 1.5 * (0.4 - 0.1) / shape.first_moment();
        let kinks =
            [endpoints::three_partons(&angularity(-0.5)), crate::matching::as2::endpoint(&angularity(-0.5))];
        for tau in [0.1, kinks[0] + 0.01, kinks[1] + 0.01] {
            let scales = curve.scales(tau);
            let top = tau - 2.0 * curve.gap().unwrap().at(scales.soft, scales.subtraction).unwrap() / q;
            let integrand =
                |t: f64| q * shape.f_mod(q * (top - t), lambda) * bare_curve.cumulant_at(t, &scales).unwrap();
            let bottom = top - 0.05;
            let inner = kinks.into_iter().filter(|kink| (bottom..top).contains(kink));
            let edges = Vec::from_iter([bottom].into_iter().chain(inner).chain([top]));
            let piece = |ends: &[f64]| {
                let length = ends[1] - ends[0];
                length * integrate(|x: f64, _| [integrand(ends[0] + length * x)]).unwrap()[0]
            };
            let expected: f64 = edges.windows(2).map(piece).sum();
            assert_relative_eq!(curve.cumulant(tau).unwrap(), expected, max_relative = 1e-11);
        }
    }
}

#[test]
fn a_vanishing_second_basis_function_changes_nothing() {
    let settings = Settings::new().matching(1).unwrap();
    let (closed, numerical) = (at(0.25, &settings), at(0.25, &settings.shape_basis([1, 0]).unwrap()));
    for tau in [0.02, 0.1, 0.3] {
        assert_relative_eq!(cumulant(&closed, tau), cumulant(&numerical, tau), max_relative = 1e-11);
    }
}

#[test]
fn a_soft_scale_far_above_the_jet_scale_is_refused() {
    for (basis, soft) in [(&[1, 1][..], 10.0), (&[1], 1e8)] {
        let prediction =
            at(0.5, &Settings::new().matching(0).unwrap().shape_basis(basis.iter().copied()).unwrap());
        let curve = prediction.curve(prediction.central()).unwrap();
        let scales = Scales { jet: 1.0, soft, subtraction: 1.0, ..curve.scales(0.5) };
        assert!(curve.cumulant_at(0.9, &scales).unwrap_err().to_string().contains("Ω < 2"));
    }
}

#[test]
fn the_unsmeared_distribution_integrates_to_its_cumulant() {
    let prediction = at(-0.5, &Settings::new().without_shape());
    let slope = |x: f64| prediction.at(0.08 + 0.02 * x).unwrap().distribution.central;
    let mean: f64 = gauss_legendre::<f64>(10).iter().map(|node| node.weight * slope(node.x)).sum();
    assert_relative_eq!(mean, prediction.bins(&[0.08, 0.1]).unwrap()[0].central, max_relative = 1e-10);
}

#[test]
fn the_papers_jet_constant_moves_by_its_upper_or_its_lower_error() {
    let printed = paper_jet_constant(&angularity(-1.0)).unwrap();
    let input = JetConstantSource::Paper.with_errors::<f64>(&angularity(-1.0), 5).unwrap();
    assert_ne!(printed.upper, printed.lower);
    assert_eq!([input.shift(1.0), -input.shift(-1.0)], [printed.upper.to_f64(), printed.lower.to_f64()]);
}

#[test]
fn another_energy_is_a_fresh_prediction() {
    let moved = at(0.0, &Settings::new()).at_energy(197).unwrap();
    assert_eq!(cumulant(&moved, 0.1), cumulant(&at(0.0, &Settings::new().q(197).unwrap()), 0.1));
    assert_eq!(moved.settings().energy(), &Exact::from(197));
}

#[test]
fn only_a_narrow_matched_shape_is_warned_of() {
    let warns =
        |settings: Settings| at(-3.0, &settings).warnings().iter().any(|text| text.contains("narrow"));
    // Here λ = 0.15 GeV.
    let [below, above] = [1490, 1510].map(|q| Settings::new().order(Order::NllPrime).q(q).unwrap());
    assert!(warns(above.clone()) && !warns(below));
    assert!(!warns(above.clone().without_shape()) && !warns(above.matching(0).unwrap()));
}

#[test]
fn a_missing_r2_lowers_the_matching_only_if_none_was_asked_for() {
    assert_eq!(at(0.6, &Settings::new()).rules().loops(Rule::Matching), 1);
    let other_a = Settings::new().second_order([tabulated(&angularity(0.0)).unwrap()]);
    for settings in [Settings::new().matching(2).unwrap(), other_a] {
        assert!(Prediction::<f64>::new(&angularity(0.6), &settings).is_err());
    }
    assert!(at(0.0, &Settings::new().matching(1).unwrap()).warnings().is_empty());
}

#[test]
fn tabulated_inputs_are_named() {
    let inputs = |a, settings: Settings| at(a, &settings).tabulated_inputs();
    let first_order = Settings::new().matching(1).unwrap();
    assert!(inputs(0.0, first_order.clone()).is_empty());
    assert!(inputs(-1.0, first_order.jet_constant(JetConstantSource::Paper).unwrap()).is_empty());
    let both = inputs(-1.0, Settings::new());
    assert!(both[0].starts_with("c_J² = 66.608") && both[1].contains("r²"), "{both:?}");
}

#[test]
fn settings_keep_what_they_are_given() {
    let settings = Settings::new().normalisation(Normalisation::Born).scales(ScaleChoice::Canonical);
    assert_eq!(
        (settings.normalised_to(), settings.scale_choice()),
        (Normalisation::Born, ScaleChoice::Canonical)
    );
    assert_eq!(settings.without_shape().omega1(100).unwrap().shape_moment(), Some(&Exact::from(100)));
    for parameter in [Parameter::DeltaCj2, Parameter::DeltaR2] {
        assert!(Settings::new().parameter(parameter, -1).is_ok());
    }
    assert!(Settings::new().omega1(101).is_err() && Settings::new().alpha_s(0.31).is_err());
}

#[test]
fn the_rarer_settings_reach_the_prediction() -> Result<()> {
    let settings = Settings::new().mz(90)?.gap(0.2)?.gap_scale(2)?.c_tau(3)?;
    let Setup { numbers, settings, .. } = at(-0.5, &settings.derivative(Derivative::Naive).seed(7)).setup;
    assert_eq!([numbers.mz, numbers.gap, numbers.gap_scale, numbers.c_tau], [90.0, 0.2, 2.0, 3.0]);
    assert_eq!((settings.derivative, settings.seed), (Derivative::Naive, 7));
    Ok(())
}

#[test]
fn an_r2_of_ones_own_raises_the_matching() -> Result<()> {
    let term = crate::matching::as2::SecondOrder::shipped(&angularity(-0.5))?;
    let own = at(-0.5, &Settings::new().matching(1)?).with_second_order(term)?;
    assert_eq!(own.rules().loops(Rule::Matching), 2);
    assert_eq!(cumulant(&own, 0.1), cumulant(&at(-0.5, &Settings::new()), 0.1));
    Ok(())
}

#[test]
fn points_and_edges_out_of_range_are_refused() {
    let prediction = at(0.0, &Settings::new().order(Order::Nll));
    assert!(
        prediction.at(1.1).is_err()
            && prediction.bins(&[0.5, 1.1]).is_err()
            && prediction.bins(&[0.5]).is_err()
    );
    let curve = prediction.curve(prediction.central()).unwrap();
    for tau in [0.0, -0.1, f64::INFINITY] {
        assert!(curve.cumulant(tau).unwrap_err().to_string().contains("a finite τ > 0"));
    }
    assert!(Prediction::<f64>::new(&angularity(0.5), &Settings::new().order(Order::N3ll)).is_err());

    let scan = Settings::new().order(Order::Nll).uncertainty(Uncertainty::Scan).members(10_000).unwrap();
    assert!(at(0.0, &scan).points(&[0.1; 2001]).unwrap_err().to_string().contains("2001 × 10000"));
    assert!(crate::prediction::grid::check_size(2000, 10_000).is_ok());
}

#[test]
fn an_error_names_the_variation_that_caused_it() {
    let error = |settings: Settings| at(0.0, &settings).at(0.001).unwrap_err().to_string();
    let frozen_at = |mu0| {
        Settings::new().order(Order::Nll).alpha_s(0.118).unwrap().parameter(Parameter::Mu0, mu0).unwrap()
    };
    assert!(!error(frozen_at(0.1)).contains("variation"));
    assert!(error(frozen_at(0.3).uncertainty(Uncertainty::Band)).contains("in variation"));
}

#[test]
fn a_result_is_the_same_whatever_else_is_in_the_list() -> Result<()> {
    let prediction = at(0.0, &Settings::new().uncertainty(Uncertainty::Band));
    let taus = [0.01, 0.1, 0.45, 0.55, 0.6];
    let (points, bins) = (prediction.points(&taus)?, prediction.bins(&taus)?);
    for (&tau, point) in taus.iter().zip(points) {
        assert_eq!(prediction.at(tau)?, point);
    }
    for (edges, bin) in taus.windows(2).zip(bins) {
        assert_eq!(prediction.bins(edges)?, [bin]);
    }
    Ok(())
}

#[test]
fn each_endpoint_is_one_break_point() {
    for a in Angularity::paper() {
        let remainders = Prediction::<f64>::new(&a, &Settings::new()).unwrap().setup.remainders.unwrap();
        let expected = [endpoints::three_partons(&a), endpoints::four_parton_maximum(&a)];
        assert_relative_eq!(remainders.break_points(), &expected[..], max_relative = 1e-14);
    }
}
