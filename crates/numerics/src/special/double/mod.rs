//! The algorithms in `f64`.

mod bernoulli;
mod digamma;
mod dilog;
mod gamma;
pub(super) mod gamma_taylor;
mod hypergeometric;
mod incomplete;
mod polygamma;
mod stirling;

pub(super) use hypergeometric::pfaff_series;

use super::domain;
use super::function::Special;

impl Special for f64 {
    fn reciprocal_gamma_taylor(self, out: &mut [f64]) {
        match domain::reciprocal_gamma(&self, out.len()) {
            Ok(()) => gamma::reciprocal_taylor(self, out),
            Err(_) => out.fill(f64::NAN),
        }
    }

    fn polygamma(self, n: u32) -> f64 {
        let is_valid = self.is_finite() && domain::polygamma(n, &self, |x| x.fract() == 0.0).is_ok();
        if is_valid { polygamma::polygamma(n, self) } else { f64::NAN }
    }

    fn dilog(self) -> f64 {
        if self.is_finite() { dilog::dilog(self) } else { f64::NAN }
    }

    fn gamma_difference(c: f64, x1: f64, x2: f64) -> f64 {
        domain::gamma_difference(&c, &x1, &x2).map_or(f64::NAN, |()| incomplete::difference(c, x1, x2))
    }

    fn alternating_2f1(self) -> f64 {
        domain::alternating_2f1(&self, &(2.0 * self)).map_or(f64::NAN, |()| pfaff_series(self))
    }
}
