//! f(a) of Eq. 2.41, as an integral over s = ln[(1 − x)/x].

use std::f64::consts::PI;

use rug::Float;

use crate::ingredients::rapidity::half_line::{GUARD_BITS, integrate, zeta2};
use crate::ingredients::rapidity::spacing::Spacing;
use crate::observable::angularity::Angularity;

/// f(a), with a relative error of about 2^(−`bits`).
///
/// With b = 1 − a and ℓ(s) = ln(1 + e^(−s)), f(a) = ζ₂ (1/b − b) − 3 ∫₀^∞ ds x(1 − x) [ℓ(bs) − b ℓ(s)].
pub fn jet_integral(a: &Angularity, bits: u32) -> Float {
    let working = bits + GUARD_BITS;
    if a.exact().is_zero() {
        return Float::new(working);
    }
    let (a, b) = (a.exact().to_float(working), a.one_minus().to_float(working));
    let spacing = Spacing::new(bits, PI / b.to_f64().max(1.0));
    let nodes = spacing.nodes(1.0, 1.0 + b.to_f64().min(1.0));
    let [integral] = integrate(spacing, nodes, working, |s| {
        let odds = (-s.clone()).exp();
        let rest = (odds.clone() + 1u32).recip();
        let x = odds.clone() * &rest;
        // ℓ(bs) − ℓ(s) and a ℓ(s) are both of order a, so nothing cancels next to thrust.
        let log = ((a.clone() * s).exp_m1() * &x).ln_1p() + odds.ln_1p() * &a;
        [log * x * rest]
    });
    zeta2(working) * a * (b.clone() + 1u32) / b - integral * 3u32
}
