//! The edge of three-parton phase space.
//!
//! The two partons of one hemisphere share its light-cone momentum as z : 1 − z, with z ≤ ½. The
//! variables are x = z/(1 − z) and y = ln x. The third parton is the hardest, and so sets the thrust
//! axis, while t = 1 − T < x/(1 + 2x). That bounds τ by a function τ_b(y).

use numeric_literals::replace_float_literals;
use numerics::{Dual, Real, Series};

/// ln τ_b − y, for b = 1 − a. It vanishes with x.
#[replace_float_literals(T::decimal(literal))]
pub(super) fn log_excess<T: Real>(b: T, y: T) -> T {
    let x = y.exp();
    (b * y).exp().ln_1p() - x.ln_1p() - (1.0 + b) / 2.0 * (2.0 * x).ln_1p()
}

/// A point at which τ_b stops rising or falling.
#[derive(Clone, Copy, Debug)]
pub(super) struct Turn<T> {
    y: T,
    pub(super) log_tau: T,
}

/// τ_b(y). It rises from 0 to 3^(a/2−1) at y = 0, with one dip on the way if a < −1.978.
#[derive(Clone, Debug)]
pub(super) struct Boundary<T> {
    b: T,
    /// Ascending in y. The last is the symmetric event at y = 0.
    turns: Vec<Turn<T>>,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Real> Boundary<T> {
    pub(super) fn new(b: T) -> Self {
        let taylor = |y: T| {
            let y = Series::<T, 4>::variable(y);
            (y + log_excess(Series::constant(b), y)).coefficients()
        };
        let zero_of_derivative = |n: usize, negative_at: T, positive_at: T| {
            let derivative = |y| {
                let taylor = taylor(y);
                [taylor[n], T::count(n + 1) * taylor[n + 1]]
            };
            root(derivative, negative_at, positive_at, (negative_at + positive_at) / 2.0)
        };
        let mut turns = vec![0.0];
        if b > 2.5 {
            let inflection = zero_of_derivative(2, -5.0, 0.0);
            if taylor(inflection)[1] < 0.0 {
                turns.splice(..0, [-5.0, 0.0].map(|rising_at| zero_of_derivative(1, inflection, rising_at)));
            }
        }
        Self { b, turns: turns.into_iter().map(|y| Turn { y, log_tau: taylor(y)[0] }).collect() }
    }

    pub(super) fn turns(&self) -> &[Turn<T>] {
        &self.turns
    }

    /// The y at which τ_b = τ, ascending. Events with this τ exist from the first to the second, and
    /// from the third on; a range without an end reaches y = 0.
    pub(super) fn crossings(&self, log_tau: T) -> Vec<T> {
        let miss = |y: T| {
            let y = Dual::variable(y);
            (y - Dual::constant(log_tau) + log_excess(Dual::constant(self.b), y)).coefficients()
        };
        // τ_b < 2x, so this lies below the first crossing.
        let (mut from, mut was_inside) = (log_tau - 1.0, false);
        let mut crossings = Vec::new();
        for turn in &self.turns {
            let is_inside = log_tau < turn.log_tau;
            if is_inside != was_inside {
                let (outside, inside) = if is_inside { (from, turn.y) } else { (turn.y, from) };
                let guess = if crossings.is_empty() { log_tau } else { (from + turn.y) / 2.0 };
                crossings.push(root(miss, outside, inside, guess.min(turn.y)));
            }
            (from, was_inside) = (turn.y, is_inside);
        }
        crossings
    }
}

/// The zero of f, which gives its value and slope: Newton's method, kept in the bracket by bisection.
#[replace_float_literals(T::decimal(literal))]
fn root<T: Real>(f: impl Fn(T) -> [T; 2], mut negative_at: T, mut positive_at: T, mut y: T) -> T {
    let last_step = T::epsilon().sqrt() / 16.0;
    for _ in 0..2 * T::bits() {
        let [value, slope] = f(y);
        *(if value < 0.0 { &mut negative_at } else { &mut positive_at }) = y;
        let step = value / slope;
        y -= step;
        if step.abs() < last_step {
            break;
        }
        let is_bracketed = (y - negative_at) * (y - positive_at) < 0.0;
        if !is_bracketed {
            y = (negative_at + positive_at) / 2.0;
        }
    }
    y
}
