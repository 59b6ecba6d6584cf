//! A coarse ball must hold the result for any of its points, and each bound must be needed.

use std::f64::consts::LN_2;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rug::Float;

use super::{Ball, BigBall, Bound, Exponential, NoProof, PowerSeries, bernoulli};
use crate::{Big, Dual, Number, Real, piecewise};

const FINE: u32 = 1200;

/// A coarse ball, and one of its points at a far higher precision. The ends are the hardest points.
fn ball_and_point() -> impl Strategy<Value = (Ball, Ball)> {
    let place = prop_oneof![Just(-1.0), Just(1.0), -1.0..1.0];
    (-1.0..1.0_f64, -40..7, 2..300_u32, prop::option::of(0..320_i64), place).prop_map(
        |(mantissa, exponent, bits, sharpness, place): (_, i32, _, _, f64)| {
            let mid = Float::with_val(bits, (Float::with_val(FINE, mantissa) << exponent) / 3u32);
            let radius = sharpness.map_or(Bound::ZERO, |k| Bound::power_of_two(i64::from(exponent) - k));
            let point = Float::with_val(FINE, radius.to_float()) * place + &mid;
            (Ball { mid, radius }, Ball::from(point))
        },
    )
}

fn bare(ball: &Ball) -> Ball {
    Ball::from(ball.mid.clone())
}

/// Σ (−x)ⁿ/(n + 1) = ln(1 + x)/x and Σ −7xⁿ.
fn two_series(bits: u32) -> PowerSeries<2> {
    PowerSeries::new(bits, 0.45, 7, |needed| {
        let row = |(n, &bits)| [Ball::whole(1 - n % 2 * 2, bits) / (n + 1), Ball::whole(-7, bits)];
        (0_i64..).zip(needed).map(row).collect()
    })
}

fn their_sums(x: &Ball) -> [Ball; 2] {
    [x.ln_1p() / x, (x - 1).recip() * 7]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 1500, ..ProptestConfig::default() })]

    #[test]
    fn arithmetic_holds_every_point((x, p) in ball_and_point(), (y, q) in ball_and_point(), n in -99..99_i64) {
        let all = |x: &Ball, y: &Ball| {
            let in_place = [x.clone() + y, x.clone() - y, x.clone() * y, x.clone() / y];
            let by_whole = [x + n, x - n, x * n, x / n, x.clone() << n as i32];
            [x + y, x - y, x * y, x / y, x.pow(5), x.clone().abs()].into_iter().chain(in_place).chain(by_whole)
        };
        for (index, (coarse, fine)) in all(&x, &y).zip(all(&p, &q)).enumerate() {
            prop_assert!(!coarse.is_finite() || coarse.holds(&fine), "{index}: {coarse:?} {fine:?}");
        }
        prop_assert!((&x * &y).is_finite() && x.with_bits(7).holds(&p));
        prop_assert_eq!((&x / &y).is_finite(), y.is_positive() || y.is_negative());
        prop_assert!(!(y.is_positive() && q.mid <= 0 || y.is_negative() && q.mid >= 0));
    }

    #[test]
    fn functions_hold_every_point((x, p) in ball_and_point()) {
        let functions = [Ball::sqrt, Ball::exp, Ball::exp_m1, Ball::ln, Ball::ln_1p, Ball::sin, Ball::cos, Ball::recip];
        for (index, f) in functions.into_iter().enumerate() {
            prop_assert!(!f(&x).is_finite() || f(&x).holds(&f(&p)), "{index}");
        }
        prop_assert_eq!(x.ln().is_finite(), x.is_positive());
    }

    #[test]
    fn identities_hold(x in 1e-9..20.0_f64, bits in 53..600_u32) {
        let x = Ball::exact(x).with_bits(bits);
        for same in [x.ln().exp(), x.exp_m1().ln_1p(), x.sqrt().square(), (x.sin().square() + x.cos().square()) * &x] {
            prop_assert!(same.holds(&x) && same.radius() << (bits - 8) < *x.mid());
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn the_tabled_exponential_holds_that_of_mpfr(
        x in prop_oneof![-2e5..2e5, -3.0..3.0, -1e-6..1e-6, (-9..9).prop_map(|n| f64::from(n) * LN_2)],
        bits in 64..500_u32,
    ) {
        let ball = Exponential::new(bits).at(&Ball::exact(x).with_bits(bits));
        prop_assert!(ball.holds(&Ball::exact(x).with_bits(FINE).exp()) && ball.accuracy() > i64::from(bits) - 12);
    }

    #[test]
    fn a_power_series_holds_its_sum(mantissa in 0.2..0.44_f64, shift in prop_oneof![0..3_i32, 0..900_i32], bits in 2..700_u32) {
        let x = (Ball::exact(mantissa).with_bits(2 * FINE) << -shift).sin();
        for (sum, expected) in two_series(bits).at(&x.with_bits(bits + 8)).iter().zip(their_sums(&x)) {
            prop_assert!(sum.holds(&expected) && sum.radius() << bits < 16, "{sum:?}");
        }
    }
}

#[test]
fn a_power_series_needs_each_of_its_bounds() {
    let third = Ball::whole(1, FINE) / 3;
    // Each case has one error above the others: few terms, no spare limb for many terms, or a coarse x.
    let cut_limbs = two_series(400).cut_to(3);
    for (left_out, series, x) in [
        (0, two_series(100), third.clone()),
        (1, cut_limbs, third.clone()),
        (2, two_series(100), third.with_bits(30)),
    ] {
        let ([_, sum], errors) = series.sums_and_errors(&x).unwrap();
        let holds_without = |left_out: usize| {
            let kept = errors.iter().enumerate().filter(|&(kind, _)| kind != left_out);
            kept.fold(sum.clone(), |sum, (_, &error)| sum.widened(error)).holds(&their_sums(&third)[1])
        };
        assert!(holds_without(usize::MAX) && !holds_without(left_out), "bound {left_out}");
    }
}

#[test]
fn a_power_series_carries_the_errors_of_its_coefficients() {
    let coarse = |needed: &[u32]| needed.iter().map(|_| [Ball::whole(1, 20) / 3]).collect();
    let [sum] = PowerSeries::new(200, 0.3, 1, coarse).at(&Ball::exact(0.25));
    assert!(sum.holds(&(Ball::whole(4, FINE) / 9)));
}

#[test]
fn a_power_series_says_nothing_out_of_reach() {
    for x in [Ball::exact(0.46), Ball::exact(-0.1), Ball::indeterminate()] {
        assert!(!two_series(99).at(&x)[0].is_finite());
    }
    assert!(two_series(99).at(&Ball::exact(0.0))[1].holds(&Ball::exact(-7.0)));
}

#[test]
fn the_rounding_error_is_needed_and_exact_results_have_none() {
    let (coarse, fine) = (Ball::whole(1, 60) / 3, Ball::whole(1, FINE) / 3);
    assert!(coarse.holds(&fine) && !bare(&coarse).meets(&fine));
    assert!(
        (Ball::exact(1.5) * 6 / 9).ln().radius().is_zero() && (coarse * Ball::exact(0.0)).radius().is_zero()
    );
}

#[test]
fn what_leaves_the_range_is_not_lost() {
    let tiny = Ball::exact(-1e12).exp();
    assert!(tiny.is_finite() && tiny.radius() > 0 && !tiny.is_positive());
    assert!((Ball::exact(1.0) << -2_000_000_000).radius() > 0);
    for unknown in
        [Ball::exact(1e12).exp(), Ball::exact(0.0) / tiny, Ball::exact(1.0) / 0, Ball::exact(-1.0).sqrt()]
    {
        assert!(!unknown.is_finite() && !(unknown * Ball::exact(0.0)).is_finite());
    }
}

#[test]
fn bernoulli_numbers_give_the_even_zeta_values() {
    for (k, coefficient) in (1..).zip(bernoulli(40, 300)) {
        let zeta = (coefficient * (Ball::pi(300) * 2).pow(2 * k)) / if k % 2 == 0 { -2 } else { 2 };
        assert!(zeta.holds(&Ball::zeta(2 * k, 400)) && zeta.radius() < 1e-85);
    }
}

#[test]
fn a_generic_formula_holds_its_finer_value() {
    fn formula<T: Real>() -> T {
        let x = T::decimal(0.3) + T::euler_gamma() / T::zeta3() - T::zeta5();
        (x.exp_m1().ln_1p().abs().powf(T::pi()) + x.sin_cos().1.sqrt()).max(x) * x.min(x.square())
    }
    let fine = Ball::from(Big::with_bits(1000, formula::<Big>).to_float());
    for bits in [53, 64, 200, 700] {
        let ball = BigBall::attempt(bits, formula::<BigBall>).unwrap().to_ball();
        assert!(ball.holds(&fine) && ball.accuracy() > i64::from(bits) - 12);
    }
}

#[test]
fn overlapping_balls_take_no_branch() {
    let comparisons = [BigBall::lt, BigBall::le, BigBall::gt, BigBall::ge, BigBall::eq, BigBall::ne];
    for compare in comparisons {
        let on =
            |x: f64, y: f64| BigBall::attempt(64, || compare(&BigBall::decimal(x), &BigBall::decimal(y)));
        assert!(on(0.1, 0.2).is_ok() && on(0.5, 0.5).is_ok());
        assert_eq!([on(0.1, 0.1), on(f64::NAN, 1.0)], [Err(NoProof::Undecided); 2]);
    }
    assert_eq!(BigBall::attempt(64, || BigBall::decimal(-1.0).ln().is_finite()), Err(NoProof::Undecided));
    assert!(matches!(BigBall::attempt(64, Dual::<BigBall>::epsilon), Err(NoProof::Estimate(_))));
}

#[test]
fn at_an_edge_a_ball_holds_both_branches_and_both_slopes() {
    let both = BigBall::attempt(64, || {
        let (x, edge) = (Dual::variable(BigBall::decimal(0.1)), Dual::decimal(0.1));
        [piecewise(x, edge, || x - edge, || edge - x), (x - edge).abs()].map(Dual::coefficients)
    });
    for [value, slope] in both.unwrap().map(|pair| pair.map(BigBall::to_ball)) {
        assert!(value.holds(&Ball::exact(0.0)) && value.radius() < 1e-18);
        assert!(slope.holds(&Ball::exact(1.0)) && slope.holds(&Ball::exact(-1.0)));
    }
}
