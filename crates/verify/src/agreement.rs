//! Counts the digits to which two routes agree, over many cases.

use std::f64::consts::LOG10_2;
use std::fmt::Display;

use numerics::{Ball, Big};
use rug::Float;

use crate::{Finding, Kind, Status};

/// A number that can be compared: its value, at its own precision.
pub(crate) trait Comparable {
    fn float(&self) -> Float;

    /// The proven bound on its error, if it has one. It counts against an agreement.
    fn radius(&self) -> Float {
        Float::new(1)
    }
}

impl Comparable for Ball {
    fn float(&self) -> Float {
        self.mid().clone()
    }

    fn radius(&self) -> Float {
        Ball::radius(self)
    }
}

impl Comparable for f64 {
    fn float(&self) -> Float {
        Float::with_val(f64::MANTISSA_DIGITS, *self)
    }
}

impl Comparable for Big {
    fn float(&self) -> Float {
        self.to_float()
    }
}

impl Comparable for Float {
    fn float(&self) -> Float {
        self.clone()
    }
}

/// −log₁₀|(found − expected)/scale|, at most the digits that the coarser side holds. NaN agrees to no digit.
pub(crate) fn digits_shared(
    found: &impl Comparable,
    expected: &impl Comparable,
    scale: &impl Comparable,
) -> f64 {
    let radii = Float::with_val(64, found.radius()) + expected.radius();
    let (found, expected) = (found.float(), expected.float());
    let held = f64::from(found.prec().min(expected.prec())) * LOG10_2;
    let difference = Float::with_val(64, &found - &expected).abs() + radii;
    if difference.is_zero() {
        return held;
    }
    let digits = -(difference / scale.float()).abs().log10().to_f64();
    if digits.is_finite() { digits.clamp(0.0, held) } else { 0.0 }
}

/// The worst of many comparisons.
#[derive(Default)]
pub(crate) struct Agreement {
    cases: usize,
    worst: Option<(f64, String)>,
}

impl Agreement {
    /// Compares relative to the expected value.
    pub(crate) fn compare(
        &mut self,
        found: &impl Comparable,
        expected: &impl Comparable,
        case: impl Display,
    ) {
        self.compare_on_scale(found, expected, expected, case);
    }

    /// Compares relative to `scale`, as is right next to a zero.
    pub(crate) fn compare_on_scale(
        &mut self,
        found: &impl Comparable,
        expected: &impl Comparable,
        scale: &impl Comparable,
        case: impl Display,
    ) {
        self.cases += 1;
        let digits = digits_shared(found, expected, scale);
        if self.worst.as_ref().is_none_or(|(worst, _)| digits < *worst) {
            self.worst = Some((digits, case.to_string()));
        }
    }

    /// Passes if every case reached the `required` digits. With no case at all it fails.
    pub(crate) fn verdict(self, kind: Kind, check: impl Into<String>, required: f64) -> Finding {
        let Some((digits, case)) = self.worst else {
            return Finding::new(kind, check, Status::Fail, "nothing was compared");
        };
        let detail = format!("needs {required} digits; worst of {}: {case}", self.cases);
        Finding::new(kind, check, Status::of(digits >= required), detail).with_digits(digits)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn status(pairs: &[(f64, f64)]) -> Status {
        let mut agreement = Agreement::default();
        for (found, expected) in pairs {
            agreement.compare(found, expected, "");
        }
        agreement.verdict(Kind::Rounding, "", 10.0).status
    }

    #[test]
    fn one_bad_case_fails_the_check() {
        assert_eq!(status(&[(1.0, 1.0), (0.0, 0.0), (1.0 + 1e-11, 1.0)]), Status::Pass);
        assert_eq!(status(&[(1.0 + 1e-9, 1.0), (1.0, 1.0)]), Status::Fail);
    }

    #[test]
    fn nan_infinity_and_no_cases_fail() {
        for pairs in [&[(f64::NAN, 1.0)][..], &[(f64::INFINITY, f64::INFINITY)], &[(1e-300, 0.0)], &[]] {
            assert_eq!(status(pairs), Status::Fail);
        }
    }
}
