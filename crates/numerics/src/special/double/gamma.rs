//! 1/Γ and its derivatives: the Taylor series at 3, moved by Γ(x + 1) = x Γ(x).
//!
//! 1/Γ is entire, so the poles of Γ need no care. From a centre at 1 the derivatives at larger x
//! would cancel.

use crate::special::domain::MAX_TERMS;

const CENTRE: i32 = 3;

/// The Taylor coefficients of 1/Γ(3 + ε) = ½ exp[−ψ(3) ε − Σ ζ(k, 3) (−ε)ᵏ/k], with k from 2.
#[rustfmt::skip]
const TAYLOR: [f64; 48] = [
    0.5, -0.46139216754923357, 0.11414921556372341, 0.038470942911984045,
    -0.03151171645869203, 0.0069332359542738555, 0.0005450185339967455, -0.0006746741548004962,
    0.00015691816927283905, -5.66101356648595e-06, -5.942423092632506e-06, 1.6767140317976147e-06,
    -1.6910624245150452e-07, -1.8184036230702665e-08, 9.0122547229259e-09, -1.3683164167968079e-09,
    4.7351085966873514e-11, 2.2494294204583578e-11, -5.245648705757096e-12, 5.124576762963917e-13,
    5.7350291128577636e-15, -9.812867444758727e-15, 1.5601563428766735e-15, -1.0786206164715622e-16,
    -4.895764848472059e-18, 2.2117130114132613e-18, -2.763409655080619e-19, 1.4845270214478208e-20,
    9.652932105451407e-22, -2.9854331342012816e-22, 3.203595138230658e-23, -1.4939479517294293e-24,
    -9.690352051914876e-26, 2.615103368817947e-26, -2.5778853951912576e-27, 1.1622595728362442e-28,
    5.555949566593511e-30, -1.557804244302794e-30, 1.4908032064070001e-31, -7.010533448197033e-33,
    -1.7010139101115012e-34, 6.469322580767132e-35, -6.315391918160826e-36, 3.2214817869919284e-37,
    8.052818120240629e-40, -1.8822158869648846e-39, 1.9776805615991697e-40, -1.113140019842754e-41,
];

pub(super) fn reciprocal_taylor(x: f64, out: &mut [f64]) {
    // A fixed length keeps the coefficients in registers.
    match out.len() {
        terms @ 0..=1 => out.copy_from_slice(&expand::<1>(x)[..terms]),
        terms @ 2..=6 => out.copy_from_slice(&expand::<6>(x)[..terms]),
        terms @ 7..=8 => out.copy_from_slice(&expand::<8>(x)[..terms]),
        terms => out.copy_from_slice(&expand::<MAX_TERMS>(x)[..terms]),
    }
}

fn expand<const N: usize>(x: f64) -> [f64; N] {
    let nearest = (x + 0.5_f64.copysign(x)) as i32;
    let offset = x - f64::from(nearest);
    let mut series = [0.0; N];
    for &coefficient in TAYLOR[..18 + 5 * N / 4].iter().rev() {
        series = times_linear(series, offset);
        series[0] += coefficient;
    }
    let factor = |j: i32| offset + f64::from(j);
    if nearest <= CENTRE {
        return (nearest..CENTRE).rev().map(factor).fold(series, times_linear);
    }
    let mut one = [0.0; N];
    one[0] = 1.0;
    let divisor = (CENTRE..nearest).map(factor).fold(one, times_linear);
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
