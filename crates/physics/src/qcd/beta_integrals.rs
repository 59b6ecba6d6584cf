//! Integrals over the coupling, as in Eq. (2.17), with no expansion in αs.
//!
//! With a = αs/4π, the integrands are ratios of polynomials in a. The range is cut into segments on
//! which their Taylor series converge at least as 3⁻ⁿ, and the series are integrated term by term. That
//! needs no nodes, serves any precision, and gives the nested integral for the price of a single one.

use numerics::{Number, Real, Series, polynomial, sum};

/// Only a zero of β inside the range needs more.
const MOST_SEGMENTS: usize = 400;

/// The integrals of an anomalous dimension γ from μ₀ to μ.
pub(crate) struct Moments<T> {
    /// ∫ d ln μ′ γ.
    pub(crate) plain: T,
    /// ∫ d ln μ′ γ ln(μ′/μ₀).
    pub(crate) logarithmic: T,
}

/// ln(μ/μ₀), given αs/4π at μ₀ and at μ. NaN if the coupling cannot run from one to the other.
pub(crate) fn log_of_scales<T: Real>(beta: [T; 4], from: T, to: T) -> T {
    let one = [T::decimal(1.0)];
    let total = |segments: Vec<Segment<T>>| sum(segments.iter().map(|s| across(&s.primitive(&one, &one))));
    segments(beta, from, to).map_or(T::decimal(f64::NAN), total)
}

/// The moments of γ = Σ `gamma[n]` aⁿ⁺¹. NaN as for [`log_of_scales`].
pub(crate) fn moments<T: Real>(beta: [T; 4], gamma: [T; 4], from: T, to: T) -> Moments<T> {
    let (zero, one) = (T::decimal(0.0), [T::decimal(1.0)]);
    let Some(segments) = segments(beta, from, to) else {
        return Moments { plain: T::decimal(f64::NAN), logarithmic: T::decimal(f64::NAN) };
    };
    let (mut log_so_far, mut plain, mut logarithmic) = (zero, zero, zero);
    for segment in segments {
        let gamma =
            (segment.coupling * polynomial(&gamma.map(Series::constant), segment.coupling)).coefficients();
        let mut log = segment.primitive(&one, &one);
        log[0] = log_so_far - polynomial(&log, -one[0]);
        log_so_far += across(&log);
        plain += across(&segment.primitive(&gamma, &one));
        logarithmic += across(&segment.primitive(&gamma, &log));
    }
    Moments { plain, logarithmic }
}

/// A part of the range, on which a is linear in −1 ≤ x ≤ 1.
struct Segment<T> {
    /// a, as a polynomial in x.
    coupling: Series<T, 6>,
    /// da/d ln μ, as a polynomial in x.
    beta: [T; 6],
    terms: usize,
}

fn segments<T: Real>(beta: [T; 4], mut from: T, to: T) -> Option<Vec<Segment<T>>> {
    T::rests_on("the error of the integrals over αs");
    let mut segments = Vec::new();
    while segments.len() < MOST_SEGMENTS {
        let radius = radius_of_convergence(beta.map(T::to_f64), from.to_f64());
        let distance = (to - from).to_f64();
        if !(radius > 0.0 && distance.is_finite() && to.to_f64() > 0.0) {
            return None;
        }
        let is_last = distance.abs() <= radius / 2.0;
        let end = if is_last { to } else { from + T::decimal((radius / 2.0).copysign(distance)) };
        let half = (end - from) / T::decimal(2.0);
        let bits_per_term = (radius / half.to_f64().abs() - 1.0).log2();
        let coupling = Series::constant(from + half) + Series::variable(T::decimal(0.0)).scale(half);
        let slope =
            (coupling.square() * polynomial(&beta.map(Series::constant), coupling)).scale(T::decimal(-2.0));
        let terms = (f64::from(T::bits()) / bits_per_term) as usize + 6;
        segments.push(Segment { coupling, beta: slope.coefficients(), terms });
        if is_last {
            return Some(segments);
        }
        from = end;
    }
    None
}

/// A lower bound on the distance from `a` to a complex zero of β: within it, each of three terms is
/// less than a third of the constant.
fn radius_of_convergence(beta: [f64; 4], a: f64) -> f64 {
    let taylor = polynomial(&beta.map(Series::<f64, 4>::constant), Series::variable(a)).coefficients();
    let room = |n: usize| (taylor[0] / (3.0 * taylor[n])).abs();
    a.min(room(1)).min(room(2).sqrt()).min(room(3).cbrt())
}

impl<T: Real> Segment<T> {
    /// ∫ d ln μ `factor` × `series` from x = 0, as a series in x.
    fn primitive(&self, factor: &[T], series: &[T]) -> Vec<T> {
        let (zero, half) = (T::decimal(0.0), self.coupling.coefficients()[1]);
        let inverse = T::decimal(1.0) / self.beta[0];
        // The integrand's coefficients stand one place up, where they will be after the integration.
        let mut terms = vec![zero; self.terms + 1];
        for n in 0..self.terms {
            let mut numerator = zero;
            for k in (n + 1).saturating_sub(series.len())..factor.len().min(n + 1) {
                numerator += half * factor[k] * series[n - k];
            }
            for k in (1..self.beta.len().min(n + 1)).rev() {
                numerator -= self.beta[k] * terms[n + 1 - k];
            }
            terms[n + 1] = numerator * inverse;
        }
        for (n, term) in terms.iter_mut().enumerate().skip(1) {
            *term = *term / T::count(n);
        }
        terms
    }
}

/// The change of a series from x = −1 to 1.
fn across<T: Real>(series: &[T]) -> T {
    T::decimal(2.0) * sum(series.iter().copied().skip(1).step_by(2).rev())
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use numerics::quadrature::integrate;

    use super::*;
    use crate::qcd::beta::beta;
    use crate::qcd::colour::ColourFactors;
    use crate::qcd::cusp::cusp;

    #[test]
    fn the_series_agree_with_nested_quadrature() {
        let (beta, cusp) = (beta(ColourFactors::<f64>::qcd()), cusp(ColourFactors::qcd()));
        let over = |from: f64, to: f64, f: &dyn Fn(f64) -> f64| {
            let integrand = |a: f64| (to - from) * f(a) / (-2.0 * a * a * polynomial(&beta, a));
            integrate(|x: f64, _| [integrand(from + (to - from) * x)]).unwrap()[0]
        };
        for (from, to) in [(0.009, 0.0091), (0.009, 0.03), (0.2, 0.004)] {
            let (found, gamma) = (moments(beta, cusp, from, to), |a: f64| a * polynomial(&cusp, a));
            let log = |a| over(from, a, &|_| 1.0);
            assert_relative_eq!(log_of_scales(beta, from, to), log(to), max_relative = 1e-13);
            assert_relative_eq!(found.plain, over(from, to, &gamma), max_relative = 1e-13);
            assert_relative_eq!(
                found.logarithmic,
                over(from, to, &|a| gamma(a) * log(a)),
                max_relative = 1e-13
            );
        }
    }

    #[test]
    fn the_coupling_cannot_run_through_a_fixed_point() {
        assert!(log_of_scales([1.0, -10.0, 0.0, 0.0], 0.05, 0.2_f64).is_nan());
        assert!(log_of_scales([1.0, 0.0, 0.0, 0.0], 0.0, 0.2_f64).is_nan());
    }
}
