//! The measurements that `figures --data` overlays.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use analysis::data::{self, Bin, ReadOptions};
use anyhow::{Context, Result, ensure};
use physics::Angularity;

use crate::job::Job;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Energy {
    Z,
    Lep2,
}

#[derive(Default)]
pub(super) struct Measurements {
    bins: BTreeMap<(Energy, Angularity), Vec<Bin>>,
    pub(super) files: Vec<PathBuf>,
    /// Ready for a plot.
    pub(super) credit: String,
}

impl Measurements {
    /// Reads every `a=<value>.<ending>` in the folder, or in its subfolder `l3-angularities` if there is one.
    pub(super) fn read(folder: &Path, credit: &str, job: &Job) -> Result<Self> {
        let folder =
            Some(folder.join("l3-angularities")).filter(|inner| inner.is_dir()).unwrap_or(folder.into());
        let mut measurements = Self { credit: plots::literal(credit), ..Self::default() };
        measurements.add(&folder, Energy::Z, job)?;
        if folder.join("197").is_dir() {
            measurements.add(&folder.join("197"), Energy::Lep2, job)?;
        }
        ensure!(!measurements.bins.is_empty(), "{} has no file named like a=-0.5.txt", folder.display());
        Ok(measurements)
    }

    fn add(&mut self, folder: &Path, energy: Energy, job: &Job) -> Result<()> {
        let entries = folder.read_dir().with_context(|| format!("cannot read {}", folder.display()))?;
        // Sorted, so that the notes come in one order on every system.
        for path in entries.map(|entry| Ok(entry?.path())).collect::<Result<BTreeSet<_>>>()? {
            let Some(a) = path.file_stem().and_then(|stem| stem.to_str()?.strip_prefix("a=")) else {
                continue;
            };
            let a: Angularity = a.parse().with_context(|| format!("the name of {}", path.display()))?;
            let measurement = data::read(&path, &ReadOptions::default())?;
            measurement.notes.iter().for_each(|note| job.note(format!("{}: {note}", path.display())));
            let is_new = self.bins.insert((energy, a.clone()), measurement.bins).is_none();
            ensure!(is_new, "{} has more than one file for a = {a}", folder.display());
            self.files.push(path);
        }
        Ok(())
    }

    pub(super) fn bins(&self, energy: Energy, a: &Angularity) -> Option<&[Bin]> {
        self.bins.get(&(energy, a.clone())).map(Vec::as_slice)
    }
}
