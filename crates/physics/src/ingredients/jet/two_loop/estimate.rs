//! A value of c_J² with its errors.

use numerics::Error;

use crate::observable::angularity::Angularity;
use crate::qcd::colour::Colour;

/// The two-loop jet constant c_J² in Laplace space, the coefficient of (αs/4π)².
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct JetConstant {
    /// The coefficients of the colour structures.
    pub value: Colour<f64>,
    /// An estimate, on the safe side, of the largest error of each.
    pub error: Colour<f64>,
}

/// The most that rounding costs in the terms other than I₄.
pub(super) const ROUNDING: f64 = 1e-10;

impl JetConstant {
    /// The constant for QCD with five flavours.
    pub fn total(&self) -> f64 {
        self.value.total()
    }

    /// Its error: those of the colour structures, added linearly.
    pub fn total_error(&self) -> f64 {
        self.error.total()
    }

    /// No colour structure is trusted to be over fifty times better than the worst one. Far below the
    /// others, its changes can be small while an error that the rules share is not.
    pub(super) fn with_common_floor(self) -> Self {
        let floor = self.error.to_array().into_iter().fold(0.0, f64::max) / 50.0;
        Self { error: self.error.map(|error| error.max(floor)), ..self }
    }

    /// The last of three results from ever finer rules.
    ///
    /// A step more than halves the error, so the last change exceeds it. That change can be
    /// small by chance, and then the one before stands in. Rules below a `depth` of 30 converge
    /// erratically, and get twice the margin.
    pub(super) fn of_sequence([coarse, middle, fine]: [Colour<f64>; 3], depth: f64) -> Self {
        let margin = if depth < 30.0 { 2.0 } else { 1.0 };
        let error = |last: f64, earlier: f64| margin * (2.0 * last.abs()).max(earlier.abs() / 2.0) + ROUNDING;
        Self { value: fine, error: (fine - middle).zip_with(middle - coarse, error) }
    }
}

/// The finest rule has left an error above the `tolerance`.
pub(super) fn unreached(a: &Angularity, tolerance: f64) -> Error {
    Error::Unavailable(format!(
        "c_J² at a = {a} did not reach the tolerance {tolerance:e}: ask for a larger one"
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_error_is_twice_the_last_change_or_half_the_one_before() {
        let sequence = [[0.0; 3], [8.0, 8.0, 0.0], [11.0, 9.0, 0.0]].map(Colour::from);
        let error = |depth| JetConstant::of_sequence(sequence, depth).error.to_array();
        assert_eq!(error(30.0), [6.0, 4.0, 0.0].map(|error| error + ROUNDING));
        assert_eq!(error(29.0), [12.0, 8.0, 0.0].map(|error| error + ROUNDING));
    }

    #[test]
    fn no_error_is_below_a_fiftieth_of_the_largest() {
        let constant = JetConstant { value: Colour::default(), error: [100.0, 3.0, 1.0].into() };
        assert_eq!(constant.with_common_floor().error.to_array(), [100.0, 3.0, 2.0]);
    }
}
