//! The data and the theory of a fit, before any search.

use std::path::PathBuf;

use analysis::fit::{Parameters, Problem, Unknown};
use anyhow::{Context, Result, ensure};
use numerics::Exact;
use physics::Settings;

use super::data_sets::{self, DataKeys};
use super::report::pulls;
use crate::commands::compare::pass_on_remarks;
use crate::job::Job;
use crate::options::{Definition, Group, Options, group, positional, switch, tables};
use crate::prediction_options::PredictionOptions;
use crate::table::Table;

crate::options! {
    struct Arguments {
        /// A TOML file that lists the data sets and the settings; options given here win
        config: Option<PathBuf> = positional("CONFIG").input();
        /// The data sets
        data: Vec<Options> = tables(DataKeys::definitions());
        /// Set the scales of both edges of a bin at its middle
        midpoint_scales: bool = switch();
        options: PredictionOptions = group();
    }
}

/// A [`Problem`], with the settings that it was made from.
#[derive(Clone)]
pub struct FitProblem {
    pub(super) problem: Problem,
    pub(super) settings: Settings,
}

impl FitProblem {
    /// The options of `fit` that describe the data and the theory.
    pub fn definitions() -> Vec<Definition> {
        let mut definitions = Arguments::definitions();
        // Each data set has its own Q. Bins are differences of the cumulant, which leaves nothing for `naive` to mean.
        definitions.retain(|definition| !["q", "naive"].contains(&definition.name));
        definitions.extend(data_sets::shared_definitions());
        definitions
    }

    pub(crate) fn read(options: &Options, job: &Job) -> Result<Self> {
        let shared = data_sets::shared_definitions();
        let is_shared = |name: &str| shared.iter().any(|definition| definition.name == name);
        let arguments = Arguments::read(&options.only(|name| !is_shared(name)))?;
        let settings = arguments.options.settings_for(job)?;
        let groups = match (data_sets::read(&arguments.data, &options.only(is_shared)), &arguments.config) {
            (groups, Some(path)) => groups.with_context(|| format!("in {}", path.display()))?,
            (groups, None) => groups?,
        };
        let problem = Problem::new(groups, &settings)?;
        let problem = if arguments.midpoint_scales { problem.with_midpoint_scales() } else { problem };
        pass_on_remarks(&problem, job);
        Ok(Self { problem, settings })
    }

    /// The data sets with their theory.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// The same for one [member](Problem::member) of the theory uncertainty.
    ///
    /// # Errors
    /// If there is no such member.
    pub fn member(&self, number: usize) -> Result<Self> {
        Ok(Self { problem: self.problem.member(number)?, settings: self.settings.clone() })
    }

    /// These parameters, with those of the settings for any that is left out.
    ///
    /// # Errors
    /// For a value that is out of range, or an Ω₁ without a shape function.
    pub fn parameters(&self, alpha_s: Option<f64>, omega1: Option<f64>) -> Result<Parameters> {
        let own_omega1 = self.settings.shape_moment().map(Exact::to_f64);
        ensure!(omega1.is_none() || own_omega1.is_some(), "this theory has no shape function, and so no Ω₁");
        let alpha_s = alpha_s.unwrap_or_else(|| self.settings.coupling_at_mz().to_f64());
        let omega1 = omega1.or(own_omega1).unwrap_or_default();
        Ok(Parameters::new(Unknown::AlphaS.checked(alpha_s)?, Unknown::Omega1.checked(omega1)?))
    }

    /// Every bin with its theory and its pull.
    ///
    /// # Errors
    /// Those of [`Problem::compare_at`].
    pub fn pulls(&self, parameters: Parameters) -> Result<Table> {
        Ok(pulls(&self.problem.compare_at(parameters)?))
    }
}
