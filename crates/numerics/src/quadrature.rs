//! Quadrature rules on the unit interval, for any number type.

use numeric_literals::replace_float_literals;

use crate::{Error, Real, Result};

/// A point of a rule on (0, 1).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Node<T> {
    /// The position x.
    pub x: T,
    /// 1 − x, to full relative precision.
    pub complement: T,
    /// The weight.
    pub weight: T,
}

/// No rule here has a bound on its error.
const ERROR: &str = "the error of a quadrature";

/// The tanh-sinh node at `t` of the rule with this `step`: ln[x/(1−x)] = π sinh t.
#[replace_float_literals(T::decimal(literal))]
#[doc(hidden)]
pub fn tanh_sinh_node<T: Real>(t: T, step: T) -> Node<T> {
    T::rests_on(ERROR);
    let growth = t.exp();
    let (sinh, cosh) = ((growth - 1.0 / growth) / 2.0, (growth + 1.0 / growth) / 2.0);
    let odds = (-T::pi() * sinh.abs()).exp();
    let (near, far) = (odds / (1.0 + odds), 1.0 / (1.0 + odds));
    let (x, complement) = if t < 0.0 { (near, far) } else { (far, near) };
    Node { x, complement, weight: step * T::pi() * cosh * near * far }
}

/// ∫₀¹ f(x, 1−x) dx for `M` integrands at once, to the precision of `T`, by tanh-sinh with halved steps.
///
/// The integrands are analytic inside the interval and may diverge at its ends up to x^(−1/2).
/// The error is relative to ∫|f|.
///
/// # Errors
/// If the halving does not converge, as for a kink or a NaN.
pub fn integrate<T: Real, const M: usize>(mut f: impl FnMut(T, T) -> [T; M]) -> Result<[T; M]> {
    const MOST_HALVINGS: u32 = 12;
    let reach = (2.2 * f64::from(T::bits()) * 2f64.ln() / std::f64::consts::PI).asinh();
    // A halving nearly doubles the digits, so a change this small leaves only rounding.
    let tolerance = T::decimal(0.5).powi(3 * T::bits() as i32 / 4);
    let zero = [T::decimal(0.0); M];
    let (mut total, mut magnitude, mut step) = (zero, zero, T::decimal(1.0));
    for level in 0..=MOST_HALVINGS {
        let previous = total;
        total = total.map(|sum| sum * T::decimal(0.5));
        magnitude = magnitude.map(|sum| sum * T::decimal(0.5));
        let last = (reach * f64::from(1 << level)) as i32;
        for k in (-last..=last).filter(|k| level == 0 || k % 2 != 0) {
            let node = tanh_sinh_node(T::decimal(k.into()) * step, step);
            for (m, value) in f(node.x, node.complement).into_iter().enumerate() {
                total[m] += node.weight * value;
                magnitude[m] += node.weight * value.abs();
            }
        }
        if level >= 3 && (0..M).all(|m| (total[m] - previous[m]).abs() <= tolerance * magnitude[m]) {
            return Ok(total);
        }
        step *= T::decimal(0.5);
    }
    Err(Error::Unavailable(format!("an integral did not converge to {} bits", T::bits())))
}

/// The Gauss–Legendre rule of `points` nodes on (0, 1), exact for polynomials of degree below 2 × `points`.
pub fn gauss_legendre<T: Real>(points: usize) -> Vec<Node<T>> {
    T::rests_on(ERROR);
    let (one, two) = (T::decimal(1.0), T::decimal(2.0));
    let node = |k: usize| {
        let mut root = T::decimal(-(std::f64::consts::PI * (k as f64 + 0.75) / (points as f64 + 0.5)).cos());
        let mut slope = one;
        // Newton's method doubles the digits of a guess that starts with a few.
        for _ in 0..T::bits().ilog2() + 1 {
            let (value, previous) = legendre_pair(points, root);
            slope = T::count(points) * (previous - root * value) / (one - root.square());
            root -= value / slope;
        }
        let weight = one / ((one - root.square()) * slope.square());
        Node { x: (one + root) / two, complement: (one - root) / two, weight }
    };
    (0..points).map(node).collect()
}

/// The Legendre polynomials (Pₙ(x), Pₙ₋₁(x)), by Bonnet's recurrence.
#[doc(hidden)]
pub fn legendre_pair<T: Real>(n: usize, x: T) -> (T, T) {
    (0..n).fold((T::decimal(1.0), T::decimal(0.0)), |(value, previous), k| {
        ((T::count(2 * k + 1) * x * value - T::count(k) * previous) / T::count(k + 1), value)
    })
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    #[test]
    fn tanh_sinh_handles_singular_ends() {
        let [arc, log] = integrate(|x: f64, rest| [1.0 / (x * rest).sqrt(), rest.ln().powi(4)]).unwrap();
        assert_relative_eq!(arc, std::f64::consts::PI, epsilon = 0.0, max_relative = 1e-14);
        assert_relative_eq!(log, 24.0, epsilon = 0.0, max_relative = 1e-14);
    }

    #[test]
    fn tanh_sinh_refuses_a_jump() {
        assert!(integrate(|x: f64, _| [f64::from(x < 0.3)]).is_err());
    }

    #[test]
    fn gauss_legendre_is_exact_up_to_its_degree() {
        for points in [1, 2, 7, 24] {
            let degree = 2 * points as i32 - 1;
            let moment: f64 = gauss_legendre::<f64>(points).iter().map(|n| n.weight * n.x.powi(degree)).sum();
            assert_relative_eq!(moment, 1.0 / f64::from(degree + 1), epsilon = 0.0, max_relative = 1e-13);
        }
    }

    #[test]
    fn nodes_ascend_and_know_their_complement() {
        let tanh_sinh = Vec::from_iter((-2..=2).map(|k| tanh_sinh_node(f64::from(k), 1.0)));
        for nodes in [tanh_sinh, gauss_legendre(6)] {
            assert!(nodes.is_sorted_by_key(|node| node.x));
            nodes.iter().for_each(|node| assert_relative_eq!(node.x + node.complement, 1.0));
        }
    }

    #[test]
    fn the_error_is_judged_against_the_size_of_the_integrand() {
        // The kink keeps the change from one step to the next a little above the tolerance.
        for size in [1e-30, 1.0, 1e30] {
            assert!(integrate(|x: f64, _| [size * (1.0 + 1e-2 * (x - 0.3).abs())]).is_err());
        }
    }
}
