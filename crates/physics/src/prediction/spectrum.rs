//! A prediction over many points and all members, on all cores.

use std::borrow::Cow;

use numerics::special::Special;
use numerics::{Dual, Error, Real, Result};
use rayon::prelude::*;

use super::band::{Band, Point};
use super::choices::{BinScales, Derivative, ScaleChoice, Uncertainty};
use super::curve::Curve;
use super::grid;
use super::interface::Prediction;
use super::precision::Precision;
use super::setup::Setup;
use crate::guards::{finite, rounded};
use crate::scales::five_scales::Scale;
use crate::scales::variation::{Parameter, Variation};
use crate::steps::{Off, Quantity, Step};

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
    /// Past the endpoint, `f64` gives 0 for a distribution below its rounding error. `Big` gives its value,
    /// however small.
    ///
    /// # Errors
    /// Unless 0 < τ ≤ 1, if a scale falls to the Landau pole, or past 2×10⁷ points × members.
    pub fn points(&self, taus: &[T]) -> Result<Vec<Point<T>>> {
        grid::check_points(taus)?;
        let member = |curve: &Curve<Dual<T>>, n: usize| {
            let scales = match self.setup.settings.derivative {
                Derivative::Full => curve.scales(Dual::variable(taus[n])),
                Derivative::Naive => curve.scales(Dual::constant(taus[n])),
            };
            let split = curve.split(Dual::variable(taus[n]), &scales, &mut Off)?;
            let [cumulant, distribution] = split.total().coefficients();
            Ok((cumulant, finite(distribution, taus[n])?, split.is_on_plateau()))
        };
        self.for_all_members(taus.len(), taus.len(), member, |n, members| {
            let (cumulant, _, is_on_plateau) = members[0];
            // Above the endpoint the singular part and the remainder cancel, down to their rounding errors.
            let noise = || T::decimal(1000.0) * T::epsilon() * cumulant.abs() / taus[n];
            let is_noise = |x: T| !T::IS_BALL && !is_on_plateau && x.abs() < noise();
            let cleaned = |x: T| if is_noise(x) { T::decimal(0.0) } else { x };
            let Band { central, lower, upper } = self.band(members.iter().map(|member| member.1));
            Point {
                cumulant: self.band(members.iter().map(|member| member.0)),
                distribution: Band {
                    central: cleaned(central),
                    lower: cleaned(lower),
                    upper: cleaned(upper),
                },
            }
        })
    }

    /// The average of the distribution between successive `edges`, on all cores; see [`Curve::bins`].
    ///
    /// # Errors
    /// Unless the edges rise within 0 ≤ τ ≤ 1, for the naive distribution, if a scale falls to the
    /// Landau pole, or past 2×10⁷ bins × members.
    pub fn bins(&self, edges: &[T]) -> Result<Vec<Band<T>>> {
        grid::check_edges(edges)?;
        let (settings, count) = (&self.setup.settings, edges.len() - 1);
        if settings.derivative == Derivative::Naive {
            let why = "bins are differences of the cumulant, so the naive distribution cannot be binned";
            return Err(Error::Unavailable(why.into()));
        }
        if settings.bin_scales == BinScales::Midpoint {
            let member = |curve: &Curve<T>, n: usize| curve.midpoint_bin(edges[n], edges[n + 1]);
            return self.for_all_members(count, count, member, |_, members| self.band(members.into_iter()));
        }
        let member = |curve: &Curve<T>, n: usize| curve.below_edge(edges[n], edges[n]);
        let below = self.for_all_members(edges.len(), count, member, |_, members| members)?;
        let bin = |n: usize| {
            let width = edges[n + 1] - edges[n];
            self.band(below[n + 1].iter().zip(&below[n]).map(|(high, &low)| high.minus(low) / width))
        };
        Ok(self.setup.precisely(|| (0..count).map(bin).collect()))
    }

    /// Every step of the central prediction at τ, in the order of [`Quantity::ALL`], as the formulas that
    /// [`Prediction::at`] runs record them. Steps that the prediction does not take are left out.
    ///
    /// ```
    /// use physics::{Angularity, Prediction, Quantity, Settings};
    /// let steps = Prediction::<f64>::new(&Angularity::new(0.0)?, &Settings::new())?.explain(0.1)?;
    /// assert_eq!((steps[0].quantity, steps[0].value), (Quantity::MuH, 91.1876));
    /// # Ok::<(), physics::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless 0 < τ ≤ 1, or if a scale falls to the Landau pole.
    pub fn explain(&self, tau: T) -> Result<Vec<Step<T>>> {
        grid::check_points(&[tau])?;
        self.setup.precisely(|| {
            let curve = self.curve(self.central())?;
            let (scales, step) = (curve.scales(tau), |quantity, value| Step { quantity, value });
            let names = [Quantity::MuH, Quantity::MuJ, Quantity::MuS, Quantity::R, Quantity::MuNs];
            let mut steps = Vec::from_iter(
                names.into_iter().zip(Scale::ALL).map(|(name, &scale)| step(name, scales[scale])),
            );
            let cumulant = curve.split(tau, &scales, &mut steps)?.total();
            steps.push(step(Quantity::Cumulant, cumulant));
            steps.push(step(Quantity::Distribution, self.central_only().at(tau)?.distribution.central));
            steps.sort_by_key(|step| step.quantity);
            Ok(steps)
        })
    }

    /// The same central curve, without its variations.
    pub fn central_only(&self) -> Cow<'_, Self> {
        let mut prediction = Cow::Borrowed(self);
        if self.setup.settings.uncertainty != Uncertainty::None {
            prediction.to_mut().setup.settings.uncertainty = Uncertainty::None;
        }
        prediction
    }

    /// For each index below `count`, `combine` of the `value` for the central parameters and for each member.
    fn for_all_members<U, V, W>(
        &self,
        count: usize,
        results: usize,
        value: impl Fn(&Curve<U>, usize) -> Result<V> + Sync,
        combine: impl Fn(usize, Vec<V>) -> W + Sync,
    ) -> Result<Vec<W>>
    where
        U: Special + Real<Scalar = T>,
        W: Send,
    {
        let (Setup { central, numbers, .. }, members) = (&self.setup, self.members());
        grid::check_size(results, members.len().max(1))?;
        let in_member = |n: usize, error: Error| {
            if n == 0 { error } else { self.in_variation(n, &members[n - 1], error) }
        };
        let curves = self.setup.precisely(|| {
            let [alpha_s, omega1] = [numbers.alpha_s, numbers.omega1].map(U::from_scalar);
            (std::iter::once(central).chain(&members).enumerate())
                .map(|(n, variation)| {
                    self.curve_with(variation, alpha_s, omega1).map_err(|error| in_member(n, error))
                })
                .collect::<Result<Vec<_>>>()
        })?;
        let at = |index| {
            self.setup.precisely(|| {
                let values = curves
                    .iter()
                    .enumerate()
                    .map(|(n, curve)| value(curve, index).map_err(|error| in_member(n, error)));
                Ok(combine(index, values.collect::<Result<_>>()?))
            })
        };
        // Collected in order first, so that the error reported does not depend on the threads.
        (0..count).into_par_iter().map(at).collect::<Vec<Result<W>>>().into_iter().collect()
    }

    /// Says in which `member` an error arose, and what to do about it.
    #[cold]
    fn in_variation(&self, n: usize, member: &Variation<T>, error: Error) -> Error {
        let is_band = self.setup.settings.uncertainty == Uncertainty::Band;
        let moved =
            Parameter::ALL.iter().copied().find(|&parameter| member[parameter] != self.central()[parameter]);
        let place = match moved.filter(|_| is_band) {
            Some(parameter) => format!(
                "in variation {n} of the band, which {} {} ({} = {})",
                if member[parameter] < self.central()[parameter] { "lowers" } else { "raises" },
                parameter.meaning(),
                parameter.row().key,
                rounded(member[parameter].to_f64()),
            ),
            None => format!("in variation {n} of the scan"),
        };
        let Error::OutOfRange { name, value, valid, .. } = &error else {
            return Error::Unavailable(format!("{place}, {error}"));
        };
        let way_out = match self.setup.settings.scales {
            _ if !valid.contains("Landau") => "",
            ScaleChoice::Canonical => "; start at a larger τ, or use the profile scales",
            _ if is_band => "; raise r0 and mu0, where the scales freeze, or use the scan",
            _ => "; raise r0 and mu0, where the scales freeze",
        };
        Error::out_of_range(name, value, format!("{valid}{way_out}")).within(place)
    }

    /// The band of values that start with the central one.
    fn band(&self, values: impl Iterator<Item = T>) -> Band<T> {
        let values = Vec::from_iter(values);
        self.setup.settings.uncertainty.bounds(values[0], &values[1..])
    }
}
