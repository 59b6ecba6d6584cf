//! Progress on stderr, shown only on a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use physics::jet_constant::Progress;

/// A bar of `length` steps with the time left. It clears itself when dropped.
pub(crate) fn bar(what: &'static str, length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(length).with_style(style).with_message(what).with_finish(ProgressFinish::AndClear)
}

/// Lets a computation of the jet constant move the bar.
pub(crate) fn shown_on(bar: &ProgressBar) -> impl FnMut(Progress) + Send {
    |progress| {
        bar.set_length(progress.total);
        bar.set_position(progress.done);
    }
}
