//! I₁: the splitting into a quark and a gluon of fraction x at two loops, less its soft limit.

use numeric_literals::replace_float_literals;
use numerics::quadrature::integrate;
use numerics::special::Special;
use numerics::{Real, Result};

use super::closed_form::{beta, cusp};
use crate::qcd::colour::Colour;

/// x and its logarithms.
#[derive(Clone, Copy)]
struct Fraction<T> {
    x: T,
    bar: T,
    log: T,
    log_bar: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Special> Fraction<T> {
    /// x = y^power, given y and 1 − y.
    fn new(y: T, y_bar: T, power: T) -> Self {
        let log = power * if y < y_bar { y.ln() } else { (-y_bar).ln_1p() };
        let (x, bar) = (log.exp(), -log.exp_m1());
        Self { x, bar, log, log_bar: if x < bar { (-x).ln_1p() } else { bar.ln() } }
    }

    /// x Bₛ, the soft limit.
    fn soft(&self, [beta, cusp]: [Colour<T>; 2]) -> Colour<T> {
        cusp - beta.scale(4.0 * self.log)
    }

    /// x(B − Bₛ), given x Bₛ.
    fn regular(&self, soft: Colour<T>) -> Colour<T> {
        let Self { x, bar, log, log_bar } = *self;
        let (xp, dilog) = (1.0 + bar.square(), x.dilog());
        let rest = Colour {
            cf: -4.0 * xp * (2.0 * dilog + log_bar * (log_bar + 2.0 * log + 3.0)) - 4.0 * x,
            ca: xp * (2.0 * log_bar.square() + 4.0 * dilog)
                + 6.0 * bar.square() * log_bar
                + x * (2.0 + 10.0 * x / 3.0),
            nf: -8.0 * x.square() / 3.0,
        };
        soft.scale(x * (x / 2.0 - 1.0)) + rest
    }
}

/// I₁ = ∫dx [Bℓ − Bₛℓₛ + β(Pℓ² − 2ℓₛ²/x)], regrouped in δ = ℓ − ℓₛ so that nothing cancels at x = 0.
#[replace_float_literals(T::decimal(literal))]
pub(super) fn two_partons<T: Special>(a: T) -> Result<Colour<T>> {
    let (b, j, beta, cusp) = (1.0 - a, 2.0 - a, beta(), cusp());
    // Recoil leaves x^(b−1) at x = 0, which x = y^(1/b) removes.
    let power = (1.0 / b).max(1.0);
    over_the_interval(|y, y_bar| {
        let fraction = Fraction::new(y, y_bar, power);
        let Fraction { x, log, log_bar, .. } = fraction;
        let recoil = b * log.max(log_bar) + (-b * (log - log_bar).abs()).exp().ln_1p();
        let (soft_log, delta) = (a / j * log, (a * log_bar + 2.0 * recoil) / j);
        let ell = soft_log + delta;
        let running = x * (x - 2.0) * ell.square() + 2.0 * delta * (ell + soft_log);
        let soft = fraction.soft([beta, cusp]);
        (fraction.regular(soft).scale(ell) + soft.scale(delta) + beta.scale(running)).scale(power / y)
    })
}

/// ∫dx (B − Bₛ): the share of two partons in the pole in ε.
#[replace_float_literals(T::decimal(literal))]
pub(super) fn unweighted<T: Special>() -> Result<Colour<T>> {
    let coefficients = [beta(), cusp()];
    over_the_interval(|x: T, bar| {
        let fraction = Fraction::new(x, bar, 1.0);
        fraction.regular(fraction.soft(coefficients)).scale(1.0 / x)
    })
}

/// ∫₀¹ f(x, x̄) dx to an absolute error: next to a = 0 an integrand is all rounding, and has no relative one.
#[replace_float_literals(T::decimal(literal))]
pub(super) fn over_the_interval<T: Real>(f: impl Fn(T, T) -> Colour<T>) -> Result<Colour<T>> {
    let raised = integrate(|x, bar| f(x, bar).to_array().map(|value| value + 1.0))?;
    Ok(raised.map(|value| value - 1.0).into())
}
