//! The two parameters, and where a fit looks for them.

use std::fmt::{self, Display};
use std::ops::{Index, RangeInclusive};

use physics::{Error, Settings};

use super::FitError;

/// A parameter that can be fitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unknown {
    /// αs(m_Z).
    AlphaS,
    /// Ω₁(R_Δ, R_Δ) in GeV.
    Omega1,
}

impl Unknown {
    /// Both, in the order of a covariance matrix.
    pub const ALL: [Self; 2] = [Self::AlphaS, Self::Omega1];

    fn valid(self) -> RangeInclusive<f64> {
        match self {
            Self::AlphaS => Settings::ALPHA_S_RANGE,
            Self::Omega1 => -Settings::LARGEST_OMEGA1..=Settings::LARGEST_OMEGA1,
        }
    }

    /// The same `value`, if this parameter can have it.
    ///
    /// # Errors
    /// For a value that [`Settings`] would refuse.
    pub fn checked(self, value: f64) -> Result<f64, FitError> {
        let (low, high) = self.valid().into_inner();
        if self.valid().contains(&value) {
            Ok(value)
        } else {
            Err(Error::out_of_range(self, value, format!("{low} ≤ {self} ≤ {high}")).into())
        }
    }
}

impl Display for Unknown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::AlphaS => "αs(m_Z)",
            Self::Omega1 => "Ω₁",
        })
    }
}

/// A number for each [`Unknown`], by which it can be indexed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameters {
    /// αs(m_Z).
    pub alpha_s: f64,
    /// Ω₁(R_Δ, R_Δ) in GeV. Without a shape function it has no effect.
    pub omega1: f64,
}

impl Parameters {
    /// αs(m_Z), and Ω₁ in GeV.
    pub const fn new(alpha_s: f64, omega1: f64) -> Self {
        Self { alpha_s, omega1 }
    }

    pub(super) fn from_fn(value: impl Fn(Unknown) -> f64) -> Self {
        Self::new(value(Unknown::AlphaS), value(Unknown::Omega1))
    }

    pub(super) fn to_array(self) -> [f64; 2] {
        [self.alpha_s, self.omega1]
    }
}

impl Index<Unknown> for Parameters {
    type Output = f64;

    fn index(&self, unknown: Unknown) -> &f64 {
        match unknown {
            Unknown::AlphaS => &self.alpha_s,
            Unknown::Omega1 => &self.omega1,
        }
    }
}

impl Display for Parameters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "αs(m_Z) = {:.5}, Ω₁ = {:.4} GeV", self.alpha_s, self.omega1)
    }
}

/// Which parameters are free, where they start, and how far they may go.
///
/// A fit takes αs(m_Z) and Ω₁ from here, not from its [`Settings`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Search {
    start: [f64; 2],
    /// The ends are equal for a fixed parameter.
    pub(super) ranges: [[f64; 2]; 2],
}

impl Default for Search {
    fn default() -> Self {
        Self { start: [0.11, 0.4], ranges: [[0.05, 0.2], Self::omega1_range_above(0.1)] }
    }
}

impl Search {
    /// Both free: αs(m_Z) from 0.11 within [0.05, 0.2], and Ω₁ from 0.4 within [0.101, 3.1] GeV,
    /// which suits the default gap of 0.1 GeV.
    pub fn new() -> Self {
        Self::default()
    }

    /// The usual range of Ω₁ for this gap Δ, in GeV. The shape function needs Ω₁ > Δ.
    pub fn omega1_range_above(gap: f64) -> [f64; 2] {
        [gap + 0.001, gap + 3.0]
    }

    /// Starts `unknown` at `value`, or at the nearer end of its range.
    ///
    /// # Errors
    /// For a value that [`Settings`] would refuse.
    pub fn start(mut self, unknown: Unknown, value: f64) -> Result<Self, FitError> {
        self.start[unknown as usize] = unknown.checked(value)?;
        Ok(self)
    }

    /// Lets `unknown` move from `low` to `high`.
    ///
    /// # Errors
    /// Unless `low < high`, or for a value that [`Settings`] would refuse.
    pub fn range(mut self, unknown: Unknown, [low, high]: [f64; 2]) -> Result<Self, FitError> {
        if unknown.checked(low)? >= unknown.checked(high)? {
            let name = format!("the range of {unknown}");
            return Err(Error::out_of_range(name, format!("[{low}, {high}]"), "low < high").into());
        }
        self.ranges[unknown as usize] = [low, high];
        Ok(self)
    }

    /// Holds `unknown` at `value`.
    ///
    /// # Errors
    /// For a value that [`Settings`] would refuse.
    pub fn fix(mut self, unknown: Unknown, value: f64) -> Result<Self, FitError> {
        self.ranges[unknown as usize] = [unknown.checked(value)?; 2];
        Ok(self)
    }

    /// Whether `unknown` is fitted.
    pub fn is_free(&self, unknown: Unknown) -> bool {
        let [low, high] = self.ranges[unknown as usize];
        low < high
    }

    pub(super) fn free(&self) -> Vec<Unknown> {
        Unknown::ALL.into_iter().filter(|&unknown| self.is_free(unknown)).collect()
    }

    /// Where the fit starts.
    pub fn starting_point(&self) -> Parameters {
        Parameters::from_fn(|unknown| {
            let [low, high] = self.ranges[unknown as usize];
            self.start[unknown as usize].clamp(low, high)
        })
    }
}
