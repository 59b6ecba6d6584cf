//! The five functions of one variable that the integrals over y leave behind.
//!
//! h(z) = (z/2) coth(z/2) has the primitives H = ∫₀ᶻ h and K = ∫₀ᶻ H, and
//! e(z) = coth(z/2) H(z) − z²/4 − ζ₂ has the primitive E = ∫₀ᶻ e.

use std::f64::consts::{LOG2_E, TAU};

use rug::Float;

use crate::ingredients::rapidity::half_line::{zeta2, zeta3};

/// h, H, K, e and E at one point, each without the first term of its Taylor series. Those terms
/// cancel against thrust, and keeping them would cost every digit as z → 0.
pub(super) struct Primitives {
    /// h − 1.
    pub(super) h: Float,
    /// H − z.
    pub(super) h_once: Float,
    /// K − z²/2.
    pub(super) h_twice: Float,
    /// e − (2 − ζ₂).
    pub(super) e: Float,
    /// E − (2 − ζ₂) z.
    pub(super) e_once: Float,
}

/// The series that give the [`Primitives`] at one precision.
pub(super) struct Expansions {
    bits: u32,
    zeta2: Float,
    zeta3: Float,
    /// In z²: those of h, H/z, K/z² and E/z.
    taylor: [PowerSeries; 4],
    /// In q = e^(−z): Li₁, Li₂, Li₃ and Nielsen's S₁₂.
    polylogarithms: [PowerSeries; 4],
}

/// The |z| at which both kinds of series gain about three bits a term.
const CROSSOVER: f64 = 2.0;

fn taylor_gain(z: f64) -> f64 {
    2.0 * (TAU / z.max(1e-300)).log2()
}

fn polylogarithm_gain(z: f64) -> f64 {
    z * LOG2_E
}

impl Expansions {
    pub(super) fn new(bits: u32) -> Self {
        let (taylor, polylogarithms) = (taylor_series(bits), polylogarithm_series(bits));
        Self { bits, zeta2: zeta2(bits), zeta3: zeta3(bits), taylor, polylogarithms }
    }

    /// For z ≠ 0, of either sign.
    pub(super) fn at(&self, z: &Float) -> Primitives {
        let size = z.clone().abs();
        let [h, mut h_once, h_twice, mut e_once] =
            if size < CROSSOVER { self.near(&size) } else { self.far(&size) };
        let mean = h_once.clone() / &size;
        let e = (mean.clone() * &h + mean + &h) * 2u32 - size.square() / 4u32;
        if z.is_sign_negative() {
            (h_once, e_once) = (-h_once, -e_once);
        }
        Primitives { h, h_once, h_twice, e, e_once }
    }

    fn near(&self, z: &Float) -> [Float; 4] {
        let (square, gain) = (z.clone().square(), taylor_gain(z.to_f64()));
        let [h, h_once, h_twice, e_once] = self.taylor.each_ref().map(|s| s.at(&square, gain, self.bits));
        [h, h_once * z, h_twice * square, e_once * z]
    }

    fn far(&self, z: &Float) -> [Float; 4] {
        let Self { zeta2, zeta3, .. } = self;
        let (q, gain) = ((-z.clone()).exp(), polylogarithm_gain(z.to_f64()));
        let [li1, li2, li3, s12] = self.polylogarithms.each_ref().map(|s| s.at(&q, gain, self.bits));
        let (square, z_li1) = (z.clone().square(), z.clone() * &li1);
        let h = (q.clone() + 1u32) / (1u32 - q) * z / 2u32;
        let h_once = square.clone() / 4u32 + zeta2 - &z_li1 - &li2;
        let h_twice = (square.clone() / 12u32 + zeta2 + li2) * z + (li3.clone() - zeta3) * 2u32;
        let e_once = li3 + zeta3 - s12 * 2u32 - (h_once.clone() * 2u32 + z_li1) * li1;
        [h - 1u32, h_once - z, h_twice - square / 2u32, e_once + (zeta2.clone() - 2u32) * z]
    }
}

fn taylor_series(bits: u32) -> [PowerSeries; 4] {
    let terms = terms_needed(bits, taylor_gain(CROSSOVER));
    let odd = |n: usize| 2 * n as u32 + 1;
    let convolution = |left: &[Float], right: &[Float]| {
        left.iter().zip(right.iter().rev()).fold(Float::new(bits), |sum, (x, y)| sum + x.clone() * y)
    };
    // B₂ₙ/(2n)!, from z h′ = h − h² + z²/4. The products all have one sign, so the recurrence is stable.
    let mut h = vec![Float::with_val(bits, 1), Float::with_val(bits, 12).recip()];
    for n in 2..=terms {
        h.push(-convolution(&h[1..], &h[1..]) / odd(n));
    }
    let h_once: Vec<Float> = h.iter().enumerate().map(|(n, c)| c.clone() / odd(n)).collect();
    let e = |n: usize| convolution(&h[..=n], &h_once[..=n]) * 2u32 - if n == 1 { 0.25 } else { 0.0 };
    [
        PowerSeries::new(terms, |n| h[n].clone()),
        PowerSeries::new(terms, |n| h_once[n].clone()),
        PowerSeries::new(terms, |n| h_once[n].clone() / (odd(n) + 1)),
        PowerSeries::new(terms, |n| e(n) / odd(n)),
    ]
}

fn polylogarithm_series(bits: u32) -> [PowerSeries; 4] {
    let terms = terms_needed(bits, polylogarithm_gain(CROSSOVER));
    let inverse = |n: usize, power: u32| Float::with_val(bits, (n as u64).pow(power)).recip();
    let [li1, li2, li3] = [1, 2, 3].map(|power| PowerSeries::new(terms, |n| inverse(n, power)));
    let mut harmonic = Float::new(bits);
    let s12 = PowerSeries::new(terms, |n| {
        let coefficient = inverse(n, 2) * &harmonic;
        harmonic += inverse(n, 1);
        coefficient
    });
    [li1, li2, li3, s12]
}

fn terms_needed(bits: u32, gain: f64) -> usize {
    (f64::from(bits) / gain) as usize + 1
}

/// c₁x + c₂x² + ….
struct PowerSeries(Vec<Float>);

impl PowerSeries {
    fn new(terms: usize, coefficient: impl FnMut(usize) -> Float) -> Self {
        Self((1..=terms).map(coefficient).collect())
    }

    /// The sum to `bits`, where each term is `gain` bits below the one before it. Horner's rule starts
    /// with the smallest terms, and so with few bits.
    fn at(&self, x: &Float, gain: f64, bits: u32) -> Float {
        let mut sum = Float::new(64);
        for (n, coefficient) in self.0.iter().enumerate().take(terms_needed(bits, gain)).rev() {
            let needed = (f64::from(bits) - gain * n as f64) as u32;
            if needed > sum.prec() {
                sum.set_prec((needed + 192).min(bits));
            }
            sum += coefficient;
            sum *= x;
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_kinds_of_series_agree_where_they_meet() {
        for bits in [80, 333, 2000] {
            let (expansions, z) = (Expansions::new(bits), Float::with_val(bits, CROSSOVER));
            for (near, far) in expansions.near(&z).into_iter().zip(expansions.far(&z)) {
                assert!((near - far).abs() << (bits - 8) < 1, "{bits} bits");
            }
        }
    }
}
