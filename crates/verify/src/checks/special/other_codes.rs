//! The `f64` functions against other people's code.

use super::call::Call::{self, Dilog, GammaDifference, Hypergeometric, Polygamma, ReciprocalGamma};
use super::call::Subject;
use crate::Finding;
use crate::Kind::Independent;
use crate::agreement::Agreement;

/// Points at which the defining integrals converge, and GSL is accurate.
fn calls() -> impl Iterator<Item = Call<f64>> {
    [1.0, 1.7, 2.5, 4.0, 7.25].into_iter().flat_map(|x: f64| {
        [
            Polygamma(0, x),
            Polygamma(1, x),
            Polygamma(4, x),
            ReciprocalGamma(0, x),
            Dilog(-x),
            Dilog(0.9 / x),
            GammaDifference(-1.33, 0.5 * x, 2.0 * x),
            GammaDifference(3.0 - x, 3.0, 0.4),
            GammaDifference(-1.33, -x, -3.0 * x),
            Hypergeometric(x - 1.25),
        ]
    })
}

/// Compares wherever the other code has a value.
fn against(
    subject: Subject,
    other_code: fn(Call<f64>) -> Option<f64>,
    calls: impl Iterator<Item = Call<f64>>,
) -> Agreement {
    let mut agreement = Agreement::default();
    for (call, expected) in calls.filter_map(|call| Some((call, other_code(call)?))) {
        agreement.compare_on_scale(&(subject.double)(call), &expected, &call.scale(expected), call);
    }
    agreement
}

pub(super) fn quadrature(subject: Subject) -> Finding {
    against(subject, |call| Some(by_quadrature(call)), calls()).verdict(
        Independent,
        "all five in f64 against their integrals, by the crate quadrature",
        12.0,
    )
}

fn by_quadrature(call: Call<f64>) -> f64 {
    // The crate caps its evaluations, so it gets short pieces.
    let integral = |f: &dyn Fn(f64) -> f64, from: f64, to: f64| -> f64 {
        let at = |piece: u8| from + (to - from) * f64::from(piece) / 16.0;
        (0..16).map(|piece| quadrature::integrate(f, at(piece), at(piece + 1), 1e-17).integral).sum()
    };
    match call {
        Polygamma(0, x) => integral(&|t| (-t).exp() / t + (-x * t).exp() / (-t).exp_m1(), 0.0, 64.0),
        Polygamma(n, x) => integral(&|t| (-t).powi(n as i32) * (-x * t).exp() / (-t).exp_m1(), 0.0, 64.0),
        ReciprocalGamma(_, x) => x / integral(&|t| t.powf(x) * (-t).exp(), 0.0, 64.0),
        Dilog(x) => integral(&|t| -(-x * t).ln_1p() / t, 0.0, 1.0),
        GammaDifference(c, x1, x2) => integral(&|t| t.abs().powf(c - 1.0) * (-t).exp(), x1, x2),
        Hypergeometric(b) => (b + 2.0) * integral(&|t| t * (t / (2.0 - t)).powf(b), 0.0, 1.0),
    }
}

#[cfg(feature = "gsl")]
pub(super) fn gsl(subject: Subject) -> Finding {
    // GSL's own handler aborts the program.
    static HANDLER_OFF: std::sync::Once = std::sync::Once::new();
    HANDLER_OFF.call_once(|| _ = rgsl::error::set_error_handler_off());
    let reflected = [-14.3, -2.25, -0.6]
        .into_iter()
        .flat_map(|x| [Polygamma(0, x), Polygamma(1, x), ReciprocalGamma(0, x), Dilog(1.0 - x)]);
    against(subject, by_gsl, calls().chain(reflected)).verdict(
        Independent,
        "all five in f64 against GSL",
        12.0,
    )
}

#[cfg(feature = "gsl")]
fn by_gsl(call: Call<f64>) -> Option<f64> {
    use rgsl::gamma_beta::gamma::gammainv;
    use rgsl::gamma_beta::incomplete_gamma::gamma_inc;
    match call {
        Polygamma(n, x) => Some(rgsl::psi::polygamma::psi_n(n as i32, x)),
        ReciprocalGamma(n, x) => (n == 0).then(|| gammainv(x)),
        Dilog(x) => Some(rgsl::dilogarithm::dilog(x)),
        GammaDifference(c, x1, x2) => (x1 > 0.0).then(|| gamma_inc(c, x1) - gamma_inc(c, x2)),
        // GSL needs |x| < 1, so this is Pfaff's transformation on the other parameter.
        Hypergeometric(b) => Some(rgsl::hypergeometric::hyperg_2F1(b, b + 2.0, b + 3.0, 0.5) / b.exp2()),
    }
}
