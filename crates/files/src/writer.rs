//! Writing.

use std::fs::OpenOptions;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use crate::destination::Destination;
use crate::draft::Draft;
use crate::error::{Error, Reason};

/// Replaces the file at `path`, or makes it, in one step.
///
/// A symbolic link stays, and its target is written. The file keeps its permissions, while its other hard links
/// keep the old contents. A pipe or a device such as `/dev/stdout` is simply written to, and a reader that
/// closes it early is no error.
///
/// # Errors
/// If the file is read-only, even for root, or if the system refuses.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    write_with(path, |out| out.write_all(bytes))
}

/// As [`write()`], for contents that are made piece by piece. The stream is buffered.
///
/// # Errors
/// As [`write()`], or if `fill` fails.
pub fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
    deliver(path, fill).map_err(|reason| Error::new(path, reason))
}

fn deliver(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Reason> {
    let streamed = match Destination::of(path)? {
        Destination::File(target) => {
            let draft = Draft::new(&target)?;
            buffered(draft.file(), fill)?;
            return Ok(draft.commit()?);
        }
        // Opened anew, a redirected stream would have a position of its own, and overwrite what is printed.
        Destination::StandardOutput => buffered(io::stdout(), fill),
        Destination::StandardError => buffered(io::stderr(), fill),
        Destination::Stream => buffered(OpenOptions::new().append(true).open(path)?, fill),
    };
    match streamed {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        outcome => Ok(outcome?),
    }
}

fn buffered(out: impl Write, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    fill(&mut out)?;
    out.flush()
}
