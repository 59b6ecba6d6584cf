//! The Wolfram Language: inputs are exact, and every other number carries its precision.

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::table::Cell;

pub(super) fn association(columns: &[String], row: &[Cell]) -> String {
    let rule = |(key, cell): (&String, &Cell)| format!("{} -> {}", string(key), value(cell));
    format!("<|{}|>", Vec::from_iter(columns.iter().zip(row).map(rule)).join(", "))
}

fn value(cell: &Cell) -> String {
    match cell {
        Cell::Text(text) => string(text),
        Cell::Integer(count) => count.to_string(),
        Cell::Input(input) => fraction(&input.to_string()).unwrap_or_else(|| input.to_string()),
        // A bare mark makes a machine number, however many digits it has.
        Cell::Number(number) if number.is_finite() => real(&format!("{number:?}"), ""),
        Cell::Digits(digits) => match significant_digits(digits.as_str()) {
            0 => "0".into(),
            precision => real(digits.as_str(), &precision.to_string()),
        },
        Cell::Number(_) | Cell::Missing => "Missing[]".into(),
    }
}

fn real(decimal: &str, precision: &str) -> String {
    match decimal.split_once('e') {
        Some((mantissa, exponent)) => format!("{mantissa}`{precision}*^{exponent}"),
        None => format!("{decimal}`{precision}"),
    }
}

fn significant_digits(decimal: &str) -> usize {
    let mantissa = decimal.chars().take_while(|&c| c != 'e');
    mantissa.filter(char::is_ascii_digit).skip_while(|&digit| digit == '0').count()
}

/// A decimal as a fraction, since `0.1` would be a machine number. `None` if it is no decimal.
fn fraction(decimal: &str) -> Option<String> {
    let (mantissa, exponent) = decimal.split_once('e').unwrap_or((decimal, "0"));
    let places = mantissa.split_once('.').map_or(0, |(_, places)| places.len() as i32);
    let digits: Integer = mantissa.replace('.', "").parse().ok()?;
    Some((Rational::from(10).pow(exponent.parse::<i32>().ok()? - places) * digits).to_string())
}

/// A string in ASCII, which reads the same in every encoding.
fn string(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        ' '..='~' => c.into(),
        '\0'..='\u{ffff}' => format!("\\:{:04x}", u32::from(c)),
        _ => format!("\\|{:06x}", u32::from(c)),
    };
    format!("\"{}\"", String::from_iter(text.chars().map(escaped)))
}

#[cfg(test)]
mod tests {
    use numerics::digits::{Digits, Goal};
    use numerics::{Big, Exact, Number};

    use super::*;

    #[test]
    fn inputs_are_exact() {
        for (input, written) in [("-0.25", "-1/4"), ("1/3", "1/3"), ("1.5e-9", "3/2000000000"), ("0", "0")] {
            assert_eq!(value(&Cell::Input(input.parse::<Exact>().unwrap())), written);
        }
    }

    #[test]
    fn digits_carry_their_precision() {
        let goal = Goal::new(Digits::new(3).unwrap());
        let earned = goal.earn_formula(|| Ok([-0.05, 1234.0, 2e-9, 0.0].map(Big::decimal).into())).unwrap();
        let written = Vec::from_iter(earned.into_iter().map(|digits| value(&digits.into())));
        assert_eq!(written, ["-0.0500`3", "1.23`3*^3", "2.00`3*^-9", "0"]);
    }
}
