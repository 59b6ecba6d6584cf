//! Rounded digits, with what they rest on.

use std::fmt;
use std::sync::Arc;

use rug::Float;
use rug::float::Round;

use super::Digits;
use crate::exact::place_point;

/// A correctly rounded decimal number. Zero is printed as `0`. Two are equal if their digits are.
#[derive(Clone, Debug)]
pub struct Earned {
    text: String,
    warrant: Warrant,
}

/// What the digits rest on.
#[derive(Clone, Debug)]
enum Warrant {
    /// The value is proven to lie between these two.
    Proof(Arc<[Earned; 2]>),
    /// The error is estimated. The text names what has no bound.
    Estimate(&'static str),
}

impl Earned {
    pub(super) fn rounded(x: &Float, digits: Digits, round: Round) -> Self {
        let text = match x.to_sign_string_exp_round(10, Some(digits.0 as usize), round) {
            (negative, text, Some(exponent)) => place_point(negative, &text, i64::from(exponent) - 1, false),
            (_, text, None) => text,
        };
        Self { text, warrant: Warrant::Estimate("the error of a numerical method") }
    }

    /// The same digits, for a value that is proven to lie between these `ends`.
    pub(super) fn between(self, ends: [Self; 2]) -> Self {
        Self { warrant: Warrant::Proof(Arc::new(ends)), ..self }
    }

    /// Digits that [`Earned::as_str`] gave earlier, perhaps in another process.
    #[doc(hidden)]
    pub fn restored(text: String) -> Self {
        Self { text, warrant: Warrant::Estimate("digits that were stored without their bounds") }
    }

    /// The digits, as printed.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// A lower and an upper bound of as many digits, which are proven to hold the value.
    ///
    /// # Errors
    /// If the digits rest on an estimate. The error names it.
    pub fn enclosure(&self) -> Result<&[Self; 2], &str> {
        match &self.warrant {
            Warrant::Proof(ends) => Ok(ends),
            Warrant::Estimate(what) => Err(what),
        }
    }

    /// The same digits, resting on an estimate of `what`.
    #[doc(hidden)]
    #[must_use]
    pub fn resting_on(self, what: &'static str) -> Self {
        Self { warrant: Warrant::Estimate(what), ..self }
    }
}

impl PartialEq for Earned {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for Earned {}

impl fmt::Display for Earned {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.text)
    }
}
