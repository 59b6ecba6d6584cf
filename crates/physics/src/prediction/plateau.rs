//! The cumulant past the parton endpoint, without the cancellation between its singular part and its remainder.
//!
//! Once the scales have met, the perturbative cumulant is constant there. What is left of the distribution is
//! the exponential tail of the shape function, which can lie below any working precision. Smearing only the
//! difference from that constant gives the tail with full relative accuracy.

use std::array;

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Number, Real, polynomial};

use super::parts::Parts;
use super::precision::Precision;
use crate::nonperturbative::convolution::Convolution;
use crate::resummation::inverse_laplace::{apply, curly_g};
use crate::resummation::product::Operator;

/// A cumulant as the constant that it tends to, or else zero, and the rest.
#[derive(Clone, Copy)]
pub(super) struct Split<T> {
    plateau: T,
    rest: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Real> Split<T> {
    pub(super) fn whole(rest: T) -> Self {
        Self { plateau: 0.0, rest }
    }

    pub(super) fn is_on_plateau(self) -> bool {
        self.plateau != 0.0
    }

    pub(super) fn total(self) -> T {
        self.plateau + self.rest
    }

    pub(super) fn minus(self, other: Self) -> T {
        (self.plateau - other.plateau) + (self.rest - other.rest)
    }

    pub(super) fn over(self, norm: T) -> Self {
        Self { plateau: if self.is_on_plateau() { self.plateau / norm } else { 0.0 }, rest: self.rest / norm }
    }
}

/// `None` unless τ is past the endpoint, and each power of αs is constant there.
pub(super) fn on_plateau<T: Special + Real<Scalar: Precision>>(
    parts: &Parts<T>,
    tau: T,
    convolution: Option<&Convolution<T>>,
) -> Option<Split<T>> {
    let (zero, origin) = (T::decimal(0.0), <T::Scalar>::decimal(0.0));
    let break_points =
        [&[origin][..], parts.remainders.map_or(&[][..], |remainders| remainders.break_points())].concat();
    let reach = convolution.map_or(tau, |convolution| convolution.reach);
    if parts.singular.omega != zero || reach.scalar() <= *break_points.last()? {
        return None;
    }

    // With Ω = 0, the singular terms of each power of αs are a polynomial in ln τ.
    let (mut logs, curly_g) = ([[zero; 5]; 3], curly_g(zero));
    for singular in [Some(&parts.singular), parts.unresummed.as_deref()].into_iter().flatten() {
        let Operator::Expanded { powers, loops } = singular.operator else { return None };
        for n in 0..=loops {
            let terms = apply(powers[n].scale(singular.exponent.exp()), curly_g);
            logs[n] = array::from_fn(|k| logs[n][k] + terms[k]);
        }
    }
    let by_power = |tau: T::Scalar| {
        if tau <= origin {
            return [zero; 3];
        }
        let functions =
            parts.remainders.map_or([origin; 2], |remainders| remainders.cumulants(tau, parts.delta_r2));
        let [first, second] = parts.with_couplings(functions.map(T::from_scalar));
        let singular = logs.map(|logs| polynomial(&logs, T::from_scalar(-tau.ln())));
        [singular[0], singular[1] + first, singular[2] + second]
    };

    let [plateau, beyond] = [1.0, 2.0].map(|tau| by_power(<T::Scalar>::decimal(tau)));
    let rounding = T::decimal(1e6) * T::epsilon();
    if (0..3).any(|n| (beyond[n] - plateau[n]).abs() > rounding * plateau[n].abs()) {
        return None;
    }
    let deficits = |tau| {
        let values = by_power(tau);
        array::from_fn(|n| values[n] - plateau[n])
    };
    let rest = convolution.map_or(zero, |convolution| convolution.deficit(&break_points, deficits));
    Some(Split { plateau: numerics::sum(plateau), rest })
}
