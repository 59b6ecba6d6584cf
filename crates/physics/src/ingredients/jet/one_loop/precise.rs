//! f(a) of Eq. 2.41 on balls, as an integral over s = ln[(1 − x)/x].

use numerics::{Ball, Result};

use crate::ingredients::rapidity::half_line::{Envelope, GUARD_BITS, Node, Watcher, kappa};
use crate::observable::angularity::Angularity;

/// f(a), with a radius of about 2^(−`bits`) of itself. With b = 1 − a,
///
/// f(a) = ζ₂ (1/b − b) + (3/2) [b − (1 + b) ln 2] + 3b ∫₀^∞ ds/[(1 + eˢ)(1 + e^(bs))].
///
/// # Errors
/// Those of the `watcher`.
pub fn jet_integral(a: &Angularity, bits: u32, watcher: Watcher) -> Result<Ball> {
    if a.exact().is_zero() {
        return Ok(Ball::whole(0, bits));
    }
    // The terms cancel to order a.
    let bits = bits + 4 + (-Ball::from_exact(a.exact(), 8).magnitude().exponent()).max(0) as u32;
    let working = bits + GUARD_BITS;
    let b = Ball::from_exact(&a.one_minus(), working);
    let integrand = |Node { s, exp, .. }: &Node| [((exp.at(s) + 1) * (exp.at(&(&b * s)) + 1)).recip()];
    let [integral] = envelope(&b).integrate(bits, watcher, integrand)?;
    let elementary = (&b - (&b + 1) * Ball::ln2(working)) * 3 / 2;
    Ok(Ball::zeta(2, working) * (b.recip() - &b) + elementary + integral * b * 3)
}

/// Lemma 3 of docs/methods/proofs.md: |1 + e^(±z)| ≥ 1 where |Im z| ≤ π/2, and elsewhere in the sector
/// Re z ≥ πκ/2.
fn envelope(b: &Ball) -> Envelope {
    // 1.57 is below π/2 by far more than the rounding of b.
    let radius = 1.57 / b.mid().to_f64().max(1.0);
    let floor = (-Ball::pi(53) / 2 * kappa()).exp_m1();
    Envelope {
        radius,
        power: 0,
        rate: b.with_bits(64) + 1,
        disc: Ball::exact(1.0),
        sector: floor.square().recip(),
    }
}
