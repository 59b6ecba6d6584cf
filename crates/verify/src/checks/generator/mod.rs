//! Checks of the group `generator`: its integrands, a short run, and the long one behind the table of r².

mod events;
mod integrands;
mod paper;
mod pulls;
mod tabulated;

use montecarlo::channels::{born, gluon, quark};
use montecarlo::matrix::tree;
use numerics::{Big, Result};
use physics::second_order::{self, SecondOrder};
use physics::{Angularity, jet_constant};

use super::printed_fits::COLOURS;
use crate::{Finding, Settings};

pub(super) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    let digits = settings.required_digits();
    let mut findings = Big::with_bits(128, || integrands::rounding(|x| x)).to_vec();
    findings.extend(Big::with_bits(400, || {
        [
            integrands::quark_limits(quark::emit),
            integrands::gluon_limits(gluon::split),
            integrands::identical_quarks(tree::identical_quarks),
        ]
    }));
    findings.push(Big::with_bits(settings.bits(), || integrands::poles(born::subtracted, digits)));

    let run = events::short_run()?;
    findings.extend([
        events::first_order(&run)?,
        events::logarithms(&run)?,
        events::thrust_moments(run[1].spectrum()),
        events::technical_cut(1e-3)?,
        tabulated::direct(second_order::summary, jet_constant::tabulated)?,
        tabulated::fit(&run, SecondOrder::shipped)?,
        Big::with_bits(80, || tabulated::rounding(SecondOrder::shipped))?,
    ]);
    findings.extend(paper::tables_3_and_4(second_order::summary)?);
    findings.extend([paper::table_5(SecondOrder::shipped)?, paper::endpoint(second_order::endpoint)?]);
    Ok(findings)
}

/// r_c²(1) from a jet constant.
fn remainder_at_one(a: &Angularity, constant: &jet_constant::JetConstant) -> Result<physics::Colour<f64>> {
    Ok(physics::fixed_order::ByColour::new(a)?.remainder_at_one(constant.value))
}
