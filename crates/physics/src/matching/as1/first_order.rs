//! r¹ and r_c¹ for one a.

use std::cmp::Ordering;

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Result, polynomial, sum};

use super::boundary::Boundary;
use super::excluded::Excluded;
use super::panels::Panels;
use super::table::CumulantTable;
use crate::ingredients::integrals::Kernels;
use crate::matching::remainder::Remainder;
use crate::observable::angularity::Angularity;
use crate::qcd::colour::ColourFactors;

/// The remainder at O(αs) and μ_ns = Q, in units of αs/2π and of σ₀, for any a.
///
/// Set it up once for each a; for `Big`, at the precision at which it will be used.
///
/// ```
/// use physics::Angularity;
/// use physics::remainder::FirstOrder;
/// let remainder = FirstOrder::<f64>::new(&Angularity::new(-1.0)?)?;
/// assert_eq!(format!("{:.9}", remainder.cumulant(0.1)), "-2.041988131");
/// assert_eq!(format!("{:.8}", remainder.distribution(0.1)), "-15.49045598");
/// # Ok::<(), physics::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FirstOrder<T> {
    boundary: Boundary<T>,
    excluded: Excluded<T>,
    panels: Panels<T>,
    /// 2 − a.
    j: T,
    /// σ_tot⁽¹⁾ − σ_c,sing⁽¹⁾, in powers of ln τ.
    beyond_endpoint: [T; 3],
    break_points: Vec<T>,
    endpoint: T,
    table: Option<CumulantTable>,
}

impl<T: Kernels + Special> FirstOrder<T> {
    /// # Errors
    /// If f(a) cannot be had at the precision of `T`.
    pub fn new(a: &Angularity) -> Result<Self> {
        T::rests_on("the error of the quadrature of r¹");
        let b: T = a.one_minus().to();
        let boundary = Boundary::new(b);
        let turns: Vec<f64> = boundary.turns().iter().map(|turn| turn.log_tau.to_f64()).collect();
        let mut break_points: Vec<T> = boundary.turns().iter().map(|turn| turn.log_tau.exp()).collect();
        break_points.sort_by(|left, right| left.partial_cmp(right).unwrap_or(Ordering::Equal));
        let mut remainder = Self {
            boundary,
            excluded: Excluded::new(b),
            panels: Panels::new(b),
            j: b + T::decimal(1.0),
            beyond_endpoint: beyond_endpoint(a.to(), T::jet_integral(a)?),
            endpoint: break_points.iter().copied().fold(T::decimal(0.0), T::max),
            break_points,
            table: None,
        };
        if T::bits() <= f64::MANTISSA_DIGITS {
            remainder.table =
                CumulantTable::new(&turns, |log| remainder.cumulant_at_log(T::decimal(log)).to_f64());
        }
        Ok(remainder)
    }

    /// The τ > 0 at which r_c¹ is not analytic, ascending. The last is the [endpoint](Self::endpoint).
    ///
    /// Below a = −1.978 there are three, and next to two of them r_c¹ has a term |τ − τ₀|^(3/2).
    pub fn break_points(&self) -> &[T] {
        &self.break_points
    }

    /// The largest τ of three partons. Down to a ≈ −2.6 it is 3^(a/2−1), that of the symmetric event.
    pub fn endpoint(&self) -> T {
        self.endpoint
    }
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Kernels + Special> FirstOrder<T> {
    /// r_c¹(τ), the integral of r¹ from 0; zero for τ ≤ 0. In `f64` it is read from a table.
    #[inline]
    pub fn cumulant(&self, tau: T) -> T {
        if tau <= 0.0 {
            return 0.0;
        }
        let log_tau = tau.ln();
        if tau >= self.endpoint {
            return polynomial(&self.beyond_endpoint, log_tau);
        }
        let tabulated = self.table.as_ref().and_then(|table| table.at(log_tau.to_f64()));
        tabulated.map_or_else(|| self.cumulant_at_log(log_tau), T::decimal)
    }

    /// r_c¹(τ) for τ > 0, never from the table.
    #[doc(hidden)]
    pub fn direct_cumulant(&self, tau: T) -> T {
        self.cumulant_at_log(tau.ln())
    }

    /// r¹(τ); zero for τ ≤ 0.
    pub fn distribution(&self, tau: T) -> T {
        if tau <= 0.0 {
            return 0.0;
        }
        let (log_tau, one, three) = (tau.ln(), 1.0, 3.0);
        let [_, linear, quadratic] = self.beyond_endpoint;
        let per_log = self.over_phase_space(
            log_tau,
            4.0 / self.j,
            |y| self.excluded.distribution(y),
            |t, jacobian| t * ((three * t - one) / (one - t) + three * t * jacobian),
            linear + 2.0 * quadratic * log_tau,
        );
        per_log / tau
    }

    fn cumulant_at_log(&self, log_tau: T) -> T {
        let (two, three, three_halves) = (2.0, 3.0, 1.5);
        self.over_phase_space(
            log_tau,
            2.0,
            |y| self.excluded.cumulant(y),
            |t, jacobian| t * (three_halves * t * jacobian - three) - two * (-t).ln_1p(),
            polynomial(&self.beyond_endpoint, log_tau),
        )
    }

    /// Adds up `inside` over the ranges of y that have events, and `edge` at their ends, both times
    /// `factor` C_F. If the symmetric event is outside them, `beyond` stands for an edge at y = 0.
    fn over_phase_space(
        &self,
        log_tau: T,
        factor: T,
        edge: impl Fn(T) -> T,
        inside: impl Fn(T, T) -> T,
        beyond: T,
    ) -> T {
        let crossings = self.boundary.crossings(log_tau);
        let ranges = sum(crossings.chunks(2).map(|range| {
            let (from, to) = (range[0], range.get(1).copied());
            let edges = edge(from) - to.map_or(0.0, &edge);
            edges + self.panels.integrate(log_tau, from, to.unwrap_or(0.0), &inside)
        }));
        let ranges = factor * ColourFactors::<T>::qcd().c_f * ranges;
        if crossings.len().is_multiple_of(2) { ranges + beyond } else { ranges }
    }
}

impl<T: Kernels + Special> Remainder<T> for FirstOrder<T> {
    #[inline]
    fn cumulant(&self, tau: T, _deviation: T) -> T {
        Self::cumulant(self, tau)
    }

    fn distribution(&self, tau: T, _deviation: T) -> T {
        Self::distribution(self, tau)
    }

    fn break_points(&self) -> Vec<T> {
        self.break_points.clone()
    }
}

/// σ_tot⁽¹⁾ less Eq. (3.5), from f(a) alone: the full set of ingredients would cost the soft integrals.
#[replace_float_literals(T::decimal(literal))]
fn beyond_endpoint<T: Special>(a: T, f: T) -> [T; 3] {
    let constant = 5.0 + 3.5 * a - T::pi().square() / 3.0 * (2.0 + a) + 4.0 * f;
    [constant, 6.0, 4.0].map(|coefficient| ColourFactors::<T>::qcd().c_f * coefficient / (2.0 - a))
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn remainder(a: f64) -> FirstOrder<f64> {
        FirstOrder::new(&Angularity::new(a).unwrap()).unwrap()
    }

    #[test]
    fn the_edge_of_phase_space_dips_from_just_above_minus_two() {
        assert_eq!(remainder(-1.97).break_points().len(), 1);
        let dipping = remainder(-2.0);
        assert_eq!(dipping.break_points().len(), 3);
        assert_relative_eq!(dipping.break_points()[0], 3.0 / 32.0, epsilon = 1e-16, max_relative = 1e-15);
        assert_relative_eq!(dipping.endpoint(), 1.0 / 9.0, epsilon = 1e-16, max_relative = 1e-15);
    }

    #[test]
    fn nothing_lies_below_zero_and_nan_stays_nan() {
        let thrust = remainder(0.0);
        assert_eq!([thrust.cumulant(0.0), thrust.cumulant(-1.0), thrust.distribution(-1.0)], [0.0; 3]);
        assert!(thrust.cumulant(f64::NAN).is_nan() && thrust.distribution(f64::NAN).is_nan());
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn every_a_gets_a_table_and_is_continuous_at_its_break_points(a in prop_oneof![-20.0..0.99, -3.0..0.99]) {
            let remainder = remainder(a);
            prop_assert!(remainder.table.as_ref().is_some_and(|table| table.at(-69.0).is_some()));
            for &tau in remainder.break_points() {
                for nearby in [tau.next_down(), tau.next_up()] {
                    prop_assert!((remainder.direct_cumulant(nearby) - remainder.cumulant(tau)).abs() < 1e-12);
                    prop_assert!((remainder.distribution(nearby) - remainder.distribution(tau)).abs() < 1e-5 / tau);
                }
            }
        }
    }
}
