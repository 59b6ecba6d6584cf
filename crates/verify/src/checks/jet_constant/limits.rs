//! The three-parton integrand against what it must become when partons are soft or collinear.
//!
//! The other side is built from one-loop splitting functions, eikonal factors and plain vectors.

use numeric_literals::replace_float_literals;
use numerics::{Big, Number, Real, sum};
use physics::jet_constant::pieces::{
    Angles, Fractions, IteratedLog, Observable, Point, Share, Splitting, iterated_weight,
};

use crate::Kind::Independent;
use crate::agreement::Agreement;
use crate::{Finding, Settings};

/// (z, ξ, r, φ) away from every limit.
const GENERIC: [[f64; 4]; 3] = [[0.3, 0.2, 0.7, 1.0], [0.85, 0.6, 0.15, 2.5], [0.02, 0.9, 0.45, 0.3]];

fn share(x: Big) -> Share<Big> {
    Share { x, bar: Big::decimal(1.0) - x }
}

#[replace_float_literals(Big::decimal(literal))]
fn point([z, xi, r, phi]: [Big; 4]) -> Point<Big> {
    Point::new(Fractions::new(share(z), share(xi)), share(r), share((phi / 2.0).sin_cos().0.square()))
}

/// q → qg, where the gluon takes x.
#[replace_float_literals(Big::decimal(literal))]
fn quark_splitting(x: Big) -> Big {
    (1.0 + (1.0 - x).square()) / x
}

/// Calls `compare` at each generic point, with a distance from the limit that leaves the required digits.
fn near_limit(check: &str, settings: &Settings, compare: impl Fn(&mut Agreement, [Big; 4], Big)) -> Finding {
    let mut agreement = Agreement::default();
    Big::with_bits(2 * settings.bits() + 32, || {
        for generic in GENERIC {
            compare(
                &mut agreement,
                generic.map(Big::decimal),
                Big::decimal(0.5).powi(settings.bits() as i32),
            );
        }
    });
    agreement.verdict(Independent, check, settings.required_digits())
}

/// Gluon 1 is radiated by the dipoles of the quark, gluon 2 and the other jet.
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn soft_gluon(splitting: impl Fn(&Point<Big>) -> Splitting<Big>, settings: &Settings) -> Finding {
    near_limit(
        "1 → 3 splitting functions vs the eikonal limit",
        settings,
        |agreement, [z, _, r, phi], xi| {
            let point = point([z, xi, r, phi]);
            let Splitting { abelian, non_abelian, .. } = splitting(&point);
            let quark = 16.0 * z * quark_splitting(z) / (xi * r);
            let distance = 1.0 + r.square() - 2.0 * r * phi.sin_cos().1;
            let gluon = quark / 2.0 * ((1.0 + r.square()) / distance - 1.0);
            agreement.compare(&(point.measure() * abelian), &quark, "C_F²");
            agreement.compare(&(point.measure() * non_abelian), &gluon, "C_F C_A");
        },
    )
}

/// Two splittings in a row: q → qg twice, and q → qg with g → gg or g → qq̄, spin correlation included.
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn iterated_collinear(
    splitting: impl Fn(&Point<Big>) -> Splitting<Big>,
    settings: &Settings,
) -> Finding {
    let check = "1 → 3 splitting functions vs two 1 → 2 splittings";
    near_limit(check, settings, |agreement, [z, xi, _, phi], small| {
        let (z1, z2, mixed) = (z * xi, z * (1.0 - xi), xi * (1.0 - xi));
        let twice = quark_splitting(z1) * quark_splitting(z2 / (1.0 - z1));
        let twice = 8.0 * z.square() * twice / ((1.0 - z1) * small);
        let near_quark = point([z, xi, small, phi]);
        agreement.compare(&(near_quark.measure() * splitting(&near_quark).abelian), &twice, "q → qg → qgg");
        agreement.compare(&iterated_weight(&Fractions::new(share(z), share(xi)), small), &twice, "W");

        // Parton 2 is a small step from parton 1, at the angle φ to the first splitting's plane.
        let (sin, cos) = phi.sin_cos();
        let cos = cos.abs();
        let found = splitting(&point([z, xi, 1.0 - small * cos, small * sin]));
        let pole = z * (1.0 - z) / (mixed * small.square());
        let spin = 4.0 * (1.0 - z) / z * mixed * (cos.square() - sin.square());
        let gluons = 2.0 * quark_splitting(z) * (1.0 / mixed - 2.0 + mixed) + spin;
        let quarks = 2.0 * (quark_splitting(z) * (1.0 - 2.0 * mixed) - spin);
        agreement.compare(&found.non_abelian, &(pole * gluons), "g → gg");
        agreement.compare(&found.quark_pair, &(pole * quarks), "g → qq̄");
    })
}

/// L, L′ and ℓ.
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn logarithms(a: Big, position @ [z, xi, r, _]: [Big; 4]) -> [Big; 3] {
    let (observable, fractions) = (Observable::new(a, share(z)), Fractions::new(share(z), share(xi)));
    let three = observable.three_partons(&fractions, &Angles::at(&point(position)));
    [three, IteratedLog::new(&observable, &fractions).at(r), observable.two_partons()]
        .map(|log| log + a / (2.0 - a) * z.ln())
}

/// ln(τ^(2/j)/s) from the partons' directions in the plane across the jet.
#[replace_float_literals(Big::decimal(literal))]
fn from_vectors(a: Big, [z, xi, r, phi]: [Big; 4]) -> Big {
    let (sin, cos) = phi.sin_cos();
    let partons = [(z * xi, 1.0, 0.0), (z * (1.0 - xi), r * cos, r * sin), (1.0 - z, 0.0, 0.0)];
    let axis = (sum(partons.map(|(z, x, _)| z * x)), sum(partons.map(|(z, _, y)| z * y)));
    let moment = |power: Big| {
        sum(partons.map(|(z, x, y)| z * ((x - axis.0).square() + (y - axis.1).square()).powf(power / 2.0)))
    };
    2.0 / (2.0 - a) * moment(2.0 - a).ln() - moment(2.0).ln()
}

pub(super) fn observable(logarithms: impl Fn(Big, [Big; 4]) -> [Big; 3], settings: &Settings) -> Finding {
    let check = "collinear observable and its subtractions vs plain vectors";
    near_limit(check, settings, |agreement, generic @ [z, xi, _, phi], small| {
        let cases = [("L", generic), ("L′", [z, xi, small, phi]), ("ℓ", [z, xi, share(small).bar, small])];
        for a in [-10.0, -1.0, 0.9] {
            for (index, (name, position)) in cases.into_iter().enumerate() {
                let found = logarithms(Big::decimal(a), position)[index];
                agreement.compare(
                    &found,
                    &from_vectors(Big::decimal(a), position),
                    format!("{name}, a = {a}"),
                );
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use numerics::digits::Digits;

    use super::*;
    use crate::Status;

    fn nudge(x: &mut Big) {
        *x *= Big::decimal(1.000_000_001);
    }

    #[test]
    fn the_limits_hold_at_any_precision() {
        for digits in [1, Settings::MAX_DIGITS] {
            let settings = Settings::default().with_digits(Digits::new(digits).unwrap()).unwrap();
            assert_eq!(soft_gluon(Splitting::at, &settings).status, Status::Pass);
            assert_eq!(iterated_collinear(Splitting::at, &settings).status, Status::Pass);
            assert_eq!(observable(logarithms, &settings).status, Status::Pass);
        }
    }

    #[test]
    fn a_wrong_splitting_function_fails() {
        for index in 0..3 {
            let broken = |point: &Point<Big>| {
                let mut found = Splitting::at(point);
                nudge([&mut found.abelian, &mut found.non_abelian, &mut found.quark_pair][index]);
                found
            };
            assert_eq!(iterated_collinear(broken, &Settings::default()).status, Status::Fail);
            assert_eq!(soft_gluon(broken, &Settings::default()).status, Status::of(index == 2));
        }
    }

    #[test]
    fn a_wrong_logarithm_fails() {
        for index in 0..3 {
            let broken = |a, position| {
                let mut found = logarithms(a, position);
                nudge(&mut found[index]);
                found
            };
            assert_eq!(observable(broken, &Settings::default()).status, Status::Fail);
        }
    }
}
