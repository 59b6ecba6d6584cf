//! A power convolved with the first basis function, in closed form.
//!
//! ∫₀ˣ dy w⁽ᵐ⁾(y) (1 − y/x)^(−Ω)/Γ(1 − Ω) = x^(4−m) ₁F₁(4; 5 − Ω − m; −x)/Γ(5 − Ω − m), for w = y³e⁻ʸ/6.
//! Both series below run on Ω + ε, which gives the derivatives in Ω as well.

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Real, Series};

use crate::resummation::inverse_laplace::reciprocal_gamma_below;

/// The integral above for m = 0, 1, 2, as Taylor series in Ω. Needs x > 0 and Ω < 2.
pub(super) fn smeared_power<T: Special, const N: usize>(omega: T, x: T) -> [Series<T, N>; 3] {
    // The asymptotic series stalls at e⁻ˣ times a few powers of x.
    // A NaN, from coefficients that are far off, must not reach the convergent one, which would never end.
    if x.to_f64() <= 0.75 * f64::from(T::bits()) + 20.0 { convergent(omega, x) } else { asymptotic(omega, x) }
}

/// Kummer's transformation, ₁F₁(4; b; −x) = e⁻ˣ ₁F₁(b − 4; b; x), whose terms do not cancel.
#[replace_float_literals(T::decimal(literal))]
fn convergent<T: Special, const N: usize>(omega: T, x: T) -> [Series<T, N>; 3] {
    // With c = 1 − Ω, the three series share uₖ = (c)ₖ Γ(c + 4)/Γ(c + 4 + k), weighted by x^(k+m)/(k + m)!.
    let c = 1.0 - omega;
    let mut u = Series::constant(1.0);
    let mut weights = [1.0, x, x * x / 2.0];
    let mut sums = weights.map(Series::constant);
    let (peak, epsilon) = (x.to_f64(), T::epsilon().to_f64());
    let mut largest = weights[0].to_f64();
    for k in 0.. {
        u = times_falling(u, c + T::count(k));
        u = over_falling(u, c + T::count(k + 4));
        weights = [weights[1], weights[2], weights[2] * x / T::count(k + 3)];
        for m in 0..3 {
            sums[m] += u.scale(weights[m]);
        }
        largest = largest.max(weights[0].to_f64());
        if k as f64 > peak && weights[0].to_f64() <= epsilon * largest {
            break;
        }
    }
    // Lowering c by m puts m terms in front of each series.
    let front = times_falling(Series::constant(1.0), c + 3.0);
    let series = [
        sums[0],
        front + times_falling(sums[1], c - 1.0),
        times_falling(front, c + 2.0)
            + times_falling(front.scale(x) + times_falling(sums[2], c - 1.0), c - 2.0),
    ];
    let common = reciprocal_gamma_below(c + 4.0).scale(x * x * (-x).exp());
    [(series[0] * common).scale(x * x), (series[1] * common).scale(x), series[2] * common]
}

/// Σₙ (−1)ⁿ (4)ₙ/n! x^(−n−m)/Γ(1 − Ω − n − m): the moments of w against the expanded power.
#[replace_float_literals(T::decimal(literal))]
fn asymptotic<T: Special, const N: usize>(omega: T, x: T) -> [Series<T, N>; 3] {
    // `terms[m]` is x^(−n−m) Γ(1 − Ω)/Γ(1 − Ω − n − m).
    let inverse = 1.0 / x;
    let next = |term: Series<T, N>, n: usize| times_falling(term, -omega - T::count(n)).scale(inverse);
    let first = next(Series::constant(1.0), 0);
    let mut terms = [Series::constant(1.0), first, next(first, 1)];
    let (mut sums, mut moment) = (terms, 1.0);
    let size = |series: Series<T, N>| series.coefficients().into_iter().map(T::abs).fold(0.0, T::max);
    let negligible = T::epsilon() * inverse.square();
    for n in (1..).take_while(|&n| T::count(n) < x) {
        moment *= -T::count(n + 3) / T::count(n);
        terms = [terms[1], terms[2], next(terms[2], n + 1)];
        for m in 0..3 {
            sums[m] += terms[m].scale(moment);
        }
        let last = size(terms[0]) * moment.abs();
        if last <= negligible || !last.to_f64().is_finite() {
            break;
        }
    }
    let common = reciprocal_gamma_below(1.0 - omega);
    sums.map(|series| series * common)
}

/// series × (c − ε).
#[inline]
fn times_falling<T: Real, const N: usize>(series: Series<T, N>, c: T) -> Series<T, N> {
    let (terms, mut product) = (series.coefficients(), series.scale(c).coefficients());
    for n in 1..N {
        product[n] -= terms[n - 1];
    }
    Series::new(product)
}

/// series / (c − ε).
#[inline]
fn over_falling<T: Real, const N: usize>(series: Series<T, N>, c: T) -> Series<T, N> {
    let (inverse, mut carry, mut quotient) = (T::decimal(1.0) / c, T::decimal(0.0), series.coefficients());
    for coefficient in &mut quotient {
        carry = (*coefficient + carry) * inverse;
        *coefficient = carry;
    }
    Series::new(quotient)
}
