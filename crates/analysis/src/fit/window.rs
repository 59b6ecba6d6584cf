//! The range of τ that is compared or fitted.

use std::fmt::{self, Display};
use std::str::FromStr;

use physics::{Error, Exact};

use super::FitError;
use crate::data::Bin;

/// A range of τ. A bin counts if all of it lies inside.
///
/// It is written `0.1,0.3`. Either end may scale with the energy: `6/Q,0.33` starts at 6 GeV/Q.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window([End; 2]);

#[derive(Clone, Copy, Debug, PartialEq)]
enum End {
    Tau(f64),
    /// In GeV.
    OverQ(f64),
}

impl Window {
    /// The window from `low` to `high`.
    ///
    /// # Errors
    /// Unless 0 ≤ low < high ≤ 1.
    pub fn new(low: f64, high: f64) -> Result<Self, FitError> {
        Self([End::Tau(low), End::Tau(high)]).checked()
    }

    fn checked(self) -> Result<Self, FitError> {
        let is_valid = match self.0 {
            [End::Tau(low), End::Tau(high)] => 0.0 <= low && low < high && high <= 1.0,
            [End::OverQ(low), End::OverQ(high)] => 0.0 <= low && low < high,
            [End::OverQ(gev), End::Tau(tau)] | [End::Tau(tau), End::OverQ(gev)] => {
                gev >= 0.0 && (0.0..=1.0).contains(&tau)
            }
        };
        if is_valid {
            Ok(self)
        } else {
            Err(Error::out_of_range("window", self, "0 ≤ low < high ≤ 1").into())
        }
    }

    pub(super) fn holds(&self, bin: &Bin, q: f64) -> bool {
        // An edge that was converted from T, or inferred from centres, may be off by rounding.
        const SLACK: f64 = 1e-9;
        let [low, high] = self.0.map(|end| match end {
            End::Tau(tau) => tau,
            End::OverQ(gev) => gev / q,
        });
        low - SLACK <= bin.low && bin.high <= high + SLACK
    }
}

impl FromStr for Window {
    type Err = FitError;

    fn from_str(text: &str) -> Result<Self, FitError> {
        let number = |text: &str| text.trim().parse::<Exact>().map(|number| number.to_f64());
        let end = |text: &str| match text.trim().strip_suffix(['Q', 'q']).map(str::trim_end) {
            Some(start) if start.ends_with('/') => number(start.trim_end_matches('/')).map(End::OverQ),
            _ => number(text).map(End::Tau),
        };
        match text.split(',').collect::<Vec<_>>()[..] {
            [low, high] => Self([end(low)?, end(high)?]).checked(),
            _ => Err(Error::out_of_range("window", text, "two ends, such as 0.1,0.3 or 6/Q,0.33").into()),
        }
    }
}

impl Display for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [low, high] = self.0.map(|end| match end {
            End::Tau(tau) => format!("{tau:?}"),
            End::OverQ(gev) => format!("{gev}/Q"),
        });
        write!(f, "[{low}, {high}]")
    }
}
