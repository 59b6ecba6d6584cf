//! What the sweeps of `verify` leave out: 1000 digits, power series, and the edges of the domains.

use approx::assert_relative_eq;
use rug::Float;
use rug::float::Constant;

use super::double::gamma_taylor::{AT_3, AT_7};
use super::{MAX_TERMS, Special, precise};
use crate::{Big, Exact, Number, Real, Series};

const BITS: u32 = 3330;

fn exact(text: &str) -> Exact {
    text.parse().unwrap()
}

fn assert_thousand_digits(found: crate::Result<Float>, expected: Float) {
    let error = (found.unwrap() / expected - 1u32).abs();
    assert!(error << (BITS - 2) <= 1);
}

#[test]
fn a_thousand_digits_match_mpfr_and_closed_forms() {
    let float = |text: &str| exact(text).to_float(BITS + 200);
    let pi = Float::with_val(BITS + 200, Constant::Pi);
    for x in ["-14.3", "-0.75", "1/3", "1.4616321449683623", "12.595170369845"] {
        assert_thousand_digits(precise::polygamma(0, &exact(x), BITS), float(x).digamma());
        assert_thousand_digits(precise::dilog(&exact(x), BITS), float(x).li2());
        for terms in [1, 2] {
            let taylor = precise::reciprocal_gamma_taylor(&exact(x), terms, BITS);
            assert_thousand_digits(taylor.map(|mut terms| terms.remove(0)), float(x).gamma().recip());
        }
    }
    assert_thousand_digits(precise::polygamma(1, &exact("-1/2"), BITS), pi.clone().square() / 2u32 + 4u32);
    assert_thousand_digits(precise::alternating_2f1(&exact("1/2"), BITS), pi * 1.875 - 5u32);
    let difference = |c, x1, x2| precise::gamma_difference(&exact(c), &exact(x1), &exact(x2), BITS);
    assert_thousand_digits(difference("0", "-1", "-20"), float("1").eint() - float("20").eint());
    assert_thousand_digits(difference("1", "900", "901"), float("-900").exp() - float("-901").exp());
}

#[test]
fn every_precision_is_reached() {
    for bits in (1..700).step_by(13) {
        let assert_close = |found: Float, expected: Float| {
            let error = (Float::with_val(bits + 60, found) / expected - 1u32).abs();
            assert!(error << (bits - 1) <= 1, "{bits} bits");
        };
        let float = |text: &str| exact(text).to_float(bits + 200);
        for x in ["-169.5", "-3.000001", "1e-30", "0.5", "1.4999", "2", "170"] {
            let mut value = precise::reciprocal_gamma_taylor(&exact(x), 1, bits).unwrap();
            assert_close(value.remove(0), float(x).gamma().recip());
        }
        for x in ["0.01", "70.3", "1e9"] {
            assert_close(precise::polygamma(0, &exact(x), bits).unwrap(), float(x).digamma());
        }
        for n in [1, 9, 99] {
            let zeta = Float::with_val(bits + 60, Float::zeta_u(n + 1));
            let expected = zeta * Float::with_val(bits + 60, Float::factorial(n));
            assert_close(precise::polygamma(n, &exact("1"), bits).unwrap(), expected);
        }
        let large_b = |bits| precise::alternating_2f1(&exact("99.9"), bits).unwrap();
        assert_close(large_b(bits), large_b(bits + 60));
    }
}

#[test]
fn digamma_keeps_its_digits_next_to_its_zero() {
    for step in [0.0, 3e-16, -1e-12, 1e-6, -0.01, 0.3] {
        let x = 1.461_632_144_968_362_2 + step;
        let expected = Float::with_val(200, x).digamma().to_f64();
        assert_relative_eq!(x.polygamma(0), expected, epsilon = 0.0, max_relative = 1e-15);
    }
}

#[test]
fn the_stored_taylor_coefficients_are_correctly_rounded() {
    for (centre, stored) in [(3, AT_3), (7, AT_7)] {
        let taylor = precise::gamma::reciprocal_taylor(&centre.into(), stored.len(), 200);
        assert_eq!(Vec::from_iter(taylor.iter().map(Float::to_f64)), stored);
    }
}

#[test]
fn a_series_carries_the_taylor_coefficients() {
    fn functions<T: Special>(x: T) -> [T; 5] {
        let mut taylor = [x; 3];
        x.reciprocal_gamma_taylor(&mut taylor);
        let difference = T::gamma_difference(T::decimal(-1.33).scalar(), x, x * T::decimal(3.0));
        [taylor[2], x.polygamma(1), x.dilog(), difference, (x / T::decimal(10.0)).alternating_2f1()]
    }
    Big::with_bits(400, || {
        for x in [-2.3, 1e-6, 0.2, 0.6, 4.5].map(Big::decimal) {
            // Along a curved path, what four terms leave out is of the fourth order in the step.
            let step = x * Big::decimal(1e-25);
            let path = Series::<Big, 4>::variable(Big::decimal(0.0)).exp_m1() + Series::constant(x);
            for (series, moved) in functions(path).into_iter().zip(functions(x + step.exp_m1())) {
                let rest = crate::polynomial(&series.coefficients(), step) / moved - Big::decimal(1.0);
                assert!(rest.abs().to_f64() < 1e-95, "{x:?}: {rest:?}");
            }
        }
    });
}

#[test]
fn the_dilogarithm_has_its_power_series_at_zero() {
    let taylor = Series::<f64, 4>::variable(0.0).dilog().coefficients();
    assert_relative_eq!(taylor[..], [0.0, 1.0, 0.25, 1.0 / 9.0][..], epsilon = 1e-16);
}

#[test]
fn outside_the_domain_the_trait_gives_nan() {
    fn check<T: Special>() {
        let ([one, nan], mut taylor) = ([1.0, f64::NAN].map(T::decimal), [T::decimal(0.0); MAX_TERMS + 1]);
        one.reciprocal_gamma_taylor(&mut taylor);
        T::decimal(171.0).reciprocal_gamma_taylor(&mut taylor[..1]);
        let values = [
            taylor[0],
            taylor[1],
            (-one).polygamma(0),
            one.polygamma(u32::MAX),
            nan.polygamma(2),
            nan.dilog(),
            T::gamma_difference(one.scalar(), -one, one),
            T::gamma_difference(one.scalar(), one, nan),
            (-one).alternating_2f1(),
        ];
        assert!(values.iter().all(|value| value.to_f64().is_nan()), "{values:?}");
    }
    check::<f64>();
    check::<Big>();
    check::<Series<f64, 2>>();
}

#[test]
fn the_checked_functions_refuse_what_f64_cannot_hold() {
    assert!(super::polygamma(100, 1e-5).is_err() && super::polygamma(100, 1e9).is_err());
    assert!(super::polygamma(2, -1e15 - 0.5).is_ok() && super::polygamma(100, -1e15 - 0.5).is_err());
    assert!(
        super::gamma_difference(1.0, -1.0, -1e3).is_err() && super::gamma_difference(1.0, 9e2, 1e3).is_err()
    );
    assert!(super::dilog(f64::INFINITY).is_err() && super::alternating_2f1(f64::NAN).is_err());
    assert_eq!(super::reciprocal_gamma_taylor(-3.0, 2).unwrap(), [0.0, -6.0]);
    assert!(precise::dilog(&exact("1"), 0).is_err() && precise::dilog(&exact("1"), u32::MAX).is_err());
}
