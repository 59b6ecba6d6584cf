//! What the heading of a column means.

use crate::data::syntax::words;

/// The meaning of a column.
#[derive(Clone, Debug, PartialEq)]
pub(in crate::data::formats) enum Role {
    Low,
    High,
    Centre,
    /// The distance from the centre to an edge.
    HalfWidth(Side),
    Width,
    Value,
    Error {
        name: String,
        side: Side,
        unit: Unit,
    },
    Skip,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::data::formats) enum Side {
    Both,
    Plus,
    Minus,
}

/// What the numbers of an error column are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::data::formats) enum Unit {
    Absolute,
    Percent,
    Variance,
}

const BELOW: &[&str] = &["low", "lo", "lower", "min", "left", "from", "start", "minus", "down", "dn"];
const ABOVE: &[&str] = &["high", "hi", "upper", "max", "right", "to", "end", "plus", "up"];
const VARIABLES: &[&str] = &["x", "tau", "τ", "t", "thrust", "angularity"];
const CENTRES: &[&str] = &["centre", "center", "mid", "midpoint", "middle"];
const VALUES: &[&str] = &["value", "values", "val", "y", "data", "distribution", "density", "xsec", "cross"];

/// The words of a heading in lower case, with `xlow`, `taumax` and `errplus` taken apart.
fn words(heading: &str) -> Vec<String> {
    let is_known =
        |word: &str| [BELOW, ABOVE, CENTRES, &["val", "err"]].iter().any(|list| list.contains(&word));
    let mut words = Vec::new();
    for word in words::of(heading) {
        let prefixes = ["x", "y", "tau", "t", "bin", "err", "error", "stat", "sys", "syst"];
        if let Some(meaning) = abbreviated(&word) {
            words.extend(meaning.into_iter().filter(|word| !word.is_empty()).map(str::to_owned));
        } else if let Some(prefix) =
            prefixes.iter().find(|&prefix| word.strip_prefix(prefix).is_some_and(is_known))
        {
            words.extend([(*prefix).to_owned(), word[prefix.len()..].to_owned()]);
        } else if word != "dn" || !heading.contains('/') {
            // In dN/dτ it does not mean "down".
            words.push(word);
        }
    }
    words
}

/// ROOT's names for the errors of a graph: `ex`, `ey`, `exl`, `eyhigh` and so on.
fn abbreviated(word: &str) -> Option<[&'static str; 3]> {
    let (variable, rest) =
        ["x", "y"].into_iter().find_map(|name| Some((name, word.strip_prefix('e')?.strip_prefix(name)?)))?;
    let side = match rest {
        "" => "",
        "l" | "low" => "low",
        "h" | "high" => "high",
        _ => return None,
    };
    Some([variable, "err", side])
}

fn names_error(word: &str) -> bool {
    let lookalikes =
        ["status", "state", "states", "static", "station", "system", "systems", "uncorrected", "uncut"];
    let is_error = ["stat", "sys", "err", "unc"].iter().any(|start| word.starts_with(start));
    (is_error && !lookalikes.contains(&word)) || ["dy", "variance"].contains(&word)
}

impl Role {
    /// The role that a heading names, if any.
    pub(super) fn of(heading: &str) -> Option<Self> {
        let words = words(heading);
        let has = |list: &[&str]| words.iter().any(|word| list.contains(&word.as_str()));
        let starts =
            |list: &[&str]| words.iter().any(|word| list.iter().any(|start| word.starts_with(start)));
        let bare = heading.trim_matches(['%', ' ', '(', ')', '[', ']']);
        let signed = |signs: &[char]| bare.ends_with(signs) || bare.starts_with(signs);
        let side = match (signed(&['+']) || has(ABOVE), signed(&['-', '−']) || has(BELOW)) {
            (true, false) => Side::Plus,
            (false, true) => Side::Minus,
            _ => Side::Both,
        };
        let names_error = words.iter().any(|word| names_error(word));
        let is_about_x = |word: &String| {
            [VARIABLES, BELOW, ABOVE, &["err", "error"]].iter().any(|list| list.contains(&word.as_str()))
        };
        let is_dx =
            words.first().is_some_and(|word| word == "dx") && words.len() == 1 && !heading.contains('/');
        Some(if is_dx || (names_error && has(VARIABLES) && words.iter().all(is_about_x)) {
            Self::HalfWidth(side)
        } else if names_error || words == ["total"] || heading.ends_with(" +") || heading.ends_with(" -") {
            let is_side = |word: &&String| BELOW.contains(&word.as_str()) || ABOVE.contains(&word.as_str());
            let name = if side == Side::Both || signed(&['+', '-', '−']) {
                bare.trim_matches(['+', '-', '−', ' ', '_']).to_owned()
            } else {
                words.iter().filter(|word| !is_side(word)).cloned().collect::<Vec<_>>().join(" ")
            };
            let name = if side == Side::Both && !heading.contains('%') { heading.to_owned() } else { name };
            let is_squared = has(&["variance", "squared"])
                || (has(&["var"]) && has(&["stat"]))
                || ["^2", "**2", "²"].iter().any(|power| bare.ends_with(power));
            let unit = match (heading.contains('%') || has(&["percent", "pct"]), is_squared) {
                (true, _) => Unit::Percent,
                (false, true) => Unit::Variance,
                (false, false) => Unit::Absolute,
            };
            Self::Error { name, side, unit }
        } else if has(BELOW) != has(ABOVE) {
            if has(BELOW) { Self::Low } else { Self::High }
        } else if has(&["width", "halfwidth"]) {
            if starts(&["half"]) { Self::HalfWidth(Side::Both) } else { Self::Width }
        } else if starts(&["sig", "dsig", "σ", "dσ"]) || heading.contains('/') && !words.is_empty() {
            Self::Value
        } else if has(CENTRES) || has(VARIABLES) {
            Self::Centre
        } else if has(VALUES) {
            Self::Value
        } else if words == ["skip"] {
            Self::Skip
        } else {
            return None;
        })
    }

    /// Whether a heading names a relative error without saying in which unit.
    pub(super) fn is_fraction(heading: &str) -> bool {
        matches!(Self::of(heading), Some(Self::Error { unit: Unit::Absolute | Unit::Variance, .. }))
            && words(heading)
                .iter()
                .any(|word| ["rel", "relative", "frac", "fractional"].contains(&word.as_str()))
    }

    pub(super) fn is_error(&self) -> bool {
        matches!(self, Self::Error { .. })
    }
}
