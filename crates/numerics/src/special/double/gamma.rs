//! 1/Γ and its derivatives: the Taylor series at 3 or 7, moved by Γ(x + 1) = x Γ(x).
//!
//! 1/Γ is entire, so the poles of Γ need no care. From a single centre the higher derivatives
//! would cancel.

use super::gamma_taylor::{AT_3, AT_7};
use super::stirling;
use crate::special::domain::MAX_TERMS;

pub(super) fn reciprocal_taylor(x: f64, out: &mut [f64]) {
    // A fixed length keeps the coefficients in registers.
    match out.len() {
        1 if x.abs() >= stirling::FAR => out[0] = stirling::reciprocal_gamma(x),
        terms @ 0..=1 => out.copy_from_slice(&expand::<1>(x)[..terms]),
        terms @ 2..=6 => out.copy_from_slice(&expand::<6>(x)[..terms]),
        terms @ 7..=8 => out.copy_from_slice(&expand::<8>(x)[..terms]),
        terms => out.copy_from_slice(&expand::<MAX_TERMS>(x)[..terms]),
    }
}

fn expand<const N: usize>(x: f64) -> [f64; N] {
    let nearest = (x + 0.5_f64.copysign(x)) as i32;
    let offset = x - f64::from(nearest);
    let (centre, taylor) = if nearest < 5 { (3, &AT_3) } else { (7, &AT_7) };
    let mut series = [0.0; N];
    for &coefficient in taylor[..18 + 5 * N / 4].iter().rev() {
        series = times_linear(series, offset);
        series[0] += coefficient;
    }
    let factor = |j: i32| offset + f64::from(j);
    if nearest <= centre {
        return (nearest..centre).rev().map(factor).fold(series, times_linear);
    }
    let mut one = [0.0; N];
    one[0] = 1.0;
    let divisor = (centre..nearest).map(factor).fold(one, times_linear);
    let inverse = 1.0 / divisor[0];
    for n in 0..N {
        series[n] = (0..n).fold(series[n], |rest, k| rest - series[k] * divisor[n - k]) * inverse;
    }
    series
}

/// The series times (x + ε).
#[inline(always)]
fn times_linear<const N: usize>(series: [f64; N], x: f64) -> [f64; N] {
    std::array::from_fn(|n| if n == 0 { series[0] * x } else { series[n] * x + series[n - 1] })
}
