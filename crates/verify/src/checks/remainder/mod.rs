//! Checks of the O(αs) remainder r¹ and its cumulant r_c¹.

mod closed_forms;
mod consistency;
mod three_partons;

use numerics::special::Special;
use numerics::{Big, Result};
use physics::kernels::Kernels;
use physics::remainder::FirstOrder;

use crate::{Finding, Settings};

/// How the checks read a remainder, so that a test can hand them a wrong one.
trait Subject: Copy {
    fn cumulant<T: Kernels + Special>(self, remainder: &FirstOrder<T>, tau: T) -> T;
    fn distribution<T: Kernels + Special>(self, remainder: &FirstOrder<T>, tau: T) -> T;
    fn endpoint(self, remainder: &FirstOrder<f64>) -> f64;
}

#[derive(Clone, Copy)]
struct Production;

impl Subject for Production {
    fn cumulant<T: Kernels + Special>(self, remainder: &FirstOrder<T>, tau: T) -> T {
        remainder.cumulant(tau)
    }

    fn distribution<T: Kernels + Special>(self, remainder: &FirstOrder<T>, tau: T) -> T {
        remainder.distribution(tau)
    }

    fn endpoint(self, remainder: &FirstOrder<f64>) -> f64 {
        remainder.endpoint()
    }
}

pub(super) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    findings(Production, settings)
}

fn findings(subject: impl Subject, settings: &Settings) -> Result<Vec<Finding>> {
    let digits = settings.required_digits();
    Big::with_bits(settings.bits(), || {
        Ok(vec![
            consistency::double_precision(subject)?,
            consistency::table(subject)?,
            consistency::derivative(subject, digits)?,
            closed_forms::thrust(subject, digits)?,
            closed_forms::total(subject, digits)?,
            closed_forms::reference_values(subject)?,
            three_partons::cross_section(subject)?,
            three_partons::endpoint(subject)?,
        ])
    })
}

#[cfg(test)]
mod tests {
    use numerics::digits::Digits;

    use super::*;
    use crate::Status;

    #[derive(Clone, Copy)]
    struct Broken;

    impl Subject for Broken {
        fn cumulant<T: Kernels + Special>(self, remainder: &FirstOrder<T>, tau: T) -> T {
            remainder.cumulant(tau) * T::decimal(1.0001)
        }

        fn distribution<T: Kernels + Special>(self, remainder: &FirstOrder<T>, tau: T) -> T {
            remainder.distribution(tau) * T::decimal(0.9999)
        }

        fn endpoint(self, remainder: &FirstOrder<f64>) -> f64 {
            remainder.endpoint() * 1.0001
        }
    }

    #[test]
    fn every_check_fails_on_a_remainder_that_is_off_by_a_part_in_ten_thousand() {
        let settings = Settings::default().with_digits(Digits::new(12).unwrap()).unwrap();
        for finding in findings(Broken, &settings).unwrap() {
            assert_eq!(finding.status, Status::Fail, "{finding:?}");
        }
    }
}
