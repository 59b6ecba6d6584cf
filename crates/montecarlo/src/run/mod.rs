//! A run of the generator on angularities, which can be saved, resumed and merged.

pub(crate) mod file;
pub(crate) mod settings;

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use numerics::{Error, Result};
use physics::Angularity;
use serde::{Deserialize, Serialize};

use crate::observables::{Angularities, Observables};
use crate::results::spectrum::Spectrum;
use crate::run::file::FileError;
use crate::run::settings::{Plan, Settings};
use crate::sampling::generator::{Generator, ROUND, STEP, Tally};

/// The events of one or more shards, summed up.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub(crate) a: Vec<Angularity>,
    pub(crate) parts: Vec<Part>,
    pub(crate) tally: Tally,
}

/// A shard, and how far it has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Part {
    #[serde(flatten)]
    pub(crate) plan: Plan,
    pub(crate) rounds_done: u64,
}

impl Part {
    pub(crate) fn done(&self) -> Range<u64> {
        let start = self.plan.rounds().start;
        start..start.saturating_add(self.rounds_done)
    }

    fn left(&self) -> Range<u64> {
        self.done().end..self.plan.rounds().end
    }
}

impl Run {
    /// A run with no events yet.
    pub fn new(settings: Settings) -> Self {
        let Settings { a, plan } = settings;
        Self { tally: Tally::new(a.len()), a, parts: vec![Part { plan, rounds_done: 0 }] }
    }

    /// Generates all the events.
    ///
    /// # Errors
    /// As [`Run::advance`].
    pub fn generate(settings: Settings) -> Result<Self> {
        let mut run = Self::new(settings);
        while run.events_left() > 0 {
            run.advance()?;
        }
        Ok(run)
    }

    /// Takes up the run saved at `path`, or starts afresh if there is no such file.
    ///
    /// The settings may ask for more events than before, as long as the saved ones are the first of them.
    ///
    /// # Errors
    /// If the file is damaged, or holds other events.
    pub fn resume(settings: Settings, path: &Path) -> Result<Self, FileError> {
        if !path.exists() {
            return Ok(Self::new(settings));
        }
        let (mut run, Settings { a, plan }) = (Self::read(path)?, settings);
        let holds = match &mut run.parts[..] {
            _ if run.a != a => format!("a = {}", list(&run.a)),
            [part] => {
                let (done, wanted) = (part.done(), plan.rounds());
                if part.plan.seed == plan.seed && done.start == wanted.start && done.end <= wanted.end {
                    part.plan = plan;
                    return Ok(run);
                }
                part.plan.to_string()
            }
            parts => format!("{} merged shards", parts.len()),
        };
        Err(FileError::new(path, format!("holds another run ({holds}), so it is left alone")))
    }

    /// Generates the next few million events.
    ///
    /// # Errors
    /// If a weight is not finite, which would be a bug. The run is then as it was.
    pub fn advance(&mut self) -> Result<()> {
        if let Some(part) = self.parts.iter_mut().find(|part| !part.left().is_empty()) {
            let Range { start, end } = part.left();
            let end = end.min(start + STEP);
            Generator::new(Angularities::new(&self.a), part.plan.seed)?
                .add_rounds(&mut self.tally, start..end)?;
            part.rounds_done += end - start;
        }
        Ok(())
    }

    /// The values of a, ascending.
    pub fn angularities(&self) -> &[Angularity] {
        &self.a
    }

    /// The events so far.
    pub fn events(&self) -> u64 {
        self.parts.iter().map(|part| part.rounds_done * ROUND).sum()
    }

    /// The events that [`Run::advance`] has still to generate.
    pub fn events_left(&self) -> u64 {
        self.parts.iter().map(|part| (part.left().end - part.left().start) * ROUND).sum()
    }

    /// For each seed, the events asked of all its shards together, including any that are not here.
    pub fn events_asked(&self) -> BTreeMap<u64, u64> {
        let mut asked = BTreeMap::new();
        for Part { plan, .. } in &self.parts {
            let events = asked.entry(plan.seed).or_default();
            *events = plan.events.next_multiple_of(ROUND).max(*events);
        }
        asked
    }

    /// Whether every event of `other` is in this run too, for the same values of a.
    pub fn contains(&self, other: &Self) -> bool {
        let is_covered = |part: &Part| {
            let (own, wanted) =
                (self.parts.iter().filter(|own| own.plan.seed == part.plan.seed), part.done());
            let shared = own
                .map(|own| own.done().end.min(wanted.end).saturating_sub(own.done().start.max(wanted.start)));
            shared.sum::<u64>() == part.rounds_done
        };
        self.a == other.a && other.parts.iter().all(is_covered)
    }

    /// The distribution of τ_a.
    ///
    /// # Errors
    /// If the run does not hold this a, or has no events.
    pub fn spectrum(&self, a: &Angularity) -> Result<Spectrum> {
        let Ok(index) = self.a.binary_search(a) else {
            return Err(Error::out_of_range("a", a, format!("one of the run's values, {}", list(&self.a))));
        };
        match self.events() / ROUND {
            0 => Err(Error::Unavailable("the run has no events yet".into())),
            rounds => Ok(self.tally.spectrum(index, Angularities::new(&self.a).endpoints()[index], rounds)),
        }
    }

    /// Reads a run file.
    ///
    /// # Errors
    /// If it cannot be read, is damaged, or has another version.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        file::read(path)
    }

    /// Writes a run file. Whatever happens, `path` holds either its old contents or all the new ones.
    ///
    /// # Errors
    /// If it cannot be written.
    pub fn write(&self, path: &Path) -> Result<(), FileError> {
        file::write(self, path)
    }

    /// Adds up run files, reading one at a time. They may be shards of one seed, or have different seeds.
    ///
    /// # Errors
    /// If a file is damaged, has other values of a than the first, or repeats events of an earlier one.
    pub fn merge(first: &Path, others: &[PathBuf]) -> Result<Self, FileError> {
        let mut sum = Self::read(first)?;
        let mut sources = vec![first; sum.parts.len()];
        for path in others {
            let run = Self::read(path)?;
            if run.a != sum.a {
                let (own, other) = (list(&run.a), list(&sum.a));
                return Err(FileError::new(
                    path,
                    format!("has a = {own}, but {} has a = {other}", first.display()),
                ));
            }
            for part in &run.parts {
                if let Some(twin) = sum.parts.iter().position(|earlier| overlap(&earlier.plan, &part.plan)) {
                    let source = sources[twin].display();
                    return Err(FileError::new(path, format!("repeats events of {source} ({})", part.plan)));
                }
            }
            sources.extend(run.parts.iter().map(|_| path.as_path()));
            sum.parts.extend(run.parts);
            sum.tally.add(&run.tally);
        }
        Ok(sum)
    }
}

fn overlap(first: &Plan, second: &Plan) -> bool {
    let (x, y) = (first.rounds(), second.rounds());
    first.seed == second.seed && x.start < y.end && y.start < x.end
}

fn list(a: &[Angularity]) -> String {
    a.iter().map(Angularity::to_string).collect::<Vec<_>>().join(",")
}
