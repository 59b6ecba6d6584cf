//! The remainder against itself: at two precisions, with and without its table, and differentiated.

use numerics::{Big, Exact, Number, Real, Result};
use physics::Angularity;
use physics::remainder::FirstOrder;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::Subject;
use crate::Finding;
use crate::Kind::{Numerics, Rounding};
use crate::agreement::Agreement;

/// The ends of the range, both sides of thrust, and each shape that phase space can have.
pub(super) const ANGULARITIES: [f64; 9] = [-20.0, -5.0, -2.3, -1.97, -1.0, -1e-9, 0.25, 0.5, 0.99];

pub(super) fn double_precision(subject: impl Subject) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for a in ANGULARITIES {
        let angularity = Angularity::new(a)?;
        let double = FirstOrder::<f64>::new(&angularity)?;
        Big::with_bits(80, || {
            let precise = FirstOrder::<Big>::new(&angularity)?;
            let near_breaks =
                double.break_points().iter().flat_map(|tau| [0.3 * tau, 0.99 * tau, 1.01 * tau]);
            for tau in [1e-200, 1e-40, 1e-30, 1e-15, 1e-6, 1e-3].into_iter().chain(near_breaks) {
                let exact: Big = Exact::from_binary(tau)?.to();
                let (cumulant, slope) = (precise.cumulant(exact), precise.distribution(exact));
                // r_c¹ and τ r¹ are of one size, and never vanish together.
                let scale = cumulant.abs().max((exact * slope).abs());
                let case = format!("a = {a}, τ = {tau:.3e}");
                agreement.compare_on_scale(&subject.cumulant(&double, tau), &cumulant, &scale, &case);
                agreement.compare_on_scale(
                    &subject.distribution(&double, tau),
                    &slope,
                    &(scale / exact),
                    case,
                );
            }
            Ok(())
        })?;
    }
    Ok(agreement.verdict(Rounding, "r¹ and r_c¹ in f64 against MPFR, down to τ = 1e-200", 13.0))
}

pub(super) fn table(subject: impl Subject) -> Result<Finding> {
    let (mut agreement, mut random) = (Agreement::default(), ChaCha8Rng::seed_from_u64(1));
    for a in ANGULARITIES {
        let remainder = FirstOrder::<f64>::new(&Angularity::new(a)?)?;
        for &point in remainder.break_points() {
            for _ in 0..100 {
                let distance = 10_f64.powf(random.random_range(-12.0..2.0));
                for tau in [point * (-distance).exp(), point * distance.min(1.0).exp()] {
                    let (found, direct) = (subject.cumulant(&remainder, tau), remainder.direct_cumulant(tau));
                    let case = format_args!("a = {a}, τ = {tau:e}");
                    agreement.compare_on_scale(&found, &direct, &direct.abs().max(1.0), case);
                }
            }
        }
    }
    Ok(agreement.verdict(Numerics, "the f64 table of r_c¹ against the direct integral", 13.0))
}

pub(super) fn derivative(subject: impl Subject, digits: f64) -> Result<Finding> {
    let (mut agreement, bits) = (Agreement::default(), Big::bits());
    // A central difference keeps two thirds of the bits.
    Big::with_bits(3 * bits / 2, || {
        for (a, points) in [(-5.0, [0.01, 0.05]), (-2.3, [0.05, 0.092]), (0.5, [1e-5, 0.7])] {
            let remainder = FirstOrder::<Big>::new(&Angularity::new(a)?)?;
            for point in points {
                let tau = Big::decimal(point);
                let step = tau * Big::decimal(0.5).powi(bits as i32 / 2);
                let rise =
                    subject.cumulant(&remainder, tau + step) - subject.cumulant(&remainder, tau - step);
                let slope = subject.distribution(&remainder, tau);
                agreement.compare(&slope, &(rise / (step + step)), format_args!("a = {a}, τ = {point}"));
            }
        }
        Ok(agreement.verdict(Numerics, "r¹ is the derivative of r_c¹", digits))
    })
}
