//! Li₂ from its power series, after a map to |x| ≤ ½.

use rug::float::Constant;
use rug::{Assign, Float, Rational};

use super::cancellation::{Sum, to_relative_accuracy};

pub(super) fn dilog(x: &Rational, bits: u32) -> Float {
    if *x == 0 {
        return Float::new(bits);
    }
    let rest: Rational = 1 - x.clone();
    to_relative_accuracy(bits, 0, |bits| {
        let zeta2 = Float::with_val(bits, Constant::Pi).square() / 6u32;
        let ln = |x: &Rational| Float::with_val(bits, x).abs().ln();
        let half_square = |x: Float| x.square() / 2u32;
        let series = |x: Rational| power_series(&Float::with_val(bits, x));
        let terms = if *x < -1 {
            let log = ln(&rest);
            vec![-zeta2, -ln(x) * &log, half_square(log), series(rest.clone().recip())]
        } else if *x < -0.5 {
            vec![-half_square(ln(&rest)), -series(-x.clone() / &rest)]
        } else if *x <= 0.5 {
            vec![series(x.clone())]
        } else if *x == 1 {
            vec![zeta2]
        } else if *x < 1 {
            vec![zeta2, -ln(x) * ln(&rest), -series(rest.clone())]
        } else if *x <= 2 {
            let log = ln(x);
            vec![zeta2, -ln(&rest) * &log, half_square(log), series(-rest.clone() / x)]
        } else {
            vec![zeta2 * 2u32, -half_square(ln(x)), -series(x.clone().recip())]
        };
        Sum::of(bits, terms)
    })
}

/// Σ xᵏ/k² for 0 < |x| ≤ ½, in blocks that share their powers of x and carry only the bits that count.
fn power_series(x: &Float) -> Float {
    let bits = x.prec();
    let (mantissa, exponent) = x.to_f64_exp();
    let gain = -(mantissa.abs().log2() + f64::from(exponent));
    let terms = (f64::from(bits) / gain) as usize + 1;
    let block = terms.isqrt();
    let powers: Vec<Float> =
        std::iter::successors(Some(Float::with_val(bits, 1)), |power| Some(power.clone() * x))
            .take(block + 1)
            .collect();
    let (mut sum, mut term) = (Float::new(bits), Float::new(bits));
    for start in (0..terms).step_by(block).rev() {
        let needed = bits.saturating_sub((start as f64 * gain) as u32).max(32);
        sum.set_prec(needed);
        term.set_prec(needed);
        sum *= &powers[block];
        for (k, power) in (start as u64 + 1..).zip(&powers[..block]) {
            term.assign(power);
            term /= k * k;
            sum += &term;
        }
    }
    sum * x
}
