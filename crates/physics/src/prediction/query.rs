//! Plain lists of values from a prediction that was set up once: at another αs or Ω₁, for one member or
//! for all, and differentiated.

use std::borrow::Cow;

use numerics::special::Special;
use numerics::{Dual, Error, Real, Result};
use rayon::prelude::*;

use super::band::Band;
use super::choices::{Derivative, Uncertainty};
use super::curve::Curve;
use super::grid;
use super::interface::Prediction;
use super::precision::Precision;
use super::settings::Settings;
use super::warning::Warning;
use crate::guards::finite;
use crate::scales::variation::Variation;

/// Which values a [`Query`] asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spectrum {
    /// The cumulant at each τ.
    Cumulant,
    /// The distribution at each τ.
    Distribution,
    /// The average of the distribution between successive edges.
    Bins,
}

/// What a [`Query`] can differentiate by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Variable {
    /// αs(m_Z).
    AlphaS,
    /// Ω₁, in GeV.
    Omega1,
}

/// A question to a [`Prediction`].
///
/// ```
/// use physics::query::{Query, Spectrum, Variable};
/// use physics::{Angularity, Prediction, Settings};
///
/// let thrust = Prediction::<f64>::new(&Angularity::new(0.0)?, &Settings::new())?;
/// let slope = Query::new(Spectrum::Cumulant).alpha_s(0.114)?.derivative(Variable::AlphaS);
/// assert!(thrust.values(&slope, &[0.1])?[0] < 0.0);
/// # Ok::<(), physics::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Query {
    spectrum: Spectrum,
    alpha_s: Option<f64>,
    omega1: Option<f64>,
    derivative: Option<Variable>,
}

impl Query {
    /// These values, at the αs(m_Z) and Ω₁ of the settings.
    pub fn new(spectrum: Spectrum) -> Self {
        Self { spectrum, alpha_s: None, omega1: None, derivative: None }
    }

    /// At this αs(m_Z).
    ///
    /// # Errors
    /// Those of [`Settings::alpha_s`].
    pub fn alpha_s(self, alpha_s: f64) -> Result<Self> {
        if !Settings::ALPHA_S_RANGE.contains(&alpha_s) {
            Settings::new().alpha_s(alpha_s)?;
        }
        Ok(Self { alpha_s: Some(alpha_s), ..self })
    }

    /// At this Ω₁, in GeV.
    ///
    /// # Errors
    /// Those of [`Settings::omega1`].
    pub fn omega1(self, omega1: f64) -> Result<Self> {
        if !(f64::MIN..=Settings::LARGEST_OMEGA1).contains(&omega1) {
            Settings::new().omega1(omega1)?;
        }
        Ok(Self { omega1: Some(omega1), ..self })
    }

    /// Their exact derivatives in place of the values.
    pub fn derivative(self, by: Variable) -> Self {
        Self { derivative: Some(by), ..self }
    }
}

/// `at` holds values of τ, or the edges of bins.
impl<T: Precision> Prediction<T> {
    /// The central values.
    ///
    /// # Errors
    /// Those of [`Prediction::points`] and [`Prediction::bins`]; for an Ω₁ without a shape function; and for
    /// a derivative of the distribution with several shape basis functions.
    pub fn values(&self, query: &Query, at: &[T]) -> Result<Vec<T>> {
        let moved = self.moved(query)?;
        match (query.spectrum, query.derivative) {
            (spectrum, Some(by)) => self.setup.precisely(|| moved.slopes(spectrum, by, at)),
            (Spectrum::Cumulant, None) => {
                let curve = self.setup.precisely(|| moved.curve(moved.central()))?;
                moved.at_each(at, |tau| curve.cumulant(tau))
            }
            (spectrum, None) => {
                Ok(moved.central_only().plain_bands(spectrum, at)?.iter().map(|band| band.central).collect())
            }
        }
    }

    /// The values of every member, the central one first.
    ///
    /// # Errors
    /// Those of [`Prediction::values`].
    pub fn all_values(&self, query: &Query, at: &[T]) -> Result<Vec<Vec<T>>> {
        let members = self.members();
        grid::check_size(at.len(), members.len())?;
        let of_member = |(n, variation): (usize, &Variation<T>)| {
            let values = self.centred_on(variation).values(query, at);
            values.map_err(|error| error.within(format!("in member {}", n + 1)))
        };
        let central = self.values(query, at)?;
        let others: Vec<_> = members.par_iter().enumerate().map(of_member).collect();
        std::iter::once(Ok(central)).chain(others).collect()
    }

    /// The central values with their uncertainty.
    ///
    /// # Errors
    /// Those of [`Prediction::values`], or for a derivative.
    pub fn bands(&self, query: &Query, at: &[T]) -> Result<Vec<Band<T>>> {
        if query.derivative.is_some() {
            return Err(Error::Unavailable("a derivative has no band: take that of each member".into()));
        }
        self.moved(query)?.plain_bands(query.spectrum, at)
    }

    /// One of the [`members`](Prediction::members), as a prediction without an uncertainty. They count from 1,
    /// and member 0 is the central one. Its parameters are in [`Prediction::central`], and not in its settings.
    ///
    /// # Errors
    /// If there is no such member.
    pub fn member(&self, number: usize) -> Result<Self> {
        let members = self.members();
        let valid = || format!("0 to {}, the number of members of the uncertainty", members.len());
        let variation = std::iter::once(self.central()).chain(&members).nth(number);
        Ok(self.centred_on(variation.ok_or_else(|| Error::out_of_range("member", number, valid()))?))
    }

    fn centred_on(&self, variation: &Variation<T>) -> Self {
        let mut alone = self.clone();
        (alone.setup.central, alone.setup.settings.uncertainty) = (*variation, Uncertainty::None);
        alone
    }

    fn plain_bands(&self, spectrum: Spectrum, at: &[T]) -> Result<Vec<Band<T>>> {
        Ok(match spectrum {
            Spectrum::Cumulant => self.points(at)?.iter().map(|point| point.cumulant).collect(),
            Spectrum::Distribution => self.points(at)?.iter().map(|point| point.distribution).collect(),
            Spectrum::Bins => self.bins(at)?,
        })
    }

    /// The same with the αs(m_Z) and Ω₁ of the query. Its settings no longer describe it, so it stays private.
    fn moved(&self, query: &Query) -> Result<Cow<'_, Self>> {
        let needs_shape = query.omega1.is_some() || query.derivative == Some(Variable::Omega1);
        if needs_shape && !self.setup.settings.has_shape() {
            return Err(Error::Unavailable("this prediction has no shape function, and so no Ω₁".into()));
        }
        let mut moved = Cow::Borrowed(self);
        self.setup.precisely(|| {
            if let Some(alpha_s) = query.alpha_s {
                moved.to_mut().setup.numbers.alpha_s = T::decimal(alpha_s);
            }
            if let Some(omega1) = query.omega1 {
                moved.to_mut().setup.numbers.omega1 = T::decimal(omega1);
            }
        });
        Ok(moved)
    }

    fn slopes(&self, spectrum: Spectrum, by: Variable, at: &[T]) -> Result<Vec<T>> {
        let slope = |value: Dual<T>| value.coefficients()[1];
        let is_naive = self.setup.settings.derivative == Derivative::Naive;
        match spectrum {
            Spectrum::Cumulant => {
                let curve = self.differentiable(by, |x| x)?;
                self.at_each(at, |tau| finite(slope(curve.cumulant(Dual::constant(tau))?), tau))
            }
            // The outer series is in τ.
            Spectrum::Distribution => {
                let curve = self.differentiable(by, Dual::constant)?;
                self.at_each(at, |point| {
                    let [tau, fixed] =
                        [Dual::variable, Dual::constant].map(|kind| kind(Dual::constant(point)));
                    let cumulant =
                        curve.cumulant_at(tau, &curve.scales(if is_naive { fixed } else { tau }))?;
                    finite(slope(cumulant.coefficients()[1]), point)
                })
            }
            Spectrum::Bins if is_naive => {
                Err(Error::Unavailable("the naive distribution has no bins".into()))
            }
            Spectrum::Bins => Ok(self.differentiable(by, |x| x)?.bins(at)?.into_iter().map(slope).collect()),
        }
    }

    /// The central curve, with a derivative `by` one variable, in the number type that `lift` leads to.
    fn differentiable<U>(&self, by: Variable, lift: fn(Dual<T>) -> U) -> Result<Curve<'_, U>>
    where
        U: Special + Real<Scalar = T>,
    {
        let input = |variable, x| lift(if variable == by { Dual::variable(x) } else { Dual::constant(x) });
        let numbers = &self.setup.numbers;
        self.curve_with(
            self.central(),
            input(Variable::AlphaS, numbers.alpha_s),
            input(Variable::Omega1, numbers.omega1),
        )
    }

    /// Collects in order first, so that the error reported does not depend on the threads.
    fn at_each(&self, taus: &[T], value: impl Fn(T) -> Result<T> + Sync) -> Result<Vec<T>> {
        grid::check_points(taus)?;
        grid::check_size(taus.len(), 1)?;
        let values: Vec<_> = taus.par_iter().map(|&tau| self.setup.precisely(|| value(tau))).collect();
        values.into_iter().collect()
    }
}

impl Prediction<f64> {
    /// What is unphysical about the central `values` that the query gave, beyond what [`Prediction::check`] says.
    ///
    /// A single value, or values at another αs or Ω₁, are likely to be asked for in a loop. They are checked only
    /// if one is negative or a cumulant is above 1.
    pub fn check_values(&self, query: &Query, at: &[f64], values: &[f64]) -> Vec<Warning> {
        let top = if query.spectrum == Spectrum::Cumulant { 1.0 } else { f64::INFINITY };
        let is_in_a_loop = values.len() == 1 || query.alpha_s.or(query.omega1).is_some();
        if query.derivative.is_some()
            || is_in_a_loop && values.iter().all(|value| (0.0..=top).contains(value))
        {
            return Vec::new();
        }
        let Ok(moved) = self.moved(query) else { return Vec::new() };
        let (pairs, none) = (at.iter().copied().zip(values.iter().copied()), std::iter::empty());
        let mut warnings = match query.spectrum {
            Spectrum::Cumulant => moved.checked_on(at, pairs, none),
            Spectrum::Distribution => moved.checked_on(at, none, pairs),
            Spectrum::Bins => moved.check_averages(at, values),
        };
        let known = self.check();
        warnings.retain(|warning| !known.contains(warning));
        warnings
    }
}
