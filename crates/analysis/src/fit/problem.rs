//! Data sets with their theory: χ², and its minimum.

use std::collections::BTreeSet;

use physics::{Band, Error, Rules, Settings, Uncertainty};
use rayon::prelude::*;

use super::block::Block;
use super::minimise::{Quadratic, minimise};
use super::model::{self, Model, Variation, in_order};
use super::{
    BestFit, Comparison, FitError, Group, Parameters, Search, Spread, Unknown, Warning, WarningKind,
    data_checks,
};

/// Data sets and the theory for each, set up once.
///
/// χ² = (t − d)ᵀV⁻¹(t − d) is evaluated from the full prediction at every step. V has one block for
/// each [`Group`], so the time grows linearly with their number. Results do not depend on the threads.
#[derive(Clone)]
pub struct Problem {
    blocks: Vec<Block>,
    /// For each block, one for each of its data sets.
    models: Vec<Vec<Model>>,
    method: Uncertainty,
}

impl Problem {
    /// The most bins in all windows together.
    pub const MOST_BINS: usize = 20_000;
    /// The most bins × members that [`Problem::refit_members`] takes on.
    pub const MOST_MEMBER_BINS: usize = 5_000_000;

    /// Takes [`DataSet`](super::DataSet)s or [`Group`]s. Their energies replace that of the `settings`.
    ///
    /// # Errors
    /// Without data or with too many, for a covariance that is not positive definite, or if the
    /// settings give no prediction for a data set.
    pub fn new(
        groups: impl IntoIterator<Item = impl Into<Group>>,
        settings: &Settings,
    ) -> Result<Self, FitError> {
        let groups: Vec<Group> = groups.into_iter().map(Into::into).collect();
        let bins: usize = groups.iter().flat_map(|group| &group.sets).map(|set| set.bins().len()).sum();
        if !(1..=Self::MOST_BINS).contains(&bins) {
            return Err(
                Error::out_of_range("the number of bins", bins, format!("1 to {}", Self::MOST_BINS)).into()
            );
        }
        let blocks: Vec<Block> = in_order(groups.into_par_iter().map(Block::new))?;
        let predictions = model::set_up(blocks.iter().flat_map(|block| &block.sets), settings)?;
        let models =
            |block: &Block| block.sets.iter().map(|set| Model::new(set, &predictions[&set.a])).collect();
        let models = blocks.iter().map(models).collect::<Result<_, _>>()?;
        Ok(Self { blocks, models, method: settings.uncertainty_method() })
    }

    /// Takes both cumulants of a bin at the scales of its midpoint, instead of each at its own edge's.
    ///
    /// The bins then no longer add up to the cumulant, but they do not inherit its uncertainty from the peak.
    pub fn with_midpoint_scales(mut self) -> Self {
        self.models.iter_mut().flatten().for_each(|model| model.has_midpoint_scales = true);
        self
    }

    /// The same problem with other measured values, in the order of [`Problem::compare`]: for pseudo-experiments.
    ///
    /// # Errors
    /// Unless there is one finite value for each bin.
    pub fn with_values(mut self, values: &[f64]) -> Result<Self, FitError> {
        let points = Vec::from_iter(self.blocks.iter_mut().flat_map(|block| &mut block.points));
        if points.len() != values.len() || !values.iter().all(|value| value.is_finite()) {
            return Err(FitError::refusal(format!("need {} finite values, one for each bin", points.len())));
        }
        points.into_iter().zip(values).for_each(|(point, &value)| point.value = value);
        Ok(self)
    }

    /// Each group beside the theory and its band, at the αs(m_Z) and Ω₁ of the settings.
    ///
    /// # Errors
    /// If a scale falls to the Landau pole, or with midpoint scales.
    pub fn compare(&self) -> Result<Vec<Comparison>, FitError> {
        let ends = |band: Band<f64>| [band.central, band.lower, band.upper];
        self.compare_with(|model| Ok(model.bands()?.into_iter().map(ends).collect()))
    }

    /// Each group beside the central theory at these parameters, with no band.
    ///
    /// # Errors
    /// If a scale falls to the Landau pole, or Ω₁ is not above the gap.
    pub fn compare_at(&self, parameters: Parameters) -> Result<Vec<Comparison>, FitError> {
        self.compare_with(|model| Ok(model.values(parameters)?.into_iter().map(|value| [value; 3]).collect()))
    }

    fn compare_with(
        &self,
        theory: impl Fn(&Model) -> Result<Vec<[f64; 3]>, FitError> + Sync,
    ) -> Result<Vec<Comparison>, FitError> {
        in_order(self.blocks.par_iter().zip(&self.models).map(|(block, models)| {
            Comparison::new(block, &models.iter().map(&theory).collect::<Result<Vec<_>, _>>()?.concat())
        }))
    }

    /// χ² at these parameters, for a minimiser of one's own.
    ///
    /// # Errors
    /// Those of [`Problem::compare_at`].
    pub fn chi2(&self, parameters: Parameters) -> Result<f64, FitError> {
        Ok(self.compare_at(parameters)?.iter().map(|group| group.chi2).sum())
    }

    /// The exact derivatives of χ² by αs(m_Z) and, if there is a shape function, by Ω₁.
    ///
    /// # Errors
    /// Those of [`Problem::compare_at`].
    pub fn gradient(&self, parameters: Parameters) -> Result<Vec<f64>, FitError> {
        let free = &Unknown::ALL[..if self.all_models().all(Model::has_shape) { 2 } else { 1 }];
        let central = self.for_each_model(|model| *model.prediction.central());
        let slope = self.quadratic(parameters, free, &central)?.slope;
        Ok(slope[..free.len()].iter().map(|half| 2.0 * half).collect())
    }

    /// How many bins have an error, and so enter χ².
    pub fn used_bins(&self) -> usize {
        self.blocks.iter().map(Block::used).sum()
    }

    /// The problem of one of the [`members`](Problem::members), which count from 1. Member 0 is the central one.
    ///
    /// # Errors
    /// If there is no such member.
    pub fn member(&self, number: usize) -> Result<Self, FitError> {
        let mut alone = Self { method: Uncertainty::None, ..self.clone() };
        for model in alone.models.iter_mut().flatten() {
            model.prediction = model.prediction.member(number)?;
        }
        Ok(alone)
    }

    /// Fits with the central profiles.
    ///
    /// # Errors
    /// If nothing is free, the bins do not determine what is, or no minimum is found.
    pub fn fit(&self, search: &Search) -> Result<BestFit, FitError> {
        if search.is_free(Unknown::Omega1) && !self.all_models().all(Model::has_shape) {
            return Err(FitError::refusal("Ω₁ cannot be fitted without a shape function"));
        }
        let central = self.for_each_model(|model| *model.prediction.central());
        self.fit_from(search.starting_point(), search, &central)
    }

    /// The number of members that the settings' uncertainty asks for.
    pub fn members(&self) -> usize {
        self.all_models().next().map_or(0, |model| model.prediction.members().len())
    }

    /// Repeats the `central` fit for every member, on all cores, calling `progress` after each.
    /// A member has the same profile parameters in all data sets.
    ///
    /// # Errors
    /// Past [`Problem::MOST_MEMBER_BINS`]. A member that fails is recorded in the result.
    pub fn refit_members(&self, central: &BestFit, progress: impl Fn() + Sync) -> Result<Spread, FitError> {
        let work = self.members() * self.blocks.iter().map(|block| block.points.len()).sum::<usize>();
        if work > Self::MOST_MEMBER_BINS {
            return Err(Error::out_of_range(
                "bins × members",
                work,
                format!("at most {}", Self::MOST_MEMBER_BINS),
            )
            .into());
        }
        let members = self.for_each_model(|model| model.prediction.members());
        let refit = |n: usize| {
            let of_block = |sets: &Vec<Vec<Variation>>| sets.iter().map(|members| members[n]).collect();
            let variations = Vec::from_iter(members.iter().map(of_block));
            let from = |start| self.fit_from(start, &central.search, &variations);
            // A member's lower scales can put the central result beyond its Landau pole.
            let fit = from(central.parameters).or_else(|_| from(central.search.starting_point()));
            progress();
            fit
        };
        let fits = (0..self.members()).into_par_iter().map(refit).collect();
        Ok(Spread::new(central.parameters, fits, self.method))
    }

    /// Reasons why χ² may not mean what the user expects.
    pub fn warnings(&self) -> Vec<String> {
        self.check().iter().map(Warning::to_string).collect()
    }

    /// The same [`warnings`](Self::warnings), each with its kind.
    pub fn check(&self) -> Vec<Warning> {
        let mut warnings = data_checks::warnings(&self.blocks);
        for (block, models) in self.blocks.iter().zip(&self.models) {
            let far = |(set, model): (usize, &Model)| {
                data_checks::far_from_theory(block, set, &model.central_values().ok()?)
            };
            warnings.extend(models.iter().enumerate().filter_map(far));
        }
        let theory = BTreeSet::from_iter(self.all_models().flat_map(|model| model.prediction.warnings()));
        warnings.extend(theory.into_iter().map(|text| WarningKind::Theory.saying(text)));
        warnings
    }

    /// What is unphysical about the theory in the bins, at these parameters or else at those of the settings.
    /// It leaves out what [`Problem::check`] has.
    ///
    /// # Errors
    /// As [`Problem::compare_at`].
    pub fn check_theory(&self, parameters: Option<Parameters>) -> Result<Vec<Warning>, FitError> {
        let found: Vec<_> = in_order(self.models.par_iter().flatten().map(|model| model.check(parameters)))?;
        let lines = physics::Warning::summary(&found.concat());
        Ok(lines.into_iter().map(|text| WarningKind::Theory.saying(text)).collect())
    }

    /// What the readers assumed, and which numbers of the theory are inputs.
    pub fn notes(&self) -> Vec<String> {
        let theory = BTreeSet::from_iter(self.all_models().flat_map(|model| model.prediction.notes()));
        let scan = (self.method == Uncertainty::Scan).then(|| {
            "a scan has central profile parameters of its own (Table 7), so the central result and its χ² differ \
             from those with the band method or without an uncertainty"
                .to_owned()
        });
        data_checks::notes(&self.blocks).into_iter().chain(theory).chain(scan).collect()
    }

    /// Each truncation in use. There are several if some angularities cannot be matched as far as others.
    pub fn rules(&self) -> Vec<Rules> {
        let mut distinct = Vec::new();
        for rules in self.all_models().map(|model| model.prediction.rules()) {
            if !distinct.contains(&rules) {
                distinct.push(rules);
            }
        }
        distinct
    }

    fn all_models(&self) -> impl Iterator<Item = &Model> {
        self.models.iter().flatten()
    }

    fn for_each_model<T>(&self, value: impl Fn(&Model) -> T) -> Vec<Vec<T>> {
        self.models.iter().map(|models| models.iter().map(&value).collect()).collect()
    }

    fn fit_from(
        &self,
        start: Parameters,
        search: &Search,
        variations: &[Vec<Variation>],
    ) -> Result<BestFit, FitError> {
        let free = search.free();
        let bins = self.used_bins();
        if free.is_empty() {
            return Err(FitError::refusal("both parameters are fixed, so there is nothing to fit"));
        } else if bins < free.len() {
            let valid = format!("at least {}, one for each free parameter", free.len());
            return Err(Error::out_of_range("the number of bins with an error", bins, valid).into());
        }
        let chi2 = |at: Parameters| self.quadratic(at, &free, variations);
        BestFit::new(minimise(chi2, start, search.ranges)?, search, bins - free.len())
    }

    fn quadratic(
        &self,
        at: Parameters,
        free: &[Unknown],
        variations: &[Vec<Variation>],
    ) -> Result<Quadratic, FitError> {
        let blocks = (&self.blocks, &self.models, variations).into_par_iter();
        let terms: Vec<Quadratic> = in_order(
            blocks.map(|(block, models, variations)| linearise(block, models, variations, at, free)),
        )?;
        Ok(terms.into_iter().fold(Quadratic::default(), |sum, term| sum + term))
    }
}

/// One block's χ², with its derivatives in the `free` parameters.
fn linearise(
    block: &Block,
    models: &[Model],
    variations: &[Variation],
    at: Parameters,
    free: &[Unknown],
) -> Result<Quadratic, FitError> {
    let (mut residuals, mut jacobian) = (Vec::new(), [Vec::new(), Vec::new()]);
    for &unknown in free {
        let sets =
            models.par_iter().zip(variations).map(|(model, variation)| model.slopes(variation, at, unknown));
        let bins = in_order::<_, Vec<_>>(sets)?.concat();
        residuals = block.residuals(bins.iter().map(|&[value, _]| value));
        jacobian[unknown as usize] = block.whiten(bins.iter().map(|&[_, slope]| slope));
    }
    let quadratic = Quadratic::new(&residuals, &jacobian);
    if quadratic.is_finite() { Ok(quadratic) } else { Err(block.overflow()) }
}
