//! Unphysical results are named, and ordinary ones are not.

use super::*;

fn of_points(a: f64, settings: &Settings, taus: &[f64]) -> Vec<Warning> {
    let prediction = at(a, settings);
    prediction.check_points(taus, &prediction.points(taus).unwrap())
}

fn of_bins(a: f64, settings: &Settings, edges: &[f64]) -> Vec<Warning> {
    let prediction = at(a, settings);
    prediction.check_bins(edges, &prediction.bins(edges).unwrap())
}

/// Asserts that one of the warnings matches.
macro_rules! assert_warns {
    ($warnings:expr, $($pattern:tt)*) => {
        let warnings = $warnings;
        assert!(warnings.iter().any(|warning| matches!(warning, $($pattern)*)), "{warnings:#?}");
    };
}

#[test]
fn ordinary_use_is_quiet() -> Result<()> {
    let choices = [
        Settings::new(),
        Settings::new().alpha_s(0.118)?.omega1(0.35)?.normalisation(Normalisation::Born),
        Settings::new().alpha_s(0.1135)?.uncertainty(Uncertainty::Scan).members(1)?,
    ];
    for a in Angularity::paper() {
        let set_up = Prediction::<f64>::new(&a, &Settings::new())?;
        for &order in Order::ALL.iter().filter(|&&order| order != Order::N3ll || a.exact().is_zero()) {
            for (q, settings) in
                [35.0, 91.2, 133.0, 207.0].into_iter().flat_map(|q| choices.iter().map(move |one| (q, one)))
            {
                let settings = settings.clone().order(order).q(q)?;
                let prediction = set_up.with_settings(&settings)?;
                let taus = Vec::from_iter(settings.default_points(&a).iter().map(Exact::to_f64));
                let edges = [0.0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0];
                assert_eq!(prediction.check_points(&taus, &prediction.points(&taus)?), [], "{order}");
                assert_eq!(prediction.check_bins(&edges, &prediction.bins(&edges)?), [], "{order}");
            }
        }
    }
    Ok(())
}

#[test]
fn two_loop_singular_terms_without_their_remainder_miss_the_total() -> Result<()> {
    for (a, settings, end) in [(-1.0, Settings::new().matching(1)?, 1.044), (-2.0, Settings::new(), 1.066)] {
        let warnings = of_points(a, &settings, &[1.0]);
        assert_eq!(warnings, at(a, &settings).check());
        assert_warns!(warnings, Warning::CumulantMissesTotal { value, cause: Cause::MissingRemainder { loops: 2 }, .. }
            if (value - end).abs() < 1e-3);
    }
    Ok(())
}

#[test]
fn an_unmatched_result_is_held_to_its_end_only_in_the_far_tail() -> Result<()> {
    let singular = Settings::new().matching(0)?.without_shape().scales(ScaleChoice::Canonical);
    assert_eq!(of_points(-1.0, &singular, &[0.05]), []);
    assert_warns!(of_points(-1.0, &singular, &[0.5]), Warning::CumulantMissesTotal { .. });
    Ok(())
}

#[test]
fn a_cumulant_out_of_range_is_found_in_points_and_in_bins() -> Result<()> {
    let settings = Settings::new().parameter(Parameter::R0, 25)?.q(300)?;
    for warnings in [
        of_points(0.5, &settings, &[0.01]),
        of_bins(0.5, &settings, &[0.0, 0.01]),
        of_bins(0.5, &settings, &[0.01, 0.3]),
    ] {
        assert_warns!(warnings, Warning::CumulantOutOfRange { value, cause: Cause::LargeSubtraction { .. }, .. }
            if value.round() == 1405.0);
    }
    let fixed_order = of_points(0.0, &Settings::new().order(Order::Lo), &[0.001, 0.1]);
    assert_warns!(fixed_order, Warning::CumulantOutOfRange { place, cause: Cause::UnresummedLogarithms, .. }
        if place.tau == 0.001);
    Ok(())
}

#[test]
fn a_narrow_shape_function_oscillates_in_the_peak_and_spares_the_tail() -> Result<()> {
    let settings = Settings::new().alpha_s(0.1158)?.omega1(0.146)?;
    assert_warns!(
        of_points(0.0, &settings, &[0.007]),
        Warning::Oscillation { cause: Cause::LargeSubtraction { .. }, .. }
    );
    assert_warns!(of_points(0.0, &settings, &[0.007, 0.008]), Warning::NegativeDistribution { value, .. } if value.round() == -40.0);
    assert_warns!(of_bins(0.0, &settings, &[0.0075, 0.0085]), Warning::NegativeDistribution { .. });
    assert_eq!(of_bins(0.0, &settings, &[0.0, 0.06, 0.1, 0.3]), []);
    Ok(())
}

#[test]
fn the_other_causes_are_told_apart() -> Result<()> {
    let wide = at(0.5, &Settings::new().omega1(10)?).check();
    assert_warns!(wide, Warning::CumulantMissesTotal { cause: Cause::WideShape, .. });
    let replaced = at(0.0, &Settings::new().set(Coefficient::CH1, 0)?).check();
    assert_warns!(replaced, Warning::CumulantMissesTotal { cause: Cause::ReplacedCoefficient, .. });
    let added = of_points(0.0, &Settings::new().order(Order::Nll).matching(2)?, &[0.01]);
    assert_warns!(
        added,
        Warning::CumulantOutOfRange { cause: Cause::MatchingBeyondTheOrder { loops: 0 }, .. }
    );
    let full = of_points(0.0, &Settings::new().product(Product::Full), &[0.7]);
    assert_warns!(full, Warning::NegativeDistribution { cause: Cause::CrossTerms, .. });
    let held = of_points(0.0, &Settings::new().scale(Scale::Jet, 10)?, &[0.5]);
    assert_warns!(held, Warning::CumulantMissesTotal { cause: Cause::ScalesApart, .. });
    Ok(())
}

#[test]
fn a_flavour_is_massless_only_well_above_its_threshold() -> Result<()> {
    let low = Settings::new().q(10.58)?;
    assert_warns!(at(0.0, &low).check(), Warning::EnergyTooLow { flavours: 5, .. });
    assert!(
        at(0.0, &low).notes()[0].contains("t₁ is lowered") && at(0.0, &Settings::new()).notes().is_empty()
    );
    assert_eq!(at(0.0, &low.order(Order::Nll).flavours(4)?).warnings(), [""; 0]);
    assert_warns!(at(0.0, &Settings::new().flavours(6)?).check(), Warning::EnergyTooLow { flavours: 6, .. });
    Ok(())
}

#[test]
fn a_bin_is_too_narrow_before_it_is_wrong() -> Result<()> {
    let settings = Settings::new();
    let warnings = of_bins(0.0, &settings, &[0.05, 0.1, 0.1000000000000001]);
    assert_eq!(warnings, [Warning::BinTooNarrowForF64 { edges: [0.1, 0.1000000000000001] }]);
    assert!(warnings[0].is_about_f64());

    let (prediction, edges) = (at(0.0, &settings), [0.1, 0.10000002]);
    assert_eq!(of_bins(0.0, &settings, &edges), []);
    let expected = prediction.at(0.10000001)?.distribution.central;
    approx::assert_relative_eq!(prediction.bins(&edges)?[0].central, expected, max_relative = 1e-7);
    Ok(())
}

#[test]
fn a_summary_counts_what_it_does_not_spell_out() {
    let beyond = |a| Warning::BeyondThePaper { a: angularity(a) };
    let warnings =
        [[0.6, 0.6, 0.7, 0.8, 0.85, 0.9].map(beyond).to_vec(), vec![Warning::ShapeTooNarrowForF64]];
    let lines = Warning::summary(&warnings.concat());
    assert!(lines.len() == 4 && lines[2].ends_with("(and 2 more of this kind)"), "{lines:?}");
}
