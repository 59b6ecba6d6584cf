//! Which terms αsⁿLᵏ are right, from running the production code on a power series in αs.
//!
//! The coefficient of αsⁿ is a polynomial in L = ln(1/τ). Two of them are compared at equally spaced
//! L, where the degree of their difference is the highest power of L that is wrong.

use std::array;

use numerics::{Big, Number, Real, Result, Series, polynomial};
use physics::{Ingredients, Resummation, Rules, Scales, fixed_order};

use super::check::{Check, EXACT, Reading};
use super::measure::degree;
use super::solution::{self, LAST_POWER, LOGARITHMS, Spectrum};

/// The kernels divide twice by αs, which costs two coefficients.
type InAlphaS = Series<Big, { LAST_POWER + 3 }>;

/// Coefficients that differ by less than this are equal. The largest are about 10⁷.
const NOISE: f64 = 1e-15;

/// A singular cross section at each of the [`logs`], in powers of αs(Q).
#[derive(Clone, Debug)]
pub(super) struct Expansion(Vec<InAlphaS>);

fn logs() -> impl Iterator<Item = Big> {
    (1..=LOGARITHMS).map(Big::count)
}

impl Expansion {
    /// What the production code gives at the canonical scales.
    pub(super) fn of_production(
        ingredients: &Ingredients<Big>,
        rules: Rules,
        spectrum: Spectrum,
    ) -> Result<Self> {
        let (lifted, q) = (ingredients.map(InAlphaS::constant), InAlphaS::count(1));
        let resummation = Resummation::new(&lifted, rules, InAlphaS::variable(Big::count(0)), q, q)?;
        let at = |tau| {
            let singular = resummation.at(&Scales::canonical(lifted.a, q, tau))?;
            match spectrum {
                Spectrum::Cumulant => singular.cumulant(tau),
                Spectrum::Distribution => Ok(tau * singular.distribution(tau)?),
            }
        };
        logs().map(|log| at(InAlphaS::constant((-log).exp()))).collect::<Result<_>>().map(Self)
    }

    /// What the RGEs give.
    pub(super) fn of_solution(ingredients: &Ingredients<Big>, spectrum: Spectrum) -> Self {
        Self(solution::cross_sections(ingredients, spectrum, logs()).map(|terms| padded(&terms)).collect())
    }

    /// Eqs. (3.5) and (3.6), which stop at αs².
    pub(super) fn as_printed(ingredients: &Ingredients<Big>) -> Self {
        let (one_loop, two_loop) = (fixed_order::one_loop(ingredients), fixed_order::two_loop(ingredients));
        let two_pi = Big::count(2) * Big::pi();
        let at = |log: Big| {
            let [first, second] = [polynomial(&one_loop, -log), polynomial(&two_loop, -log)];
            padded(&[Big::count(1), first / two_pi, second / two_pi.square()])
        };
        Self(logs().map(at).collect())
    }

    /// The checks that do not depend on what the scheme claims.
    pub(super) fn against(&self, printed: &Self, solution: &Self) -> [Reading; 4] {
        let printed_terms = |n| {
            let right = self.first_wrong(printed, n).map_or(2 * n + 1, |k| (2 * n).saturating_sub(k));
            Check::PrintedTerms(n).reading(right)
        };
        [
            printed_terms(1),
            printed_terms(2),
            Check::Towers.reading(self.towers(solution, |n| 2 * n)),
            Check::ExponentTowers.reading(self.ln().towers(&solution.ln(), |n| n + 1)),
        ]
    }

    pub(super) fn against_next_order(&self, next: &Self) -> Reading {
        Check::NextOrder.reading(self.towers(next, |n| 2 * n))
    }

    /// For two distributions, whose logarithms stop one power below those of the cumulant.
    pub(super) fn against_distribution(&self, solution: &Self) -> Reading {
        Check::DistributionTowers.reading(self.towers(solution, |n| (2 * n).saturating_sub(1)))
    }

    /// The cross section in each bin of L, which has the logarithms of the derivative of the cumulant.
    pub(super) fn binned(&self) -> Self {
        Self(self.0.windows(2).map(|edges| edges[0] - edges[1]).collect())
    }

    fn ln(&self) -> Self {
        Self(self.0.iter().map(|cumulant| cumulant.ln()).collect())
    }

    /// How many powers of L agree at every power n of αs, counted down from the `leading` one.
    fn towers(&self, other: &Self, leading: fn(usize) -> usize) -> usize {
        let right = |n| Some(leading(n).saturating_sub(self.first_wrong(other, n)?));
        (0..=LAST_POWER).filter_map(right).min().unwrap_or(EXACT)
    }

    /// The highest k for which the terms αsⁿLᵏ differ.
    fn first_wrong(&self, other: &Self, n: usize) -> Option<usize> {
        let differences =
            self.0.iter().zip(&other.0).map(|(&ours, &theirs)| (ours - theirs).coefficients()[n]);
        degree(differences.collect(), Big::decimal(NOISE))
    }
}

fn padded(terms: &[Big]) -> InAlphaS {
    InAlphaS::new(array::from_fn(|n| terms.get(n).copied().unwrap_or(Big::count(0))))
}
