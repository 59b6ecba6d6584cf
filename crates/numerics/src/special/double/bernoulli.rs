//! The first Bernoulli numbers.

use std::array;

/// Above x = n + this, the asymptotic series of ψ⁽ⁿ⁾(x) needs no more of them.
pub(super) const ASYMPTOTIC: f64 = 9.0;

/// B₂ₖ/(2k)! for k = 1, 2, …: the coefficients of (x/2) coth(x/2), by its Riccati equation.
pub(super) const BERNOULLI: [f64; 10] = {
    let mut b = [1.0 / 12.0; 10];
    let mut k = 1;
    while k < b.len() {
        let (mut square, mut j) = (0.0, 0);
        while j < k {
            square += b[j] * b[k - 1 - j];
            j += 1;
        }
        b[k] = -square / (2 * k + 3) as f64;
        k += 1;
    }
    b
};

/// B₂ₖ(½)/(2k)! for k = 1, 2, ….
#[inline(always)]
pub(super) fn midpoint_coefficients() -> [f64; BERNOULLI.len()] {
    array::from_fn(|k| BERNOULLI[k] * (1.0 / f64::from(2 << (2 * k)) - 1.0))
}

/// The coefficients times m!, (m + 2)!, (m + 4)!, …, for m = 0 or 1.
#[inline(always)]
pub(super) fn times_factorials<const N: usize>(coefficients: [f64; N], m: usize) -> [f64; N] {
    let mut factorial = 1.0;
    array::from_fn(|k| {
        let product = coefficients[k] * factorial;
        factorial *= ((2 * k + m + 1) * (2 * k + m + 2)) as f64;
        product
    })
}
