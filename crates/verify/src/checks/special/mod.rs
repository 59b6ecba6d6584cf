//! Checks of the special functions.

mod call;
mod identities;
mod other_codes;
mod sweeps;

use numerics::{Big, Result};

use self::call::{Call, Subject};
use crate::{Finding, Settings};

const PRODUCTION: Subject = Subject { double: Call::evaluate, precise: Call::evaluate };

pub(super) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    findings(PRODUCTION, settings, 300)
}

fn findings(subject: Subject, settings: &Settings, draws: usize) -> Result<Vec<Finding>> {
    let (mut findings, digits) = (sweeps::findings(subject, draws), settings.required_digits());
    // The identities cancel a few digits themselves.
    Big::with_bits(settings.bits() + 32, || {
        findings.extend([
            identities::mpfr(subject, digits),
            identities::multiplication(subject, digits),
            identities::derivatives(subject, digits),
            identities::integrals(subject, digits)?,
            other_codes::quadrature(subject),
            #[cfg(feature = "gsl")]
            other_codes::gsl(subject),
        ]);
        Ok(findings)
    })
}

#[cfg(test)]
mod tests {
    use numerics::Number;

    use super::*;
    use crate::Status;

    #[test]
    fn every_check_fails_on_functions_that_are_off_in_the_tenth_digit() {
        let broken = Subject {
            double: |call| call.evaluate() * (1.0 + 1e-10),
            precise: |call| call.evaluate() + Big::decimal(1e-10),
        };
        for finding in findings(broken, &Settings::default(), 3).unwrap() {
            assert_eq!(finding.status, Status::Fail, "{finding:?}");
        }
    }

    #[test]
    #[ignore = "takes half a minute"]
    fn long_sweeps_hold() {
        let findings = sweeps::findings(PRODUCTION, 30_000);
        findings.iter().for_each(|finding| println!("{finding:?}"));
        assert!(findings.iter().all(|finding| finding.status == Status::Pass));
    }
}
