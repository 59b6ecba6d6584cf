//! Our own routes against each other.

use std::f64::consts::LOG2_10;

use numerics::{Big, Result};
use physics::Angularity;
use physics::kernels::{Kernels, soft_by_double_sum};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{JUDGE_BITS, NAMES, Subject};
use crate::Kind::{Numerics, Rounding};
use crate::agreement::Agreement;
use crate::{Finding, Settings};

const F64_DIGITS: f64 = 13.0;

/// The ends of the range, thrust and its neighbours, the zeros of γ₁^CA, γ₁^nf and c₂^CA, and `draws`
/// seeded values each from the whole range and from the part that is used in practice.
fn sweep(draws: usize) -> Result<Vec<Angularity>> {
    let edges = [-20.0, -10.0, 0.95, 0.99, 0.0, 1e-9, -1e-9, 1e-200, -1.048987, -0.842121, -1.783502];
    let mut generator = ChaCha8Rng::seed_from_u64(1808);
    let random = (0..2 * draws).map(|i| generator.random_range(if i < draws { -20.0 } else { -2.0 }..0.99));
    edges.into_iter().chain(random).map(Angularity::new).collect()
}

fn soft_in_f64_on(subject: Subject, angularities: &[Angularity]) -> Result<Finding> {
    let thrust = (subject.soft)(&Angularity::new(0.0)?, JUDGE_BITS);
    let mut agreement = Agreement::default();
    for a in angularities {
        let (fast, precise) = (f64::soft(a)?.into_array(), (subject.soft)(a, JUDGE_BITS));
        for i in 0..NAMES.len() {
            // Each is its value for thrust less an integral, which sets the scale next to a zero.
            let start = thrust[i].mid().to_f64() / if i < 2 { 1.0 } else { 1.0 - a.to::<f64>() };
            let scale = start.abs().max(precise[i].mid().to_f64().abs());
            agreement.compare_on_scale(&fast[i], &precise[i], &scale, format_args!("{}({a})", NAMES[i]));
        }
    }
    Ok(agreement.verdict(Rounding, "γ₁(a) and c₂(a) in f64 against arbitrary precision", F64_DIGITS))
}

pub(super) fn soft_in_f64(subject: Subject) -> Result<Finding> {
    soft_in_f64_on(subject, &sweep(20)?)
}

fn f_in_f64_on(subject: Subject, angularities: &[Angularity]) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for a in angularities {
        agreement.compare(&f64::jet_integral(a)?, &(subject.f)(a, JUDGE_BITS), format_args!("f({a})"));
    }
    Ok(agreement.verdict(Rounding, "f(a) in f64 against arbitrary precision", F64_DIGITS))
}

pub(super) fn f_in_f64(subject: Subject) -> Result<Finding> {
    f_in_f64_on(subject, &sweep(20)?)
}

fn double_sum_at(subject: Subject, a: &Angularity, digits: f64) -> Finding {
    let bits = (digits * LOG2_10) as u32 + 12;
    let summed = Big::with_bits(bits, || soft_by_double_sum::<Big>(a)).into_array();
    let mut agreement = Agreement::default();
    for ((summed, ours), name) in summed.iter().zip(&(subject.soft)(a, bits)).zip(NAMES) {
        agreement.compare(summed, ours, format_args!("{name}({a})"));
    }
    agreement.verdict(Numerics, "γ₁ and c₂: the one-dimensional route against the double sum", digits)
}

/// At the a of the misprint in Table 2.
pub(super) fn double_sum(subject: Subject, settings: &Settings) -> Result<Finding> {
    Ok(double_sum_at(subject, &Angularity::new(-0.5)?, settings.required_digits()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Status;
    use crate::agreement::digits_shared;
    use crate::checks::soft::KERNELS;

    #[test]
    fn big_holds_its_working_precision() {
        for a in ["-20", "-4", "1/3", "0.99"].map(|a| a.parse().unwrap()) {
            let values = |bits: u32| {
                Big::with_bits(bits, || {
                    let mut values = Big::soft(&a).unwrap().into_array().to_vec();
                    values.push(Big::jet_integral(&a).unwrap());
                    values
                })
            };
            let fine = values(400);
            for bits in [53, 127, 360] {
                for (coarse, fine) in values(bits).iter().zip(&fine) {
                    let digits = digits_shared(coarse, fine, fine);
                    assert!(
                        digits * LOG2_10 > f64::from(bits - 1),
                        "a = {a}: {digits} digits at {bits} bits"
                    );
                }
            }
        }
    }

    #[test]
    #[ignore = "takes a minute"]
    fn the_routes_agree_over_the_whole_range() {
        let angularities = sweep(1000).unwrap();
        let sweeps = [soft_in_f64_on, f_in_f64_on].map(|check| check(KERNELS, &angularities).unwrap());
        let sums = [("-20", 50.0), ("0.99", 50.0), ("-0.5", 100.0)]
            .map(|(a, digits)| double_sum_at(KERNELS, &a.parse().unwrap(), digits));
        for finding in sweeps.iter().chain(&sums) {
            println!("{finding:?}");
            assert_eq!(finding.status, Status::Pass);
        }
    }
}
