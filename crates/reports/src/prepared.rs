//! A prediction or a fit problem that is set up once from options, for a front end that calls it in a loop.

use anyhow::Result;
use physics::query::{Spectrum, Variable};
use physics::{Angularity, Prediction, Warning};

use crate::command::Command;
pub use crate::commands::FitProblem;
use crate::commands::{fit, predict};
use crate::job::{Job, Monitor};
use crate::options::{Definition, Group, Options, group, positional};
use crate::prediction_options::PredictionOptions;

crate::choices!(Spectrum {
    "cumulant" => Spectrum::Cumulant,
    "distribution" => Spectrum::Distribution,
    "bins" => Spectrum::Bins,
});

crate::choices!(Variable {
    "alpha_s" => Variable::AlphaS,
    "omega1" => Variable::Omega1,
});

/// What has been set up, with the remarks on it.
#[non_exhaustive]
pub struct Prepared<T> {
    /// The prediction, or the fit problem.
    pub subject: T,
    /// Options that give it again, without the configuration file.
    pub options: Options,
    /// Where the numbers come from.
    pub notes: Vec<String>,
    /// Reasons to distrust them.
    pub warnings: Vec<String>,
}

crate::options! {
    struct Arguments {
        /// The angularity; thrust is 0
        a: Angularity = positional("A");
        options: PredictionOptions = group();
    }
}

/// The options of [`prediction`].
pub fn prediction_definitions() -> Vec<Definition> {
    let config = predict().definitions().iter().find(|one| one.name == "config").cloned();
    Arguments::definitions().into_iter().chain(config).collect()
}

/// The prediction that `predict` makes for one a.
///
/// # Errors
/// For bad input, with the value and the valid range.
pub fn prediction(options: &Options, monitor: &dyn Monitor) -> Result<Prepared<Prediction>> {
    prepare(&predict(), &prediction_definitions(), options, monitor, |options, job| {
        let Arguments { a, options } = Arguments::read(options)?;
        let settings = options.settings_for(job)?;
        let prediction = Prediction::<f64>::new(&a, &settings)?;
        Warning::summary(&prediction.check()).into_iter().for_each(|warning| job.warn(warning));
        prediction.notes().into_iter().for_each(|note| job.note(note));
        Ok(prediction)
    })
}

/// The problem that `fit` solves. Its options are [`FitProblem::definitions`].
///
/// # Errors
/// For bad input, with the value and the valid range.
pub fn fit_problem(options: &Options, monitor: &dyn Monitor) -> Result<Prepared<FitProblem>> {
    prepare(&fit(), &FitProblem::definitions(), options, monitor, |options, job| {
        let fit = FitProblem::read(options, job)?;
        // The theory may exist at other parameters, even if it does not at those of the settings.
        let warnings = fit.problem().check_theory(None).unwrap_or_default();
        warnings.iter().for_each(|warning| job.warn(warning.to_string()));
        Ok(fit)
    })
}

/// The configuration file may have any key of the `command`. Those outside the `definitions` are passed over.
fn prepare<T>(
    command: &Command,
    definitions: &[Definition],
    given: &Options,
    monitor: &dyn Monitor,
    set_up: fn(&Options, &Job) -> Result<T>,
) -> Result<Prepared<T>> {
    let request = command.request(&given.known_to(definitions)?)?;
    let mut options = request.options().only(|name| definitions.iter().any(|one| one.name == name));
    let job = Job::new(monitor, &options);
    let subject = set_up(&options, &job);
    let (subject, remarks) = job.hand_over(subject)?;
    options.remove("config");
    let notes = [remarks.notes(), &options.idle(definitions)].concat();
    Ok(Prepared { subject, options, notes, warnings: remarks.warnings().to_vec() })
}
