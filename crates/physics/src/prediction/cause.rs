//! Why a prediction is unphysical at some τ, and what to do about it.

use std::fmt;

use super::choices::ScaleChoice;
use super::curve::Curve;
use super::setup::Setup;
use crate::guards::rounded;
use crate::ingredients::jet::source::JetConstantSource;
use crate::observable::endpoints::three_partons;
use crate::orders::conventions::Product;
use crate::orders::rules::Rule;
use crate::steps::Off;

/// The value of αs(μ_S) above which its series is not to be trusted.
const STRONG_COUPLING: f64 = 0.5;

/// The far tail starts at this part of the three-parton endpoint.
const START_OF_THE_FAR_TAIL: f64 = 0.5;

/// The shape function and its two derivatives have died out this many of its widths λ/4Q above its start.
pub(super) const WIDTHS_OF_THE_SHAPE: f64 = 16.0;

/// The likeliest reason for an unphysical result. Its text is a sentence that ends in a way out.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cause {
    /// A pure fixed order, at a τ whose logarithms are large.
    UnresummedLogarithms,
    /// A matching beyond the order's own adds singular terms at fixed order, and ln τ is large.
    #[non_exhaustive]
    MatchingBeyondTheOrder {
        /// The power of αs through which the order holds every singular term.
        loops: usize,
    },
    /// The expansion of the shape function in the renormalon subtraction, Eq. (4.36), does not converge.
    #[non_exhaustive]
    LargeSubtraction {
        /// The sum of the sizes of the terms of δ_a, in GeV.
        delta: f64,
        /// The width λ of the shape function, in GeV.
        lambda: f64,
    },
    /// The shape function moves a part of the cross section past τ = 1.
    WideShape,
    /// The soft scale is too near the Landau pole.
    #[non_exhaustive]
    StrongCoupling {
        /// αs(μ_S).
        alpha_s: f64,
    },
    /// The far tail has singular terms without the remainder that cancels them.
    #[non_exhaustive]
    MissingRemainder {
        /// The power of αs of the singular terms.
        loops: usize,
    },
    /// Canonical or fixed scales keep resumming in the far tail.
    ScalesApart,
    /// The full product has cross terms beyond the matching, which nothing cancels in the far tail.
    CrossTerms,
    /// A coefficient is not that of QCD.
    ReplacedCoefficient,
    /// None of the others.
    HigherOrders,
}

impl Cause {
    /// The first of the causes that holds at τ.
    pub(super) fn at(setup: &Setup<f64>, curve: &Curve<f64>, tau: f64) -> Self {
        let Setup { a, settings, rules, numbers, .. } = setup;
        let (scales, is_far_tail) =
            (curve.scales(tau), tau > START_OF_THE_FAR_TAIL * three_partons::<f64>(a));
        if !is_far_tail && rules.is_fixed_order() {
            return Self::UnresummedLogarithms;
        } else if !is_far_tail && rules.loops(Rule::Matching) > rules.complete_loops() {
            return Self::MatchingBeyondTheOrder { loops: rules.complete_loops() };
        }
        if let Ok(Some(shape)) = curve.convolution(tau, &scales, &mut Off) {
            let (shift, lambda) =
                (shape.shifts[0].abs() + shape.shifts[1].abs(), 4.0 * numbers.q * shape.width);
            let is_under_the_shape = shape.reach < WIDTHS_OF_THE_SHAPE * shape.width;
            if is_under_the_shape && tau == 1.0 {
                return Self::WideShape;
            } else if is_under_the_shape && shift > 1.0 || shift * shape.width > shape.reach / 2.0 {
                return Self::LargeSubtraction { delta: shift * lambda / 8.0, lambda };
            }
        }
        let alpha_s = settings.coupling().at(scales.soft).unwrap_or(f64::INFINITY);
        let loops = rules.factor_loops().into_iter().fold(1, usize::max);
        if alpha_s > STRONG_COUPLING {
            Self::StrongCoupling { alpha_s }
        } else if is_far_tail && rules.loops(Rule::Matching) < loops {
            Self::MissingRemainder { loops }
        } else if is_far_tail && !has_merging_scales(setup) {
            Self::ScalesApart
        } else if is_far_tail && rules.product() == Product::Full && rules.factor_loops() != [0; 3] {
            Self::CrossTerms
        } else if !settings.coefficients.is_empty()
            || matches!(settings.jet_constant, JetConstantSource::Value(_))
        {
            Self::ReplacedCoefficient
        } else {
            Self::HigherOrders
        }
    }
}

/// Whether the resummation is turned off in the far tail.
pub(super) fn has_merging_scales(Setup { settings, rules, .. }: &Setup<f64>) -> bool {
    rules.is_fixed_order() || settings.scales == ScaleChoice::Profile && settings.fixed_scales.is_empty()
}

impl fmt::Display for Cause {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::UnresummedLogarithms => {
                write!(out, "A fixed order fails where ln τ is large: use a resummed order, or a larger τ")
            }
            Self::MatchingBeyondTheOrder { loops } => write!(
                out,
                "The matching adds logarithms that this order does not resum, and they grow at small τ: \
                 keep to larger τ, raise the order, or set matching to {loops}"
            ),
            Self::LargeSubtraction { delta, lambda } => write!(
                out,
                "The renormalon subtraction, |δ| = {} GeV, is too large for a shape function of width λ = {} GeV: \
                 raise omega1, bring R (r0) nearer to μ_S (mu0), or keep to larger τ",
                rounded(delta),
                rounded(lambda)
            ),
            Self::WideShape => {
                write!(out, "The shape function reaches past τ = 1: lower omega1, or raise Q")
            }
            Self::StrongCoupling { alpha_s } => write!(
                out,
                "αs(μ_S) = {} is too large for perturbation theory: keep to larger τ, or freeze the soft scale \
                 higher up with the profiles (mu0)",
                rounded(alpha_s)
            ),
            Self::MissingRemainder { loops } => write!(
                out,
                "In the far tail, the singular terms of O(αs{}) lack their remainder: set matching to {loops}{}, \
                 or keep to smaller τ",
                if loops == 2 { "²" } else { "" },
                if loops == 2 { " (`generate` gives r² for another a), use NNLL" } else { "" }
            ),
            Self::ScalesApart => write!(
                out,
                "Canonical or fixed scales keep resumming in the far tail: use the profile scales, or keep to smaller τ"
            ),
            Self::CrossTerms => write!(
                out,
                "In the far tail, no remainder cancels the cross terms of the full product: use the expanded \
                 product, or keep to smaller τ"
            ),
            Self::ReplacedCoefficient => {
                write!(out, "A coefficient is not that of QCD: compare with the result without set or cj2")
            }
            Self::HigherOrders => write!(
                out,
                "Higher orders are large here: see the uncertainty, and compare with the default profiles and order"
            ),
        }
    }
}
