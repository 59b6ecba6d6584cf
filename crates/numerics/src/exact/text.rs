//! Reading and printing exact numbers.

use std::fmt;
use std::str::FromStr;

use num_rational::BigRational;
use num_traits::Signed;

use super::{Exact, plain_decimal, ten};
use crate::{Error, Result};

pub(super) const EXPECTED: &str = "write a finite decimal or a fraction, such as -0.25, 1e-9 or 1/3";

/// Reads a decimal in any spelling, or says what is wrong with it.
fn decimal(text: &str) -> Result<BigRational, String> {
    let text = plain_decimal(text).ok_or(EXPECTED)?;
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let unsigned = mantissa.trim_start_matches('-');
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = [whole, fraction].concat();
    let integer = BigRational::from_integer(digits.parse().map_err(|_| EXPECTED)?);
    let exponent: i32 = exponent.parse().map_err(|_| EXPECTED)?;
    if !(-Exact::LARGEST_EXPONENT..=Exact::LARGEST_EXPONENT).contains(&exponent) {
        return Err(format!("its exponent must lie within ±{}", Exact::LARGEST_EXPONENT));
    }
    let magnitude = integer * ten().pow(exponent - fraction.len() as i32);
    Ok(if mantissa.starts_with('-') { -magnitude } else { magnitude })
}

impl FromStr for Exact {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refuse = |reason: String| Error::not_a_number(text, reason);
        if text.len() > Self::LONGEST {
            return Err(refuse(format!("it may have at most {} characters", Self::LONGEST)));
        }
        let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
        let read = |part: &str| decimal(part).map(Self).map_err(refuse);
        read(numerator)?.checked_div(&read(denominator)?).ok_or_else(|| refuse("it divides by zero".into()))
    }
}

/// Prints a decimal where a finite one exists, and a fraction otherwise. Either reads back exactly.
impl fmt::Display for Exact {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A denominator 2ᵐ5ⁿ has at least max(m, n) bits.
        let places = self.0.denom().bits() as i32;
        let scaled = self.0.abs() * ten().pow(places);
        if self.is_zero() || !scaled.is_integer() {
            return formatter.pad(&self.0.to_string());
        }
        let digits = scaled.to_string();
        let exponent = digits.len() as i64 - 1 - i64::from(places);
        formatter.pad(&place_point(self.0.is_negative(), digits.trim_end_matches('0'), exponent, true))
    }
}

/// Writes ±d.ddd × 10^`exponent` as a person would. Only an `exact` number may gain trailing zeros.
pub(crate) fn place_point(negative: bool, digits: &str, exponent: i64, exact: bool) -> String {
    let sign = if negative { "-" } else { "" };
    let join = |at: usize| match digits.split_at(at) {
        (whole, "") => whole.to_owned(),
        (whole, fraction) => format!("{whole}.{fraction}"),
    };
    match exponent {
        -6..0 => format!("{sign}0.{}{digits}", "0".repeat((-exponent - 1) as usize)),
        0.. if exponent < digits.len() as i64 => format!("{sign}{}", join(exponent as usize + 1)),
        0..16 if exact => format!("{sign}{digits:0<width$}", width = exponent as usize + 1),
        _ => format!("{sign}{}e{exponent}", join(1)),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn prints_what_it_read_in_the_simplest_form() {
        for (text, printed) in [
            ("-0.250", "-0.25"),
            ("+.5", "0.5"),
            ("−1", "-1"),
            ("–1/4", "-0.25"),
            ("10^5", "100000"),
            ("2.5d-1", "0.25"),
            ("2.5`20.*^-1", "0.25"),
            ("2/6", "1/3"),
            ("1e-9", "1e-9"),
            ("1E3", "1000"),
            ("1.5e300", "1.5e300"),
            ("-0", "0"),
            (&"0".repeat(Exact::LONGEST), "0"),
        ] {
            assert_eq!(text.parse::<Exact>().unwrap().to_string(), printed);
        }
    }

    #[test]
    fn refuses_what_is_not_a_finite_number() {
        for text in
            ["", "nan", "inf", ".", "--1", "1/0", "1e", "1e1001", "1_0", "0x10", "1,5", &"1".repeat(1201)]
        {
            assert!(matches!(text.parse::<Exact>(), Err(Error::NotANumber { .. })), "{text}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn every_finite_f64_survives_the_round_trip(x in prop::num::f64::NORMAL) {
            let decimal = Exact::from_decimal(x).unwrap();
            prop_assert_eq!(decimal.to_f64(), x);
            prop_assert_eq!(Exact::from_binary(x).unwrap().to_f64(), x);
            prop_assert_eq!(decimal.to_string().parse::<Exact>().unwrap(), decimal);
        }
    }
}
