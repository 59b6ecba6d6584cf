//! A run of the generator on angularities, which can be saved, resumed and merged.

pub(crate) mod file;
pub(crate) mod settings;
pub(crate) mod shard;
pub(crate) mod shortfall;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use numerics::{Error, Result};
use physics::Angularity;

use crate::observables::Observables;
use crate::observables::angularities::Angularities;
use crate::results::spectrum::Spectrum;
use crate::results::sums::Sums;
use crate::run::file::FileError;
use crate::run::settings::Settings;
use crate::run::shard::ShardState;
use crate::run::shortfall::{ENOUGH_EVENTS, Shortfall};
use crate::sampling::generator::{Generator, ROUND};

/// The events of one or more shards, summed up.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    a: Vec<Angularity>,
    parts: Vec<ShardState>,
    sums: Sums,
}

impl Run {
    /// A run with no events yet.
    pub fn new(settings: Settings) -> Self {
        let Settings { a, range } = settings;
        Self { sums: Sums::new(a.len()), a, parts: vec![ShardState { range, rounds_done: 0 }] }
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
        let (mut run, Settings { a, range }) = (Self::read(path)?, settings);
        let holds = match &mut run.parts[..] {
            _ if run.a != a => format!("a = {}", list(&run.a)),
            [part] => {
                let (done, wanted) = (part.done(), range.rounds());
                if part.range.seed == range.seed && done.start == wanted.start && done.end <= wanted.end {
                    part.range = range;
                    return Ok(run);
                }
                part.range.to_string()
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
        self.advance_until(&|| false)
    }

    /// As [`Run::advance`], but it returns early once `should_pause` says so, for a checkpoint or a signal.
    ///
    /// It asks after every 2²¹ events, which take one core about half a second for a few values of a.
    /// Pausing changes no bit of the finished run.
    ///
    /// # Errors
    /// As [`Run::advance`].
    pub fn advance_until(&mut self, should_pause: &(dyn Fn() -> bool + Sync)) -> Result<()> {
        // A generic function would compile the whole generator again in each crate that calls it.
        if let Some(part) = self.parts.iter_mut().find(|part| !part.left().is_empty()) {
            let generator = Generator::new(Angularities::new(&self.a), part.range.seed)?;
            part.rounds_done += generator.add_rounds(&mut self.sums, part.left(), should_pause)?;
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
        for ShardState { range, .. } in &self.parts {
            let events = asked.entry(range.seed).or_default();
            *events = range.events.next_multiple_of(ROUND).max(*events);
        }
        asked
    }

    /// What the run lacks as a source of r² for predictions. For a good run there is nothing.
    pub fn shortfalls(&self) -> Vec<Shortfall> {
        let (events, asked) = (self.events(), self.events_asked().into_values().fold(0, u64::saturating_add));
        let incomplete = (events < asked).then_some(Shortfall::Incomplete { events, asked });
        let too_few = (events < ENOUGH_EVENTS).then_some(Shortfall::TooFewEvents { events });
        incomplete.into_iter().chain(too_few).collect()
    }

    /// Whether every event of `other` is in this run too, for the same values of a.
    pub fn contains(&self, other: &Self) -> bool {
        let is_covered = |part: &ShardState| {
            let (own, wanted) =
                (self.parts.iter().filter(|own| own.range.seed == part.range.seed), part.done());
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
            rounds => Ok(self.sums.spectrum(index, Angularities::new(&self.a).endpoints()[index], rounds)),
        }
    }

    /// Reads a run file.
    ///
    /// # Errors
    /// If it cannot be read, is damaged, or has another version.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        file::read(path).map(|(a, parts, sums)| Self { a, parts, sums })
    }

    /// Writes a run file. Whatever happens, `path` holds either its old contents or all the new ones.
    ///
    /// A symbolic link stays, and its target is written. A read-only file is refused.
    ///
    /// # Errors
    /// If it cannot be written.
    pub fn write(&self, path: &Path) -> Result<(), FileError> {
        file::write(path, &self.a, &self.parts, &self.sums)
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
                if let Some(twin) = sum.parts.iter().position(|earlier| earlier.range.overlaps(&part.range)) {
                    let source = sources[twin].display();
                    return Err(FileError::new(path, format!("repeats events of {source} ({})", part.range)));
                }
            }
            sources.extend(run.parts.iter().map(|_| path.as_path()));
            sum.parts.extend(run.parts);
            sum.sums.add(&run.sums);
        }
        Ok(sum)
    }
}

fn list(a: &[Angularity]) -> String {
    a.iter().map(Angularity::to_string).collect::<Vec<_>>().join(",")
}
