//! What the four-dimensional sums must reproduce: the jet anomalous dimension, and the shipped table.

use numerics::Result;
use physics::fixed_order::ByColour;
use physics::jet_constant::JetConstant;
use physics::jet_constant::pieces::OnRule;
use physics::{Angularity, Colour};

use crate::Finding;
use crate::Kind::{Independent, Numerics};
use crate::agreement::Agreement;
use crate::checks::printed_fits::COLOURS;

/// A rule that takes a tenth of a second.
pub(super) const DEPTH: f64 = 20.0;
/// What that rule is good for.
pub(super) const DIGITS: f64 = 5.0;

/// The pole in ε of the integrals for c_J², against −(γ_H¹ + γ_S¹)/2.
pub(super) fn anomalous_dimension(values: &[Angularity], sums: &[OnRule], digits: f64) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for (a, sums) in values.iter().zip(sums) {
        let expected = ByColour::new(a)?.split(Colour::default(), |ingredients| ingredients.gamma_j()[1]);
        compare(&mut agreement, a, sums.anomalous_dimension, expected);
    }
    Ok(agreement.verdict(Independent, "γ_J¹(a) from the same integrals vs γ₁(a) and γ_H", digits))
}

pub(super) fn shipped_table(
    table: impl Fn(&Angularity) -> Result<JetConstant>,
    values: &[Angularity],
    sums: &[OnRule],
) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for (a, sums) in values.iter().zip(sums) {
        compare(&mut agreement, a, table(a)?.value, sums.constant);
    }
    Ok(agreement.verdict(Numerics, "shipped c_J² vs fresh integrals between its nodes", DIGITS))
}

/// The two tables take I₄ from different variables, subtractions and code. They share all other terms.
pub(super) fn both_tables(
    default: impl Fn(&Angularity) -> Result<JetConstant>,
    fine: impl Fn(&Angularity) -> Result<JetConstant>,
) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for hundredths in -200..=50 {
        let a = Angularity::new(f64::from(hundredths) / 100.0)?;
        compare(&mut agreement, &a, default(&a)?.value, fine(&a)?.value);
    }
    Ok(agreement.verdict(Numerics, "shipped c_J² vs the fine table, integrated in other variables", 9.0))
}

/// Each colour structure, relative to the largest: any of them can pass through zero.
pub(super) fn compare(agreement: &mut Agreement, a: &Angularity, found: Colour<f64>, expected: Colour<f64>) {
    let scale = expected.to_array().map(f64::abs).into_iter().fold(1.0, f64::max);
    for ((found, expected), colour) in found.to_array().iter().zip(expected.to_array()).zip(COLOURS) {
        agreement.compare_on_scale(found, &expected, &scale, format_args!("{colour} at a = {a}"));
    }
}

#[cfg(test)]
mod tests {
    use physics::jet_constant::pieces::on_rule;
    use physics::jet_constant::{finely_tabulated, tabulated};

    use super::super::angularities;
    use super::*;
    use crate::Status;

    #[test]
    fn a_small_shift_in_any_colour_fails() {
        let values = angularities(&[-0.6]).unwrap();
        let sound = on_rule(&values, DEPTH).unwrap()[0];
        for shift in [[0.0; 3], [1e-3, 0.0, 0.0], [0.0, 1e-3, 0.0], [0.0, 0.0, 1e-3]] {
            let (expected, shift) = (Status::of(shift == [0.0; 3]), Colour::from(shift));
            let sums = [OnRule {
                constant: sound.constant + shift,
                anomalous_dimension: sound.anomalous_dimension + shift,
            }];
            assert_eq!(anomalous_dimension(&values, &sums, DIGITS).unwrap().status, expected);
            assert_eq!(shipped_table(tabulated, &values, &sums).unwrap().status, expected);
        }
    }

    #[test]
    fn a_fine_table_that_is_off_in_the_seventh_decimal_fails() {
        let shifted = |a: &Angularity| {
            let mut constant = finely_tabulated(a)?;
            constant.value.nf += 1e-7;
            Ok(constant)
        };
        assert_eq!(both_tables(tabulated, shifted).unwrap().status, Status::Fail);
    }

    #[test]
    #[ignore = "takes half a minute"]
    fn a_fine_rule_gives_the_anomalous_dimension_to_nine_digits() {
        let values = angularities(&[-10.0, -5.0, -2.0, -1.0, 0.0, 0.5, 0.75, 0.9]).unwrap();
        let finding = anomalous_dimension(&values, &on_rule(&values, 39.0).unwrap(), 9.0).unwrap();
        println!("{finding:?}");
        assert_eq!(finding.status, Status::Pass);
    }
}
