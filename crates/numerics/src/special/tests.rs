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
fn the_reciprocal_gamma_function_keeps_its_digits_far_out() {
    for x in [-20.0, -100.000_000_1, -99.999_999_9, -150.3, 14.0, 169.9] {
        let expected = Float::with_val(200, x).gamma().recip().to_f64();
        let found = super::reciprocal_gamma_taylor(x, 1).unwrap()[0];
        assert_relative_eq!(
            found,
            if x == -20.0 { 0.0 } else { expected },
            epsilon = 0.0,
            max_relative = 1e-15
        );
    }
}

#[test]
fn the_hypergeometric_sum_loses_nothing_to_rounding() {
    for b in (-4..80).map(|eighths| f64::from(eighths) / 8.0) {
        let expected = precise::alternating_2f1(&Exact::from_binary(b).unwrap(), 53).unwrap().to_f64();
        assert_relative_eq!(b.alternating_2f1(), expected, epsilon = 0.0, max_relative = 1.5 * f64::EPSILON);
    }
}

#[test]
fn the_gamma_integral_spans_more_than_the_range_of_f64() {
    let difference = |x2| super::gamma_difference(0.0, -1e-308, x2).unwrap();
    let between = super::gamma_difference(0.0, -1.0, -3.0).unwrap();
    assert_relative_eq!(difference(-3.0), difference(-1.0) + between, max_relative = 1e-15);
}

#[test]
fn cancellation_behind_a_large_factor_is_noticed() {
    // The limits are far apart, but the two primitives share a pole at c = 0.
    for x1 in ["-700", "900"] {
        let difference =
            |bits| precise::gamma_difference(&exact("1e-40"), &exact(x1), &(&exact(x1) + &1.into()), bits);
        assert_eq!(difference(100).unwrap(), Float::with_val(100, difference(600).unwrap()));
    }
}

#[test]
fn the_domains_end_where_they_are_said_to() {
    for (b, is_valid) in [(-0.6, false), (-0.5, true), (100.0, true), (100.5, false)] {
        let precise = precise::alternating_2f1(&Exact::from_decimal(b).unwrap(), 53);
        let big = Big::with_bits(53, || Big::decimal(b).alternating_2f1());
        assert_eq!([super::alternating_2f1(b).is_ok(), precise.is_ok(), big.is_finite()], [is_valid; 3]);
    }
    for x2 in [0.0, -1001.0] {
        assert!(super::gamma_difference(1.0, -1.0, x2).unwrap_err().to_string().contains("0 < |x2| ≤ 1000"));
    }
}

#[test]
fn a_series_has_as_many_terms_as_are_left() {
    let mut taylor = [Series::<f64, 4>::decimal(0.0); MAX_TERMS - 3];
    Series::variable(1.0).reciprocal_gamma_taylor(&mut taylor);
    assert!(taylor.iter().all(|series| series.is_finite()));
}

#[test]
fn the_stored_taylor_coefficients_are_correctly_rounded() {
    for (centre, stored) in [(3, AT_3), (7, AT_7)] {
        let taylor = precise::gamma::reciprocal_taylor(&centre.into(), stored.len(), 200);
        assert_eq!(Vec::from_iter(taylor.iter().map(|c| c.mid().to_f64())), stored);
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
        for x in [-2.3, 1e-6, 0.249, 0.6, 4.5].map(Big::decimal) {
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
fn the_dilogarithms_series_has_enough_terms() {
    let fast = Series::<f64, 6>::variable(0.249).dilog().coefficients();
    let precise =
        Big::with_bits(200, || Series::<Big, 6>::variable(Big::decimal(0.249)).dilog().coefficients());
    assert_relative_eq!(fast[..], precise.map(Big::to_f64)[..], epsilon = 0.0, max_relative = 2e-15);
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

/// Inputs that other libraries have got wrong, valued by mpmath. `eval` falls back on MPFR where `f64` is off,
/// so only a direct call can show a fault in `f64`.
#[test]
fn hard_inputs_keep_their_digits_in_f64() {
    for (found, expected, tolerance) in [
        (super::polygamma(1, -14.5), 9.802_962_387_506_083, 2e-13),
        (super::polygamma(2, -8.5), -0.012_307_845_807_709_338, 2e-13),
        (super::polygamma(0, -1e-17), 1e17, 2e-13),
        (super::polygamma(0, 7.0), 1.872_784_335_098_467, 2e-13),
        (super::dilog(-1.08371e-8), -1.083_709_997_063_931_6e-8, 2e-13),
        (super::dilog(1.0), 1.644_934_066_848_226_4, 2e-13),
        (super::gamma_difference(-1.0, -1.0, -2.0), -2.082_870_318_639_673_5, 2e-13),
        (super::gamma_difference(3.0, -0.1, -0.3), -0.010_930_261_571_322_424, 2e-13),
        (super::gamma_difference(-0.3289, -3.0, -7.5), -152.754_965_603_181_3, 2e-13),
        // Rounding the upper limit to f64 costs half the digits.
        (super::gamma_difference(0.5, 3.0, 3.000_000_1), 2.874_457_564_758_160_7e-9, 6e-9),
    ] {
        assert_relative_eq!(found.unwrap(), expected, epsilon = 0.0, max_relative = tolerance);
    }
}
