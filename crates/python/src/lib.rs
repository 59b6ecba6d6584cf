//! `angularity._native`, the compiled part of the Python package. It converts, and computes nothing.

#![cfg(feature = "module")]

mod calls;
mod commands;
mod definitions;
mod errors;
mod fit_problem;
mod pool;
mod prediction;
mod table;
mod timing;
mod values;

use pyo3::prelude::*;

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    pool::remember_process();
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add("MOST_ENTRIES", values::MOST_ENTRIES)?;
    module.add_class::<commands::Command>()?;
    module.add_class::<fit_problem::FitProblem>()?;
    module.add_class::<prediction::Prediction>()?;
    module.add_class::<table::Table>()?;
    module.add_function(wrap_pyfunction!(commands::commands, module)?)?;
    module.add_function(wrap_pyfunction!(commands::command_line, module)?)?;
    module.add_function(wrap_pyfunction!(calls::set_program, module)?)
}
