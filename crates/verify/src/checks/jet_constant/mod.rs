//! Checks of the direct two-loop jet constant.

mod integrals;
mod limits;
mod paper;
mod rounding;
mod slope;

use numerics::Result;
use physics::Angularity;
use physics::jet_constant::pieces::{Parts, Splitting, on_rule};
use physics::jet_constant::{finely_tabulated, tabulated};

use crate::{Finding, Settings};

pub(super) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    // One value from each of the table's four pieces, and none of them a node.
    let values = angularities(&[-4.5, -1.3, 0.37, 0.63, 0.85])?;
    let sums = on_rule(&values, integrals::DEPTH)?;
    let mut findings = vec![
        limits::soft_gluon(Splitting::at, settings),
        limits::iterated_collinear(Splitting::at, settings),
        limits::observable(limits::logarithms, settings),
        rounding::integrand(rounding::with_simd),
        rounding::parts(Parts::new, &angularities(&[-0.75])?)?,
        integrals::anomalous_dimension(&values, &sums, integrals::DIGITS)?,
        integrals::shipped_table(tabulated, &values, &sums)?,
        integrals::both_tables(tabulated, finely_tabulated)?,
    ];
    for route in &slope::ROUTES {
        findings.push(slope::closed_forms(route, route.constant)?);
    }
    findings.extend(paper::table_4(tabulated)?);
    findings.push(paper::table_3(tabulated)?);
    Ok(findings)
}

fn angularities(values: &[f64]) -> Result<Vec<Angularity>> {
    values.iter().copied().map(Angularity::new).collect()
}
