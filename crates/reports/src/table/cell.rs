//! One entry of a table.

use std::fmt;

use numerics::Exact;
use numerics::digits::Earned;
use physics::Angularity;

/// One entry of a [`Table`](crate::Table).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// Words.
    Text(String),
    /// A count.
    Integer(i64),
    /// An input, as the user gave it.
    Input(Exact),
    /// A result of the `f64` path.
    Number(f64),
    /// A result whose every digit is right.
    Digits(Earned),
    /// No entry.
    Missing,
}

impl Cell {
    /// The nearest `f64`, if this is a number.
    pub fn to_f64(&self) -> Option<f64> {
        match self {
            Self::Integer(count) => Some(*count as f64),
            Self::Input(input) => Some(input.to_f64()),
            Self::Number(number) => Some(*number),
            Self::Digits(digits) => digits.as_str().parse().ok(),
            Self::Text(_) | Self::Missing => None,
        }
    }
}

macro_rules! cells {
    ($($type:ty => |$value:ident| $cell:expr;)*) => {$(
        impl From<$type> for Cell {
            fn from($value: $type) -> Self {
                $cell
            }
        }
    )*};
}
cells! {
    String => |text| Self::Text(text);
    &str => |text| Self::Text(text.to_owned());
    usize => |count| Self::Integer(count as i64);
    &Exact => |input| Self::Input(input.clone());
    &Angularity => |a| a.exact().into();
    f64 => |number| Self::Number(number);
    Earned => |digits| Self::Digits(digits);
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Missing, Into::into)
    }
}

/// An `f64` shows at most ten significant digits, which the `f64` path is checked to reach.
impl fmt::Display for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(formatter),
            Self::Integer(count) => count.fmt(formatter),
            Self::Input(input) => input.fmt(formatter),
            Self::Number(x) => ten_digits(*x).fmt(formatter),
            Self::Digits(digits) => digits.fmt(formatter),
            Self::Missing => "-".fmt(formatter),
        }
    }
}

/// The number rounded to ten digits, spelt as an [`Exact`] is.
fn ten_digits(x: f64) -> String {
    // Ten digits survive the way through an `f64`, whose shortest spelling then drops the trailing zeros.
    let rounded = format!("{x:.9e}").parse().unwrap_or(x) + 0.0;
    if rounded == 0.0 || (1e-6..1e16).contains(&rounded.abs()) {
        rounded.to_string()
    } else {
        format!("{rounded:e}")
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn a_number_is_spelt_as_the_exact_decimal_of_its_ten_digits(
            mantissa in prop_oneof![-10.0..10.0, Just(1.0), Just(9.999_999_999_9), Just(-0.0)],
            exponent in -20..20,
        ) {
            let x: f64 = mantissa * 10f64.powi(exponent);
            prop_assert_eq!(ten_digits(x), format!("{x:.9e}").parse::<Exact>().unwrap().to_string());
        }
    }
}
