//! The files that the figures go to.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use plots::Format;

use crate::drawing::PlotFile;
use crate::options::{FromValue, Options};

/// The files of one figure.
pub(super) struct Outputs {
    pub(super) plots: Vec<PlotFile>,
    pub(super) csv: PathBuf,
}

impl Outputs {
    /// `name` is kept as it is for the format that it has, and gets the extension of each other one.
    fn named(name: &Path, own: Option<Format>, others: &[Format]) -> Self {
        let formats =
            Format::ALL.into_iter().filter(|&format| own == Some(format) || others.contains(&format));
        let plot = |format: Format| PlotFile {
            path: if own == Some(format) { name.to_owned() } else { name.with_extension(format.extension()) },
            format,
        };
        Self { plots: formats.map(plot).collect(), csv: name.with_extension("csv") }
    }

    pub(super) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.plots.iter().map(|plot| plot.path.as_path()).chain([self.csv.as_path()])
    }
}

/// The files of the figures with these numbers. `out` is a folder, which is created, or the one figure's file.
pub(super) fn prepare(out: &Path, formats: &[Format], numbers: &[usize]) -> Result<Vec<Outputs>> {
    let may_be_a_file = numbers.len() == 1 && out.extension().is_some() && !out.is_dir();
    if let Some(own) = Format::of(out).ok().filter(|_| may_be_a_file) {
        return Ok(vec![Outputs::named(out, Some(own), formats)]);
    }
    fs::create_dir_all(out).with_context(|| format!("cannot create {}", out.display()))?;
    let formats = if formats.is_empty() { &[Format::Svg] } else { formats };
    Ok(numbers
        .iter()
        .map(|number| Outputs::named(&out.join(format!("fig{number:02}")), None, formats))
        .collect())
}

/// The options name only the folders of the figures and of the `data`, so their files are checked here.
pub(super) fn check(outputs: &[Outputs], data: &[PathBuf], options: &Options) -> Result<()> {
    let path = |name| options.get(name).map(PathBuf::from_value).transpose();
    let (record, named_inputs) = (path("record")?, [path("run")?, path("config")?]);
    let inputs = named_inputs.iter().flatten().chain(data).map(PathBuf::as_path);
    let outputs = outputs.iter().flat_map(Outputs::paths).chain(record.as_deref());
    Ok(files::check_outputs(&Vec::from_iter(outputs), &Vec::from_iter(inputs))?)
}
