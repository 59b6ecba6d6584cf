//! A power convolved with the first basis function, in closed form.
//!
//! ∫₀ˣ dy w⁽ᵐ⁾(y) (1 − y/x)^(−Ω)/Γ(1 − Ω) = x^(4−m) ₁F₁(4; 5 − Ω − m; −x)/Γ(5 − Ω − m), for w = y³e⁻ʸ/6.
//! Both series below run on Ω + ε, which gives the derivatives in Ω as well.

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Number, Real, Series};

use crate::resummation::inverse_laplace::reciprocal_gamma_below;

/// The integral above for m = 0, 1, 2, as Taylor series in Ω. Needs x > 0 and Ω < 2.
pub(super) fn smeared_power<T: Special, const N: usize>(omega: T, x: T) -> [Series<T, N>; 3] {
    /// Past this, the convergent series takes seconds.
    const LARGEST_FOR_BALLS: f64 = 20_000.0;
    // The asymptotic series stalls at e⁻ˣ times a few powers of x, and has no bound.
    let largest = if T::IS_BALL { LARGEST_FOR_BALLS } else { 0.75 * f64::from(T::bits()) + 20.0 };
    // A NaN, from coefficients that are far off, goes the way that ends at once.
    if x.to_f64() <= largest { convergent(omega, x, T::bits()) } else { asymptotic(omega, x) }
}

/// Kummer's transformation, ₁F₁(4; b; −x) = e⁻ˣ ₁F₁(b − 4; b; x), whose terms do not cancel. They
/// count down to `bits` below the largest.
#[replace_float_literals(T::decimal(literal))]
fn convergent<T: Special, const N: usize>(omega: T, x: T, bits: u32) -> [Series<T, N>; 3] {
    // With c = 1 − Ω, the three series share uₖ = (c)ₖ Γ(c + 4)/Γ(c + 4 + k), weighted by x^(k+m)/(k + m)!.
    let c = 1.0 - omega;
    let mut u = Series::constant(1.0);
    let mut weights = [1.0, x, x * x / 2.0];
    let mut sums = weights.map(Series::constant);
    let last = last_term(x.to_f64(), bits, T::IS_BALL);
    for k in 0..last {
        u = times_falling(u, c + T::count(k));
        u = over_falling(u, c + T::count(k + 4));
        weights = [weights[1], weights[2], weights[2] * x / T::count(k + 3)];
        for m in 0..3 {
            sums[m] += u.scale(weights[m]);
        }
    }
    if T::IS_BALL {
        let tail = tail(omega, x, last);
        sums = sums.map(|sum| sum + tail);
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

/// The first k past the peak at which xᵏ/k! is `bits` below it. For a bound, x + 1 takes the place of x.
fn last_term(x: f64, bits: u32, is_for_bound: bool) -> usize {
    let x = if is_for_bound { x + 1.0 } else { x };
    let (mut last, mut share, epsilon) = (x as usize, 1.0, f64::from(1 - bits as i32).exp2());
    while share > epsilon || last as f64 <= x + 1.0 {
        last += 1;
        share *= x / last as f64;
    }
    last
}

/// Holds what each series of [`convergent`] lacks after its term `last`, derivatives and all: Lemma 5 of
/// docs/methods/proofs.md.
#[replace_float_literals(T::decimal(literal))]
fn tail<T: Real, const N: usize>(omega: T, x: T, last: usize) -> Series<T, N> {
    let [omega0, x0] = [omega, x].map(|value| T::from_scalar(value.scalar()));
    // |uₖ| ≤ 1 while Ω and ε each move by up to ¼. Let x move by up to 1.
    let (far, next) = (x0 + 1.0, T::count(last + 2));
    if !(omega0 < 2.5 && far < next) {
        return Series::new([T::decimal(f64::NAN); N]);
    }
    let first = (1..=last + 1).fold(<T::Scalar>::count(1), |term, k| term * far.scalar() / Number::count(k));
    let majorant = 1.0 / ((1.0 - 4.0 * (omega - omega0).disc()) * (1.0 - (x - x0).disc()));
    let bound = T::from_scalar(first) * next / (next - far) * majorant;
    Series::new(std::array::from_fn(|j| (bound * 4.0.powi(j as i32)).disc()))
}

/// Σₙ (−1)ⁿ (4)ₙ/n! x^(−n−m)/Γ(1 − Ω − n − m): the moments of w against the expanded power.
#[replace_float_literals(T::decimal(literal))]
fn asymptotic<T: Special, const N: usize>(omega: T, x: T) -> [Series<T, N>; 3] {
    T::rests_on("the rest of the asymptotic series of the convolution");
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

#[cfg(all(test, feature = "rug"))]
mod tests {
    use numerics::ball::BigBall;
    use numerics::{Ball, Big, Dual};

    use super::*;

    /// Every coefficient in ε, and its derivative along a path on which Ω and x both move.
    fn all<T: Special>(omega: f64, x: f64, bits: u32) -> Vec<T> {
        let path = |start: f64, slope: f64| Dual::new([start, slope].map(T::decimal));
        let series = convergent::<_, 3>(path(omega, -3.0), path(x, 40.0), bits);
        series.iter().flat_map(|series| series.coefficients()).flat_map(Dual::coefficients).collect()
    }

    #[test]
    fn the_tail_is_needed_and_is_bounded() {
        for (omega, x) in [(-1.3, 0.01), (0.4, 7.0), (1.9, 60.0)] {
            let balls = BigBall::attempt(300, || all::<BigBall>(omega, x, 20)).unwrap();
            for (ball, fine) in balls.iter().zip(Big::with_bits(400, || all::<Big>(omega, x, 400))) {
                let (ball, fine) = (ball.to_ball(), Ball::from(fine.to_float()));
                assert!(ball.holds(&fine), "Ω = {omega}, x = {x}");
                assert!((fine - ball).mid().to_f64().abs() > 1e-70);
            }
        }
    }

    #[test]
    fn the_sum_goes_on_where_its_terms_leave_the_range_of_f64() {
        let [omega, x] = [-0.7, 760.0].map(Big::decimal);
        let [near, far] = [convergent::<_, 1>(omega, x, Big::bits()), asymptotic(omega, x)];
        assert!((near[0] / far[0] - Series::decimal(1.0)).abs().to_f64() < 1e-290);
    }
}
