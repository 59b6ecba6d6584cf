//! Results go to stdout. Notes, warnings and progress go to stderr, progress only on a terminal.

use std::fmt::Display;
use std::io::{self, BufWriter, Stdout, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use reports::{Format, Monitor, Table, Writer};

use super::signals::Signals;

pub(super) struct Terminal {
    program: PathBuf,
    signals: Signals,
    format: Format,
    writer: Mutex<Writer<BufWriter<Stdout>>>,
    /// The bar of the task that is running. It clears itself when dropped.
    bar: Mutex<Option<ProgressBar>>,
}

impl Terminal {
    pub(super) fn new(format: Format, program: &Path, signals: &Signals) -> Self {
        Self {
            program: program.into(),
            signals: signals.clone(),
            format,
            writer: Writer::new(format, BufWriter::new(io::stdout())).into(),
            bar: None.into(),
        }
    }

    /// Prints the rows, then the warnings and the notes.
    pub(super) fn finish(self, table: &Table) -> Result<()> {
        self.clear_bar();
        let written = lock(&self.writer).finish(table);
        let printed = table.reading().filter(|_| self.format == Format::Table).unwrap_or_default();
        table.warnings().iter().for_each(|warning| self.warn(warning));
        table.notes().iter().filter(|note| !printed.contains(*note)).for_each(|note| self.note(note));
        written.context("cannot write the results")
    }

    fn clear_bar(&self) {
        lock(&self.bar).take();
    }
}

impl Monitor for Terminal {
    fn progress(&self, what: &str, done: u64, total: u64) {
        let mut shown = lock(&self.bar);
        shown.take_if(|bar| done >= total || bar.message() != what);
        if done < total {
            let bar = shown.get_or_insert_with(|| new_bar(what, total));
            bar.set_length(total);
            bar.set_position(done);
        }
    }

    fn should_stop(&self) -> bool {
        self.signals.have_come()
    }

    fn program(&self) -> &Path {
        &self.program
    }

    fn note(&self, note: &str) {
        self.clear_bar();
        tell("note", note);
    }

    fn warn(&self, warning: &str) {
        self.clear_bar();
        tell("warning", warning);
    }

    fn takes_rows(&self) -> bool {
        true
    }

    fn take_rows(&self, rows: &Table) -> Result<()> {
        self.clear_bar();
        lock(&self.writer).rows(rows).context("cannot write the results")
    }
}

fn new_bar(what: &str, total: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(total)
        .with_style(style)
        .with_message(what.to_owned())
        .with_finish(ProgressFinish::AndClear)
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn tell(kind: &str, message: impl Display) {
    // A closed stderr must not cost the user the results.
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}
