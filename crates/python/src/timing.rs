//! The Rust side of `python/benchmarks/calls.py`. It lies here so that both sides run the same machine code in one process.

use std::hint::black_box;
use std::time::Instant;

use pyo3::PyResult;

use crate::errors::bad_input;

/// The mean time of a call that a Rust program makes on its main thread.
pub(crate) fn seconds<T, E: std::fmt::Display>(
    repeats: u32,
    call: impl Fn() -> Result<T, E>,
) -> PyResult<f64> {
    let start = Instant::now();
    for _ in 0..repeats {
        black_box(call()).map_err(bad_input)?;
    }
    Ok(start.elapsed().as_secs_f64() / f64::from(repeats))
}
