//! The definitions of options, from which Python makes signatures, docstrings and stubs.

use angularity::Definition;
use angularity::reports::options::{Fallback, Form, ValueType};
use pyo3::prelude::*;
use pyo3::types::PyDict;

/// Each definition as a dictionary, with the keys of `Definition` in `_native.pyi`.
pub(crate) fn described<'py>(py: Python<'py>, all: &[Definition]) -> PyResult<Vec<Bound<'py, PyDict>>> {
    let describe = |definition: &Definition| {
        let entry = PyDict::new(py);
        let choices = Vec::from_iter(definition.choices.iter().map(|choice| (choice.name, choice.help)));
        let (kind, keys) = match (&definition.form, definition.value_type) {
            (Form::Tables(inner), _) => ("tables", described(py, inner)?),
            (_, ValueType::Switch) => ("switch", Vec::new()),
            (_, ValueType::Integer) => ("integer", Vec::new()),
            (_, ValueType::Number) => ("number", Vec::new()),
            (_, ValueType::Numbers) => ("numbers", Vec::new()),
            (_, ValueType::Path) => ("path", Vec::new()),
            _ => ("text", Vec::new()),
        };
        let default = match definition.fallback {
            Some(Fallback::Value(text) | Fallback::Rule(text)) => Some(text),
            _ => None,
        };
        entry.set_item("name", definition.name)?;
        entry.set_item("alias", definition.alias)?;
        entry.set_item("help", &definition.help)?;
        entry.set_item("placeholder", definition.placeholder)?;
        entry.set_item("kind", kind)?;
        entry.set_item("choices", choices)?;
        entry.set_item("default", default)?;
        entry.set_item("bare_value", definition.bare_value)?;
        entry.set_item("is_positional", matches!(definition.form, Form::Positional))?;
        entry.set_item("is_required", definition.is_required)?;
        entry.set_item("is_repeated", definition.is_repeated)?;
        entry.set_item("inner", keys)?;
        Ok(entry)
    };
    all.iter().map(describe).collect()
}
