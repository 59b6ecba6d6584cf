//! Where to sample a function of the rapidity distance 0 < s < ∞.

use std::f64::consts::{FRAC_PI_2, LN_2, TAU};
use std::ops::RangeInclusive;

/// The trapezoid rule in τ, with ln s = τ − α e^(−τ).
///
/// Every integrand here is singular on the imaginary axis of s alone. In τ that is a strip of
/// half-width nearly π/2, so the error falls almost as e^(−π²/step).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spacing {
    /// The step in τ.
    pub(crate) step: f64,
    /// α.
    pub(crate) squeeze: f64,
    /// −ln of the error that the sum may have.
    pub(crate) cut: f64,
}

impl Spacing {
    /// For an error of 2^(−`bits`), with no singularity nearer to s = 0 than `radius`.
    pub(crate) fn new(bits: u32, radius: f64) -> Self {
        let cut = f64::from(bits) * LN_2;
        // A larger α shortens the range of τ, but narrows the strip by α/radius. This is near the best.
        let squeeze = radius / 8.0;
        // The poles have up to fourth order, which costs a power of the frequency.
        let step = TAU * (FRAC_PI_2 - squeeze / radius) / (cut + 4.0 * cut.ln());
        Self { step, squeeze, cut }
    }

    /// The k of the nodes τ = k × step, for an integrand that falls as s^(`power` − 1) at one end
    /// and as e^(−`rate` × s), times a polynomial, at the other.
    pub(crate) fn nodes(&self, power: f64, rate: f64) -> RangeInclusive<i32> {
        let reach = self.cut + 4.0 * self.cut.ln();
        let last = ((reach / rate).ln() / self.step).ceil() as i32;
        let log_s = |k: i32| f64::from(k) * self.step - self.squeeze * (-f64::from(k) * self.step).exp();
        let first = (1..).map(|k| -k).find(|&k| power * log_s(k) < -reach).unwrap_or(0);
        first + 1..=last
    }
}
