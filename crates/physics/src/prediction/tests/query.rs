//! A query gives what a prediction that was set up anew gives.

use approx::assert_relative_eq;

use super::*;
use crate::query::{Query, Spectrum, Variable};

const AT: [f64; 4] = [0.02, 0.05, 0.12, 0.3];
const SPECTRA: [Spectrum; 3] = [Spectrum::Cumulant, Spectrum::Distribution, Spectrum::Bins];

fn anew(settings: &Settings, spectrum: Spectrum) -> Result<Vec<Band<f64>>> {
    let prediction = at(-0.5, settings);
    let pick = |point: &Point<f64>| match spectrum {
        Spectrum::Cumulant => point.cumulant,
        _ => point.distribution,
    };
    match spectrum {
        Spectrum::Bins => prediction.bins(&AT),
        _ => Ok(prediction.points(&AT)?.iter().map(pick).collect()),
    }
}

#[test]
fn other_parameters_give_the_prediction_for_them() -> Result<()> {
    let settings = Settings::new().uncertainty(Uncertainty::Band);
    let (prediction, moved) = (at(-0.5, &settings), settings.alpha_s(0.118)?.omega1(0.3)?);
    for spectrum in SPECTRA {
        let (query, expected) = (Query::new(spectrum).alpha_s(0.118)?.omega1(0.3)?, anew(&moved, spectrum)?);
        assert_eq!(prediction.bands(&query, &AT)?, expected);
        let all = prediction.all_values(&query, &AT)?;
        assert_eq!(all[3], prediction.member(3)?.values(&query, &AT)?);
        for (n, band) in expected.iter().enumerate() {
            assert_relative_eq!(all[0][n], band.central, max_relative = 1e-12);
        }
        // The first member of the band halves μ_H.
        for (value, band) in all[1].iter().zip(anew(&moved.clone().parameter(Parameter::EH, 0.5)?, spectrum)?)
        {
            assert_relative_eq!(*value, band.central, max_relative = 1e-12);
        }
    }
    Ok(())
}

#[test]
fn derivatives_agree_with_differences() -> Result<()> {
    const STEP: f64 = 1e-5;
    let variables = [(Variable::AlphaS, [STEP, 0.0]), (Variable::Omega1, [0.0, STEP])];
    let cases = [
        (Settings::new(), &variables[..]),
        (Settings::new().without_shape(), &variables[..1]),
        (Settings::new().derivative(Derivative::Naive), &variables[..]),
    ];
    for (settings, variables) in cases {
        let (prediction, has_shape) = (at(-0.5, &settings), settings.shape_moment().is_some());
        let answered = SPECTRA.into_iter().filter(|&one| prediction.values(&Query::new(one), &AT).is_ok());
        for (query, &(by, [alpha_s, omega1])) in
            answered.flat_map(|one| variables.iter().map(move |by| (Query::new(one), by)))
        {
            let shifted = |sign: f64| {
                let query = query.alpha_s(0.11 + sign * alpha_s)?;
                prediction.values(&if has_shape { query.omega1(0.4 + sign * omega1)? } else { query }, &AT)
            };
            let (above, below) = (shifted(1.0)?, shifted(-1.0)?);
            for (n, exact) in prediction.values(&query.derivative(by), &AT)?.into_iter().enumerate() {
                let difference = (above[n] - below[n]) / (2.0 * STEP);
                assert_relative_eq!(exact, difference, max_relative = 1e-5, epsilon = 1e-6);
            }
        }
    }
    Ok(())
}

#[test]
fn what_does_not_exist_is_refused() -> Result<()> {
    let (bare, query) = (at(0.0, &Settings::new().without_shape()), Query::new(Spectrum::Cumulant));
    assert!(bare.values(&query.omega1(0.3)?, &AT).is_err());
    assert!(bare.values(&query.derivative(Variable::Omega1), &AT).is_err());
    assert!(bare.bands(&query.derivative(Variable::AlphaS), &AT).is_err());
    assert!(bare.member(0).is_ok() && bare.member(1).is_err());
    assert!(query.alpha_s(f64::NAN).is_err() && query.omega1(f64::INFINITY).is_err());
    Ok(())
}
