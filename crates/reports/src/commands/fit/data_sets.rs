//! The data sets of a fit.

use analysis::data::DataFiles;
use analysis::fit::{DataSet, Group};
use anyhow::{Context, Result, ensure};
use numerics::Exact;

use crate::commands::compare::data_set::{DataSetFlags, MatrixFile};
use crate::options::{Definition, Group as _, Input, Options, group, named};

const MOST_DATA_SETS: usize = 1000;

crate::options! {
    /// The keys of one `[[data]]`.
    pub(super) struct DataKeys {
        /// The file of measurements
        file: Input = named("FILE").data();
        /// What to call the data set
        name: Option<String> = named("NAME").otherwise("the file's name");
        /// Centre-of-mass energy
        q: Exact = named("GEV");
        flags: DataSetFlags = group();
    }
}

/// The options of a data set that may also be given once, for all of them.
pub(super) fn shared_definitions() -> Vec<Definition> {
    let shared = DataKeys::definitions().into_iter().filter(|definition| definition.name != "name");
    let heading = Some("For every data set that does not say otherwise");
    shared.map(|definition| Definition { is_required: false, heading, ..definition }).collect()
}

/// Reads the data. Sets that name one matrix share it, and so form one group.
pub(super) fn read(entries: &[Options], shared: &Options) -> Result<Vec<Group>> {
    ensure!(
        !entries.is_empty(),
        "need a configuration with at least one [[data]] table, with `file`, `a` and `q`"
    );
    let count = entries.len();
    ensure!(count <= MOST_DATA_SETS, "there are {count} data sets: at most {MOST_DATA_SETS} are allowed");
    let definitions = DataKeys::definitions();
    let mut groups: Vec<(Option<MatrixFile>, Vec<DataSet>)> = Vec::new();
    let mut files = DataFiles::default();
    for (number, entry) in (1..).zip(entries) {
        let mut read = || {
            let options = entry.known_to(&definitions)?.or(shared, &definitions);
            options.check(&definitions)?;
            DataKeys::read(&options)?.data_set(number, &mut files)
        };
        let place = || {
            entry.line().map_or(format!("data set {number}"), |line| format!("the data set on line {line}"))
        };
        let (matrix, set) = read().with_context(place)?;
        match groups.iter_mut().find(|(other, _)| matrix.is_some() && *other == matrix) {
            Some((_, sets)) => sets.push(set),
            None => groups.push((matrix, vec![set])),
        }
    }
    let group = |(matrix, mut sets): (Option<MatrixFile>, Vec<DataSet>)| match matrix {
        Some(matrix) => matrix.join(sets),
        None => Ok(vec![sets.remove(0).into()]),
    };
    Ok(groups.into_iter().map(group).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

impl DataKeys {
    fn data_set(self, number: usize, files: &mut DataFiles) -> Result<(Option<MatrixFile>, DataSet)> {
        let Self { file, name, q, flags } = self;
        let name = name.unwrap_or_else(|| {
            let table = flags.reading.table.as_ref().map(|table| format!(" {table}")).unwrap_or_default();
            format!("{}{table}", file.file_name().unwrap_or(format!("data set {number}")))
        });
        let set = flags.read(files, &file, &name, &q)?;
        let mut matrix = flags.matrix();
        if let Some(MatrixFile { input: Input::File(path), .. }) = &mut matrix {
            *path = path.canonicalize().with_context(|| format!("cannot read {}", path.display()))?;
        }
        Ok((matrix, set))
    }
}
