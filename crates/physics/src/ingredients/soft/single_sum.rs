//! γ₁ and c₂ with the integral over y = e^(−t) done exactly.
//!
//! With x = e^(−s) and D = 2 cosh t + 2 cosh s, the weights are polynomials in 1/D. So all that is needed
//! of the observable are the moments ∫₀^∞ dt D^(−k) g, k = 0, 1, 2, of g = ΔΦ₀ and g = t ΔΦ₀ + 2 ΔΦ₁.

use std::f64::consts::TAU;

use rug::Float;
use rug::ops::Pow;

use super::constants::{SoftConstants, THRUST};
use super::primitives::{Expansions, Primitives};
use crate::ingredients::rapidity::half_line::{GUARD_BITS, integrate, zeta2, zeta3};
use crate::ingredients::rapidity::spacing::Spacing;
use crate::observable::angularity::Angularity;

/// γ₁(a) and c₂(a), each with an error of about 2^(−`bits`) of the larger of itself and its value for thrust.
pub fn soft(a: &Angularity, bits: u32) -> SoftConstants<Float> {
    // The moments divide by s³, which costs up to 12 bits where the series change over.
    let working = bits + GUARD_BITS;
    let b = a.one_minus().to_float(working);
    let mut values = thrust(working);
    if !a.exact().is_zero() {
        let (a, expansions) = (a.exact().to_float(working), Expansions::new(working));
        let spacing = Spacing::new(bits, TAU / (1.0 + b.to_f64().max(1.0)));
        let shifts = integrate(spacing, spacing.nodes(2.0, 2.0), working, |s| {
            let separation = Separation::new(s);
            separation.integrands(&moments(&expansions, &separation, s, &a))
        });
        for (value, shift) in values.iter_mut().zip(shifts) {
            *value -= shift;
        }
    }
    let [gamma1_ca, gamma1_nf, c2_ca, c2_nf] = values;
    SoftConstants { gamma1_ca, gamma1_nf, c2_ca: c2_ca / &b, c2_nf: c2_nf / &b }
}

fn thrust(bits: u32) -> [Float; 4] {
    let pi_squared = zeta2(bits) * 6u32;
    let basis = [Float::with_val(bits, 1), pi_squared.clone(), zeta3(bits), pi_squared.square()];
    THRUST
        .map(|row| row.iter().zip(&basis).fold(Float::new(bits), |sum, (&(p, q), x)| sum + x.clone() * p / q))
}

/// ∫₀^∞ dt D^(−k) g for k = 0, 1, 2.
type Moments = [Float; 3];

/// The moments of ΔΦ₀ and of t ΔΦ₀ + 2 ΔΦ₁.
fn moments(expansions: &Expansions, separation: &Separation, s: &Float, a: &Float) -> [Moments; 2] {
    // With u = e^(−σ), the observable depends on t ± σ and the weights on t ± s.
    let difference = a.clone() * s;
    let sigma = s.clone() - &difference;
    let [plus, minus, thrust] = [s.clone() + &sigma, difference, s.clone() * 2u32].map(|z| expansions.at(&z));
    // Thrust has σ = s, and every primitive vanishes at s − σ = 0.
    let shift = |f: fn(&Primitives) -> &Float| f(&plus).clone() + f(&minus) - f(&thrust);
    let skew = |f: fn(&Primitives) -> &Float| f(&plus).clone() - f(&minus) - f(&thrust);
    let tilt =
        |f: fn(&Primitives) -> &Float| (f(&plus).clone() + f(&minus)) * &sigma - f(&thrust).clone() * s;
    let power = |n: u32| sigma.clone().pow(n) - s.clone().pow(n);
    [
        separation.moments(power(2) / 2u32, shift(|p| &p.h_once), shift(|p| &p.h)),
        separation.moments(
            -power(3) / 3u32,
            shift(|p| &p.e_once) + skew(|p| &p.h_twice) - tilt(|p| &p.h_once),
            shift(|p| &p.e) + skew(|p| &p.h_once) - tilt(|p| &p.h),
        ),
    ]
}

/// The functions of s in the weights.
struct Separation {
    x: Float,
    /// 2 cosh s.
    cosh: Float,
    /// 1/(2 sinh s).
    pole: Float,
    /// ln(1 − x²).
    log: Float,
}

impl Separation {
    fn new(s: &Float) -> Self {
        let x = (-s.clone()).exp();
        let gap = -(s.clone() * -2i32).exp_m1();
        let log = if *s < 1 { gap.clone().ln() } else { (-x.clone().square()).ln_1p() };
        Self { cosh: x.clone().recip() + &x, pole: x.clone() / gap, log, x }
    }

    /// The moments of g, from ∫ g dt, from M = 2 sinh s ∫ g dt/D, and from the `slope` ∂M/∂s at fixed g.
    fn moments(&self, plain: Float, m: Float, slope: Float) -> Moments {
        let first = m * &self.pole;
        let second = (first.clone() * &self.cosh - slope) * &self.pole * &self.pole;
        [plain, first, second]
    }

    /// ∫ dt xy w g, as [C_A, T_F n_f].
    fn weighted(&self, [plain, first, second]: &Moments) -> [Float; 2] {
        let Self { x, cosh, pole, .. } = self;
        let second = second.clone() * cosh;
        let ca = plain.clone() * x * 2u32 - (x.clone().square() + 3u32) * first + &second;
        [ca * pole * 32u32, (first.clone() - second) * pole * 64u32]
    }

    /// The integrands of the four constants, for the measure ds.
    fn integrands(&self, [leading, next]: &[Moments; 2]) -> [Float; 4] {
        let Self { x, cosh, pole, log } = self;
        let [plain, first, second] = leading;
        let ([gamma_ca, gamma_nf], [next_ca, next_nf]) = (self.weighted(leading), self.weighted(next));
        // ½ ∫ dt xy v ΔΦ₀.
        let second = second.clone() * pole;
        let v_ca = (x.clone() * 4u32 - cosh) * &second * 16u32
            - ((plain.clone() * 2u32 - first.clone() * cosh) * 16u32 + &gamma_ca) * log;
        let v_nf = second * x * -128i32 - gamma_nf.clone() * log;
        [gamma_ca, gamma_nf, v_ca + next_ca, v_nf + next_nf]
    }
}
