//! The first Bernoulli numbers.

use std::array;

/// Above x = n + this, the asymptotic series of ψ⁽ⁿ⁾(x) needs no more of them.
pub(super) const ASYMPTOTIC: f64 = 9.0;

/// B₂ₖ/(2k)! for k = 1, 2, …, as [`bernoulli_coefficients`](crate::special::bernoulli_coefficients) gives them.
pub(super) const BERNOULLI: [f64; 10] = [
    0.08333333333333333,
    -0.0013888888888888887,
    3.3068783068783064e-5,
    -8.267195767195765e-7,
    2.0876756987868094e-8,
    -5.284190138687492e-10,
    1.3382536530684672e-11,
    -3.389680296322581e-13,
    8.58606205627784e-15,
    -2.1748686985580604e-16,
];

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

#[cfg(test)]
mod tests {
    #[test]
    fn the_constants_are_those_of_the_recurrence() {
        assert_eq!(crate::special::bernoulli_coefficients(10, f64::from)[1..], super::BERNOULLI);
    }
}
