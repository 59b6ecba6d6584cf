//! Numbers as people and programs write them.

use numerics::{Exact, plain_decimal};

use crate::error::{ReadError, excerpt};

/// A decimal in any spelling, with a point or a comma, as `[sign]digits[.digits][e[sign]digits]`.
pub(in crate::data) fn plain(text: &str) -> Option<String> {
    plain_decimal(&text.replace(',', "."))
}

/// A number or an infinity.
pub(in crate::data) fn parse(text: &str) -> Option<f64> {
    let text = text.trim();
    if !text.contains(char::is_numeric) {
        let unsigned = text.trim_start_matches(['+', '-', '−', '–']);
        let sign = if unsigned == text || text.starts_with('+') { 1.0 } else { -1.0 };
        let is_infinite = ["inf", ".inf", "infinity"].iter().any(|word| unsigned.eq_ignore_ascii_case(word));
        return is_infinite.then_some(sign * f64::INFINITY);
    }
    // A finite number that overflows must not pass for the edge of an overflow bin.
    text.parse().ok().or_else(|| plain(text)?.parse().ok()).filter(|x: &f64| x.is_finite())
}

/// A ratio of whole numbers.
pub(in crate::data) fn fraction(text: &str) -> Option<f64> {
    let is_ratio =
        text.contains('/') && text.trim().chars().all(|c| c.is_ascii_digit() || "/+-−–".contains(c));
    is_ratio.then(|| text.parse::<Exact>().ok())?.map(|x| x.to_f64()).filter(|x| x.is_finite())
}

/// The number whose `digits` end in the last place of the [`plain`] decimal: 21 and 1.166 give 0.021.
pub(in crate::data) fn in_last_digit(digits: &str, decimal: &str) -> Option<f64> {
    let (mantissa, exponent) = decimal.split_once('e').unwrap_or((decimal, "0"));
    // An error with a point of its own, as in 12.3(2.1), is in the units of the mantissa.
    let places =
        mantissa.split_once('.').filter(|_| !digits.contains('.')).map_or(0, |(_, places)| places.len());
    format!("{digits}e{}", i64::from(exponent.parse::<i32>().ok()?) - places as i64).parse().ok()
}

/// A value with one or more errors in one cell: `9.5 ± 0.3 ± 0.4`, `9.5^+0.3_-0.2`, `9.50(30)(40)` or
/// `(9.5 ± 0.3)×10^-3`. Gives the value as a [`plain`] decimal, and each error's shifts up and down.
pub(in crate::data) fn with_errors(cell: &str) -> Option<(String, Vec<(f64, f64)>)> {
    const LONGEST: usize = 2 * Exact::LONGEST;
    let cell = cell.trim();
    if cell.len() > LONGEST || !cell.contains(['±', '+', '(']) {
        return None;
    }
    let (inner, power) = cell.strip_prefix('(').and_then(|rest| rest.rsplit_once(')')).unwrap_or((cell, ""));
    let scaled = |text: &str| plain(&format!("{}{power}", text.trim()));
    let inner = inner.replace("+/-", "±").replace("+-", "±").replace(['−', '–'], "-");
    if let Some((mantissa, rest)) = inner.split_once('(').filter(|_| power.is_empty() && !inner.contains('±'))
    {
        let (errors, power) = rest.rsplit_once(')')?;
        let value = plain(&format!("{}{power}", mantissa.trim()))?;
        let error = |digits: &str| {
            in_last_digit(digits, &value).filter(|size| *size >= 0.0).map(|size| (size, -size))
        };
        let errors = errors.split(")(").map(error).collect::<Option<_>>()?;
        return Some((value, errors));
    }
    // Each shift starts with its sign, after a blank, `^` or `_`.
    let marked = inner
        .replace("10^", "10**")
        .replace(['^', '_'], " ")
        .replace(" +", "\0+")
        .replace(" -", "\0-")
        .replace('±', "\0±");
    let mut parts = marked.split('\0').map(str::trim);
    let (value, mut errors) = (scaled(parts.next()?)?, Vec::new());
    let shift = |text: &str| parse(&scaled(text)?);
    while let Some(part) = parts.next() {
        errors.push(match part.strip_prefix('±') {
            Some(size) => shift(size).map(|size| (size, -size))?,
            None => match (part, parts.next()?) {
                (up, down) | (down, up) if up.starts_with('+') && down.starts_with('-') => {
                    (shift(up)?, shift(down)?)
                }
                _ => return None,
            },
        });
    }
    (!errors.is_empty()).then_some((value, errors))
}

/// Whether the text gives only a limit, as `<0.3` does.
pub(in crate::data) fn is_limit(text: &str) -> bool {
    let text = text.trim();
    text.starts_with(['<', '>', '≤', '≥'])
        && parse(text.trim_start_matches(['<', '>', '≤', '≥', '='])).is_some()
}

/// The content of a bin. A limit is no measurement, and counts as none.
pub(in crate::data) fn content(text: &str) -> Result<Option<f64>, ReadError> {
    if is_limit(text) { Ok(None) } else { optional(text) }
}

/// Whether the text is one of the usual ways to say that there is no number.
pub(in crate::data) fn is_blank(text: &str) -> bool {
    let text = text.trim().trim_matches(['-', '−', '–', '—']);
    ["", "nan", ".nan", "na", "n/a", "#n/a"].iter().any(|blank| text.eq_ignore_ascii_case(blank))
}

/// A bin written as `0.1-0.2`, `0.1 TO 0.2` or `[0.1, 0.2]`.
pub(in crate::data) fn range(text: &str) -> Option<(f64, f64)> {
    if let Some(inside) = text.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')'])) {
        let (low, high) =
            inside.split_once(';').or_else(|| inside.split_once(',').filter(|pair| !pair.1.contains(',')))?;
        return parse(low).zip(parse(high));
    }
    let splits = ["-", "–", "−", "--", "TO", "to"].iter().flat_map(|mark| text.match_indices(mark).take(3));
    let ranges =
        splits.filter_map(|(at, mark)| Some((parse(&text[..at])?, parse(&text[at + mark.len()..])?)));
    // LaTeX's `0.1--0.2` does not end at −0.2.
    ranges.min_by_key(|(low, high)| low >= high)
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
    fn a_cell_may_hold_a_value_with_its_errors() {
        for text in [
            "9.50e-3 ± 3e-4",
            "9.50(30)e-3",
            "9.50(0.30)×10^-3",
            "(9.50+-0.3)×10^-3",
            "9.50×10^-3_-3e-4^+3e-4",
        ] {
            assert_eq!(with_errors(text), Some(("9.50e-3".into(), vec![(3e-4, -3e-4)])), "{text}");
        }
        assert_eq!(with_errors("-2 ±1 +3 -4"), Some(("-2".into(), vec![(1.0, -1.0), (3.0, -4.0)])));
        for text in ["1e+3", "9.5 +0.3", "9.5(x)", "(1)", "1 + 2", "9.5 ±", "(0.1,0.2)"] {
            assert_eq!(with_errors(text), None, "{text}");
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
