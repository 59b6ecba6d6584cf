//! A fit's configuration file, and the data that it names.

use std::path::{Path, PathBuf};

use analysis::fit::{DataSet, Group, Problem, Search};
use anyhow::{Context, Result, ensure};
use physics::Settings;
use toml::de::{DeTable, DeValue};

use super::keys::{self, DataKeys, FitKeys};
use crate::commands::compare::data_set::MatrixFile;
use crate::configuration;

const VERSION: &str = "1";
const MOST_DATA_SETS: usize = 1000;
/// Keys that say where the covariance comes from. A data set that has its own is not given a rival.
const RIVALS: [[&str; 2]; 2] = [["matrix", "covariance"], ["matrix", "stat_matrix"]];

pub(super) struct Configuration {
    pub(super) settings: Settings,
    pub(super) search: Search,
    pub(super) problem: Problem,
    /// Every file that was read.
    pub(super) inputs: Vec<PathBuf>,
}

impl Configuration {
    pub(super) fn read(path: &Path) -> Result<Self> {
        let text = analysis::read_text(path, configuration::LARGEST_FILE)?;
        Self::parse(&text, path).with_context(|| format!("in {}", path.display()))
    }

    fn parse(text: &str, path: &Path) -> Result<Self> {
        let mut table = configuration::versioned_table(text, VERSION)?;
        let entries = table.remove("data");
        // A data set's keys, given at the top, stand for all data sets.
        let data_keys = Vec::from_iter(keys::names::<DataKeys>().into_iter().filter(|key| key != "name"));
        let (defaults, own): (DeTable, DeTable) =
            table.into_iter().partition(|(key, _)| data_keys.contains(&key.get_ref().replace('-', "_")));
        let also_known = Vec::from_iter(["version".into(), "data".into()].into_iter().chain(data_keys));
        let (keys, _) = keys::parse::<FitKeys>(&own, &also_known)?;
        let settings = keys.options.settings()?;
        let search = keys.search(&settings)?;

        let entries = entries.as_ref().and_then(|entries| entries.get_ref().as_array());
        let entries = entries.context("need at least one [[data]] table, with `file`, `a` and `q`")?;
        ensure!(
            entries.len() <= MOST_DATA_SETS,
            "there are {} data sets: at most {MOST_DATA_SETS} are allowed",
            entries.len()
        );
        let mut data = Data {
            folder: path.parent().unwrap_or(Path::new("")),
            groups: Vec::new(),
            inputs: vec![path.to_owned()],
        };
        for entry in entries {
            let line = || 1 + text[..entry.span().start].matches('\n').count();
            data.add(entry.get_ref(), &defaults)
                .with_context(|| format!("the data set on line {}", line()))?;
        }
        let inputs = data.inputs.clone();
        let problem = Problem::new(data.groups()?, &settings)?;
        let problem = if keys.midpoint_scales { problem.with_midpoint_scales() } else { problem };
        Ok(Self { problem, settings, search, inputs })
    }
}

/// The data sets read so far. Those that name one matrix share it.
struct Data<'a> {
    folder: &'a Path,
    groups: Vec<(Option<MatrixFile>, Vec<DataSet>)>,
    inputs: Vec<PathBuf>,
}

impl Data<'_> {
    fn add(&mut self, entry: &DeValue, defaults: &DeTable) -> Result<()> {
        let own = entry.as_table().context("need a table, with `file`, `a` and `q`")?;
        let has = |key: &str| own.keys().any(|own| own.get_ref().replace('-', "_") == key);
        let is_overruled = |key: &str| {
            has(key) || RIVALS.iter().any(|pair| pair.contains(&key) && pair.iter().any(|rival| has(rival)))
        };
        let inherited = defaults.iter().filter(|(key, _)| !is_overruled(&key.get_ref().replace('-', "_")));
        let table = own.iter().chain(inherited).map(|(key, value)| (key.clone(), value.clone())).collect();
        let (DataKeys { file, name, q, flags }, matches) = keys::parse(&table, &[])?;

        let name = name.unwrap_or_else(|| {
            let table =
                matches.get_one::<String>("table").map(|table| format!(" {table}")).unwrap_or_default();
            format!("{}{table}", file.file_name().unwrap_or_default().to_string_lossy())
        });
        let file = self.folder.join(file);
        let set = flags.read(&file, &name, &q)?;
        let mut matrix = flags.matrix(self.folder);
        if let Some(MatrixFile { path, .. }) = &mut matrix {
            *path = path.canonicalize().with_context(|| format!("cannot read {}", path.display()))?;
            self.inputs.push(path.clone());
        }
        self.inputs.push(file);
        match self.groups.iter_mut().find(|(other, _)| matrix.is_some() && *other == matrix) {
            Some((_, sets)) => sets.push(set),
            None => self.groups.push((matrix, vec![set])),
        }
        Ok(())
    }

    fn groups(self) -> Result<Vec<Group>> {
        let group = |(matrix, mut sets): (Option<MatrixFile>, Vec<DataSet>)| match matrix {
            Some(matrix) => matrix.join(sets),
            None => Ok(sets.remove(0).into()),
        };
        self.groups.into_iter().map(group).collect()
    }
}
