//! γ₁ and c₂ at a = −1 and a = ½ in closed form. These were found by a search for integer relations,
//! with at most 600 digits, and have not been proved.

use numerics::Result;
use rug::Float;
use rug::float::Constant;
use rug::ops::Pow;

use super::{NAMES, Subject};
use crate::Finding;
use crate::Kind::Numerics;
use crate::agreement::Agreement;

/// Liₙ(r e^(iπ numerator/denominator)) as (real, imaginary), by its defining series, for |r| ≤ 0.58.
fn polylogarithm(n: u32, r: &Float, (numerator, denominator): (u32, u32)) -> (Float, Float) {
    let bits = r.prec();
    let (sin, cos) =
        (Float::with_val(bits, Constant::Pi) * numerator / denominator).sin_cos(Float::new(bits));
    let (x, y) = (cos * r, sin * r);
    let (mut real, mut imaginary) = (Float::new(bits), Float::new(bits));
    for k in (1..=u64::from(bits) * 4 / 3).rev() {
        real += Float::with_val(bits, k.pow(n)).recip();
        (real, imaginary) = (real.clone() * &x - imaginary.clone() * &y, real * &y + imaginary * &x);
    }
    (real, imaginary)
}

/// A fraction times a product of constants.
type Term<'a> = (i32, u32, &'a [&'a Float]);

/// Each closed form, with its a and its place in [`NAMES`].
#[rustfmt::skip]
fn closed_forms(bits: u32) -> [(&'static str, usize, Float); 6] {
    let number = |x: u32| Float::with_val(bits, x);
    let (pi, catalan) = (&Float::with_val(bits, Constant::Pi), &Float::with_val(bits, Constant::Catalan));
    let (pi2, zeta3) = (&pi.clone().square(), &Float::with_val(bits, Float::zeta_u(3)));
    let (ln2, ln3, root3) = (&number(2).ln(), &number(3).ln(), &number(3).sqrt());
    let [ln2_4, ln3_4] = &[ln2, ln3].map(|log| log.clone().pow(4));
    let real = |n: u32, inverse: i32| polylogarithm(n, &(number(1) / inverse), (0, 1)).0;
    // At i/√3 and at e^(iπ/3)/2.
    let li_p = |n: u32| polylogarithm(n, &root3.clone().recip(), (1, 2));
    let (im_li3_p, im_li3_q) = (&li_p(3).1, &polylogarithm(3, &number(2).recip(), (1, 3)).1);
    // Cl₂(π/3).
    let clausen = &((li_p(2).1 * 12u32 + pi.clone() * ln3) / 10u32);
    let total = |terms: &[Term]| terms.iter().fold(number(0), |sum, &(p, q, factors)| {
        sum + factors.iter().fold(number(1) * p / q, |product, &factor| product * factor)
    });

    // The part that both colour structures of c₂(−1) share, in the ratio that they have in β₀.
    let shared = &total(&[
        (296, 243, &[root3, pi, pi2]), (16, 9, &[root3, pi, ln2, ln2]), (8, 9, &[root3, pi, ln3, ln3]),
        (-160, 9, &[root3, clausen, ln2]), (-128, 3, &[root3, im_li3_p]), (-64, 3, &[root3, im_li3_q]),
        (8, 1, &[pi2, ln2]), (-64, 9, &[pi2, ln3]), (140, 9, &[zeta3]),
    ]);
    [
        ("-1", 0, total(&[
            (-808, 27, &[]), (512, 9, &[ln2]), (55, 9, &[pi2]), (-352, 9, &[root3, clausen]),
            (152, 3, &[zeta3]), (8, 1, &[pi2, ln2]), (-32, 3, &[pi2, ln3]),
        ])),
        ("-1", 1, total(&[(224, 27, &[]), (-160, 9, &[ln2]), (-20, 9, &[pi2]), (128, 9, &[root3, clausen])])),
        ("-1", 2, total(&[
            (-1130, 81, &[]), (-16, 9, &[ln2]), (-1771, 108, &[pi2]), (-256, 9, &[ln2, ln2]),
            (3256, 81, &[root3, clausen]), (-11, 4, &[shared]),
            (187, 270, &[pi2, pi2]), (-56, 3, &[zeta3, ln2]), (88, 9, &[pi2, ln2, ln2]),
            (-8, 3, &[pi2, ln3, ln3]), (44, 9, &[ln2_4]), (-8, 3, &[ln3_4]), (16, 3, &[pi2, &real(2, 4)]),
            (352, 3, &[&real(4, 2)]), (-128, 1, &[&real(4, 3)]), (64, 1, &[&real(4, -3)]),
        ])),
        ("-1", 3, total(&[
            (160, 81, &[]), (64, 9, &[ln2]), (155, 27, &[pi2]), (80, 9, &[ln2, ln2]),
            (-1472, 81, &[root3, clausen]), (1, 1, &[shared]),
        ])),
        ("1/2", 0, total(&[
            (-769, 27, &[]), (1000, 9, &[ln2]), (-11, 3, &[pi2]), (-314, 3, &[catalan]),
            (928, 27, &[root3, clausen]), (-28, 1, &[zeta3]), (28, 1, &[pi2, ln2]), (-32, 3, &[pi2, ln3]),
        ])),
        ("1/2", 1, total(&[
            (146, 27, &[]), (-272, 9, &[ln2]), (4, 3, &[pi2]), (52, 3, &[catalan]),
            (-128, 27, &[root3, clausen]),
        ])),
    ]
}

pub(super) fn soft(subject: Subject, bits: u32, digits: f64) -> Result<Finding> {
    let closed_forms = closed_forms(bits);
    let mut agreement = Agreement::default();
    for forms in closed_forms.chunk_by(|left, right| left.0 == right.0) {
        let ours = (subject.soft)(&forms[0].0.parse()?, bits);
        for (a, i, closed) in forms {
            agreement.compare(&ours[*i], closed, format_args!("{}({a})", NAMES[*i]));
        }
    }
    Ok(agreement.verdict(Numerics, "γ₁(−1), γ₁(½) and c₂(−1) against closed forms found numerically", digits))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Status;
    use crate::checks::soft::KERNELS;

    #[test]
    #[ignore = "takes half a minute"]
    fn the_closed_forms_hold_to_a_thousand_digits() {
        let finding = soft(KERNELS, 3360, 1000.0).unwrap();
        assert_eq!(finding.status, Status::Pass, "{finding:?}");
    }
}
