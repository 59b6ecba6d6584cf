//! The ways in which people and programs write one decimal number.

/// Rewrites a decimal number as `[sign]digits[.digits][e[sign]digits]`, with the digits as they were written.
/// Gives `None` if the text is not a number.
///
/// | written by | examples |
/// |---|---|
/// | people, LaTeX | `−0.5`, `–0.5`, `10^5`, `2*10**5`, `1.5×10⁻³`, `1.5\times10^{-3}` |
/// | Fortran | `1.5D-3`, `1.5Q-3`, `1.5_dp`, and `0.1500-102`, whose long exponent has ousted its letter |
/// | Mathematica | `1.5*^-3`, ``1.5`20.*^-3``, `1.5*10^(-3)` |
///
/// ```
/// assert_eq!(numerics::plain_decimal("−1.50*^-3").as_deref(), Some("-1.50e-3"));
/// assert_eq!(numerics::plain_decimal("1.5 GeV"), None);
/// ```
pub fn plain_decimal(text: &str) -> Option<String> {
    let text = in_ascii(text.trim());
    let sign = if text.starts_with('-') { "-" } else { "" };
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    if let Some(exponent) = power_of_ten(unsigned) {
        return Some(format!("{sign}1e{exponent}"));
    }
    let (mantissa, rest) = unsigned.split_at(decimal_length(unsigned));
    if mantissa.matches('.').count() > 1 || !mantissa.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    match without_precision(rest) {
        "" => Some(format!("{sign}{mantissa}")),
        rest => Some(format!("{sign}{mantissa}e{}", exponent(mantissa, rest)?)),
    }
}

/// Replaces dashes, full-width digits and superscripts.
fn in_ascii(text: &str) -> String {
    const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    let (mut ascii, mut is_raised) = (String::with_capacity(text.len()), false);
    for c in text.chars() {
        let raised = SUPERSCRIPTS.chars().zip("0123456789-+".chars()).find(|pair| pair.0 == c);
        if raised.is_some() && !is_raised {
            ascii.push('^');
        }
        is_raised = raised.is_some();
        ascii.push(match c {
            '−' | '–' | '‐' | '‑' | '‒' | '－' => '-',
            '．' => '.',
            '０'..='９' => char::from_digit(u32::from(c) - u32::from('０'), 10).unwrap_or(c),
            _ => raised.map_or(c, |pair| pair.1),
        });
    }
    ascii
}

fn decimal_length(text: &str) -> usize {
    text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len())
}

/// Drops Mathematica's precision from the start of what follows the mantissa, and Fortran's kind from its end.
fn without_precision(rest: &str) -> &str {
    match rest.strip_prefix("``").or_else(|| rest.strip_prefix('`')) {
        Some(marked) => &marked[decimal_length(marked)..],
        None => ["_dp", "_wp", "_qp", "_sp"].iter().find_map(|kind| rest.strip_suffix(kind)).unwrap_or(rest),
    }
}

fn exponent<'a>(mantissa: &str, rest: &'a str) -> Option<&'a str> {
    if let Some(exponent) = rest.strip_prefix(['e', 'E', 'd', 'D', 'q', 'Q']).or(rest.strip_prefix("*^")) {
        return whole(exponent);
    }
    if rest.starts_with(['+', '-']) {
        // Anything less regular is more likely a range, such as 0.5-100.
        let decimals = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        return whole(rest).filter(|_| decimals >= 2 && rest.len() == 4 && !rest[1..].starts_with('0'));
    }
    let times = ["*", "×", "·", "⋅", "x", "\\times", "\\cdot"];
    power_of_ten(times.iter().find_map(|mark| rest.trim_start().strip_prefix(mark))?.trim_start())
}

/// The n of `10^n`, `10**n`, `10^{n}` or `10^(n)`.
fn power_of_ten(text: &str) -> Option<&str> {
    let raised = text.strip_prefix("10^").or_else(|| text.strip_prefix("10**"))?;
    let inside = |open, close| raised.strip_prefix(open)?.strip_suffix(close);
    whole(inside('{', '}').or_else(|| inside('(', ')')).unwrap_or(raised).trim())
}

fn whole(text: &str) -> Option<&str> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_keeps_its_digits() {
        for text in [
            "–1.50e-3",
            "−1.50D−3",
            "-1.50q-3",
            "-1.50e-3_dp",
            "-1.50*^-3",
            "-1.50`*^-3",
            "-1.50`15.95*^-3",
            "-1.50``20*^-3",
            "-1.50*10^(-3)",
            "-1.50 * 10**-3",
            "-1.50×10⁻³",
            "-1.50 \\times 10^{-3}",
            "-１.５０E-3",
        ] {
            assert_eq!(plain_decimal(text).as_deref(), Some("-1.50e-3"), "{text}");
        }
        assert_eq!(plain_decimal("10^5").as_deref(), Some("1e5"));
        assert_eq!(plain_decimal("0.3500-102").as_deref(), Some("0.3500e-102"));
    }

    #[test]
    fn near_numbers_are_not_numbers() {
        for text in
            ["", "-", ".", "1.2.3", "1D", "1.0-3", "0.5-100", "0.10-0.2", "2^3", "10^0.5", "1 2", "2²"]
        {
            assert_eq!(plain_decimal(text), None, "{text}");
        }
    }
}
