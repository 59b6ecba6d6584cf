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

/// The kind of mistake that a check can find.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Lost digits: one formula at two precisions. A wrong formula agrees with itself.
    Rounding,
    /// A bad quadrature, series or table: one formula evaluated in two ways.
    Numerics,
    /// A wrong formula: the two sides reach the quantity by different formulas, or in different programs.
    Independent,
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Rounding => "rounding",
            Self::Numerics => "numerics",
            Self::Independent => "independent",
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
    /// The kind of mistake that it can find.
    pub kind: Kind,
    /// The verdict.
    pub status: Status,
    /// The fewest decimal digits of agreement in any case; `None` for a check that is not numerical.
    pub digits: Option<f64>,
    /// The worst case, or the evidence for an erratum.
    pub detail: String,
}

impl Finding {
    /// A finding with no digits. The runner fills in the group.
    pub(crate) fn new(
        kind: Kind,
        check: impl Into<String>,
        status: Status,
        detail: impl Into<String>,
    ) -> Self {
        Self { group: "", check: check.into(), kind, status, digits: None, detail: detail.into() }
    }

    pub(crate) fn with_digits(self, digits: f64) -> Self {
        Self { digits: Some(digits), ..self }
    }
}
