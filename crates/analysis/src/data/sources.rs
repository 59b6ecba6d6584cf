//! Which errors are statistical and which systematic, from their labels.

use std::collections::{BTreeMap, BTreeSet};

use super::measurement::ErrorKind::{self, Redundant, Statistical, Systematic, Unsplit};
use super::measurement::{Bin, ErrorSource, in_quadrature};
use super::note::{Note, Topic};
use super::options::ReadOptions;
use super::syntax::words;
use crate::error::{ReadError, excerpt, first_few};

/// A total that is larger than its parts by less than this fraction differs from them only by rounding.
const ROUNDING: f64 = 0.02;

const REST: &str = "rest of the total";

/// What a label says.
#[derive(Clone, Copy, PartialEq)]
enum Label {
    /// Nothing: it is empty, or a word like "error".
    Silent,
    /// One part of the statistical or systematic error.
    Part(ErrorKind),
    /// The whole statistical or systematic error.
    Subtotal(ErrorKind),
    /// The whole error.
    Total,
    /// The user has said where it counts.
    Assigned(ErrorKind),
}

impl Label {
    fn of(name: &str) -> Self {
        let name = name.to_lowercase();
        let is_filler = |word: &str| {
            [
                "y",
                "dy",
                "ey",
                "eyl",
                "eyh",
                "yerr",
                "variance",
                "squared",
                "value",
                "unc",
                "exp",
                "experimental",
            ]
            .contains(&word)
                || word.starts_with("err")
                || word.starts_with("uncert")
        };
        let words: Vec<_> = words::of(&name).into_iter().filter(|word| !is_filler(word)).collect();
        let count =
            |starts: &[&str]| words.iter().filter(|word| starts.iter().any(|s| word.starts_with(s))).count();
        let (stat, syst, total) = (count(&["stat"]), count(&["sys"]), count(&["tot", "combined"]));
        let nothing_else = stat + syst + total + count(&["and", "oplus"]) == words.len();
        // "sys,MC statistics" is a systematic error, and so is "final state radiation".
        let statistical = syst == 0 && stat > count(&["state"]);
        let kind = if statistical { Statistical } else { Systematic };
        match (stat > 0, syst > 0) {
            _ if words.is_empty() => Self::Silent,
            (true, true) if nothing_else && !name.starts_with("sys,") => Self::Total,
            (false, false) if nothing_else => Self::Total,
            _ if nothing_else && total > 0 => Self::Subtotal(kind),
            _ => Self::Part(kind),
        }
    }
}

/// Whether these sources are just one error of unknown make-up.
pub(super) fn is_unsplit(sources: &[ErrorSource]) -> bool {
    sources.len() < 2
        && sources.iter().all(|source| matches!(Label::of(&source.name), Label::Silent | Label::Total))
}

/// Whether a `total` holds more than its `parts`, however their two sides were added up.
pub(super) fn exceeds(total: &ErrorSource, parts: &[ErrorSource]) -> bool {
    let side = |shift: fn(&ErrorSource) -> f64| parts.iter().map(shift).fold(0.0, f64::hypot);
    let by_column = side(|part| part.plus).midpoint(side(|part| part.minus));
    let by_sign = side(|part| part.plus.max(part.minus).max(0.0))
        .midpoint(side(|part| part.plus.min(part.minus).min(0.0)));
    total.size() > (1.0 + ROUNDING) * by_column.max(by_sign)
}

/// Whether the user's `pattern` means this label.
fn means(pattern: &str, label: &str) -> bool {
    let (pattern, label) = (pattern.trim().to_lowercase(), label.to_lowercase());
    let is_start = pattern.strip_suffix('*').is_some_and(|start| label.starts_with(start));
    is_start
        || pattern == label
        || (label.is_empty() && ["unlabelled", "unlabeled"].contains(&pattern.as_str()))
}

/// What each label of the table says, or what the user says of it.
fn read_labels(bins: &[Bin], options: &ReadOptions) -> Result<BTreeMap<String, Label>, ReadError> {
    let names: BTreeSet<_> =
        bins.iter().flat_map(|bin| &bin.sources).map(|source| source.name.as_str()).collect();
    // HEPData's labels have commas in them, so a comma parts two labels only where it is not within one.
    let parted = |patterns: &[String]| -> Vec<String> {
        let is_whole = |pattern: &str| names.iter().any(|name| means(pattern, name));
        let parts = |pattern: &String| {
            Vec::from_iter(pattern.split(|c| c == ',' && !is_whole(pattern)).map(str::to_owned))
        };
        patterns.iter().flat_map(parts).collect()
    };
    let (stat, syst) = (parted(&options.stat), parted(&options.syst));
    let mut patterns = stat.iter().chain(&syst);
    if let Some(unknown) = patterns.find(|pattern| !names.iter().any(|name| means(pattern, name))) {
        let known: Vec<_> = names
            .iter()
            .map(|&name| format!("`{}`", if name.is_empty() { "unlabelled" } else { name }))
            .collect();
        let known = if known.is_empty() { "no errors".to_owned() } else { first_few(&known, ", ") };
        return Err(ReadError::new(format!(
            "no error has the label `{}`; the table has {known}",
            excerpt(unknown)
        )));
    }
    let label = |name: &str| {
        let is_in = |patterns: &[String]| patterns.iter().any(|pattern| means(pattern, name));
        Ok(match (is_in(&stat), is_in(&syst)) {
            (true, true) => {
                return Err(ReadError::new(format!("the error `{name}` is assigned to both stat and syst")));
            }
            (true, false) => Label::Assigned(Statistical),
            (false, true) => Label::Assigned(Systematic),
            (false, false) => Label::of(name),
        })
    };
    names.into_iter().map(|name| Ok((name.to_owned(), label(name)?))).collect()
}

/// Sets the kind of every source, and notes what a user should know about the errors.
pub(super) fn classify(
    bins: &mut [Bin],
    options: &ReadOptions,
    notes: &mut Vec<Note>,
) -> Result<(), ReadError> {
    let labels = read_labels(bins, options)?;
    bins.iter_mut().for_each(|bin| classify_bin(&mut bin.sources, &labels));
    let bins = &*bins;
    let mut note_bins = |topic, text: &str, test: &dyn Fn(&Bin) -> bool| {
        let found: Vec<_> =
            bins.iter().filter(|bin| test(bin)).map(|bin| format!("{} to {}", bin.low, bin.high)).collect();
        if !found.is_empty() {
            let which =
                if found.len() == bins.len() { "all bins".to_owned() } else { first_few(&found, ", ") };
            notes.push(Note::new(topic, format!("{text}: {which}")));
        }
    };
    note_bins(Topic::MissingErrors, "the error is zero or missing", &|bin| bin.error() == 0.0);
    note_bins(Topic::UnsplitErrors, "the error is not split, and counts as statistical", &|bin| {
        bin.sources.iter().any(|source| source.kind == Unsplit)
    });
    note_bins(Topic::AsymmetricErrors, "asymmetric errors count with the mean of their two sides", &|bin| {
        bin.sources.iter().any(|source| source.kind != Redundant && source.plus != -source.minus)
    });
    note_bins(Topic::Sources, "the stated total error is above its parts, and the rest is added", &|bin| {
        bin.sources.iter().any(|source| source.name == REST && source.size() > 0.0)
    });
    notes.extend(summary(bins));
    Ok(())
}

fn classify_bin(sources: &mut Vec<ErrorSource>, labels: &BTreeMap<String, Label>) {
    let labels: Vec<_> = sources.iter().map(|source| labels[&source.name]).collect();
    let has_subtotal = [Statistical, Systematic].map(|kind| labels.contains(&Label::Subtotal(kind)));
    let mut has_stat = has_subtotal[0]
        || [Label::Part, Label::Assigned].iter().any(|label| labels.contains(&label(Statistical)));
    for (source, label) in sources.iter_mut().zip(&labels) {
        source.kind = match *label {
            Label::Silent | Label::Total if labels.len() == 1 => Unsplit,
            // By custom the statistical error comes first.
            Label::Silent if !std::mem::replace(&mut has_stat, true) => Statistical,
            Label::Silent => Systematic,
            Label::Part(kind) if has_subtotal[usize::from(kind == Systematic)] => Redundant,
            Label::Part(kind) | Label::Subtotal(kind) | Label::Assigned(kind) => kind,
            Label::Total => Redundant,
        };
    }
    // What a total holds beyond its parts is of the kind that they lack, or else systematic.
    let Some(total) = labels.iter().position(|&label| label == Label::Total).filter(|_| labels.len() > 1)
    else {
        return;
    };
    let parts: Vec<_> = sources.iter().filter(|source| source.kind != Redundant).cloned().collect();
    let has = |kind| parts.iter().any(|source| source.kind == kind);
    let kind = match (has(Statistical), has(Systematic)) {
        (true, true) if !exceeds(&sources[total], &parts) => return,
        (true, _) => Systematic,
        (false, true) => Statistical,
        (false, false) => Unsplit,
    };
    let rest = (sources[total].size().powi(2) - in_quadrature(&parts).powi(2)).max(0.0).sqrt();
    sources.push(ErrorSource { kind, ..ErrorSource::new(REST, rest, -rest) });
}

/// Says where each label went, unless the labels are just "stat" and "sys".
fn summary(bins: &[Bin]) -> Option<Note> {
    let names = |kind| {
        let sources = bins.iter().flat_map(|bin| &bin.sources).filter(|source| source.kind == kind);
        sources.map(|source| source.name.as_str()).collect::<BTreeSet<_>>()
    };
    let groups = [
        ("statistical", names(Statistical)),
        ("systematic", names(Systematic)),
        ("not added again", names(Redundant)),
    ];
    let is_plain = |name: &&str| ["stat", "sys", "syst"].iter().any(|plain| name.eq_ignore_ascii_case(plain));
    if groups[2].1.is_empty() && groups.iter().all(|(_, names)| names.iter().all(is_plain)) {
        return None;
    }
    let describe = |(kind, names): &(&str, BTreeSet<&str>)| {
        let quoted = |name: &&str| {
            if name.is_empty() { "the unlabelled error".to_owned() } else { format!("`{name}`") }
        };
        format!("{kind}: {}", first_few(&names.iter().map(quoted).collect::<Vec<_>>(), ", "))
    };
    let parts: Vec<_> = groups.iter().filter(|(_, names)| !names.is_empty()).map(describe).collect();
    Some(Note::new(Topic::Sources, parts.join("; ")))
}
