//! How far a fresh computation has come.

use std::sync::Mutex;

/// How far a computation has come, in units of about equal time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The work done so far.
    pub done: u64,
    /// The work foreseen. It grows if a further rule is needed, and equals `done` at the end.
    pub total: u64,
}

/// Adds up the work of all threads, and reports it from one at a time.
pub(super) struct Meter<'a>(Mutex<(Progress, &'a mut (dyn FnMut(Progress) + Send))>);

impl<'a> Meter<'a> {
    pub(super) fn new(report: &'a mut (dyn FnMut(Progress) + Send)) -> Self {
        Self(Mutex::new((Progress::default(), report)))
    }

    pub(super) fn foresee(&self, work: u64) {
        self.add(0, work);
    }

    pub(super) fn advance(&self, work: u64) {
        self.add(work, 0);
    }

    fn add(&self, done: u64, foreseen: u64) {
        // A poisoned lock means that the callback has panicked, which rayon passes on.
        if let Ok((state, report)) = self.0.lock().as_deref_mut() {
            *state = Progress { done: state.done + done, total: state.total + foreseen };
            report(*state);
        }
    }
}
