//! A prediction that is set up once.

use std::sync::{Arc, LazyLock};

use angularity::physics::query::{Query, Spectrum};
use angularity::physics::{Band, Parameter, Warning};
use angularity::reports::prepared;
use angularity::{Cell, Definition, Format, Monitor, Quiet};
use numpy::PyArray1;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::definitions::described;
use crate::errors::bad_input;
use crate::table::Table;
use crate::values::{self, MOST_ENTRIES};
use crate::{calls, timing};

/// A long call looks out for Ctrl-C after about this many values, which take a fraction of a second.
const VALUES_AT_ONCE: usize = 8192;

static DEFINITIONS: LazyLock<Vec<Definition>> = LazyLock::new(prepared::prediction_definitions);

/// Which curves a call asks for.
#[derive(Clone, Copy, PartialEq)]
enum Curves {
    Central,
    Members,
    /// The central one, and the two ends of the band.
    Band,
}

/// The spectrum's name, τ or the edges, αs(m_Z), Ω₁, and what to differentiate by.
type Question<'py> = (String, Bound<'py, PyAny>, Bound<'py, PyAny>, Bound<'py, PyAny>, Bound<'py, PyAny>);

/// A prediction of the library.
#[pyclass(frozen, module = "angularity._native")]
pub(crate) struct Prediction {
    inner: Arc<angularity::Prediction>,
    /// The number of members, without the central one.
    #[pyo3(get)]
    members: usize,
}

impl From<angularity::Prediction> for Prediction {
    fn from(inner: angularity::Prediction) -> Self {
        Self { members: inner.members().len(), inner: inner.into() }
    }
}

#[pymethods]
impl Prediction {
    #[staticmethod]
    fn definitions(py: Python<'_>) -> PyResult<Vec<Bound<'_, PyDict>>> {
        described(py, &DEFINITIONS)
    }

    /// The prediction, the keywords that give it again, its notes and its warnings.
    #[staticmethod]
    fn prepare<'py>(keywords: &Bound<'py, PyDict>) -> PyResult<calls::Prepared<'py, Self>> {
        calls::prepare(keywords, &DEFINITIONS, prepared::prediction)
    }

    fn member(&self, number: &Bound<'_, PyAny>) -> PyResult<Self> {
        self.inner.member(values::parsed("member", number)?).map(Self::from).map_err(bad_input)
    }

    /// The parameters of every member.
    fn variations(&self, py: Python<'_>) -> PyResult<Table> {
        let keys = Parameter::ALL.iter().map(|parameter| parameter.row().key);
        let mut table = angularity::Table::new(["member"].into_iter().chain(keys));
        for (n, member) in [*self.inner.central()].into_iter().chain(self.inner.members()).enumerate() {
            table.push(
                [n.into()].into_iter().chain(Parameter::ALL.iter().map(|&one| Cell::from(member[one]))),
            );
        }
        Table::announced(py, table, Format::Table, Vec::new())
    }

    /// The central values, or those of all members one after the other.
    fn values<'py>(&self, question: Question<'py>, of_members: bool) -> PyResult<Bound<'py, PyArray1<f64>>> {
        self.answer(&question, if of_members { Curves::Members } else { Curves::Central })
    }

    /// The central values, then the lower ends of the band, then the upper ends.
    fn band<'py>(&self, question: Question<'py>) -> PyResult<Bound<'py, PyArray1<f64>>> {
        self.answer(&question, Curves::Band)
    }

    /// The seconds that Rust alone takes for the central values, for the benchmark.
    fn time(&self, question: Question<'_>, repeats: u32) -> PyResult<f64> {
        let task = self.task(&question, Curves::Central)?;
        timing::seconds(repeats, || task.run(&Quiet))
    }
}

impl Prediction {
    fn task(
        &self,
        (spectrum, at, alpha_s, omega1, derivative): &Question<'_>,
        curves: Curves,
    ) -> PyResult<Task> {
        let spectrum = values::read("spectrum", &spectrum.into())?;
        let mut query = Query::new(spectrum);
        if let Some(alpha_s) = values::number("alpha_s", alpha_s)? {
            query = query.alpha_s(alpha_s).map_err(bad_input)?;
        }
        if let Some(omega1) = values::number("omega1", omega1)? {
            query = query.omega1(omega1).map_err(bad_input)?;
        }
        if !derivative.is_none() {
            query = query.derivative(values::parsed("derivative", derivative)?);
        }
        let has_bins = spectrum == Spectrum::Bins;
        let at = if has_bins { values::edges("edges", at)? } else { values::numbers("tau", at)? };
        let members = if curves == Curves::Central { 1 } else { self.members + 1 };
        if at.len() * members > MOST_ENTRIES {
            let size = format!("points × members = {} × {members}", at.len());
            return Err(bad_input(format!("{size} is out of range: need at most {MOST_ENTRIES}")));
        }
        Ok(Task { prediction: self.inner.clone(), query, at, has_bins, curves, members })
    }

    fn answer<'py>(&self, question: &Question<'py>, curves: Curves) -> PyResult<Bound<'py, PyArray1<f64>>> {
        let (py, task) = (question.1.py(), self.task(question, curves)?);
        let is_brief = task.at.len() * task.members <= 1;
        let (values, _) = calls::run(py, "predicting", is_brief, move |monitor| task.run(monitor))?;
        Ok(PyArray1::from_vec(py, values))
    }
}

struct Task {
    prediction: Arc<angularity::Prediction>,
    query: Query,
    at: Vec<f64>,
    has_bins: bool,
    curves: Curves,
    /// How many curves are computed.
    members: usize,
}

impl Task {
    /// The curves, one after the other.
    fn run(&self, monitor: &dyn Monitor) -> angularity::Result<Vec<f64>> {
        // Two runs of bins share an edge.
        let (shared, step) = (usize::from(self.has_bins), (VALUES_AT_ONCE / self.members).max(16));
        let count = self.at.len().saturating_sub(shared);
        let part = |start: usize| self.part(&self.at[start..self.at.len().min(start + step + shared)]);
        let mut curves = part(0)?;
        for start in (step..count).step_by(step) {
            monitor.progress("predicting", start as u64, count as u64);
            curves.iter_mut().zip(part(start)?).for_each(|(curve, more)| curve.extend(more));
        }
        let warnings = self.prediction.check_values(&self.query, &self.at, &curves[0]);
        Warning::summary(&warnings).iter().for_each(|warning| monitor.warn(warning));
        Ok(curves.concat())
    }

    fn part(&self, at: &[f64]) -> angularity::Result<Vec<Vec<f64>>> {
        let Self { prediction, query, .. } = self;
        Ok(match self.curves {
            Curves::Central => vec![prediction.values(query, at)?],
            Curves::Members => prediction.all_values(query, at)?,
            Curves::Band => {
                let bands = prediction.bands(query, at)?;
                let curve = |pick: fn(&Band<f64>) -> f64| bands.iter().map(pick).collect();
                vec![curve(|band| band.central), curve(|band| band.lower), curve(|band| band.upper)]
            }
        })
    }
}
