//! The paper's Table 4, for users who ask for its jet constant by name.

use numerics::{Error, Exact, Result};

use crate::observable::angularity::Angularity;

/// c_J² with its errors, as Table 4 prints them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PaperJetConstant {
    /// The central value.
    pub central: Exact,
    /// The upper error.
    pub upper: Exact,
    /// The size of the lower error.
    pub lower: Exact,
}

/// Table 4's entry for `a`: a Monte Carlo fit, and an input rather than a result of ours.
///
/// # Errors
/// Unless `a` is one of the paper's seven values.
pub fn paper_jet_constant(a: &Angularity) -> Result<PaperJetConstant> {
    const TABLE_4: [[&str; 3]; 7] = [
        ["66.0", "5.2", "3.4"],
        ["42.3", "5.1", "3.3"],
        ["17.3", "3.2", "2.5"],
        ["-9.34", "2.76", "2.48"],
        ["-36.3", "2.7", "2.4"],
        ["-57.6", "3.8", "3.2"],
        ["-79.8", "39.7", "24.9"],
    ];
    let column = Angularity::paper().iter().position(|tabulated| tabulated == a).ok_or_else(|| {
        Error::out_of_range(
            "a",
            a,
            "one of -1, -0.75, -0.5, -0.25, 0, 0.25, 0.5 for the paper's c_J² (Table 4)",
        )
    })?;
    let [central, upper, lower] = TABLE_4[column].map(str::parse);
    Ok(PaperJetConstant { central: central?, upper: upper?, lower: lower? })
}
