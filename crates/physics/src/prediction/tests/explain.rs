//! The recorded steps.

use approx::assert_relative_eq;

use super::*;

#[test]
fn the_steps_add_up_to_the_prediction() -> Result<()> {
    let prediction =
        at(-0.5, &Settings::new().order(Order::Nnll).matching(2)?.uncertainty(Uncertainty::Band));
    let recorded = Vec::from_iter(prediction.explain(0.02)?.iter().map(|step| step.quantity));
    assert_eq!(recorded, Quantity::ALL);
    let (found, point) = (|quantity| step(&prediction, 0.02, quantity), prediction.at(0.02)?);
    for (total, expected) in [
        (Quantity::Distribution, point.distribution.central),
        (Quantity::Cumulant, point.cumulant.central),
        (Quantity::Cumulant, found(Quantity::Singular) + found(Quantity::Remainder)),
        (
            Quantity::Remainder,
            found(Quantity::Remainder1) + found(Quantity::Remainder2) + found(Quantity::Unresummed),
        ),
        (Quantity::Gap, 0.1 / 1.5 + found(Quantity::GapMu) + found(Quantity::GapR)),
        (Quantity::Omega, -4.0 / 1.5 * found(Quantity::EtaS)),
        (Quantity::KTilde, -4.0 * found(Quantity::KTildeH) - 4.0 / 1.5 * found(Quantity::KTildeS)),
        (Quantity::KGamma, found(Quantity::KGammaH) + found(Quantity::KGammaS)),
        (Quantity::Singular, cumulant(&at(-0.5, &Settings::new().order(Order::Nnll).matching(0)?), 0.02)),
    ] {
        assert_relative_eq!(found(total), expected, max_relative = 1e-13);
    }
    Ok(())
}

/// At LL and canonical scales, η has a textbook form, and σ follows from the recorded K̃ and Ω.
#[test]
fn the_steps_of_ll_are_the_textbook_ones() {
    let settings = Settings::new().order(Order::Ll).scales(ScaleChoice::Canonical).without_shape();
    let prediction = at(0.0, &settings.normalisation(Normalisation::Born));
    let (found, beta0) = (|quantity| step(&prediction, 0.1, quantity), 23.0 / 3.0);
    let alpha = |ratio: f64| 0.11 / (1.0 + 0.11 * beta0 * ratio.ln() / std::f64::consts::TAU);
    assert_relative_eq!(found(Quantity::AlphaSS), alpha(0.1), max_relative = 1e-14);
    let eta = 8.0 / (3.0 * beta0) * (alpha(0.1) / alpha(0.1_f64.sqrt())).ln();
    assert_relative_eq!(found(Quantity::EtaS), eta, max_relative = 1e-14);
    let expected =
        found(Quantity::KTilde).exp() * 0.1_f64.powf(4.0 * eta) * curly_g(-4.0 * eta).coefficients()[0];
    assert_relative_eq!(found(Quantity::Cumulant), expected, max_relative = 1e-14);
    assert_eq!([Quantity::Gap, Quantity::Remainder].map(found), [0.0; 2]);
}
