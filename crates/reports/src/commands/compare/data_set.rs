//! The options that describe one data set: flags of `compare`, and keys of a fit's `[[data]]`.

use analysis::data::DataFiles;
use analysis::fit::{DataSet, Group, Matrix, Systematics, Window};
use anyhow::Result;
use numerics::Exact;
use physics::Angularity;

use crate::commands::data::ReadFlags;
use crate::options::{Input, Options, group, named};

crate::options! {
    pub(in crate::commands) struct DataSetFlags {
        /// The angularity that was measured; thrust is 0
        pub(in crate::commands) a: Angularity = named("A");
        /// Keep the bins that lie wholly in this range of τ: 0.1,0.3 or 6/Q,0.33
        window: Option<Window> = named("LOW,HIGH").otherwise("all bins");
        /// How systematic errors are correlated: minimal-overlap or uncorrelated
        covariance: Option<Systematics> = named("MODEL").default("minimal-overlap");
        /// A covariance matrix, or a correlation table of HEPData, that replaces all errors of the file
        matrix: Option<Input> = named("FILE").data().conflicts(&["covariance", "stat_matrix"]);
        /// The same for its statistical errors
        stat_matrix: Option<Input> = named("FILE").data();
        /// The matrix, if its file has several: its number, its name, or words from its name
        matrix_table: Option<String> = named("NAME").acts_if(has_matrix, "without a matrix");
        pub(in crate::commands) reading: ReadFlags = group();
    }
}

fn has_matrix(options: &Options) -> bool {
    options.get("matrix").or(options.get("stat_matrix")).is_some()
}

/// A user's matrix, not yet read.
#[derive(Clone, Debug, PartialEq)]
pub(in crate::commands) struct MatrixFile {
    pub(in crate::commands) input: Input,
    table: Option<String>,
    is_total: bool,
}

impl DataSetFlags {
    pub(in crate::commands) fn read(
        &self,
        files: &mut DataFiles,
        file: &Input,
        name: &str,
        q: &Exact,
    ) -> Result<DataSet> {
        let measurement = file.measurement(files, &self.reading.options())?;
        let set = DataSet::new(name, self.a.clone(), q, measurement)?.systematics(self.systematics());
        Ok(match self.window {
            Some(window) => set.window(window)?,
            None => set,
        })
    }

    /// The matrix, if there is one.
    pub(in crate::commands) fn matrix(&self) -> Option<MatrixFile> {
        let input = self.matrix.as_ref().or(self.stat_matrix.as_ref())?;
        Some(MatrixFile {
            input: input.clone(),
            table: self.matrix_table.clone(),
            is_total: self.matrix.is_some(),
        })
    }

    /// Where the covariance comes from, in words.
    pub(super) fn errors(&self) -> String {
        match (&self.matrix, &self.stat_matrix) {
            (Some(_), _) => "the given matrix".into(),
            (_, Some(_)) => format!("the given statistical matrix and {} systematics", self.systematics()),
            _ => format!("{} systematics", self.systematics()),
        }
    }

    fn systematics(&self) -> Systematics {
        self.covariance.unwrap_or_default()
    }
}

impl MatrixFile {
    /// One group. Rows in memory have no path that says which sets share them, so each set that they fit gets its own.
    pub(in crate::commands) fn join(&self, sets: Vec<DataSet>) -> Result<Vec<Group>> {
        let covariance = self.input.covariance(self.table.as_deref())?;
        let fits_each =
            matches!(self.input, Input::Rows(_)) && sets.iter().all(|set| set.rows() == covariance.size());
        let matrix = if self.is_total { Matrix::Total(covariance) } else { Matrix::Statistical(covariance) };
        Ok(match fits_each {
            true => sets.into_iter().map(|set| Group::with_matrix([set], matrix.clone())).collect(),
            false => vec![Group::with_matrix(sets, matrix)],
        })
    }
}
