//! The parameter a, checked once.

use std::fmt;
use std::str::FromStr;

use numerics::{Error, Exact, Real, Result};

/// The parameter a of τ_a (Eq. 1.1), held exactly, with −20 ≤ a ≤ 0.99.
///
/// The factorisation theorem needs a < 1. The narrower range is the one that the kernels are tested on.
///
/// ```
/// use physics::Angularity;
/// assert_eq!(Angularity::new(-0.5)?, "-1/2".parse()?);
/// assert!(Angularity::new(1.0).is_err());
/// # Ok::<(), physics::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Angularity(Exact);

impl Angularity {
    /// The decimal `a`: `0.1` is one tenth.
    ///
    /// # Errors
    /// Outside the valid range.
    pub fn new(a: f64) -> Result<Self> {
        Exact::from_decimal(a)?.try_into()
    }

    /// The paper's seven values, −1 to 0.5 in steps of 0.25.
    pub fn paper() -> Vec<Self> {
        (-4..=2).filter_map(|quarters| Self::new(f64::from(quarters) / 4.0).ok()).collect()
    }

    /// a, exactly.
    pub fn exact(&self) -> &Exact {
        &self.0
    }

    /// a, in any number type.
    pub fn to<T: Real>(&self) -> T {
        self.0.to()
    }

    /// b = 1 − a, exactly.
    pub(crate) fn one_minus(&self) -> Exact {
        &Exact::from(1) - &self.0
    }

    /// Checks a against the narrower range of one computation, named by `what`.
    ///
    /// # Errors
    /// Outside `low` ≤ a ≤ `high`.
    #[doc(hidden)]
    pub fn require_within(&self, low: f64, high: f64, what: &str) -> Result<()> {
        if (Exact::from_decimal(low)?..=Exact::from_decimal(high)?).contains(&self.0) {
            Ok(())
        } else {
            Err(Error::out_of_range("a", self, format!("{low} ≤ a ≤ {high} for {what}")))
        }
    }
}

impl TryFrom<Exact> for Angularity {
    type Error = Error;

    fn try_from(a: Exact) -> Result<Self> {
        let unchecked = Self(a);
        unchecked.require_within(-20.0, 0.99, "any result (factorisation fails at a = 1)")?;
        Ok(unchecked)
    }
}

impl FromStr for Angularity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text.parse::<Exact>()?.try_into()
    }
}

impl fmt::Display for Angularity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
