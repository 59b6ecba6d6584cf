//! The long run behind the table of r².

use montecarlo::{Estimate, Extraction};
use numerics::{Big, Number, Result};
use physics::jet_constant::JetConstant;
use physics::second_order::{SecondOrder, Summary};
use physics::{Angularity, SecondOrderTerm};

use super::pulls::{Pulls, STUDENT};
use super::{COLOURS, remainder_at_one};
use crate::Finding;
use crate::Kind::{Independent, Numerics, Rounding};
use crate::agreement::Agreement;

/// The two sides share no code but Eq. (3.6). The area of r² is fixed by c_J² on the strength of this.
pub(super) fn direct(
    extracted: impl Fn(&Angularity) -> Result<Summary>,
    direct: impl Fn(&Angularity) -> Result<JetConstant>,
) -> Result<Finding> {
    let mut pulls = Pulls::default();
    for a in [-1.5, -1.25, -1.0, -0.75, -0.5, -0.25, 0.0, 0.125, 0.25, 0.375, 0.5] {
        let a = Angularity::new(a)?;
        let (events, direct) = (extracted(&a)?.colours, remainder_at_one(&a, &direct(&a)?)?);
        for ((events, direct), colour) in events.to_array().iter().zip(direct.to_array()).zip(COLOURS) {
            pulls.add(events.value, direct, events.error, format_args!("a = {a}, {colour}"));
        }
    }
    Ok(pulls.verdict(Independent, "r_c²(1) from events against the direct c_J², by colour", STUDENT))
}

pub(super) fn fit(
    run: &[Extraction],
    shipped: impl Fn(&Angularity) -> Result<SecondOrder<f64>>,
) -> Result<Finding> {
    let mut pulls = Pulls::default();
    for extraction in run {
        let (a, endpoint) = (extraction.angularity(), extraction.spectrum().endpoint());
        let curve = shipped(a)?;
        for tau in [0.1, 0.5, 0.9, 1.05].map(|share| share * endpoint) {
            let (events, fitted) = (
                Estimate::total(extraction.remainder_above(tau)),
                curve.cumulant(1.0, 0.0) - curve.cumulant(tau, 0.0),
            );
            pulls.add(events.value(), fitted, events.error(), format_args!("a = {a}, above τ = {tau:.3}"));
        }
    }
    Ok(pulls.verdict(Numerics, "the shipped r² against fresh events", STUDENT))
}

pub(super) fn rounding(fast: impl Fn(&Angularity) -> Result<SecondOrder<f64>>) -> Result<Finding> {
    let (a, mut agreement) = (Angularity::new(-0.6)?, Agreement::default());
    let (fast, precise) = (fast(&a)?, SecondOrder::<Big>::shipped(&a)?);
    for tau in [1e-6, 1e-3, 0.1, 0.23, 0.25, 0.31, 0.5] {
        let (at, one) = (Big::decimal(tau), Big::decimal(1.0));
        agreement.compare_on_scale(
            &fast.cumulant(tau, 1.0),
            &precise.cumulant(at, one),
            &1.0,
            format_args!("r_c²({tau})"),
        );
        agreement.compare(
            &fast.distribution(tau, 1.0),
            &precise.distribution(at, one),
            format_args!("r²({tau})"),
        );
    }
    Ok(agreement.verdict(Rounding, "the shipped r²: f64 against MPFR", 10.0))
}

#[cfg(test)]
mod tests {
    use physics::{jet_constant, second_order};

    use super::*;
    use crate::Status;

    #[test]
    fn a_jet_constant_wrong_by_a_tenth_fails() {
        let wrong = |a: &Angularity| {
            let mut constant = jet_constant::tabulated(a)?;
            constant.value.nf += 0.1;
            Ok(constant)
        };
        assert_eq!(direct(second_order::summary, wrong).unwrap().status, Status::Fail);
    }

    #[test]
    fn the_curve_of_another_a_fails() {
        let other = |_: &Angularity| SecondOrder::shipped(&Angularity::new(-0.59)?);
        assert_eq!(fit(&super::super::events::short_run().unwrap(), other).unwrap().status, Status::Fail);
        assert_eq!(Big::with_bits(80, || rounding(other)).unwrap().status, Status::Fail);
    }
}
