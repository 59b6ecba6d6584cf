//! The threads that compute. Rayon's global pool would not do: it has no threads in a forked process, and an
//! interrupted computation would keep it busy.

use std::process;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// That of a program's main thread, on which the command line runs the same code.
const STACK_BYTES: usize = 8 << 20;

static FIRST_PROCESS: AtomicU32 = AtomicU32::new(0);

/// The pool, and the process that its threads live in.
type Owned = Option<(u32, Arc<ThreadPool>)>;

/// Whoever forks holds the GIL, so this lock is then free.
fn slot(_holding_the_gil: Python<'_>) -> MutexGuard<'static, Owned> {
    static POOL: Mutex<Owned> = Mutex::new(None);
    POOL.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) fn remember_process() {
    FIRST_PROCESS.store(process::id(), Ordering::Relaxed);
}

/// Whether the module was imported by an ancestor of this process.
pub(crate) fn is_forked() -> bool {
    FIRST_PROCESS.load(Ordering::Relaxed) != process::id()
}

pub(crate) fn current(py: Python<'_>) -> PyResult<Arc<ThreadPool>> {
    let (mut slot, here) = (slot(py), process::id());
    // Dropping the parent's pool would wait for locks that no thread here can release.
    std::mem::forget(slot.take_if(|(owner, _)| *owner != here));
    if let Some((_, pool)) = &*slot {
        return Ok(pool.clone());
    }
    let builder = ThreadPoolBuilder::new().stack_size(STACK_BYTES).thread_name(|n| format!("angularity-{n}"));
    let pool =
        builder.build().map_err(|error| PyOSError::new_err(format!("cannot start threads: {error}")))?;
    Ok(slot.insert((here, Arc::new(pool))).1.clone())
}

/// Later calls get new threads. These end when their work does.
pub(crate) fn retire(py: Python<'_>, busy: &Arc<ThreadPool>) {
    slot(py).take_if(|(_, pool)| Arc::ptr_eq(pool, busy));
}
