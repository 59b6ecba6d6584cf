//! The one check of a prediction for unphysical results. It looks at the central curve only.

use std::f64::consts::TAU;

use numerics::polynomial;

use super::band::{Band, Point};
use super::cause::{Cause, WIDTHS_OF_THE_SHAPE, has_merging_scales};
use super::choices::{Normalisation, ScaleChoice};
use super::curve::Curve;
use super::interface::Prediction;
use super::setup::Setup;
use super::warning::{Place, Warning, of_setup};
use crate::observable::endpoints::three_partons;
use crate::orders::rules::Rule;
use crate::qcd::total::{total_coefficients, total_with};
use crate::steps::Off;

// A truncated series breaks each of these bounds by a little. All three are parts of σ_tot.

/// How far the cumulant may rise above 1, or miss its end. Varying μ_H moves the end at O(αs) by half of this.
const SLACK_OF_THE_END: f64 = 0.01;
/// How far the cumulant may fall below 0, or within the peak below its earlier values.
const SLACK_OF_A_FALL: f64 = 0.002;
/// How far τ times the distribution may lie below 0. With the paper's scan, NLL dips to −0.015 in the far tail.
const SLACK_OF_THE_SLOPE: f64 = 0.02;

/// A bin narrower than this part of its τ keeps fewer than about eight digits in `f64`.
const NARROWEST_BIN: f64 = 1e-7;

impl Prediction<f64> {
    /// Every reason to distrust this prediction that holds whichever τ is asked for.
    ///
    /// ```
    /// use physics::{Angularity, Prediction, Settings, Warning};
    /// let a = Angularity::new(-1.0)?;
    /// assert!(Prediction::new(&a, &Settings::new())?.check().is_empty());
    /// let warnings = Prediction::new(&a, &Settings::new().matching(1)?)?.check();
    /// assert!(matches!(warnings[..], [Warning::CumulantMissesTotal { .. }]));
    /// # Ok::<(), physics::Error>(())
    /// ```
    pub fn check(&self) -> Vec<Warning> {
        self.check_points(&[], &[])
    }

    /// [`Prediction::check`], and what is unphysical about the `points` that [`Prediction::points`] gave for `taus`.
    ///
    /// It evaluates at most 17 cumulants, however many points there are.
    pub fn check_points(&self, taus: &[f64], points: &[Point<f64>]) -> Vec<Warning> {
        let values = |pick: fn(&Point<f64>) -> f64| taus.iter().copied().zip(points.iter().map(pick));
        self.checked_on(
            taus,
            values(|point| point.cumulant.central),
            values(|point| point.distribution.central),
        )
    }

    /// [`Prediction::check`], and what is unphysical about the `bins` that [`Prediction::bins`] gave for `edges`.
    pub fn check_bins(&self, edges: &[f64], bins: &[Band<f64>]) -> Vec<Warning> {
        self.check_averages(edges, &Vec::from_iter(bins.iter().map(|bin| bin.central)))
    }

    /// [`Prediction::check_bins`] for the central values alone, as [`Curve::bins`] gives them.
    pub fn check_averages(&self, edges: &[f64], averages: &[f64]) -> Vec<Warning> {
        let bins = || edges.windows(2).map(|bin| [bin[0], bin[1]]).zip(averages.iter().copied());
        let sharpness = |[low, high]: [f64; 2]| (high - low) / high;
        let first = edges.first().filter(|&&edge| edge > 0.0);
        let below =
            first.and_then(|&edge| Some((edge, self.curve(self.central()).ok()?.cumulant(edge).ok()?)));
        let cumulants = bins().scan(below.map_or(0.0, |(_, value)| value), |sum, ([low, high], average)| {
            *sum += average * (high - low);
            Some((high, *sum))
        });
        let slopes = bins()
            .filter(|&(bin, _)| sharpness(bin) >= NARROWEST_BIN)
            .map(|([low, high], average)| (low.midpoint(high), average));

        let mut warnings = self.checked_on(edges, below.into_iter().chain(cumulants), slopes);
        let narrowest = worst(bins().map(|(bin, _)| bin), |&bin| NARROWEST_BIN - sharpness(bin));
        warnings.extend(narrowest.map(|edges| Warning::BinTooNarrowForF64 { edges }));
        warnings
    }

    /// `cumulants` and `distributions` are pairs of τ and a value.
    pub(super) fn checked_on(
        &self,
        taus: &[f64],
        cumulants: impl Iterator<Item = (f64, f64)>,
        distributions: impl Iterator<Item = (f64, f64)>,
    ) -> Vec<Warning> {
        let mut warnings = of_setup(&self.setup);
        // Only a change through `ingredients_mut` can leave no curve, and then there is no result either.
        let Ok(curve) = self.curve(self.central()) else { return warnings };
        let check = Check::new(&self.setup, curve);
        let positive = || taus.iter().copied().filter(|&tau| tau > 0.0);
        let [first, last] = [positive().fold(1.0, f64::min), positive().fold(0.0, f64::max)];
        let end = check.end(last);
        // A cumulant that ends too high has been reported, unless it is higher still on its way.
        let top = match end {
            Some(Warning::CumulantMissesTotal { value, .. }) => value.max(1.0),
            _ => 1.0,
        };
        let found =
            [check.range(cumulants, top), end, check.sign(distributions), check.oscillation(first, last)];
        warnings.extend(found.into_iter().flatten());
        warnings
    }
}

struct Check<'a> {
    setup: &'a Setup<f64>,
    curve: Curve<'a, f64>,
    /// σ_tot, in the prediction's normalisation.
    total: f64,
    /// The part of σ_tot that the matching holds. Without matching that is the Born term.
    matched_part: f64,
}

impl<'a> Check<'a> {
    fn new(setup: &'a Setup<f64>, curve: Curve<'a, f64>) -> Self {
        let (factors, alpha_s) = (setup.ingredients.factors, curve.alpha_q());
        let (first, second) = total_coefficients();
        let matched = polynomial(
            &[1.0, first, second.with(factors)][..=setup.rules.loops(Rule::Matching)],
            alpha_s / TAU,
        );
        let over_born = total_with(factors, alpha_s);
        let total = if setup.settings.normalisation == Normalisation::Born { over_born } else { 1.0 };
        Self { setup, curve, total, matched_part: matched / over_born }
    }

    fn range(&self, cumulants: impl Iterator<Item = (f64, f64)>, top: f64) -> Option<Warning> {
        let parts = cumulants.map(|(tau, cumulant)| (tau, cumulant / self.total));
        let (tau, value) =
            worst(parts, |&(_, part)| (-part - SLACK_OF_A_FALL).max(part - top - SLACK_OF_THE_END))?;
        Some(Warning::CumulantOutOfRange { place: self.place(tau), value, cause: self.cause(tau) })
    }

    /// A prediction that makes no claim about the tail is held to its end only if the `last` τ gets there.
    fn end(&self, last: f64) -> Option<Warning> {
        let claims_the_tail = self.setup.rules.loops(Rule::Matching) > 0 && has_merging_scales(self.setup);
        if !claims_the_tail && last < three_partons::<f64>(&self.setup.a) {
            return None;
        }
        let value = self.curve.cumulant(1.0).ok()? / self.total;
        let is_off = value < self.matched_part - SLACK_OF_THE_END || value > 1.0 + SLACK_OF_THE_END;
        is_off.then(|| Warning::CumulantMissesTotal { place: self.place(1.0), value, cause: self.cause(1.0) })
    }

    fn sign(&self, distributions: impl Iterator<Item = (f64, f64)>) -> Option<Warning> {
        let (tau, value) =
            worst(distributions, |&(tau, value)| -tau * value / self.total - SLACK_OF_THE_SLOPE)?;
        Some(Warning::NegativeDistribution { place: self.place(tau), value, cause: self.cause(tau) })
    }

    /// Walks across the shape function if the range from `first` to `last` meets it, since the points that
    /// were asked for may all lie on crests.
    fn oscillation(&self, first: f64, last: f64) -> Option<Warning> {
        let shape = self.curve.convolution(first, &self.curve.scales(first), &mut Off).ok()??;
        let start = (first - shape.reach).max(0.0);
        if shape.shifts == [0.0; 2] || shape.reach > WIDTHS_OF_THE_SHAPE * shape.width || last <= start {
            return None;
        }
        // Canonical scales run into the Landau pole below the τ that was asked for.
        let range = if self.setup.settings.scales == ScaleChoice::Canonical { first } else { 0.0 }..=1.0;
        let taus = (1..=WIDTHS_OF_THE_SHAPE as u32).map(|n| start + f64::from(n) * shape.width);
        let cumulants = taus
            .filter(|tau| range.contains(tau))
            .filter_map(|tau| Some((tau, self.curve.cumulant(tau).ok()?)));
        let falls = cumulants.scan(0.0, |highest: &mut f64, (tau, cumulant)| {
            *highest = highest.max(cumulant);
            Some((tau, (*highest - cumulant) / self.total))
        });
        let (tau, fall) = worst(falls, |&(_, fall)| fall - SLACK_OF_A_FALL)?;
        Some(Warning::Oscillation { place: self.place(tau), fall, cause: self.cause(tau) })
    }

    fn place(&self, tau: f64) -> Place {
        Place { a: self.setup.a.clone(), q: self.setup.settings.energy().clone(), tau }
    }

    fn cause(&self, tau: f64) -> Cause {
        Cause::at(self.setup, &self.curve, tau)
    }
}

/// The item with the largest `excess`, if that is positive.
fn worst<T>(items: impl Iterator<Item = T>, excess: impl Fn(&T) -> f64) -> Option<T> {
    items.filter(|item| excess(item) > 0.0).max_by(|left, right| excess(left).total_cmp(&excess(right)))
}
