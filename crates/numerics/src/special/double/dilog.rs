//! Li₂ as a series in u = −ln(1 − x), after a map to −1 ≤ x ≤ ½.

use std::array;
use std::f64::consts::PI;

use super::bernoulli::BERNOULLI;
use crate::polynomial;

const ZETA2: f64 = PI * PI / 6.0;

pub(super) fn dilog(x: f64) -> f64 {
    if x < -1.0 {
        -ZETA2 - 0.5 * (-x).ln().powi(2) - in_logarithm(-(-1.0 / x).ln_1p())
    } else if x <= 0.5 {
        in_logarithm(-(-x).ln_1p())
    } else if x == 1.0 {
        ZETA2
    } else if x <= 2.0 {
        let log = x.ln();
        ZETA2 - log * (1.0 - x).abs().ln() - in_logarithm(-log)
    } else {
        2.0 * ZETA2 - 0.5 * x.ln().powi(2) - in_logarithm(-(-1.0 / x).ln_1p())
    }
}

/// Li₂(1 − e^(−u)) = Σ Bₙ uⁿ⁺¹/(n+1)!, for |u| ≤ ln 2.
fn in_logarithm(u: f64) -> f64 {
    let coefficients: [f64; 8] = array::from_fn(|k| BERNOULLI[k] / (2 * k + 3) as f64);
    u + u * u * (u * polynomial(&coefficients, u * u) - 0.25)
}
