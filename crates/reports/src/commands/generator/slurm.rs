//! The script that submits a run to Slurm.

use std::env;
use std::path::{self, Path, PathBuf};

use anyhow::{Context, Result};

const TEMPLATE: &str = include_str!("submit.sh");

/// Slurm's default MaxJobCount, against which every shard counts.
pub(super) const USUAL_JOB_LIMIT: u32 = 10_000;

/// `options` must need no quoting.
pub(super) fn script(program: &Path, options: &str, shards: u32, out: &Path) -> Result<String> {
    // The paths pass through two shells: the one that submits, and the job's.
    let paths = word(&format!("program={} run={}", path_word(&located(program)?)?, path_word(out)?));
    let script = TEMPLATE.replace("@SHARDS@", &shards.to_string()).replace("@OPTIONS@", options);
    // Last, since a path may hold any text.
    Ok(script.replace("@PATHS@", &paths))
}

/// A bare name is looked up now, since a job may have no PATH.
fn located(program: &Path) -> Result<PathBuf> {
    if program.components().count() > 1 {
        return Ok(program.to_owned());
    }
    let folders = env::var_os("PATH").unwrap_or_default();
    let found = env::split_paths(&folders).map(|folder| folder.join(program)).find(|path| path.is_file());
    found
        .with_context(|| format!("the jobs need the program {}, which is not on the PATH", program.display()))
}

/// The absolute path, as one word of the shell.
fn path_word(path: &Path) -> Result<String> {
    let path = path::absolute(path)?;
    path.to_str().map(word).with_context(|| format!("{} is not UTF-8, which a script needs", path.display()))
}

fn word(text: &str) -> String {
    if text.chars().all(|letter| letter.is_ascii_alphanumeric() || "/._-".contains(letter)) {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
