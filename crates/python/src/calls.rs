//! One call into the library. The work runs on other threads, while the caller's thread waits without the GIL,
//! shows progress and looks out for Ctrl-C. Those other threads never touch Python.

use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use angularity::command_line::SAVES_WHEN_STOPPED;
use angularity::reports::prepared;
use angularity::{Definition, Monitor, Options, Quiet};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::errors::{bad_input, of_panic};
use crate::{pool, values};

/// Waking a sleeping thread takes longer than many calls do, so the caller stays awake for this long.
const AWAKE: Duration = Duration::from_micros(300);
/// How often the caller looks at signals and progress.
const TICK: Duration = Duration::from_millis(50);
/// How long an interrupted computation has to notice.
const GRACE: Duration = Duration::from_millis(200);

static PROGRAM: OnceLock<PathBuf> = OnceLock::new();

/// Says where the program is, for the scripts that call it.
#[pyfunction]
pub(crate) fn set_program(path: PathBuf) {
    PROGRAM.get_or_init(|| path);
}

/// What a computation has said so far.
#[derive(Default)]
struct Said {
    /// The task, its finished steps, and all its steps.
    progress: Option<(String, u64, u64)>,
    notes: Vec<String>,
    warnings: Vec<String>,
}

#[derive(Default)]
struct Watch {
    said: Mutex<Said>,
    should_stop: AtomicBool,
    /// Whether the computation is known to ask if it should stop.
    listens: AtomicBool,
}

impl Watch {
    fn said(&self) -> MutexGuard<'_, Said> {
        self.said.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Monitor for Watch {
    fn progress(&self, what: &str, done: u64, total: u64) {
        if self.should_stop.load(Relaxed) && !self.listens.load(Relaxed) {
            // The only way out of a computation that never asks. Unlike a panic, it prints nothing.
            panic::resume_unwind(Box::new(()));
        }
        self.said().progress = (done < total).then(|| (what.to_owned(), done, total));
    }

    fn should_stop(&self) -> bool {
        self.listens.store(true, Relaxed);
        self.should_stop.load(Relaxed)
    }

    fn program(&self) -> &Path {
        PROGRAM.get().map_or(Quiet.program(), PathBuf::as_path)
    }

    fn note(&self, note: &str) {
        self.said().notes.push(note.to_owned());
    }

    fn warn(&self, warning: &str) {
        self.said().warnings.push(warning.to_owned());
    }
}

type Outcome<T> = thread::Result<angularity::Result<T>>;

/// Runs `work`, which progress calls by `name`. Returns its result, and the notes that did not wait for it.
///
/// Work that `is_brief` runs on the caller's thread, since handing it over would take longer.
pub(crate) fn run<T: Send + 'static>(
    py: Python<'_>,
    name: &str,
    is_brief: bool,
    work: impl FnOnce(&dyn Monitor) -> angularity::Result<T> + Send + 'static,
) -> PyResult<(T, Vec<String>)> {
    let watch = Arc::new(Watch { listens: (name == SAVES_WHEN_STOPPED).into(), ..Watch::default() });
    let seen = watch.clone();
    let work = move || panic::catch_unwind(AssertUnwindSafe(|| work(&*seen)));
    let outcome = if is_brief && !pool::is_forked() { Ok(work()) } else { elsewhere(py, name, &watch, work) };
    let result =
        outcome.and_then(|outcome| outcome.map_err(|payload| of_panic(&*payload))?.map_err(bad_input));
    let Said { notes, warnings, .. } = std::mem::take(&mut *watch.said());
    let warned = warn(py, &warnings);
    match result {
        Ok(value) => warned.map(|()| (value, notes)),
        Err(error) => {
            for note in notes {
                // Python 3.10 has no notes on exceptions.
                let _ = error.value(py).call_method1("add_note", (note,));
            }
            Err(error)
        }
    }
}

/// What has been set up, the keywords that give it again, its notes and its warnings.
pub(crate) type Prepared<'py, T> = (T, Bound<'py, PyDict>, Vec<String>, Vec<String>);

/// Sets something up. Its warnings are left to the caller, since a pickle does not repeat them.
pub(crate) fn prepare<'py, T: Send + 'static, U: From<T>>(
    keywords: &Bound<'py, PyDict>,
    definitions: &[Definition],
    set_up: fn(&Options, &dyn Monitor) -> angularity::Result<prepared::Prepared<T>>,
) -> PyResult<Prepared<'py, U>> {
    let (py, options) = (keywords.py(), values::options(keywords, definitions)?);
    let (prepared, _) = run(py, "setting up", false, move |monitor| set_up(&options, monitor))?;
    let keywords = values::keywords(py, &prepared.options, definitions)?;
    Ok((prepared.subject.into(), keywords, prepared.notes, prepared.warnings))
}

/// Passes warnings to the module `warnings`.
pub(crate) fn warn(py: Python<'_>, warnings: &[String]) -> PyResult<()> {
    if !warnings.is_empty() {
        py.import("angularity._warnings")?.call_method1("warn", (warnings,))?;
    }
    Ok(())
}

fn elsewhere<T: Send + 'static>(
    py: Python<'_>,
    name: &str,
    watch: &Watch,
    work: impl FnOnce() -> Outcome<T> + Send + 'static,
) -> PyResult<Outcome<T>> {
    let (pool, (sender, mut receiver)) = (pool::current(py)?, mpsc::sync_channel(1));
    pool.spawn(move || drop(sender.send(work())));
    follow(py, name, watch, &mut receiver).inspect_err(|_| {
        watch.should_stop.store(true, Relaxed);
        let mut has_ended = wait(py, &mut receiver, GRACE).is_some();
        // A second Ctrl-C does not wait for the work to be saved.
        while !has_ended && name == SAVES_WHEN_STOPPED && py.check_signals().is_ok() {
            has_ended = wait(py, &mut receiver, TICK).is_some();
        }
        if !has_ended {
            pool::retire(py, &pool);
        }
    })
}

/// Waits for the outcome, or for an exception from a signal handler or from the display of progress.
fn follow<T: Send>(py: Python<'_>, name: &str, watch: &Watch, receiver: &mut Receiver<T>) -> PyResult<T> {
    if let Some(outcome) = wait(py, receiver, TICK) {
        return Ok(outcome);
    }
    let display = py.import("angularity._progress")?.call_method1("Display", (name,))?;
    let mut until_the_end = || {
        loop {
            py.check_signals()?;
            let progress = watch.said().progress.clone();
            display.call_method1("update", (progress,))?;
            if let Some(outcome) = wait(py, receiver, TICK) {
                return Ok(outcome);
            }
        }
    };
    let outcome: PyResult<T> = until_the_end();
    let closed = display.call_method0("close");
    outcome.and_then(|outcome| closed.map(|_| outcome))
}

fn wait<T: Send>(py: Python<'_>, receiver: &mut Receiver<T>, patience: Duration) -> Option<T> {
    py.detach(move || {
        let start = Instant::now();
        while start.elapsed() < AWAKE {
            match receiver.try_recv() {
                Ok(outcome) => return Some(outcome),
                Err(_) => thread::yield_now(),
            }
        }
        receiver.recv_timeout(patience).ok()
    })
}
