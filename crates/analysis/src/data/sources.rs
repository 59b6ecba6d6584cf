//! Which errors are statistical and which systematic, from their labels.

use std::collections::BTreeSet;

use super::measurement::ErrorKind::{self, Redundant, Statistical, Systematic, Unsplit};
use super::measurement::{Bin, ErrorSource};
use super::note::{Note, Topic};
use crate::error::first_few;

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
}

impl Label {
    fn of(name: &str) -> Self {
        let name = name.to_lowercase();
        let is_filler = |word: &str| {
            ["", "y", "dy", "yerr", "value", "unc", "exp", "experimental"].contains(&word)
                || word.starts_with("err")
                || word.starts_with("uncert")
        };
        let words: Vec<_> =
            name.split(|c: char| !c.is_alphabetic()).filter(|word| !is_filler(word)).collect();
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

/// Sets the kind of every source, and notes what a user should know about the errors.
pub(super) fn classify(bins: &mut [Bin], notes: &mut Vec<Note>) {
    bins.iter_mut().for_each(|bin| classify_bin(&mut bin.sources));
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
    notes.extend(summary(bins));
}

fn classify_bin(sources: &mut Vec<ErrorSource>) {
    let labels: Vec<_> = sources.iter().map(|source| Label::of(&source.name)).collect();
    let has_subtotal = [Statistical, Systematic].map(|kind| labels.contains(&Label::Subtotal(kind)));
    let mut has_stat = has_subtotal[0] || labels.contains(&Label::Part(Statistical));
    for (source, label) in sources.iter_mut().zip(&labels) {
        source.kind = match *label {
            Label::Silent | Label::Total if labels.len() == 1 => Unsplit,
            // By custom the statistical error comes first.
            Label::Silent if !std::mem::replace(&mut has_stat, true) => Statistical,
            Label::Silent => Systematic,
            Label::Part(kind) if has_subtotal[usize::from(kind == Systematic)] => Redundant,
            Label::Part(kind) | Label::Subtotal(kind) => kind,
            Label::Total => Redundant,
        };
    }
    // A total beside only one kind of error gives the other kind.
    let Some(total) = labels.iter().position(|&label| label == Label::Total).filter(|_| labels.len() > 1)
    else {
        return;
    };
    let has = |kind| sources.iter().any(|source| source.kind == kind);
    let kind = match (has(Statistical), has(Systematic)) {
        (true, true) => return,
        (true, false) => Systematic,
        (false, true) => Statistical,
        (false, false) => Unsplit,
    };
    let parts: f64 =
        sources.iter().filter(|source| source.kind != Redundant).map(|source| source.size().powi(2)).sum();
    let rest = (sources[total].size().powi(2) - parts).max(0.0).sqrt();
    sources.push(ErrorSource { kind, ..ErrorSource::new("rest of the total", rest, -rest) });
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
