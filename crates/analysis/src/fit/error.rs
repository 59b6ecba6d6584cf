//! Why a comparison or a fit gave no result.

use std::fmt::Display;

/// Why a comparison or a fit gave no result.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum FitError {
    /// An input is out of range, or the inputs do not go together.
    #[error(transparent)]
    Input(#[from] physics::Error),
    /// One data set cannot be used, or the theory does not exist for it.
    #[error("{name}: {cause}")]
    #[non_exhaustive]
    DataSet {
        /// Its name, or those of all that share a matrix.
        name: String,
        /// What is wrong.
        cause: String,
    },
    /// No minimum was found. The text says where the search ended, and why.
    #[error("the fit failed: {0}")]
    Failed(String),
}

impl FitError {
    pub(super) fn about(name: &str, cause: impl Display) -> Self {
        Self::DataSet { name: name.to_owned(), cause: cause.to_string() }
    }

    pub(super) fn refusal(cause: impl Display) -> Self {
        physics::Error::Unavailable(cause.to_string()).into()
    }
}
