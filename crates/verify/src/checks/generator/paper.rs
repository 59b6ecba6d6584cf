//! The shipped run against the paper's Tables 3, 4 and 5, and its four-parton endpoint.

use montecarlo::partons::Four;
use montecarlo::{Angularities, LogFit, Observables};
use numerics::Result;
use numerics::quadrature::integrate;
use physics::fixed_order::ByColour;
use physics::second_order::{Measured, SecondOrder, Summary};
use physics::{Angularity, Colour, SecondOrderTerm, endpoints};

use super::COLOURS;
use super::pulls::Pulls;
use crate::Kind::Independent;
use crate::checks::printed_fits::{PrintedFit, TABLE_3, TABLE_5};
use crate::{Finding, Status};

/// Compares with the printed error on our side of the printed value, and our own, in quadrature.
fn add(pulls: &mut Pulls, ours: Measured, printed: PrintedFit, case: impl std::fmt::Display) {
    pulls.add(ours.value, printed.central, printed.error_towards(ours.value).hypot(ours.error), case);
}

/// The paper's numbers are an erratum only if its own fit windows, applied to our events, give them.
pub(super) fn tables_3_and_4(extracted: impl Fn(&Angularity) -> Result<Summary>) -> Result<[Finding; 4]> {
    let [mut table_3, mut windows, mut table_4, mut half, mut half_windows] =
        std::array::from_fn(|_| Pulls::default());
    for (a, row) in Angularity::paper().iter().zip(TABLE_3) {
        let Summary { colours, total, paper_windows, .. } = extracted(a)?;
        for (colour, name) in COLOURS.iter().enumerate() {
            add(&mut table_3, colours.to_array()[colour], row[colour], format_args!("a = {a}, {name}"));
            add(&mut windows, paper_windows.to_array()[colour], row[colour], format_args!("a = {a}, {name}"));
        }

        let printed = PrintedFit::jet_constant(a)?;
        let singular = ByColour::new(a)?;
        let cj2 = |remainder: Colour<Measured>| Measured {
            value: singular.jet_constant(remainder.map(|colour| colour.value)).total(),
            error: 2.0 * total.error,
        };
        if a.to::<f64>() < 0.5 {
            add(&mut table_4, cj2(colours), printed, format_args!("a = {a}"));
        } else {
            add(&mut half, cj2(colours), printed, "at τ → 0");
            add(&mut half_windows, cj2(paper_windows), printed, "in the paper's windows");
        }
    }
    let explained = |check: &str, plateau: &Pulls, windows: &Pulls, limit: f64| {
        let (found, reproduced) =
            (plateau.verdict(Independent, check, limit), windows.verdict(Independent, check, limit));
        let holds =
            found.status == Status::Fail && reproduced.status == Status::Pass && plateau.largest() < 5.0;
        let detail = format!("{}. With the paper's windows: {}", found.detail, reproduced.detail);
        Finding::new(Independent, check, if holds { Status::Erratum } else { Status::Fail }, detail)
    };
    Ok([
        windows.verdict(Independent, "Table 3 from our events in the paper's fit windows", 2.0),
        explained("Table 3 holds power corrections: events at τ → 0", &table_3, &windows, 2.0),
        table_4.verdict(Independent, "Table 4 within its errors for a ≤ 0.25: events", 1.0),
        explained("Table 4 at a = 0.5 holds power corrections: events", &half, &half_windows, 1.0),
    ])
}

/// The paper prints no errors for its curves, but constrains their area. So areas up to τ = 0.05 are
/// compared, in units of its error on r_c²(1). Point by point the curves differ by more.
pub(super) fn table_5(shipped: impl Fn(&Angularity) -> Result<SecondOrder<f64>>) -> Result<Finding> {
    const TOP: f64 = 0.05;
    let mut pulls = Pulls::default();
    for (a, [a0, a1, a2, a3, b2, b3]) in Angularity::paper().iter().zip(TABLE_5) {
        let (printed, ours) = (LogFit { a: [a0, a1, a2, a3], b: [b2, b3] }, shipped(a)?);
        let error = PrintedFit::jet_constant(a)?.lower / 2.0;
        for tau in [0.001, 0.005, 0.02] {
            let [area] = integrate(|x: f64, _| [(TOP - tau) * printed.at(tau + (TOP - tau) * x)])?;
            let found = ours.cumulant(TOP, 0.0) - ours.cumulant(tau, 0.0);
            pulls.add(found, area, error, format_args!("a = {a}, from τ = {tau}"));
        }
    }
    Ok(pulls.verdict(Independent, "areas under the curves of Table 5 against our r²", 2.0))
}

/// One parton against three at cos ϑ = 1/√6, measured by the generator's own search for the thrust axis.
pub(super) fn endpoint(endpoint: impl Fn(&Angularity) -> f64) -> Result<Finding> {
    let a = Angularity::new(-1.0)?;
    // At that very angle two axes tie.
    let cos = 6_f64.sqrt().recip() + 1e-9;
    let (lone, each) = (cos / (1.0 + cos), 1.0 / (3.0 + 3.0 * cos));
    let (across, within) = (2.0 * lone * each * (1.0 + cos), 3.0 * each * each * (1.0 - cos * cos));
    let event = Four { s12: across, s13: across, s14: across, s23: within, s24: within, s34: within };
    let mut tau = 0.0;
    Angularities::new(std::slice::from_ref(&a)).measure(event, |_, value| tau = value);

    let printed: f64 = endpoints::four_partons(&a);
    let holds = tau > printed && (tau - endpoint(&a)).abs() < 1e-8;
    Ok(Finding::new(
        Independent,
        "Eq. 3.22 is not the four-parton endpoint for a < −0.03",
        if holds { Status::Erratum } else { Status::Fail },
        format!("at a = −1 it gives {printed:.4}, but one parton against three at cos ϑ = 1/√6 has {tau:.4}"),
    ))
}

#[cfg(test)]
mod tests {
    use physics::second_order;

    use super::*;

    #[test]
    fn other_events_are_no_erratum() {
        let shifted = |a: &Angularity| {
            let mut summary = second_order::summary(a)?;
            summary.colours.ca.value += 9.0;
            summary.paper_windows.ca.value += 9.0;
            Ok(summary)
        };
        let thrust = |_: &Angularity| SecondOrder::shipped(&Angularity::new(0.0)?);
        let others = [table_5(thrust).unwrap(), endpoint(endpoints::four_partons).unwrap()];
        for finding in tables_3_and_4(shifted).unwrap().into_iter().chain(others) {
            assert_eq!(finding.status, Status::Fail, "{}", finding.check);
        }
    }
}
