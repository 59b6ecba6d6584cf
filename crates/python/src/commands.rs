//! The commands, from which Python makes its functions.

use std::ffi::OsString;

use angularity::reports::options::Form;
use angularity::{Definition, Options, Quiet};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::definitions::described;
use crate::errors::bad_input;
use crate::table::Table;
use crate::{calls, timing, values};

/// A command of the library.
#[pyclass(frozen, module = "angularity._native")]
pub(crate) struct Command {
    inner: &'static angularity::Command,
    /// Whether it is one of the single functions of `eval`.
    is_one_value: bool,
}

/// Every command.
#[pyfunction]
pub(crate) fn commands() -> Vec<Command> {
    angularity::commands().iter().map(|inner| Command { inner, is_one_value: false }).collect()
}

/// Runs the program, and returns its exit status.
#[pyfunction]
pub(crate) fn command_line(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| angularity::command_line::main(arguments))
}

#[pymethods]
impl Command {
    #[getter]
    fn name(&self) -> &'static str {
        self.inner.name()
    }

    #[getter]
    fn about(&self) -> &'static str {
        self.inner.about()
    }

    #[getter]
    fn examples(&self) -> &'static str {
        self.inner.examples()
    }

    fn definitions<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyDict>>> {
        described(py, self.inner.definitions())
    }

    fn members(&self) -> Vec<Self> {
        self.inner.members().iter().map(|member| self.child(member)).collect()
    }

    fn member(&self, name: &str) -> PyResult<Self> {
        self.inner.member(name).map(|member| self.child(member)).map_err(bad_input)
    }

    /// Runs the command. Its first options may be given by their place.
    fn run(&self, arguments: Vec<Bound<'_, PyAny>>, keywords: &Bound<'_, PyDict>) -> PyResult<Table> {
        let (py, command, options) = (keywords.py(), self.inner, self.options(&arguments, keywords)?);
        let is_brief =
            self.is_one_value && !["digits", "config", "run", "threads"].iter().any(|name| options.has(name));
        let ((table, format), notes) = calls::run(py, command.name(), is_brief, move |monitor| {
            let request = command.request(&options)?;
            Ok((request.run(monitor)?, request.format()))
        })?;
        Table::announced(py, table, format, notes)
    }

    /// The seconds that Rust alone takes for the same call, for the benchmark.
    fn time(&self, keywords: &Bound<'_, PyDict>, repeats: u32) -> PyResult<f64> {
        let options = values::options(keywords, self.inner.definitions())?;
        timing::seconds(repeats, || self.inner.run(&options, &Quiet))
    }
}

impl Command {
    fn child(&self, inner: &'static angularity::Command) -> Self {
        Self { inner, is_one_value: self.inner.name() == "eval" }
    }

    fn options(&self, arguments: &[Bound<'_, PyAny>], keywords: &Bound<'_, PyDict>) -> PyResult<Options> {
        let mut options = values::options(keywords, self.inner.definitions())?;
        let mut places = self.inner.definitions().iter().filter(|one| matches!(one.form, Form::Positional));
        let mut rest = arguments;
        while let [first, later @ ..] = rest {
            let Some(definition @ Definition { name, is_repeated, .. }) = places.next() else {
                let (name, taken) = (self.inner.name(), arguments.len() - rest.len());
                return Err(bad_input(format!("{name} takes {taken} arguments by place: name the others")));
            };
            if options.get(name).is_some() {
                return Err(bad_input(format!("`{name}` is given twice")));
            }
            if *is_repeated && !later.is_empty() {
                let all = rest.iter().map(|one| values::value(name, Some(definition), one));
                options.set(name, all.collect::<PyResult<Vec<_>>>()?);
                break;
            }
            if !first.is_none() {
                options.set(name, values::value(name, Some(definition), first)?);
            }
            rest = later;
        }
        Ok(options)
    }
}
