//! The keys of a fit's configuration. Each is an option of the same name, as for `predict --config`.

use std::path::PathBuf;

use analysis::fit::{Search, Unknown};
use anyhow::{Result, anyhow, bail, ensure};
use clap::error::{ContextKind, ErrorKind};
use clap::{ArgMatches, Args, Command, ValueEnum};
use numerics::Exact;
use physics::Settings;
use toml::de::DeTable;

use crate::commands::compare::data_set::DataSetFlags;
use crate::configuration::{as_arguments, cause};
use crate::list::List;
use crate::prediction_options::PredictionOptions;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
#[value(rename_all = "snake_case")]
enum Free {
    #[value(alias = "alpha-s")]
    AlphaS,
    Omega1,
}

/// The keys above the first `[[data]]`.
#[derive(Args)]
pub(super) struct FitKeys {
    #[arg(long, value_delimiter = ',')]
    fit: Option<Vec<Free>>,
    #[arg(long)]
    alpha_s_range: Option<List>,
    #[arg(long)]
    omega1_range: Option<List>,
    #[arg(long)]
    pub(super) midpoint_scales: bool,
    #[command(flatten)]
    pub(super) options: PredictionOptions,
}

/// The keys of one `[[data]]`.
#[derive(Args)]
pub(super) struct DataKeys {
    #[arg(long)]
    pub(super) file: PathBuf,
    #[arg(long)]
    pub(super) name: Option<String>,
    #[arg(long)]
    pub(super) q: Exact,
    #[command(flatten)]
    pub(super) flags: DataSetFlags,
}

fn command<T: Args>() -> Command {
    T::augment_args(Command::new("fit")).no_binary_name(true).disable_help_flag(true)
}

pub(super) fn names<T: Args>() -> Vec<String> {
    command::<T>().get_arguments().filter_map(|option| Some(option.get_long()?.replace('-', "_"))).collect()
}

/// Reads `table`. The keys that are `also_known` have been taken out of it, and are only for messages.
pub(super) fn parse<T: Args>(table: &DeTable, also_known: &[String]) -> Result<(T, ArgMatches)> {
    // Bins are differences of the cumulant, which leaves nothing for `naive` to mean.
    let known = Vec::from_iter(also_known.iter().cloned().chain(names::<T>()).filter(|key| key != "naive"));
    if let Some(key) = table.keys().find(|key| !known.contains(&key.get_ref().replace('-', "_"))) {
        bail!("unknown key {:?}: need one of {}", key.get_ref(), known.join(", "));
    }
    let arguments = as_arguments(table, &command::<T>(), |_| false)?;
    let matches = command::<T>().try_get_matches_from(arguments).map_err(refusal)?;
    Ok((T::from_arg_matches(&matches)?, matches))
}

/// Speaks of keys, where the parser speaks of flags.
fn refusal(error: clap::Error) -> anyhow::Error {
    let keys = |kind| {
        let flags = error.get(kind).map(ToString::to_string).unwrap_or_default();
        let key = |flag: &str| Some(format!("`{}`", flag.strip_prefix("--")?.replace('-', "_")));
        Vec::from_iter(flags.split(' ').filter_map(key)).join(" and ")
    };
    match (error.kind(), keys(ContextKind::InvalidArg), std::error::Error::source(&error)) {
        (ErrorKind::MissingRequiredArgument, missing, _) => anyhow!("need {missing}"),
        (ErrorKind::ArgumentConflict, key, _) => {
            anyhow!("{key} cannot go with {}", keys(ContextKind::PriorArg))
        }
        (_, key, Some(source)) => anyhow!("key {key}: {source}"),
        _ => anyhow!(cause(&error)),
    }
}

impl FitKeys {
    /// `alpha_s` and `omega1` are where a free parameter starts, and where a fixed one stays.
    pub(super) fn search(&self, settings: &Settings) -> Result<Search> {
        let above_the_gap = Search::omega1_range_above(settings.initial_gap().to_f64());
        let mut search = Search::new().range(Unknown::Omega1, above_the_gap)?;
        let parameters = [
            (Free::AlphaS, Unknown::AlphaS, Some(settings.coupling_at_mz()), &self.alpha_s_range),
            (Free::Omega1, Unknown::Omega1, settings.shape_moment(), &self.omega1_range),
        ];
        for (key, unknown, value, range) in parameters {
            let is_free = self.fit.as_ref().map_or(value.is_some(), |free| free.contains(&key));
            let value = value.map_or(0.0, Exact::to_f64);
            search = if is_free { search.start(unknown, value)? } else { search.fix(unknown, value)? };
            if let Some(List(ends)) = range {
                ensure!(is_free, "{unknown} has a range, but is not fitted");
                let [low, high] = &ends[..] else {
                    bail!("the range of {unknown} needs two numbers: [low, high]")
                };
                search = search.range(unknown, [low.to_f64(), high.to_f64()])?;
            }
        }
        Ok(search)
    }
}
