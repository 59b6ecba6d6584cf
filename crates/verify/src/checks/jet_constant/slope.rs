//! The expansion c_J² = c⁰ + c′a + c″a² + … about thrust, against its closed forms.
//!
//! The forms were found numerically, by a search for integer relations in up to 21 decimals from
//! `validation/baselines/triple.cpp`. They are not proved.

use std::f64::consts::{LN_2, PI};

use numerics::{Chebyshev, Real, Result};
use physics::jet_constant::finely_tabulated;
use physics::jet_constant::pieces::on_fine_rule;
use physics::{Angularity, Colour};

use crate::Finding;
use crate::Kind::Numerics;
use crate::agreement::Agreement;
use crate::checks::printed_fits::COLOURS;

/// The power of a, the colour structure, and what multiplies 1, ζ₂, ζ₃, ζ₄ and ζ₂ ln 2.
#[rustfmt::skip]
const FORMS: [(usize, usize, [f64; 5]); 4] = [
    (1, 0, [-143.0 / 12.0,        -15.0 / 2.0,    -34.0,        185.0 / 2.0,  24.0]),
    (1, 1, [12079.0 / 648.0,      -229.0 / 18.0,  5.0 / 3.0,    -173.0 / 4.0, -12.0]),
    (1, 2, [-763.0 / 324.0,       19.0 / 9.0,     20.0 / 3.0,   0.0,          0.0]),
    (2, 2, [-790033.0 / 129600.0, 1711.0 / 360.0, 191.0 / 25.0, 13.0 / 10.0,  0.0]),
];

const MOST_POINTS: usize = 12;

/// A way to the derivatives: a polynomial through some values in |a| < `reach`.
pub(super) struct Route {
    name: &'static str,
    pub(super) constant: fn(&Angularity) -> Result<Colour<f64>>,
    reach: f64,
    points: usize,
    digits: f64,
}

pub(super) const ROUTES: [Route; 2] = [
    Route {
        name: "the fine table",
        constant: |a| Ok(finely_tabulated(a)?.value),
        reach: 0.1,
        points: MOST_POINTS,
        digits: 11.0,
    },
    // I₄ is of order a, so its ten decimals take a tenth of a second here.
    Route {
        name: "fresh integrals",
        constant: |a| on_fine_rule(a, 10.0),
        reach: 1e-4,
        points: 2,
        digits: 6.0,
    },
];

pub(super) fn closed_forms(
    route: &Route,
    subject: impl Fn(&Angularity) -> Result<Colour<f64>>,
) -> Result<Finding> {
    let Route { name, reach, points, digits, .. } = *route;
    let values =
        Chebyshev::nodes(-reach, reach, points).map(|a| Ok(subject(&Angularity::new(a)?)?.to_array()));
    let values = values.collect::<Result<Vec<_>>>()?;
    let zeta2 = PI * PI / 6.0;
    let basis = [1.0, zeta2, f64::zeta3(), PI.powi(4) / 90.0, zeta2 * LN_2];

    let mut agreement = Agreement::default();
    for (power, colour, form) in FORMS.into_iter().filter(|&(power, ..)| power < points) {
        let curve =
            Chebyshev::through(-reach, reach, &Vec::from_iter(values.iter().map(|value| value[colour])));
        let found = curve.in_powers::<MOST_POINTS>()[power] / reach.powi(power as i32);
        let expected: f64 = form.iter().zip(basis).map(|(fraction, constant)| fraction * constant).sum();
        agreement.compare(&found, &expected, format_args!("{} at order a^{power}", COLOURS[colour]));
    }
    let check = format!("slope of c_J² at a = 0: {name} vs closed forms found numerically");
    Ok(agreement.verdict(Numerics, check, digits))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Status;

    fn status(route: &Route, colour: usize, shift: impl Fn(f64) -> f64) -> Status {
        let shifted = |a: &Angularity| {
            let mut value = (route.constant)(a)?.to_array();
            value[colour] += shift(a.to());
            Ok(value.into())
        };
        closed_forms(route, shifted).unwrap().status
    }

    #[test]
    fn a_slightly_wrong_slope_or_curvature_fails() {
        let [table, fresh] = &ROUTES;
        assert_eq!(status(table, 0, |_| 0.0), Status::Pass);
        for colour in 0..3 {
            assert_eq!(status(table, colour, |a| 2e-9 * a), Status::Fail);
        }
        assert_eq!(status(table, 2, |a| 2e-9 * a * a), Status::Fail);
        assert_eq!(status(fresh, 0, |a| 2e-4 * a), Status::Fail);
    }
}
