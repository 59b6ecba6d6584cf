//! What passes between a running command and its front end: progress, remarks, and the wish to stop.

use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use anyhow::Result;
use physics::jet_constant::Progress;
use physics::{Coefficient, Settings};

use crate::options::Options;
use crate::table::Table;

/// A front end's view of a running command. It may be called from any thread.
pub trait Monitor: Sync {
    /// `done` of the `total` steps of the task `what` are finished.
    fn progress(&self, _what: &str, _done: u64, _total: u64) {}

    /// Whether the command should save what it can and end with [`Stopped`].
    fn should_stop(&self) -> bool {
        false
    }

    /// The program that a batch job can call: a path, or a name on the PATH.
    fn program(&self) -> &Path {
        Path::new("angularity")
    }

    /// A note that cannot wait for the result, or whose command has failed.
    fn note(&self, _note: &str) {}

    /// A warning whose command has failed. It may say why.
    fn warn(&self, _warning: &str) {}

    /// Whether a long result may come in parts, through [`Monitor::take_rows`].
    fn takes_rows(&self) -> bool {
        false
    }

    /// The next rows of a long result. They are then missing from the table that the command returns.
    ///
    /// # Errors
    /// An error ends the command.
    fn take_rows(&self, _rows: &Table) -> Result<()> {
        Ok(())
    }
}

/// A [`Monitor`] that shows nothing and never stops a command.
#[derive(Clone, Copy, Debug)]
pub struct Quiet;

impl Monitor for Quiet {}

/// The error of a command that ended early because its [`Monitor`] asked for it.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("stopped before the end")]
pub struct Stopped;

/// A command's view of its front end.
pub struct Job<'a> {
    monitor: &'a dyn Monitor,
    options: &'a Options,
    remarks: Mutex<Table>,
}

impl<'a> Job<'a> {
    pub(crate) fn new(monitor: &'a dyn Monitor, options: &'a Options) -> Self {
        Self { monitor, options, remarks: Mutex::new(Table::empty()) }
    }

    /// The front end.
    pub fn monitor(&self) -> &'a dyn Monitor {
        self.monitor
    }

    /// Adds a note to the result. The user gets it even if the command fails.
    pub fn note(&self, note: impl Into<String>) {
        self.remarks().note(note);
    }

    /// Adds a note for each option that the user gave and that has no effect among these settings.
    pub(crate) fn note_unused(&self, settings: &Settings) {
        for unused in settings.without_effect() {
            if unused.name.parse::<Coefficient>().is_ok() {
                self.note(format!(
                    "{} has no effect {}, for {}",
                    self.options.spell("set"),
                    unused.reason,
                    unused.name
                ));
            } else if self.options.has(unused.name) {
                self.note(format!("{} has no effect {}", self.options.spell(unused.name), unused.reason));
            }
        }
    }

    /// Adds a warning to the result. The user gets it even if the command fails.
    pub fn warn(&self, warning: impl Into<String>) {
        self.remarks().warn(warning);
    }

    /// # Errors
    /// [`Stopped`], if the user wants to stop.
    pub fn go_on(&self) -> Result<()> {
        if self.monitor.should_stop() { Err(Stopped.into()) } else { Ok(()) }
    }

    /// Starts a task of `total` steps. Call the result, from any thread, after each step.
    pub fn steps(&self, what: &'static str, total: usize) -> impl Fn() + Sync + 'a {
        let (monitor, done) = (self.monitor, AtomicU64::new(0));
        monitor.progress(what, 0, total as u64);
        move || monitor.progress(what, done.fetch_add(1, Ordering::Relaxed) + 1, total as u64)
    }

    /// Passes on the progress of a computation of the jet constant.
    pub(crate) fn jet_progress(&self) -> impl FnMut(Progress) + Send + 'a {
        let monitor = self.monitor;
        move |progress| monitor.progress("c_J²", progress.done, progress.total)
    }

    /// Hands the remarks over, with the result or else to the monitor.
    pub(crate) fn finish(self, result: Result<Table>) -> Result<Table> {
        self.hand_over(result).map(|(table, remarks)| table.after_remarks_of(&remarks))
    }

    /// The same for a result that is no table. The remarks come in an empty one.
    pub(crate) fn hand_over<T>(self, result: Result<T>) -> Result<(T, Table)> {
        let remarks = self.remarks.into_inner().unwrap_or_else(PoisonError::into_inner);
        if result.is_err() {
            remarks.warnings().iter().for_each(|warning| self.monitor.warn(warning));
            remarks.notes().iter().for_each(|note| self.monitor.note(note));
        }
        result.map(|result| (result, remarks))
    }

    fn remarks(&self) -> MutexGuard<'_, Table> {
        self.remarks.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
