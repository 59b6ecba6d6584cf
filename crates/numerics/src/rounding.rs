//! A value written to the digits that its error leaves.

use std::fmt;
use std::ops::RangeInclusive;

/// Rounds `value` and `error` to the decimal place of the error's second digit, or to whole numbers.
///
/// ```
/// let rounded = numerics::round_to_error(1.16637, 0.0213);
/// assert_eq!(rounded.to_string(), "1.166(21)");
/// assert_eq!(rounded.plus_minus(), "1.166 ± 0.021");
/// assert_eq!((rounded.value(), rounded.error(), rounded.places()), (1.166, 0.021, 3));
/// ```
pub fn round_to_error(value: f64, error: f64) -> Rounded {
    let error = error.abs();
    // An error of zero asks for infinitely many places, and the cast then saturates.
    let places = (1.0 - error.log10().floor()) as usize;
    Rounded { value, error, places: if error == 0.0 { decimals(value) } else { places } }
}

/// The decimal places of the shortest text that reads back as `x`.
fn decimals(x: f64) -> usize {
    x.to_string().split_once('.').map_or(0, |(_, fraction)| fraction.len())
}

/// What [`round_to_error`] gives. It prints as `1.166(21)`, `12.3(2.1)` or `1.230(40)e-9`, and without
/// parentheses if the error is zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rounded {
    value: f64,
    error: f64,
    places: usize,
}

impl Rounded {
    /// Keeps the number of decimal places within `range`. An error of zero takes the most.
    #[must_use]
    pub fn within_places(self, range: RangeInclusive<usize>) -> Self {
        let wanted = if self.error == 0.0 { usize::MAX } else { self.places };
        Self { places: wanted.min(*range.end()).max(*range.start()), ..self }
    }

    /// The number of decimal places.
    pub fn places(self) -> usize {
        self.places
    }

    /// The rounded value.
    pub fn value(self) -> f64 {
        self.fixed(self.value).parse().unwrap_or(self.value)
    }

    /// The rounded error.
    pub fn error(self) -> f64 {
        self.fixed(self.error).parse().unwrap_or(self.error)
    }

    /// The spelling `1.166 ± 0.021`.
    pub fn plus_minus(self) -> String {
        format!("{} ± {}", self.fixed(self.value), self.fixed(self.error))
    }

    /// The spelling `1.230(40)` and, for a number below 10⁻⁴, the power of ten that multiplies it.
    pub fn mantissa_and_exponent(self) -> (String, Option<i32>) {
        if self.error == 0.0 || !self.error.is_finite() || !self.value.is_finite() {
            let error = if self.error == 0.0 { String::new() } else { format!("({})", self.error) };
            return (format!("{}{error}", self.value), None);
        }
        let significant = |x: f64| self.fixed(x.abs()).replace('.', "").trim_start_matches('0').to_owned();
        let (digits, error_digits) = (significant(self.value), significant(self.error));
        let sign = if self.value < 0.0 && !digits.is_empty() { "-" } else { "" };
        let length = digits.len().max(error_digits.len()).max(1);
        let exponent = length as i32 - 1 - self.places as i32;
        let (digits, places, exponent) = if exponent < -4 {
            (format!("{digits:0>length$}"), length - 1, Some(exponent))
        } else {
            (digits, self.places, None)
        };
        // An error that reaches across the decimal point shows it.
        let error = match error_digits.len() {
            0 => "0".to_owned(),
            length if length > places => with_point(&error_digits, places),
            _ => error_digits,
        };
        (format!("{sign}{}({error})", with_point(&digits, places)), exponent)
    }

    fn fixed(self, x: f64) -> String {
        format!("{x:.*}", self.places)
    }
}

/// Puts the decimal point before the last `places` digits.
fn with_point(digits: &str, places: usize) -> String {
    let mut text = format!("{digits:0>width$}", width = places + 1);
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text
}

impl fmt::Display for Rounded {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.mantissa_and_exponent() {
            (mantissa, Some(exponent)) => formatter.pad(&format!("{mantissa}e{exponent}")),
            (mantissa, None) => formatter.pad(&mantissa),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_error_counts_in_the_last_digits_of_the_value() {
        for (value, error, printed) in [
            (-267.4123, 0.192, "-267.41(19)"),
            (12.34, 2.08, "12.3(2.1)"),
            (1234.4, 230.0, "1234(230)"),
            (0.00312, 0.00021, "0.00312(21)"),
            (1.23e-9, 4e-11, "1.230(40)e-9"),
            (-3e-10, 2.5e-9, "-0.3(2.5)e-9"),
            (-1e-9, 0.5, "0.00(50)"),
            (0.125, 0.0, "0.125"),
            (1.5, f64::INFINITY, "1.5(inf)"),
        ] {
            assert_eq!(round_to_error(value, error).to_string(), printed);
        }
    }

    #[test]
    fn the_places_can_be_bounded() {
        assert_eq!(round_to_error(1234.56, 230.0).within_places(1..=9).plus_minus(), "1234.6 ± 230.0");
        assert_eq!(round_to_error(0.5, 0.0).within_places(0..=3).plus_minus(), "0.500 ± 0.000");
        assert_eq!(round_to_error(0.123456, 1e-9).within_places(0..=3).value(), 0.123);
    }
}
