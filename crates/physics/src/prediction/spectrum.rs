//! A prediction over many points and all members, on all cores.

use numerics::special::Special;
use numerics::{Dual, Error, Real, Result};
use rayon::prelude::*;

use super::{Band, Curve, Derivative, Point, Precision, Prediction, grid};
use crate::guards::finite;

impl<T: Precision> Prediction<T> {
    /// The cumulant and the distribution at one τ.
    ///
    /// # Errors
    /// Unless 0 < τ ≤ 1, or if a scale falls to the Landau pole.
    pub fn at(&self, tau: T) -> Result<Point<T>> {
        Ok(self.points(&[tau])?[0])
    }

    /// The cumulant and the distribution at each τ, on all cores.
    ///
    /// # Errors
    /// Unless 0 < τ ≤ 1, if a scale falls to the Landau pole, or past 2×10⁷ points × members.
    pub fn points(&self, taus: &[T]) -> Result<Vec<Point<T>>> {
        grid::check_points(taus)?;
        let values = self.for_all_members(taus, |curve: &Curve<Dual<T>>, tau| {
            let scales = match self.settings.derivative {
                Derivative::Full => curve.scales(Dual::variable(tau)),
                Derivative::Naive => curve.scales(Dual::constant(tau)),
            };
            let [cumulant, distribution] = curve.cumulant_at(Dual::variable(tau), &scales)?.coefficients();
            Ok((cumulant, finite(distribution, tau)?))
        })?;
        let point = |members: Vec<(T, T)>| Point {
            cumulant: self.band(members.iter().map(|member| member.0)),
            distribution: self.band(members.iter().map(|member| member.1)),
        };
        Ok(values.into_iter().map(point).collect())
    }

    /// The average of the distribution between successive `edges`, on all cores; see [`Curve::bins`].
    ///
    /// # Errors
    /// Unless the edges rise within 0 ≤ τ ≤ 1, for the naive distribution, if a scale falls to the
    /// Landau pole, or past 2×10⁷ edges × members.
    pub fn bins(&self, edges: &[T]) -> Result<Vec<Band<T>>> {
        grid::check_edges(edges)?;
        if self.settings.derivative == Derivative::Naive {
            let why = "bins are differences of the cumulant, so the naive distribution cannot be binned";
            return Err(Error::Unavailable(why.into()));
        }
        let cumulants = self.for_all_members(edges, |curve: &Curve<T>, edge| curve.below_edge(edge))?;
        let bin = |n: usize| {
            let width = edges[n] - edges[n - 1];
            self.band(cumulants[n].iter().zip(&cumulants[n - 1]).map(|(&high, &low)| (high - low) / width))
        };
        Ok((1..edges.len()).map(bin).collect())
    }

    /// `value` at each point, for the central parameters and then for each member.
    fn for_all_members<U, V>(
        &self,
        points: &[T],
        value: impl Fn(&Curve<U>, T) -> Result<V> + Sync,
    ) -> Result<Vec<Vec<V>>>
    where
        U: Special + Real<Scalar = T>,
        V: Send,
    {
        let members = self.members();
        grid::check_size(points.len(), members.len() + 1)?;
        let [alpha_s, omega1] = [self.numbers.alpha_s, self.numbers.omega1].map(U::from_scalar);
        let in_member = |n: usize| {
            move |error: Error| {
                if n == 0 { error } else { error.within(format!("in variation {n}")) }
            }
        };
        let curves = (std::iter::once(&self.central).chain(&members).enumerate())
            .map(|(n, variation)| self.curve_with(variation, alpha_s, omega1).map_err(in_member(n)))
            .collect::<Result<Vec<_>>>()?;
        let bits = T::bits();
        let at = |&point: &T| {
            T::with_bits(bits, || {
                curves
                    .iter()
                    .enumerate()
                    .map(|(n, curve)| value(curve, point).map_err(in_member(n)))
                    .collect()
            })
        };
        // Collected in order first, so that the error reported does not depend on the threads.
        points.par_iter().map(at).collect::<Vec<Result<Vec<V>>>>().into_iter().collect()
    }

    /// The band of values that start with the central one.
    fn band(&self, values: impl Iterator<Item = T>) -> Band<T> {
        let values = Vec::from_iter(values);
        Band::combine(values[0], &values[1..], self.settings.uncertainty)
    }
}
