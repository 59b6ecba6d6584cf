//! Values of a at which the integrals are known in closed form.

use numeric_literals::replace_float_literals;
use numerics::{Big, Number, Real, Result};

use super::Subject;
use crate::agreement::Agreement;
use crate::{Finding, Settings};

/// Here the logarithm of Eq. 2.41 is that of a quadratic, or of 1 + sin θ.
#[replace_float_literals(Big::decimal(literal))]
fn elementary_f() -> [(&'static str, Big); 3] {
    let pi = Big::pi();
    [
        ("-2", 3.0 - pi / 3.0.sqrt() - 4.0 * pi.square() / 9.0),
        ("-1", 3.0 - 3.0 * pi / 4.0 - pi.square() / 4.0),
        ("1/2", 3.0 / 4.0 - 3.0 * pi / 8.0 + pi.square() / 4.0),
    ]
}

pub(super) fn f(subject: Subject, settings: &Settings) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for (a, closed) in Big::with_bits(settings.bits(), elementary_f) {
        agreement.compare(&(subject.f)(&a.parse()?, settings.bits()), &closed, format_args!("f({a})"));
    }
    Ok(agreement.verdict("f(−2), f(−1) and f(½) against their closed forms", settings.required_digits()))
}
