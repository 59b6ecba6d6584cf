//! What the heading of a column means.

/// The meaning of a column.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Role {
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
        percent: bool,
    },
    Skip,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Side {
    Both,
    Plus,
    Minus,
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
    for word in heading.to_lowercase().split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()) {
        let prefixes = ["x", "y", "tau", "t", "bin", "err", "error", "stat", "sys", "syst"];
        match prefixes.iter().find(|&prefix| word.strip_prefix(prefix).is_some_and(is_known)) {
            Some(prefix) => words.extend([(*prefix).to_owned(), word[prefix.len()..].to_owned()]),
            None => words.push(word.to_owned()),
        }
    }
    words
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
        let names_error =
            starts(&["stat", "sys", "err", "unc"]) && !has(&["status", "state"]) || has(&["dy"]);
        let is_about_x = |word: &String| {
            [VARIABLES, BELOW, ABOVE, &["err", "error"]].iter().any(|list| list.contains(&word.as_str()))
        };
        Some(if names_error && has(VARIABLES) && words.iter().all(is_about_x) {
            Self::HalfWidth(side)
        } else if names_error || words == ["total"] || heading.ends_with(" +") || heading.ends_with(" -") {
            let is_side = |word: &&String| BELOW.contains(&word.as_str()) || ABOVE.contains(&word.as_str());
            let name = if side == Side::Both || signed(&['+', '-', '−']) {
                bare.trim_matches(['+', '-', '−', ' ', '_']).to_owned()
            } else {
                words.iter().filter(|word| !is_side(word)).cloned().collect::<Vec<_>>().join(" ")
            };
            let name = if side == Side::Both && !heading.contains('%') { heading.to_owned() } else { name };
            Self::Error { name, side, percent: heading.contains('%') || has(&["percent", "pct"]) }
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
        matches!(Self::of(heading), Some(Self::Error { percent: false, .. }))
            && words(heading)
                .iter()
                .any(|word| ["rel", "relative", "frac", "fractional"].contains(&word.as_str()))
    }

    pub(super) fn is_error(&self) -> bool {
        matches!(self, Self::Error { .. })
    }
}

/// The roles in a HEPData CSV file: x, perhaps its edges, then values, each with its pairs of errors.
pub(super) fn hepdata_roles(headings: &[&str]) -> Vec<Role> {
    let role = |(index, heading): (usize, &&str)| {
        let (name, suffix) = heading.rsplit_once(' ').unwrap_or(("", heading));
        let error = |side| Role::Error { name: name.to_owned(), side, percent: false };
        match suffix.to_uppercase().as_str() {
            _ if index == 0 => Role::Centre,
            "LOW" if headings[..index].contains(&name) => Role::Low,
            "HIGH" if headings[..index].contains(&name) => Role::High,
            "+" => error(Side::Plus),
            "-" | "−" => error(Side::Minus),
            _ => Role::Value,
        }
    };
    headings.iter().enumerate().map(role).collect()
}
