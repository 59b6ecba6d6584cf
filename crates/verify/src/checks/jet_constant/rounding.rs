//! The `f64` path against the same formulas on MPFR.

use numeric_literals::replace_float_literals;
use numerics::lanes::{Kernel, Lanes, Simd, vectorised};
use numerics::{Big, Number, Real, Result};
use physics::jet_constant::pieces::{Fractions, IteratedLog, Observable, Parts, Ring, Share};
use physics::{Angularity, Colour};

use super::integrals::compare;
use crate::Finding;
use crate::Kind::Rounding;
use crate::agreement::Agreement;
use crate::checks::printed_fits::COLOURS;

/// a, and ln(x/x̄) for x = z, ξ, r and sin²(φ/2).
#[derive(Clone, Copy, Debug)]
pub(super) struct Position(f64, [f64; 4]);

/// Every combination of singular limits, as far out as the rules go, and both cusps.
fn positions() -> Vec<Position> {
    let mut positions = Vec::new();
    for (a, far) in [(-10.0, -60.0), (-1.0, -60.0), (0.9, -250.0)] {
        for z in [far, -20.0, 0.5, 30.0] {
            for xi in [far, -1.0, 30.0] {
                // θ₂ = 0 at ln(r/r̄) = ln(z₁/z₃), and θ₃ = 0 at r = ξ/ξ̄.
                let (share, softest) = (share(xi).x, xi.min(-1.0));
                let (second, third) = ((z + share.ln()).max(softest - 20.0), -(-softest).exp_m1().ln());
                for r in [softest - 25.0, softest / 2.0, second, third, 0.3, 20.0] {
                    positions.extend([-40.0, 0.7, 20.0].map(|phi| Position(a, [z, xi, r, phi])));
                }
            }
        }
    }
    positions
}

#[inline(always)]
#[replace_float_literals(T::decimal(literal))]
fn share<T: Number>(log_odds: T) -> Share<T> {
    Share { x: 1.0 / (1.0 + (-log_odds).exp()), bar: 1.0 / (1.0 + log_odds.exp()) }
}

/// The integrand of G(z) for each unit of the logarithm of the distance from every limit.
#[inline(always)]
fn density<T: Number>(Position(a, [z, xi, r, phi]): Position) -> Colour<T> {
    let (z, xi) = (share(T::decimal(z)), share(T::decimal(xi)));
    let (r, phi) = (share(T::decimal(r)), share(T::decimal(phi)));
    let (fractions, observable) = (Fractions::new(z, xi), Observable::new(T::decimal(a), z));
    let mut ring = Ring::new(fractions, r, 1);
    ring.push(phi, z.bar * xi.x * xi.bar * r.x * (r.bar.square() + phi.x));
    ring.weighted(&observable, &IteratedLog::new(&observable, &fractions))
}

impl Kernel for Position {
    type Output = Colour<f64>;

    #[inline(always)]
    fn run<S: Simd>(self) -> Colour<f64> {
        density::<Lanes<S>>(self).map(|lanes| lanes.to_array()[0])
    }
}

pub(super) fn with_simd(position: Position) -> Colour<f64> {
    vectorised(position)
}

/// The absolute error is what counts: the subtractions cancel terms of order 100 to nothing.
pub(super) fn integrand(subject: impl Fn(Position) -> Colour<f64>) -> Finding {
    let mut agreement = Agreement::default();
    for position in positions() {
        let expected = Big::with_bits(128, || density::<Big>(position)).to_array();
        for ((found, expected), colour) in subject(position).to_array().iter().zip(expected).zip(COLOURS) {
            agreement.compare_on_scale(found, &expected, &1.0, format_args!("{colour} at {position:?}"));
        }
    }
    agreement.verdict(Rounding, "four-dimensional integrand at its singular limits: SIMD vs MPFR", 11.0)
}

/// A higher precision also takes finer steps and longer ranges, so this tests the quadrature too.
pub(super) fn parts(
    subject: impl Fn(&Angularity) -> Result<Parts<f64>>,
    values: &[Angularity],
) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for a in values {
        let (found, expected) = (subject(a)?, Big::with_bits(64, || Parts::<Big>::new(a))?);
        compare(&mut agreement, a, found.closed_form, expected.closed_form.map(Big::to_f64));
        compare(&mut agreement, a, found.two_partons, expected.two_partons.map(Big::to_f64));
        compare(&mut agreement, a, found.soft_pair, expected.soft_pair.map(Big::to_f64));
    }
    Ok(agreement.verdict(Rounding, "closed form, I₁ and I₂ of c_J²: f64 vs MPFR", 13.0))
}

#[cfg(test)]
mod tests {
    use super::super::angularities;
    use super::*;
    use crate::Status;

    #[test]
    fn single_precision_fails() {
        let single = |x: f64| f64::from(x as f32);
        assert_eq!(integrand(|position| with_simd(position).map(single)).status, Status::Fail);
        let broken = |a: &Angularity| {
            Parts::new(a).map(|parts: Parts<f64>| Parts { soft_pair: parts.soft_pair.map(single), ..parts })
        };
        assert_eq!(parts(broken, &angularities(&[0.25]).unwrap()).unwrap().status, Status::Fail);
    }

    #[test]
    #[ignore = "takes ten seconds"]
    fn the_parts_keep_their_digits_over_the_whole_range() {
        let values = angularities(&[-10.0, -6.0, -2.0, -1e-9, 0.0, 0.5, 0.75, 0.9]).unwrap();
        let finding = parts(Parts::new, &values).unwrap();
        println!("{finding:?}");
        assert_eq!(finding.status, Status::Pass);
    }
}
