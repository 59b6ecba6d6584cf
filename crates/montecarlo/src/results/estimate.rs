//! A Monte Carlo result, kept replica by replica so that errors propagate with their correlations.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

use numerics::round_to_error;
use physics::second_order::Measured;
use physics::{Colour, ColourFactors};

/// Independently scrambled copies of a run. Their spread gives every error.
pub(crate) const REPLICAS: usize = 16;

/// A number with a statistical error. Sums and multiples of estimates from one run carry the right error.
///
/// The error comes from 16 replicas, so (value − truth)/error follows Student's law for 15 degrees of freedom.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Estimate(pub(crate) [f64; REPLICAS]);

impl Estimate {
    /// The mean of the replicas.
    pub fn value(&self) -> f64 {
        self.0.iter().sum::<f64>() / REPLICAS as f64
    }

    /// Its standard error.
    pub fn error(&self) -> f64 {
        let mean = self.value();
        let squares: f64 = self.0.iter().map(|replica| (replica - mean).powi(2)).sum();
        (squares / (REPLICAS * (REPLICAS - 1)) as f64).sqrt()
    }

    /// The sum over colours for QCD with five flavours.
    pub fn total(colours: Colour<Self>) -> Self {
        let ColourFactors { c_f, c_a, t_f_n_f, .. } = ColourFactors::<f64>::qcd();
        (colours.cf * c_f + colours.ca * c_a + colours.nf * t_f_n_f) * c_f
    }

    /// The product, replica by replica. Its bias is the covariance of one replica.
    #[inline]
    pub(crate) fn times(self, other: Self) -> Self {
        self.zip_with(other, Mul::mul)
    }

    #[inline]
    fn zip_with(self, other: Self, function: impl Fn(f64, f64) -> f64) -> Self {
        Self(std::array::from_fn(|k| function(self.0[k], other.0[k])))
    }
}

/// A number with no error.
impl From<f64> for Estimate {
    fn from(exact: f64) -> Self {
        Self([exact; REPLICAS])
    }
}

impl From<Estimate> for Measured {
    fn from(estimate: Estimate) -> Self {
        Self { value: estimate.value(), error: estimate.error() }
    }
}

impl Add for Estimate {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        self.zip_with(other, Add::add)
    }
}

impl Sub for Estimate {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.zip_with(other, Sub::sub)
    }
}

impl Mul<f64> for Estimate {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self(self.0.map(|replica| replica * factor))
    }
}

impl Sum for Estimate {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), Add::add)
    }
}

/// The value to the place of the error's second digit.
impl fmt::Display for Estimate {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&round_to_error(self.value(), self.error()).within_places(0..=15).plus_minus())
    }
}
