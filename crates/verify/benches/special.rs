//! Times the special functions and the O(αs) remainder. With the feature `gsl`, GSL is timed beside them.
//!
//! In `f64` each sample is a sweep of 1000 points, so its microseconds are nanoseconds a call.

use std::hint::black_box;

use divan::Bencher;
use numerics::digits::Digits;
use numerics::special::{Special, precise};
use numerics::{Big, Exact, Number};
use physics::Angularity;
use physics::remainder::FirstOrder;

fn main() {
    #[cfg(feature = "gsl")]
    rgsl::error::set_error_handler_off();
    divan::main();
}

fn sweep(low: f64, high: f64, f: impl Fn(f64) -> f64) -> f64 {
    (0..1000).map(|k| f(black_box(low + (high - low) * (f64::from(k) + 0.5) / 1000.0))).sum()
}

fn taylor<const N: usize>(x: f64) -> f64 {
    let mut taylor = [0.0; N];
    x.reciprocal_gamma_taylor(&mut taylor);
    taylor.iter().sum()
}

/// For each name, a range of x and our function, then GSL's if it has one.
macro_rules! sweeps {
    ($($name:ident: $low:literal, $high:literal, $ours:expr $(, $gsl:expr)?;)*) => {$(
        mod $name {
            use super::*;

            #[divan::bench]
            fn ours() -> f64 {
                sweep($low, $high, $ours)
            }

            $(
                #[cfg(feature = "gsl")]
                #[divan::bench]
                fn gsl() -> f64 {
                    sweep($low, $high, $gsl)
                }
            )?
        }
    )*};
}

#[cfg(feature = "gsl")]
use rgsl::gamma_beta::{gamma::gammainv, incomplete_gamma::gamma_inc};

sweeps! {
    digamma: -10.0, 20.0, |x| x.polygamma(0), rgsl::psi::diagamma::psi;
    trigamma: -10.0, 20.0, |x| x.polygamma(1), rgsl::psi::trigamma::psi_1;
    polygamma_4: 0.0, 20.0, |x| x.polygamma(4), |x| rgsl::psi::polygamma::psi_n(4, x);
    reciprocal_gamma: -10.0, 20.0, taylor::<1>, gammainv;
    reciprocal_gamma_6_terms: 0.0, 10.0, taylor::<6>;
    dilog: -5.0, 5.0, Special::dilog, rgsl::dilogarithm::dilog;
    gamma_difference_negative: -25.0, -0.5, |x| f64::gamma_difference(-1.33, -4.0, x);
    gamma_difference_positive: 0.5, 25.0,
        |x| f64::gamma_difference(-1.33, 4.0, x), |x| gamma_inc(-1.33, 4.0) - gamma_inc(-1.33, x);
    hypergeometric: -0.5, 10.0,
        Special::alternating_2f1, |b| 0.5 * rgsl::hypergeometric::hyperg_2F1(1.0, 3.0, b + 3.0, 0.5);
}

fn exact(text: &str) -> Exact {
    text.parse().expect("a number")
}

fn bits(digits: u32) -> u32 {
    Digits::new(digits).expect("digits in range").bits()
}

#[divan::bench(consts = [50, 1000], args = ["ψ", "ψ‴", "1/Γ, 5 terms", "Li₂", "gamma difference", "₂F₁"])]
fn precise<const DIGITS: u32>(bencher: Bencher, function: &str) {
    let ([x, c, x1, x2], bits) = (["0.37", "-1.33", "-3", "-7.5"].map(exact), bits(DIGITS));
    bencher.bench(|| match function {
        "ψ" => precise::polygamma(0, &x, bits),
        "ψ‴" => precise::polygamma(3, &x, bits),
        "1/Γ, 5 terms" => precise::reciprocal_gamma_taylor(&x, 5, bits).map(|mut terms| terms.remove(4)),
        "Li₂" => precise::dilog(&x, bits),
        "gamma difference" => precise::gamma_difference(&c, &x1, &x2, bits),
        _ => precise::alternating_2f1(&x, bits),
    });
}

mod remainder {
    use super::*;

    fn at<T: Special + physics::kernels::Kernels>(a: f64) -> FirstOrder<T> {
        Angularity::new(a).and_then(|a| FirstOrder::new(&a)).expect("a is in range")
    }

    #[divan::bench(args = [-20.0, -2.0, -1.0, 0.5], sample_count = 20)]
    fn set_up(a: f64) -> FirstOrder<f64> {
        at(a)
    }

    #[divan::bench]
    fn cumulant(bencher: Bencher) {
        let remainder = at::<f64>(-1.0);
        bencher.bench(|| sweep(0.0, 0.19, |tau| remainder.cumulant(tau)));
    }

    #[divan::bench]
    fn distribution(bencher: Bencher) {
        let remainder = at::<f64>(-1.0);
        bencher.bench(|| sweep(0.0, 0.19, |tau| remainder.distribution(tau)));
    }

    #[divan::bench(args = [30, 50])]
    fn one_precise_cumulant(bencher: Bencher, digits: u32) {
        Big::with_bits(bits(digits), || {
            let remainder = at::<Big>(-1.0);
            bencher.bench_local(|| remainder.cumulant(Big::decimal(0.01)));
        });
    }
}
