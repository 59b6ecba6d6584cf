//! Values of a at which f(a) is elementary.

use numeric_literals::replace_float_literals;
use numerics::{Big, Number, Real, Result};

use super::Subject;
use crate::Kind::Numerics;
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
    Ok(agreement.verdict(
        Numerics,
        "f(−2), f(−1) and f(½) against their closed forms",
        settings.required_digits(),
    ))
}

#[cfg(test)]
mod tests {
    use numerics::digits::Digits;
    use rug::Float;
    use rug::float::Constant;

    use crate::tables::soft::f;

    #[test]
    #[ignore = "takes several seconds"]
    fn a_thousand_printed_digits_are_right() {
        let pi = Float::with_val(4000, Constant::Pi);
        let closed = 3u32 - (pi.clone() + 3u32) * pi / 4u32;
        let table = f(&["-1".parse().unwrap()], Digits::new(1000).ok()).unwrap();
        assert_eq!(table.rows()[0][1].to_string(), closed.to_string_radix(10, Some(1000)));
    }
}
