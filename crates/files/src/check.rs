//! What is checked before any work.

use std::path::Path;

use crate::destination::{Destination, Target};
use crate::draft::Draft;
use crate::error::{Error, Reason};
use crate::identity::Identity;

/// Fails now, and not after a long computation, unless every output can be written without loss.
///
/// # Errors
/// If an output cannot be written, or is the same file as an input, as another output or as a redirected
/// standard output. Files are the same by any path, symbolic link or hard link, and need not exist yet.
pub fn check_outputs(outputs: &[&Path], inputs: &[&Path]) -> Result<(), Error> {
    if outputs.is_empty() {
        return Ok(());
    }
    let inputs: Vec<Place> = inputs.iter().map(|path| Place::of(path)).collect();
    let mut earlier = Vec::new();
    for path in outputs {
        let output = Place::of(path);
        output.check(&inputs, &earlier).map_err(|reason| Error::new(path, reason))?;
        earlier.push(output);
    }
    Ok(())
}

/// A path with the two ways to recognise its file. A pipe or a terminal has neither, and may be shared.
struct Place<'a> {
    path: &'a Path,
    target: Option<Target>,
    identity: Option<Identity>,
}

impl<'a> Place<'a> {
    fn of(path: &'a Path) -> Self {
        let target = match Destination::of(path) {
            Ok(Destination::File(target)) => Some(target),
            _ => None,
        };
        Self { path, target, identity: Identity::of(path) }
    }

    fn is(&self, other: &Place) -> bool {
        (self.target.is_some() && self.target == other.target)
            || (self.identity.is_some() && self.identity == other.identity)
    }

    fn check(&self, inputs: &[Place], outputs: &[Place]) -> Result<(), Reason> {
        if let Some(input) = inputs.iter().find(|input| self.is(input)) {
            return Err(Reason::IsInput(input.path.to_owned()));
        }
        if let Some(output) = outputs.iter().find(|output| self.is(output)) {
            return Err(Reason::IsOutput(output.path.to_owned()));
        }
        match Destination::of(self.path)? {
            Destination::File(_) if self.is(&Place::of(Path::new("/dev/stdout"))) => {
                Err(Reason::IsStandardOutput)
            }
            Destination::File(target) => Draft::new(&target).map(drop),
            _ => Ok(()),
        }
    }
}
