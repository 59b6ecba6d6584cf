//! Data sets with their theory, set up once.

use std::sync::{Arc, LazyLock};

use angularity::analysis::fit::Parameters;
use angularity::reports::prepared;
use angularity::{Definition, Format};
use numpy::PyArray1;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::definitions::described;
use crate::errors::bad_input;
use crate::table::Table;
use crate::{calls, timing, values};

static DEFINITIONS: LazyLock<Vec<Definition>> = LazyLock::new(prepared::FitProblem::definitions);

/// αs(m_Z) and Ω₁, each of which may be `None`.
type Point<'py> = (Bound<'py, PyAny>, Bound<'py, PyAny>);

/// A fit problem of the library.
#[pyclass(frozen, module = "angularity._native")]
pub(crate) struct FitProblem(Arc<prepared::FitProblem>);

impl From<prepared::FitProblem> for FitProblem {
    fn from(inner: prepared::FitProblem) -> Self {
        Self(inner.into())
    }
}

#[pymethods]
impl FitProblem {
    #[staticmethod]
    fn definitions(py: Python<'_>) -> PyResult<Vec<Bound<'_, PyDict>>> {
        described(py, &DEFINITIONS)
    }

    /// The problem, the keywords that give it again, its notes and its warnings.
    #[staticmethod]
    fn prepare<'py>(keywords: &Bound<'py, PyDict>) -> PyResult<calls::Prepared<'py, Self>> {
        calls::prepare(keywords, &DEFINITIONS, prepared::fit_problem)
    }

    #[getter]
    fn members(&self) -> usize {
        self.0.problem().members()
    }

    #[getter]
    fn bins(&self) -> usize {
        self.0.problem().used_bins()
    }

    fn member(&self, number: &Bound<'_, PyAny>) -> PyResult<Self> {
        self.0.member(values::parsed("member", number)?).map(Self::from).map_err(bad_input)
    }

    fn chi2(&self, point: Point<'_>) -> PyResult<f64> {
        self.at(&point, |fit, parameters| Ok(fit.problem().chi2(parameters)?))
    }

    fn gradient<'py>(&self, point: Point<'py>) -> PyResult<Bound<'py, PyArray1<f64>>> {
        let gradient = self.at(&point, |fit, parameters| Ok(fit.problem().gradient(parameters)?))?;
        Ok(PyArray1::from_vec(point.0.py(), gradient))
    }

    fn compare(&self, point: Point<'_>) -> PyResult<Table> {
        Table::announced(
            point.0.py(),
            self.at(&point, prepared::FitProblem::pulls)?,
            Format::Table,
            Vec::new(),
        )
    }

    /// The seconds that Rust alone takes for χ², for the benchmark.
    fn time(&self, point: Point<'_>, repeats: u32) -> PyResult<f64> {
        let parameters = self.parameters(&point)?;
        timing::seconds(repeats, || self.0.problem().chi2(parameters))
    }
}

impl FitProblem {
    fn parameters(&self, (alpha_s, omega1): &Point<'_>) -> PyResult<Parameters> {
        self.0
            .parameters(values::number("alpha_s", alpha_s)?, values::number("omega1", omega1)?)
            .map_err(bad_input)
    }

    fn at<T: Send + 'static>(
        &self,
        point: &Point<'_>,
        work: fn(&prepared::FitProblem, Parameters) -> angularity::Result<T>,
    ) -> PyResult<T> {
        let (fit, parameters) = (self.0.clone(), self.parameters(point)?);
        Ok(calls::run(point.0.py(), "χ²", false, move |_| work(&fit, parameters))?.0)
    }
}
