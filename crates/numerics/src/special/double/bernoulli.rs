//! The first Bernoulli numbers.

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
