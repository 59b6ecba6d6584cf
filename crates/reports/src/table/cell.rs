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
            Self::Number(x) => match format!("{x:.9e}").parse::<Exact>() {
                Ok(rounded) => rounded.fmt(formatter),
                Err(_) => x.fmt(formatter),
            },
            Self::Digits(digits) => digits.fmt(formatter),
            Self::Missing => "-".fmt(formatter),
        }
    }
}
