//! A table of results, whose columns become arrays when they are asked for.

use angularity::numerics::digits::Earned;
use angularity::reports::options::FromValue;
use angularity::{Cell, Format};
use numpy::PyArray1;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyKeyError;
use pyo3::prelude::*;

use crate::calls;
use crate::errors::bad_input;

/// A table of the library, with the format that was asked for.
#[pyclass(frozen, module = "angularity._native")]
pub(crate) struct Table {
    inner: angularity::Table,
    format: Format,
}

/// A cell in a pickle.
#[derive(FromPyObject, IntoPyObject)]
enum Stored {
    Integer(i64),
    Number(f64),
    Text(String),
    /// Whether it is an input and not a result, and its digits.
    Exact(bool, String),
}

/// A table in a pickle: the names of the columns, the rows, the notes, the warnings, the text for a person,
/// the text for every format, whether its checks agree, and the format's name.
type State = (
    Vec<String>,
    Vec<Vec<Option<Stored>>>,
    Vec<String>,
    Vec<String>,
    Option<String>,
    Option<String>,
    bool,
    String,
);

fn format_named(name: &str) -> PyResult<Format> {
    Format::from_value(&name.into()).map_err(bad_input)
}

impl Table {
    /// The table with its `notes`, after its warnings have been given.
    pub(crate) fn announced(
        py: Python<'_>,
        mut inner: angularity::Table,
        format: Format,
        notes: Vec<String>,
    ) -> PyResult<Self> {
        notes.into_iter().for_each(|note| inner.note(note));
        calls::warn(py, inner.warnings())?;
        Ok(Self { inner, format })
    }

    fn cells(&self, name: &str) -> PyResult<Vec<&Cell>> {
        let unknown = || {
            PyKeyError::new_err(format!(
                "no column {name:?}: need one of {}",
                self.inner.columns().join(", ")
            ))
        };
        self.inner.column(name).map(Iterator::collect).ok_or_else(unknown)
    }
}

#[pymethods]
impl Table {
    /// The table that [`Table::state`] describes.
    #[new]
    fn restored(state: State) -> PyResult<Self> {
        let (columns, rows, notes, warnings, reading, text, agrees, format) = state;
        let mut inner = text.map_or_else(|| angularity::Table::new(columns), angularity::Table::of_text);
        for row in rows {
            inner.push(row.into_iter().map(restored).collect::<PyResult<Vec<_>>>()?);
        }
        notes.into_iter().for_each(|note| inner.note(note));
        warnings.into_iter().for_each(|warning| inner.warn(warning));
        let inner = reading.into_iter().fold(inner, angularity::Table::read_as).agreeing(agrees);
        Ok(Self { inner, format: format_named(&format)? })
    }

    fn state(&self) -> State {
        let table = &self.inner;
        let rows = table.rows().iter().map(|row| row.iter().map(stored).collect()).collect();
        let mut names = Format::choices().into_iter().map(|choice| choice.name);
        let format = names.find(|name| format_named(name).is_ok_and(|format| format == self.format));
        let [reading, text] = [table.reading(), table.text()].map(|text| text.map(str::to_owned));
        let (columns, format) = (table.columns().to_vec(), format.unwrap_or_default().to_owned());
        (
            columns,
            rows,
            table.notes().to_vec(),
            table.warnings().to_vec(),
            reading,
            text,
            table.agrees(),
            format,
        )
    }

    #[getter]
    fn columns(&self) -> &[String] {
        self.inner.columns()
    }

    #[getter]
    fn notes(&self) -> &[String] {
        self.inner.notes()
    }

    #[getter]
    fn warnings(&self) -> &[String] {
        self.inner.warnings()
    }

    #[getter]
    fn agrees(&self) -> bool {
        self.inner.agrees()
    }

    /// Whether a person reads a text in place of the rows.
    #[getter]
    fn is_prose(&self) -> bool {
        self.format != Format::Table || self.inner.text().or(self.inner.reading()).is_some()
    }

    fn __len__(&self) -> usize {
        self.inner.rows().len()
    }

    /// The table as the command line prints it.
    #[pyo3(signature = (format = None))]
    fn render(&self, format: Option<&str>) -> PyResult<String> {
        Ok(format.map_or(Ok(self.format), format_named)?.render(&self.inner))
    }

    /// An array of `int64` or `float64` if every cell fits, and else an array of objects.
    fn column<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Bound<'py, PyAny>> {
        let cells = self.cells(name)?;
        let integer = |cell: &&Cell| if let Cell::Integer(count) = cell { Some(*count) } else { None };
        let float = |cell: &&Cell| match cell {
            Cell::Missing => Some(f64::NAN),
            Cell::Digits(_) => None,
            _ => cell.to_f64(),
        };
        if let Some(counts) =
            cells.iter().map(integer).collect::<Option<Vec<_>>>().filter(|all| !all.is_empty())
        {
            Ok(PyArray1::from_vec(py, counts).into_any())
        } else if let Some(numbers) = cells.iter().map(float).collect() {
            Ok(PyArray1::<f64>::from_vec(py, numbers).into_any())
        } else {
            let decimal = py.import("decimal")?.getattr("Decimal")?;
            let objects = cells.iter().map(|cell| object(cell, &decimal)).collect::<PyResult<_>>()?;
            Ok(PyArray1::<Py<PyAny>>::from_vec(py, objects).into_any())
        }
    }

    /// The cells of a column as text that keeps every digit, and every fraction.
    fn written(&self, name: &str) -> PyResult<Vec<Option<String>>> {
        let written = |cell: &Cell| match cell {
            Cell::Missing => None,
            Cell::Number(number) => Some(format!("{number:?}")),
            _ => Some(cell.to_string()),
        };
        Ok(self.cells(name)?.into_iter().map(written).collect())
    }

    /// The cells of a row as the command line prints them.
    fn shown(&self, row: usize) -> Vec<String> {
        self.inner.rows().get(row).into_iter().flatten().map(Cell::to_string).collect()
    }
}

fn object(cell: &Cell, decimal: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
    let py = decimal.py();
    match cell {
        Cell::Missing => Ok(py.None()),
        Cell::Integer(count) => count.into_py_any(py),
        Cell::Number(number) => number.into_py_any(py),
        Cell::Digits(digits) => decimal.call1((digits.as_str(),)).map(Bound::unbind),
        // A Decimal cannot hold every input, and a float would lose digits beside those of the results.
        Cell::Input(input) => match input.to_string() {
            text if text.contains('/') => py.import("fractions")?.call_method1("Fraction", (text,)),
            text => decimal.call1((text,)),
        }
        .map(Bound::unbind),
        _ => cell.to_string().into_py_any(py),
    }
}

fn stored(cell: &Cell) -> Option<Stored> {
    Some(match cell {
        Cell::Missing => return None,
        Cell::Integer(count) => Stored::Integer(*count),
        Cell::Number(number) => Stored::Number(*number),
        Cell::Input(input) => Stored::Exact(true, input.to_string()),
        Cell::Digits(digits) => Stored::Exact(false, digits.to_string()),
        _ => Stored::Text(cell.to_string()),
    })
}

fn restored(stored: Option<Stored>) -> PyResult<Cell> {
    Ok(match stored {
        None => Cell::Missing,
        Some(Stored::Integer(count)) => Cell::Integer(count),
        Some(Stored::Number(number)) => Cell::Number(number),
        Some(Stored::Text(text)) => Cell::Text(text),
        Some(Stored::Exact(true, text)) => Cell::Input(text.parse().map_err(bad_input)?),
        Some(Stored::Exact(false, text)) => Cell::Digits(Earned::restored(text)),
    })
}
