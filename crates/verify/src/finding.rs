//! The outcome of one check.

use std::fmt;

/// Whether a check holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// Both sides agree as closely as required.
    Pass,
    /// They do not.
    Fail,
    /// We and the paper disagree, in just the way that docs/errata.md explains.
    Erratum,
}

impl Status {
    pub(crate) fn of(holds: bool) -> Self {
        if holds { Self::Pass } else { Self::Fail }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::Erratum => "erratum",
        })
    }
}

/// One line of the report.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The group that it belongs to.
    pub group: &'static str,
    /// What was compared with what.
    pub check: String,
    /// The verdict.
    pub status: Status,
    /// The fewest decimal digits of agreement in any case; `None` for a check that is not numerical.
    pub digits: Option<f64>,
    /// The worst case, or the evidence for an erratum.
    pub detail: String,
}

impl Finding {
    /// A finding with no digits. The runner fills in the group.
    pub(crate) fn new(check: impl Into<String>, status: Status, detail: impl Into<String>) -> Self {
        Self { group: "", check: check.into(), status, digits: None, detail: detail.into() }
    }

    pub(crate) fn with_digits(self, digits: f64) -> Self {
        Self { digits: Some(digits), ..self }
    }
}
