//! The manual holds together, and tells the truth about the program.

mod examples;
mod links;

use std::fs;
use std::path::{Path, PathBuf};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize().unwrap()
}

/// The files with this extension in and below a folder.
fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let below = |path: PathBuf| match path.is_dir() {
        true => files(&path, extension),
        false => Vec::from_iter(path.extension().is_some_and(|found| found == extension).then_some(path)),
    };
    fs::read_dir(folder).unwrap().flat_map(|entry| below(entry.unwrap().path())).collect()
}

fn pages() -> Vec<PathBuf> {
    let others = ["README.md", "validation/README.md"].map(|page| root().join(page));
    files(&root().join("docs"), "md").into_iter().chain(others).collect()
}
