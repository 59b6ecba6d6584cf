//! The whole prediction in `f64` against the same code at high precision, and against differences.

use numerics::{Big, Number, Result};
use physics::{Angularity, Parameter};
use rayon::prelude::*;

use crate::Kind::{Numerics, Rounding};
use crate::agreement::Agreement;
use crate::{Finding, Settings};

/// Enough to judge `f64`, whatever digits are asked for: the convolution on rug is slow.
const BITS: u32 = 64;

pub(super) fn run(subject: &Settings) -> Result<Vec<Finding>> {
    let central = physics::Settings::new();
    let varied = central.clone().q(197)?.parameter(Parameter::EJ, -0.4)?.parameter(Parameter::NS, -1)?;
    let cases = [
        (-1.0, &central, [0.006, 0.08, 0.21]),
        (0.0, &varied, [0.006, 0.15, 0.35]),
        (0.5, &central, [0.04, 0.2, 0.46]),
    ];
    let compute = |&(a, settings, taus): &(f64, &physics::Settings, [f64; 3])| {
        Big::with_bits(BITS, || {
            let a = Angularity::new(a)?;
            let precise = subject.prediction::<Big>(&a, settings)?.points(&taus.map(Big::decimal))?;
            Ok((subject.prediction::<f64>(&a, settings)?, precise))
        })
    };
    let results = cases.par_iter().map(compute).collect::<Result<Vec<_>>>()?;

    let (mut rounding, mut derivative) = (Agreement::default(), Agreement::default());
    for ((a, _, taus), (prediction, precise)) in cases.iter().zip(results) {
        for (&tau, precise) in taus.iter().zip(precise) {
            let (fast, case) = (prediction.at(tau)?, format!("a = {a}, τ = {tau}"));
            rounding.compare(
                &fast.cumulant.central,
                &precise.cumulant.central,
                format_args!("cumulant at {case}"),
            );
            rounding.compare(
                &fast.distribution.central,
                &precise.distribution.central,
                format_args!("distribution at {case}"),
            );
            // Richardson's extrapolation of two narrow bins, which must not straddle a joint of the profiles.
            let bin = |half_width: f64| {
                Ok(prediction.bins(&[tau * (1.0 - half_width), tau * (1.0 + half_width)])?[0].central)
            };
            let [narrow, wide]: [Result<f64>; 2] = [bin(5e-4), bin(1e-3)];
            derivative.compare(&((4.0 * narrow? - wide?) / 3.0), &precise.distribution.central, case);
        }
    }
    Ok(vec![
        rounding.verdict(Rounding, "NNLL' from peak to far tail, f64 against rug", 10.0),
        derivative.verdict(Numerics, "the distribution against differences of the cumulant", 7.0),
    ])
}
