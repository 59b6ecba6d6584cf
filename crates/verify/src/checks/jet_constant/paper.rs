//! The direct constant against the paper's Monte Carlo fits, Tables 3 and 4.

use numerics::Result;
use physics::fixed_order::ByColour;
use physics::jet_constant::JetConstant;
use physics::{Angularity, paper_jet_constant};

use crate::Kind::Independent;
use crate::checks::printed_fits::{COLOURS, PrintedFit, TABLE_3};
use crate::{Finding, Status};

/// The entries that docs/methods/jet-constant.md lists as lying outside their errors, with their pulls.
const DOCUMENTED_IN_TABLE_3: &str = "\
    C_F²: +3.6 at a = -1, +2.7 at a = -0.75, +1.6 at a = -0.5, -1.6 at a = 0.25, -3.1 at a = 0.5; \
    C_F C_A: -1.6 at a = -1, +2.0 at a = 0.5; \
    C_F T_F n_f: +2.1 at a = -1, +1.7 at a = -0.75, +1.5 at a = -0.5, +1.2 at a = -0.25, +1.6 at a = 0, \
    -1.9 at a = 0.5";
const DOCUMENTED_IN_TABLE_4: &str = "+2.0";

const CAUSE: &str = "The cause is power corrections in the paper's fit window, as the generator shows; \
    no published calculation confirms our values, except at a = 0";

/// An erratum only if the disagreement is just the documented one.
fn disagreement(check: &str, found: &str, documented: &str, context: &str) -> Finding {
    let status = if found == documented { Status::Erratum } else { Status::Fail };
    Finding::new(
        Independent,
        check,
        status,
        format!("ours − printed, in printed errors: {found}{context}. {CAUSE}"),
    )
}

pub(super) fn table_4(subject: impl Fn(&Angularity) -> Result<JetConstant>) -> Result<[Finding; 2]> {
    let pull = |a: &Angularity| Ok(PrintedFit::jet_constant(a)?.pull(subject(a)?.total()));
    let half = Angularity::new(0.5)?;
    let pulls = Angularity::paper().iter().filter(|&a| *a < half).map(pull).collect::<Result<Vec<f64>>>()?;
    let status = Status::of(pulls.iter().all(|pull| pull.abs() <= 1.0));
    let detail = format!("ours − printed, in printed errors: {pulls:+.2?}");
    let values =
        format!(" (printed {}, ours {:.4})", paper_jet_constant(&half)?.central, subject(&half)?.total());
    let found = format!("{:+.1}", pull(&half)?);
    Ok([
        Finding::new(Independent, "Table 4 within its errors for a ≤ 0.25: direct c_J²", status, detail),
        disagreement("Table 4 at a = 0.5: direct c_J²", &found, DOCUMENTED_IN_TABLE_4, &values),
    ])
}

pub(super) fn table_3(subject: impl Fn(&Angularity) -> Result<JetConstant>) -> Result<Finding> {
    let mut outside: [Vec<String>; 3] = Default::default();
    for (a, row) in Angularity::paper().iter().zip(TABLE_3) {
        let ours = ByColour::new(a)?.remainder_at_one(subject(a)?.value).to_array();
        for ((ours, printed), outside) in ours.into_iter().zip(row).zip(&mut outside) {
            let pull = printed.pull(ours);
            if !(-1.0..=1.0).contains(&pull) {
                outside.push(format!("{pull:+.1} at a = {a}"));
            }
        }
    }
    let found: Vec<_> =
        COLOURS.iter().zip(outside).map(|(name, all)| format!("{name}: {}", all.join(", "))).collect();
    let check = "Table 3: r_c²(1) from the direct c_J²";
    Ok(disagreement(check, &found.join("; "), DOCUMENTED_IN_TABLE_3, "; the other entries agree"))
}

#[cfg(test)]
mod tests {
    use physics::jet_constant::tabulated;

    use super::*;

    fn statuses(shift: f64) -> [Status; 3] {
        let subject = |a: &Angularity| {
            let mut constant = tabulated(a)?;
            constant.value.cf += shift;
            Ok(constant)
        };
        let [agreeing, half] = table_4(subject).unwrap();
        [agreeing.status, half.status, table_3(subject).unwrap().status]
    }

    #[test]
    fn only_the_documented_disagreements_are_errata() {
        assert_eq!(statuses(0.0), [Status::Pass, Status::Erratum, Status::Erratum]);
        for shift in [-5.0, 5.0, f64::NAN] {
            assert_eq!(statuses(shift), [Status::Fail; 3]);
        }
    }
}
