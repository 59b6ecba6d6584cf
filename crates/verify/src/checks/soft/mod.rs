//! Checks of f(a), γ₁(a) and c₂(a).

mod closed_forms;
mod paper;
mod relations;
mod routes;

use numerics::{Ball, Result};
use physics::Angularity;
use physics::kernels::proven;

use crate::{Finding, Settings};

/// The names of the constants, in the order of `SoftConstants::into_array`.
const NAMES: [&str; 4] = ["γ₁^CA", "γ₁^nf", "c₂^CA", "c₂^nf"];

/// Enough to judge `f64` and anything coarser.
const JUDGE_BITS: u32 = 64;

/// The kernels under test, at a given number of bits.
#[derive(Clone, Copy)]
struct Subject {
    f: fn(&Angularity, u32) -> Ball,
    soft: fn(&Angularity, u32) -> [Ball; 4],
}

const KERNELS: Subject = Subject {
    f: |a, bits| proven::jet_integral(a, bits, &|_| Ok(())).expect("only the watcher can fail"),
    soft: |a, bits| proven::soft(a, bits, &|_| Ok(())).expect("only the watcher can fail").into_array(),
};

pub(super) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    findings(KERNELS, settings)
}

fn findings(subject: Subject, settings: &Settings) -> Result<Vec<Finding>> {
    let mut findings = Vec::from(paper::tables(subject)?);
    findings.extend([
        paper::gamma1_as_printed(subject)?,
        paper::f_as_printed(subject)?,
        routes::soft_in_f64(subject)?,
        routes::f_in_f64(subject)?,
        routes::double_sum(subject, settings)?,
        closed_forms::f(subject, settings)?,
        relations::soft(subject, settings.bits(), settings.required_digits())?,
    ]);
    Ok(findings)
}

#[cfg(test)]
mod tests {
    use numerics::digits::Digits;

    use super::*;
    use crate::Status;

    fn statuses(subject: Subject) -> Vec<Status> {
        let settings = Settings::default().with_digits(Digits::new(12).unwrap()).unwrap();
        findings(subject, &settings).unwrap().into_iter().map(|finding| finding.status).collect()
    }

    #[test]
    fn sound_kernels_leave_only_the_erratum() {
        let flagged: Vec<_> = statuses(KERNELS).into_iter().filter(|&s| s != Status::Pass).collect();
        assert_eq!(flagged, [Status::Erratum]);
    }

    #[test]
    fn every_check_fails_on_kernels_that_are_off_by_a_part_in_ten_thousand() {
        let broken = Subject {
            f: |a, bits| (KERNELS.f)(a, bits) * Ball::exact(1.0001),
            soft: |a, bits| (KERNELS.soft)(a, bits).map(|value| value * Ball::exact(1.0001)),
        };
        assert!(statuses(broken).iter().all(|&status| status == Status::Fail));
    }
}
