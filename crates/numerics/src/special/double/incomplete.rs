//! ∫ |t|^(c−1) e^(−t) dt between two limits, never as the difference of two integrals.

use std::sync::LazyLock;

use crate::quadrature::{Node, gauss_legendre};

const NEGLIGIBLE: f64 = f64::EPSILON / 16.0;

pub(super) fn difference(c: f64, x1: f64, x2: f64) -> f64 {
    if x1 == x2 {
        return 0.0;
    }
    let (low, high) = (x1.abs().min(x2.abs()), x1.abs().max(x2.abs()));
    let magnitude = if x1 < 0.0 {
        termwise(c, low, high, 1.0)
    } else {
        // Past 1 the alternating series would cancel.
        let split = 1.0_f64.clamp(low, high);
        let near = if low < split { termwise(c, low, split, -1.0) } else { 0.0 };
        near + panels(c, split, high)
    };
    magnitude.copysign(x2 - x1)
}

/// ∫ u^(c−1) e^(±u) du = Σ (±1)ⁿ (highᵖ − lowᵖ)/(n! p), with p = c + n.
fn termwise(c: f64, low: f64, high: f64, sign: f64) -> f64 {
    let excess = (high - low) / low;
    let log_ratio = if excess.is_finite() { excess.ln_1p() } else { high.ln() - low.ln() };
    // [1 − (low/high)ᵖ]/p for p ≥ 0.
    let width = |p: f64| if p < 1e-30 { log_ratio } else { -(-p * log_ratio).exp_m1() / p };

    // While p < 0 the lower limit dominates.
    let (mut sum, mut n, mut factorial) = (0.0, 0.0, 1.0);
    let mut power = if c < 0.0 { low.powf(c) } else { 0.0 };
    while c + n < 0.0 {
        sum += power / factorial * width(-(c + n));
        n += 1.0;
        power *= low;
        factorial *= sign * n;
    }

    let first = width(c + n);
    let mut weight = high.powf(c + n) / factorial;
    sum += weight * first;
    // `covered` = 1 − (low/high)ᵖ has a recurrence in p without cancellation.
    let (mut covered, gap) = (first * (c + n), (high - low) / high);
    loop {
        n += 1.0;
        weight *= sign * high / n;
        covered = (covered + gap) - gap * covered;
        let term = weight * (covered / (c + n));
        sum += term;
        if n > high && (term.abs() <= NEGLIGIBLE * sum.abs() || !sum.is_finite()) {
            return sum;
        }
    }
}

/// ∫ t^(c−1) e^(−t) dt for t ≥ 1, by Gauss's rule on panels over which the integrand changes by at most e¹⁰.
fn panels(c: f64, mut low: f64, high: f64) -> f64 {
    static RULE: LazyLock<Vec<Node<f64>>> = LazyLock::new(|| gauss_legendre(16));
    let mut sum = 0.0;
    while low < high {
        let end = high.min(low + (1.5 * low).min(10.0 / (1.0 + 1.5 * (c - 1.0).abs() / low)));
        let width = end - low;
        let relative = |step: f64| ((c - 1.0) * (step / low).ln_1p() - step).exp();
        let mean: f64 = RULE.iter().map(|node| node.weight * relative(width * node.x)).sum();
        let root = low.powf(0.5 * c) * (-0.5 * low).exp();
        let panel = root * (mean * width / low) * root;
        sum += panel;
        if low > 2.0 * c && panel <= NEGLIGIBLE * sum {
            break;
        }
        low = end;
    }
    sum
}
