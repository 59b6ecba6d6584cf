//! A short run, made on the spot.

use montecarlo::{Angularities, Estimate, Extraction, Generator, Run, Spectrum};
use numerics::{Result, polynomial};
use physics::remainder::FirstOrder;
use physics::{Angularity, Ingredients, fixed_order, jet_constant};

use super::pulls::{Pulls, STUDENT};
use super::{COLOURS, remainder_at_one};
use crate::Finding;
use crate::Kind::{Independent, Numerics};

/// a = −1, 0 and 0.5, from a seed that the shipped run does not use.
pub(super) fn short_run() -> Result<Vec<Extraction>> {
    let values = [Angularity::new(-1.0)?, Angularity::new(0.0)?, Angularity::new(0.5)?];
    let run = Run::generate(montecarlo::Settings::new(&values, 1 << 21)?.with_seed(2))?;
    values.iter().map(|a| Extraction::new(&run, a)).collect()
}

pub(super) fn first_order(run: &[Extraction]) -> Result<Finding> {
    let mut pulls = Pulls::default();
    for extraction in run {
        let a = extraction.angularity();
        let (remainder, singular) =
            (FirstOrder::<f64>::new(a)?, fixed_order::one_loop(&Ingredients::new(a, 0.0)?));
        for tau in [1e-8_f64, 1e-3, 0.05, 0.15] {
            let below = polynomial(&singular, tau.ln()) + remainder.cumulant(tau);
            let (above, total) =
                (extraction.spectrum().first_order_above(tau), fixed_order::total_coefficients::<f64>().0);
            pulls.add(above.value(), total - below, above.error(), format_args!("a = {a}, above τ = {tau}"));
        }
    }
    Ok(pulls.verdict(Independent, "events at O(αs) against the deterministic r¹", STUDENT))
}

/// What the logarithms leave of a cross section of up to 10⁶ must be the same constant at any small τ.
pub(super) fn logarithms(run: &[Extraction]) -> Result<Finding> {
    let mut pulls = Pulls::default();
    for extraction in run {
        let a = extraction.angularity();
        let direct = remainder_at_one(a, &jet_constant::tabulated(a)?)?;
        for depth in [13.0, 17.0] {
            for ((left, direct), colour) in
                extraction.plateau(depth).to_array().iter().zip(direct.to_array()).zip(COLOURS)
            {
                pulls.add(left.value(), direct, left.error(), format_args!("a = {a}, {colour}"));
            }
        }
    }
    Ok(pulls.verdict(Independent, "events at small τ against Eq. 3.6, colour by colour", STUDENT))
}

/// ∫ τⁿ dB, to about 0.3%. The mean is quoted at second hand from arXiv:0903.4658. The other four are our
/// own integrals of the histograms of a public EERAD3 run, github.com/andriish/EErad3.
pub(super) fn thrust_moments(thrust: &Spectrum) -> Finding {
    let mut pulls = Pulls::default();
    for (n, eerad3) in (1..).zip([44.999, 6.255, 1.127, 0.2459, 0.0599]) {
        let moment = Estimate::total(thrust.second_order(|tau| tau.powi(n)));
        pulls.add(moment.value(), eerad3, moment.error().hypot(0.003 * eerad3), format_args!("n = {n}"));
    }
    pulls.verdict(Independent, "moments of thrust against EERAD3", STUDENT)
}

/// The same events with another cut must move the result by much less than its error.
pub(super) fn technical_cut(cut: f64) -> Result<Finding> {
    let (a, mut pulls) = (Angularity::new(0.5)?, Pulls::default());
    let generator = Generator::new(Angularities::new(std::slice::from_ref(&a)), 2)?;
    let plateau = |generator: Generator<_>| -> Result<_> {
        Ok(Extraction::from_spectrum(generator.spectra(1 << 19)?.remove(0), &a)?.plateau(13.0).to_array())
    };
    for ((moved, usual), colour) in
        plateau(generator.clone().with_cut(cut))?.iter().zip(plateau(generator)?).zip(COLOURS)
    {
        pulls.add(moved.value(), usual.value(), usual.error(), colour);
    }
    Ok(pulls.verdict(Numerics, "a technical cut 100 times as large changes nothing", 0.1))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Status;

    #[test]
    fn the_events_of_a_nearby_a_fail() {
        let nearby = Angularities::new(&[Angularity::new(0.05).unwrap()]);
        let spectrum = Generator::new(nearby, 2).unwrap().spectra(1 << 19).unwrap().remove(0);
        let run = [Extraction::from_spectrum(spectrum, &Angularity::new(0.0).unwrap()).unwrap()];
        for finding in
            [first_order(&run).unwrap(), logarithms(&run).unwrap(), thrust_moments(run[0].spectrum())]
        {
            assert_eq!(finding.status, Status::Fail, "{}", finding.check);
        }
    }

    #[test]
    fn a_coarse_cut_fails() {
        assert_eq!(technical_cut(0.3).unwrap().status, Status::Fail);
    }
}
