//! From the library's errors to Python's.

use std::any::Any;
use std::fmt::Display;

use pyo3::PyErr;
use pyo3::exceptions::{PyRuntimeError, PyValueError};

/// A `ValueError` with the message that the command line prints.
pub(crate) fn bad_input(error: impl Display) -> PyErr {
    PyValueError::new_err(format!("{error:#}"))
}

/// An ordinary exception, which `except Exception` catches and a process pool can pass on.
pub(crate) fn of_panic(payload: &(dyn Any + Send)) -> PyErr {
    let text = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref().copied());
    PyRuntimeError::new_err(format!("this is a bug in angularity: {}", text.unwrap_or("a panic")))
}
