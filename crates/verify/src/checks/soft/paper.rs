//! The kernels against what the paper prints: its tables, and its integrals under an outside rule.

use std::f64::consts::PI;

use numerics::{Real, Result};
use physics::Angularity;

use super::{JUDGE_BITS, NAMES, Subject};
use crate::Finding;
use crate::Kind::{Independent, Numerics};
use crate::agreement::Agreement;
use crate::printed::{Entry, all_agree};

/// The rows of Tables 1 and 2, for the paper's seven a.
const PRINTED: [[&str; 7]; 4] = [
    ["1.0417", "5.8649", "9.8976", "13.190", "15.795", "17.761", "19.132"],
    ["-0.9571", "0.5284", "1.8440", "2.9751", "3.9098", "4.6398", "5.1613"],
    ["-22.430", "-29.170", "-36.398", "-44.962", "-56.499", "-74.717", "-110.55"],
    ["27.315", "28.896", "31.589", "36.016", "43.391", "56.501", "83.670"],
];

/// The digits that `quadrature`, with its cap on evaluations, is held to.
const OUTSIDE_DIGITS: f64 = 11.0;

pub(super) fn tables(subject: Subject) -> Result<[Finding; 3]> {
    let mut rows: [Vec<Entry>; 4] = Default::default();
    for (column, a) in Angularity::paper().iter().enumerate() {
        for (row, ours) in (subject.soft)(a, JUDGE_BITS).iter().enumerate() {
            rows[row].push(Entry::new(format!("{}({a})", NAMES[row]), PRINTED[row][column], ours)?);
        }
    }
    let [mut table1, gamma1_nf, mut table2, c2_nf] = rows;
    let misprinted = table2.remove(2);
    table1.extend(gamma1_nf);
    table2.extend(c2_nf);
    Ok([
        all_agree("Table 1: γ₁(a) against the printed digits", &table1),
        all_agree("Table 2: c₂(a) against the printed digits, but for one entry", &table2),
        misprinted.misprint("Table 2: the last digit of c₂^CA(−0.5)", "-36.397"),
    ])
}

/// The integral from the first of these points to the last, split at the others.
fn integrate(points: &[f64], f: impl Fn(f64) -> f64) -> f64 {
    points.windows(2).map(|ends| quadrature::integrate(&f, ends[0], ends[1], 1e-13).integral).sum()
}

/// Eq. 2.34.
fn delta_gamma1(a: f64, weight: fn(f64, f64) -> f64) -> f64 {
    integrate(&[0.0, 0.1, 1.0], |x| {
        let (xa, ridge) = (x.powf(a), x.powf(1.0 - a));
        integrate(&[0.0, x.min(ridge), x.max(ridge), 1.0], |y| {
            let log = ((xa + x * y) * (x + xa * y) / (xa * (1.0 + x * y) * (x + y))).ln();
            weight(x, y) / ((1.0 - x * x) * (x + y).powi(2) * (1.0 + x * y).powi(2)) * log
        })
    })
}

pub(super) fn gamma1_as_printed(subject: Subject) -> Result<Finding> {
    let ca = |x: f64, y: f64| {
        32.0 * x * x * (1.0 + x * y + y * y) * (x * (1.0 + y * y) + (x + y) * (1.0 + x * y)) / y
    };
    let nf = |x: f64, y: f64| 64.0 * x * x * (1.0 + y * y);
    let mut agreement = Agreement::default();
    for a in [-0.5, 0.5] {
        // Eq. 2.33.
        let outside = [
            -808.0 / 27.0 + 11.0 * PI * PI / 9.0 + 28.0 * f64::zeta3() - delta_gamma1(a, ca),
            224.0 / 27.0 - 4.0 * PI * PI / 9.0 - delta_gamma1(a, nf),
        ];
        let ours = (subject.soft)(&Angularity::new(a)?, JUDGE_BITS);
        for ((outside, ours), name) in outside.iter().zip(&ours).zip(NAMES) {
            agreement.compare(outside, ours, format_args!("{name}({a})"));
        }
    }
    Ok(agreement.verdict(
        Independent,
        "γ₁(a) against Eq. 2.34 as printed, by the quadrature crate",
        OUTSIDE_DIGITS,
    ))
}

pub(super) fn f_as_printed(subject: Subject) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for a in [-10.0, -3.0, -1.0, -0.25, 0.1, 0.5, 0.7] {
        // x = z⁴ softens the end at x = 0, where Eq. 2.41 grows as x^(−a).
        let outside = integrate(&[0.0, 0.5, 0.8, 0.9, 1.0], |z| {
            let (x, b) = (z.powi(4), 1.0 - a);
            let log = ((b * (-x).ln_1p()).exp_m1() + x.powf(b)).ln_1p();
            4.0 * z.powi(3) * (2.0 - 2.0 * x + x * x) / x * log
        });
        agreement.compare(&outside, &(subject.f)(&Angularity::new(a)?, JUDGE_BITS), format_args!("f({a})"));
    }
    Ok(agreement.verdict(
        Numerics,
        "f(a) against Eq. 2.41 as printed, by the quadrature crate",
        OUTSIDE_DIGITS,
    ))
}
