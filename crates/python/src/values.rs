//! Python's objects as the values of options, and back.

use std::path::{self, PathBuf};

use angularity::reports::options::{Edges, Form, FromValue, List, ValueType};
use angularity::{Definition, Exact, Options, Value};
use numpy::{PyArray1, PyArrayMethods, PyUntypedArrayMethods};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyFloat, PyInt, PyList, PyString, PyTuple};

use crate::errors::bad_input;

/// The data sets of a fit, one of them, its matrix, a row, and room to spare.
const DEEPEST: usize = 12;
/// The most numbers and words in the arguments of one call, and in its result.
pub(crate) const MOST_ENTRIES: usize = 20_000_000;

/// Keywords as options. `None` leaves an option out.
pub(crate) fn options(keywords: &Bound<'_, PyDict>, definitions: &[Definition]) -> PyResult<Options> {
    Reader { room: MOST_ENTRIES }.options(keywords, definitions, 0)
}

/// The value of the argument `name`.
pub(crate) fn value(
    name: &str,
    definition: Option<&Definition>,
    given: &Bound<'_, PyAny>,
) -> PyResult<Value> {
    Reader { room: MOST_ENTRIES }.named(name, definition, given, 0)
}

/// The argument `name`, read as an option of the type `T` is.
pub(crate) fn parsed<T: FromValue>(name: &str, given: &Bound<'_, PyAny>) -> PyResult<T> {
    read(name, &value(name, None, given)?)
}

/// The same for a value that has been converted.
pub(crate) fn read<T: FromValue>(name: &str, value: &Value) -> PyResult<T> {
    T::from_value(value).map_err(|error| bad_input(error.context(format!("`{name}`"))))
}

/// One number, unless it is `None`.
pub(crate) fn number(name: &str, given: &Bound<'_, PyAny>) -> PyResult<Option<f64>> {
    match given.cast::<PyFloat>() {
        Ok(number) => Ok(Some(number.value())),
        Err(_) if given.is_none() => Ok(None),
        Err(_) => Ok(Some(parsed::<Exact>(name, given)?.to_f64())),
    }
}

/// One number or a flat list of them.
pub(crate) fn numbers(name: &str, given: &Bound<'_, PyAny>) -> PyResult<Vec<f64>> {
    list(name, given, |List(numbers)| numbers)
}

/// The edges of bins.
pub(crate) fn edges(name: &str, given: &Bound<'_, PyAny>) -> PyResult<Vec<f64>> {
    list(name, given, |Edges(edges)| edges)
}

/// Floats skip the exact arithmetic of a LIST, and its limit.
fn list<T: FromValue>(
    name: &str,
    given: &Bound<'_, PyAny>,
    entries: fn(T) -> Vec<Exact>,
) -> PyResult<Vec<f64>> {
    if let Some(numbers) = floats(given) {
        return Ok(numbers);
    }
    let value = value(name, None, given)?;
    let float = |item: &Value| if let Value::Number(number) = item { Some(*number) } else { None };
    match value.items().iter().map(float).collect() {
        Some(numbers) => Ok(numbers),
        None => Ok(entries(read(name, &value)?).iter().map(Exact::to_f64).collect()),
    }
}

fn find<'a>(definitions: &'a [Definition], name: &str) -> Option<&'a Definition> {
    definitions.iter().find(|one| one.name.eq_ignore_ascii_case(name))
}

/// The definitions of the keys of an option's tables.
fn inner(definition: Option<&Definition>) -> &[Definition] {
    match definition {
        Some(Definition { form: Form::Tables(inner), .. }) => inner,
        _ => &[],
    }
}

fn is_file(definition: Option<&Definition>) -> bool {
    definition.is_some_and(|one| one.value_type == ValueType::Path)
}

struct Reader {
    /// How many more entries it takes.
    room: usize,
}

impl Reader {
    fn options(
        &mut self,
        keywords: &Bound<'_, PyDict>,
        definitions: &[Definition],
        depth: usize,
    ) -> PyResult<Options> {
        let mut options = Options::new();
        // A copy, since another thread may change the original.
        for (name, given) in keywords.copy()?.iter().filter(|(_, given)| !given.is_none()) {
            let name =
                name.cast::<PyString>().map_err(|_| bad_input(format!("the key {name} is no string")))?;
            let name = name.to_string_lossy();
            // `lambda_` stands for `lambda`, which Python keeps for itself.
            let name = name.strip_suffix('_').unwrap_or(&name);
            options.set(name, self.named(name, find(definitions, name), &given, depth)?);
        }
        Ok(options)
    }

    fn named(
        &mut self,
        name: &str,
        definition: Option<&Definition>,
        given: &Bound<'_, PyAny>,
        depth: usize,
    ) -> PyResult<Value> {
        let py = given.py();
        self.value(definition, given, depth).map_err(|error| match error.is_instance_of::<PyValueError>(py) {
            true => bad_input(format!("`{name}`: {}", error.value(py))),
            false => error,
        })
    }

    fn take(&mut self, entries: usize) -> PyResult<()> {
        let too_many = || bad_input(format!("it is too long: need at most {MOST_ENTRIES} entries"));
        self.room = self.room.checked_sub(entries).ok_or_else(too_many)?;
        Ok(())
    }

    fn value(
        &mut self,
        definition: Option<&Definition>,
        given: &Bound<'_, PyAny>,
        depth: usize,
    ) -> PyResult<Value> {
        if depth > DEEPEST {
            return Err(bad_input("it is nested too deeply"));
        }
        if let Ok(number) = given.cast::<PyFloat>() {
            Ok(Value::Number(number.value()))
        } else if let Ok(switch) = given.cast::<PyBool>() {
            Ok(Value::Switch(switch.is_true()))
        } else if given.is_instance_of::<PyString>() {
            // The name of a file need not be Unicode.
            given
                .extract::<String>()
                .map(Value::Text)
                .or_else(|_| given.extract::<PathBuf>().map(Value::Path))
        } else if given.is_exact_instance_of::<PyInt>() {
            Ok(Value::Text(given.str()?.extract()?))
        } else if let (Ok(keywords), false) = (given.cast::<PyDict>(), is_file(definition)) {
            self.take(keywords.len())?;
            self.options(keywords, inner(definition), depth + 1).map(Value::Table)
        } else if given.is_exact_instance_of::<PyList>() || given.is_exact_instance_of::<PyTuple>() {
            self.take(given.len()?)?;
            let items = given.try_iter()?.map(|item| self.value(definition, &item?, depth + 1));
            items.collect::<PyResult<_>>().map(Value::List)
        } else if let Some(numbers) = floats(given) {
            self.take(numbers.len())?;
            Ok(numbers.into())
        } else {
            // Columns in place of a file become its rows.
            let rule = if given.is_instance_of::<PyDict>() { "rows" } else { "simpler" };
            let simpler = given.py().import("angularity._values")?.call_method1(rule, (given, self.room))?;
            self.value(definition, &simpler, depth + 1)
        }
    }
}

/// The entries of a plain, contiguous array of `float64` with one axis.
fn floats(given: &Bound<'_, PyAny>) -> Option<Vec<f64>> {
    let array = given.cast::<PyArray1<f64>>().ok().filter(|array| array.len() <= MOST_ENTRIES)?;
    // A subclass may hide entries, as a masked array does.
    let is_plain = given.get_type().is(given.py().get_type::<PyArray1<f64>>());
    is_plain.then(|| array.to_vec().ok()).flatten()
}

/// Options as keywords that give the same options again, from any working directory.
pub(crate) fn keywords<'py>(
    py: Python<'py>,
    options: &Options,
    definitions: &[Definition],
) -> PyResult<Bound<'py, PyDict>> {
    let keywords = PyDict::new(py);
    for (name, value) in options.iter() {
        let definition = find(definitions, name);
        match value {
            Value::Text(_) | Value::Path(_) if is_file(definition) => {
                keywords.set_item(name, path::absolute(read::<PathBuf>(name, value)?)?)?;
            }
            _ => keywords.set_item(name, object(py, value, inner(definition))?)?,
        }
    }
    Ok(keywords)
}

fn object<'py>(py: Python<'py>, value: &Value, inner: &[Definition]) -> PyResult<Bound<'py, PyAny>> {
    match value {
        Value::Switch(is_on) => is_on.into_bound_py_any(py),
        Value::Number(number) => number.into_bound_py_any(py),
        Value::Table(options) => keywords(py, options, inner).map(Bound::into_any),
        Value::List(items) => items
            .iter()
            .map(|item| object(py, item, inner))
            .collect::<PyResult<Vec<_>>>()?
            .into_bound_py_any(py),
        other => other.text().map_err(bad_input)?.into_bound_py_any(py),
    }
}
