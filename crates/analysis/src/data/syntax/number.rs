//! Numbers as people and programs write them.

use crate::error::{ReadError, excerpt};

/// A number or an infinity. Takes a decimal comma, typographic signs and Fortran's exponents.
pub(in crate::data) fn parse(text: &str) -> Option<f64> {
    let text = text.trim();
    if text.contains(|c: char| c.is_ascii_alphabetic() && !"deinfty".contains(c.to_ascii_lowercase())) {
        return None;
    }
    let number = text.parse().ok().or_else(|| {
        let plain: String = text.chars().map(plain_character).collect();
        plain.to_lowercase().replace(".inf", "inf").parse().ok()
    });
    // A finite number that overflows must not pass for the edge of an overflow bin.
    number.filter(|x: &f64| x.is_finite() || (x.is_infinite() && text.ends_with(char::is_alphabetic)))
}

fn plain_character(c: char) -> char {
    match c {
        '−' | '–' | '‐' | '‑' | '－' => '-',
        ',' | '．' => '.',
        'd' | 'D' => 'e',
        '０'..='９' => char::from_digit(u32::from(c) - u32::from('０'), 10).unwrap_or(c),
        _ => c,
    }
}

/// Whether the text is one of the usual ways to say that there is no number.
pub(in crate::data) fn is_blank(text: &str) -> bool {
    let text = text.trim().trim_matches(['-', '−', '–', '—']);
    ["", "nan", ".nan", "na", "n/a", "#n/a"].iter().any(|blank| text.eq_ignore_ascii_case(blank))
}

/// A bin written as `0.1-0.2` or `0.1 TO 0.2`.
pub(in crate::data) fn range(text: &str) -> Option<(f64, f64)> {
    let mut splits =
        ["-", "–", "−", "--", "TO", "to"].iter().flat_map(|mark| text.match_indices(mark).take(3));
    splits.find_map(|(at, mark)| Some((parse(&text[..at])?, parse(&text[at + mark.len()..])?)))
}

/// A bin edge, which may be infinite.
pub(in crate::data) fn edge(text: &str) -> Result<f64, ReadError> {
    parse(text).ok_or_else(|| not_a_number(text))
}

pub(in crate::data) fn finite(text: &str) -> Result<f64, ReadError> {
    parse(text).filter(|x| x.is_finite()).ok_or_else(|| not_a_number(text))
}

pub(in crate::data) fn optional(text: &str) -> Result<Option<f64>, ReadError> {
    if is_blank(text) { Ok(None) } else { finite(text).map(Some) }
}

/// An error of `value`, made absolute if it is a percentage.
pub(in crate::data) fn shift(text: &str, value: f64) -> Result<Option<f64>, ReadError> {
    match text.trim().strip_suffix('%') {
        Some(percent) => Ok(optional(percent)?.map(|percent| percent * value / 100.0)),
        None => optional(text),
    }
}

fn not_a_number(text: &str) -> ReadError {
    match text.trim() {
        "" => ReadError::new("a number is missing"),
        _ => ReadError::new(format!("`{}` is not a finite number", excerpt(text))),
    }
}

/// The decimal sum, without the rounding noise of f64: 1 − 0.99 is 0.01.
pub(in crate::data) fn decimal_sum(x: f64, y: f64) -> f64 {
    let decimals = 13.0 - x.abs().max(y.abs()).log10().floor();
    if !(0.0..40.0).contains(&decimals) {
        return x + y;
    }
    format!("{:.*}", decimals as usize, x + y).parse().unwrap_or(x + y) + 0.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_gives_the_same_number() {
        for text in ["-0.001", "−0,001", "-1.0D-3", "–1d−03", " -.1E-2 ", "-０.００１"] {
            assert_eq!(parse(text), Some(-0.001), "{text}");
        }
        assert_eq!(parse("-.inf"), Some(f64::NEG_INFINITY));
    }

    #[test]
    fn near_numbers_are_refused() {
        for text in ["", "nan", "1e999", "1,2,3", "1.2.3", "0.1x", "1 2", "1D", "0x10", "1.0-3", "<0.1"] {
            assert_eq!(parse(text), None, "{text}");
        }
    }

    #[test]
    fn ranges_split_at_the_right_dash() {
        assert_eq!(range("1e-3-2e-3"), Some((0.001, 0.002)));
        assert_eq!(range("-2 - -1"), Some((-2.0, -1.0)));
        assert_eq!(range("0.1 TO 0.2"), Some((0.1, 0.2)));
        assert_eq!(range("-1e-3"), None);
    }
}
