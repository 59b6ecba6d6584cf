//! Ctrl-C and SIGTERM, for a command that has work to save. Any other command simply ends on them.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use signal_hook::consts::{SIGINT, SIGTERM};

/// The number of the signal that has come, or zero.
#[derive(Clone, Default)]
pub(super) struct Signals(Arc<AtomicUsize>);

impl Signals {
    /// From now on they are only noted. A second one does no more, since `timeout` and others send theirs twice.
    pub(super) fn catch(&self) -> io::Result<()> {
        [SIGINT, SIGTERM].into_iter().try_for_each(|signal| {
            signal_hook::flag::register_usize(signal, Arc::clone(&self.0), signal as usize).map(drop)
        })
    }

    pub(super) fn have_come(&self) -> bool {
        self.0.load(Ordering::Relaxed) != 0
    }

    /// Ends the process by the signal that has come, if any. Only that tells a shell to stop its script too.
    pub(super) fn pass_on(&self) {
        if self.have_come() {
            let _ = signal_hook::low_level::emulate_default_handler(self.0.load(Ordering::Relaxed) as i32);
        }
    }
}
