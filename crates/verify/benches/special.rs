//! Time and error of the special functions in `f64`. With the feature `gsl`, GSL's stand beside them.

use std::hint::black_box;
use std::time::Instant;

use numerics::special::Special;
use numerics::{Big, Real};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rug::Float;
use verify::{Cell, Table};

const POINTS: usize = 20_000;
const SWEEPS: usize = 15;

/// One function on one range of x.
struct Case {
    name: &'static str,
    range: [f64; 2],
    ours: fn(f64) -> f64,
    exact: fn(Big) -> Big,
    gsl: Option<fn(f64) -> f64>,
}

macro_rules! cases {
    ($($name:literal, $range:expr, $ours:expr $(, $gsl:expr)?;)*) => {
        [$(Case { name: $name, range: $range, ours: $ours, exact: $ours, gsl: cases!(@gsl $($gsl)?) }),*]
    };
    (@gsl) => { None };
    (@gsl $gsl:expr) => {{
        #[cfg(feature = "gsl")]
        let gsl = Some($gsl as fn(f64) -> f64);
        #[cfg(not(feature = "gsl"))]
        let gsl = None;
        gsl
    }};
}

#[cfg(feature = "gsl")]
use rgsl::{
    dilogarithm::dilog,
    gamma_beta::{gamma::gammainv, incomplete_gamma::gamma_inc},
    hypergeometric::hyperg_2F1,
    psi::{diagamma::psi, polygamma::psi_n, trigamma::psi_1},
};

/// The last of the first `N` Taylor coefficients of 1/Γ.
fn taylor<T: Special, const N: usize>(x: T) -> T {
    let mut taylor = [x; N];
    x.reciprocal_gamma_taylor(&mut taylor);
    taylor[N - 1]
}

/// From ±4 to x, with a c near that of the gap which every number type holds exactly.
fn gamma_integral<T: Special<Scalar = T>>(x: T) -> T {
    T::gamma_difference(T::decimal(-1.3125), T::decimal(4_f64.copysign(x.to_f64())), x)
}

fn cases() -> [Case; 15] {
    cases! {
        "ψ", [2.0, 20.0], |x| x.polygamma(0), psi;
        "ψ, with its zero", [0.0, 2.0], |x| x.polygamma(0), psi;
        "ψ, with zeros", [-10.0, 0.0], |x| x.polygamma(0), psi;
        "ψ′", [0.0, 20.0], |x| x.polygamma(1), psi_1;
        "ψ′", [-5.0, 0.0], |x| x.polygamma(1), psi_1;
        "ψ⁽⁴⁾", [0.0, 20.0], |x| x.polygamma(4), |x| psi_n(4, x);
        "1/Γ", [0.0, 20.0], taylor::<_, 1>, gammainv;
        "1/Γ", [-10.0, 0.0], taylor::<_, 1>, gammainv;
        "1/Γ", [20.0, 170.0], taylor::<_, 1>, gammainv;
        "1/Γ", [-170.0, -20.0], taylor::<_, 1>, gammainv;
        "Li₂", [-5.0, 1.0], Special::dilog, dilog;
        "Re Li₂", [1.0, 5.0], Special::dilog, dilog;
        "gamma integral from 4", [0.5, 25.0], gamma_integral, |x| gamma_inc(-1.3125, 4.0) - gamma_inc(-1.3125, x);
        "gamma integral from −4", [-25.0, -0.5], gamma_integral;
        "₂F₁", [-0.5, 10.0], Special::alternating_2f1, |b| 0.5 * hyperg_2F1(1.0, 3.0, b + 3.0, 0.5);
    }
}

/// The mean time of a call in the fastest sweep.
fn nanoseconds(function: fn(f64) -> f64, points: &[f64]) -> f64 {
    let sweep = |_| {
        let start = Instant::now();
        black_box(points.iter().map(|&x| function(black_box(x))).sum::<f64>());
        start.elapsed().as_secs_f64()
    };
    1e9 * (0..SWEEPS).map(sweep).fold(f64::INFINITY, f64::min) / points.len() as f64
}

/// The error in units of the last place of the exact value. NaN is infinitely wrong.
fn ulps(found: f64, exact: &Float) -> f64 {
    let size = exact.to_f64().abs();
    ((exact.clone() - found).abs().to_f64() / (size.next_up() - size)).min(f64::INFINITY)
}

/// The time, the worst error and the mean error.
fn measure(function: fn(f64) -> f64, points: &[f64], exact: &[Float]) -> [Cell; 3] {
    let errors = Vec::from_iter(points.iter().zip(exact).map(|(&x, exact)| ulps(function(x), exact)));
    let (worst, mean) =
        (errors.iter().copied().fold(0.0, f64::max), errors.iter().sum::<f64>() / POINTS as f64);
    [nanoseconds(function, points).round(), (10.0 * worst).ceil() / 10.0, (100.0 * mean).round() / 100.0]
        .map(Cell::from)
}

fn main() {
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    #[cfg(feature = "gsl")]
    rgsl::error::set_error_handler_off();
    let mut table = Table::new([
        "function",
        "from",
        "to",
        "ns",
        "worst_ulps",
        "mean_ulps",
        "gsl_ns",
        "gsl_worst_ulps",
        "gsl_mean_ulps",
    ]);
    for Case { name, range: [low, high], ours, exact, gsl } in cases() {
        let mut random = ChaCha8Rng::seed_from_u64(1);
        let points = Vec::from_iter((0..POINTS).map(|_| random.random_range(low..high)));
        let at = |&x: &f64| exact(Big::from_float(&Float::with_val(f64::bits(), x))).to_float();
        let exact = Big::with_bits(96, || Vec::from_iter(points.iter().map(at)));
        let results = [ours].into_iter().chain(gsl).flat_map(|function| measure(function, &points, &exact));
        table.push([name.into(), low.into(), high.into()].into_iter().chain(results));
    }
    print!("{table}");
}
