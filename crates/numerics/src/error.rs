//! What can go wrong in a computation.

use std::fmt::Display;

/// The result of a computation that can refuse its input.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a computation gave no result.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An input lies outside its valid range.
    #[error("{name} = {value} is out of range: need {valid}")]
    #[non_exhaustive]
    OutOfRange {
        /// The input's name.
        name: String,
        /// The value that was given.
        value: String,
        /// The valid range, in words or symbols.
        valid: String,
    },
    /// A text is not a number.
    #[error("{text:?} is not a number: {reason}")]
    #[non_exhaustive]
    NotANumber {
        /// The text, shortened if it is long.
        text: String,
        /// What was expected instead.
        reason: String,
    },
    /// The inputs are valid one by one, but the result cannot be had. The text says why.
    #[error("{0}")]
    Unavailable(String),
}

impl Error {
    /// An [`Error::OutOfRange`]. `valid` completes the sentence "need …".
    #[doc(hidden)]
    pub fn out_of_range(name: impl Display, value: impl Display, valid: impl Display) -> Self {
        Self::OutOfRange {
            name: name.to_string(),
            value: shorten(&value.to_string()),
            valid: valid.to_string(),
        }
    }

    /// The same error, saying where an input went out of range, as in "at τ = 0.01".
    #[doc(hidden)]
    pub fn within(self, place: impl Display) -> Self {
        match self {
            Self::OutOfRange { name, value, valid } => {
                Self::OutOfRange { name: format!("{place}, {name}"), value, valid }
            }
            other => other,
        }
    }

    pub(crate) fn not_a_number(text: &str, reason: impl Display) -> Self {
        Self::NotANumber { text: shorten(text), reason: reason.to_string() }
    }
}

/// Keeps a message readable when the offending value is long, as `1e300` is when printed.
fn shorten(text: &str) -> String {
    const LONGEST: usize = 60;
    if text.chars().count() <= LONGEST {
        return text.to_owned();
    }
    match text.parse::<f64>() {
        Ok(x) if x.to_string() == text => format!("{x:e}"),
        _ => text.chars().take(LONGEST).chain(['…']).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_value_is_shortened_without_changing_it() {
        assert_eq!(shorten(&1e300.to_string()), "1e300");
        assert_eq!(shorten(&"7".repeat(99)), "7".repeat(60) + "…");
    }
}
