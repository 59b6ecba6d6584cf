//! What a user should know about the data before trusting a χ².

use std::collections::{BTreeMap, BTreeSet};

use super::block::Block;
use super::{Warning, WarningKind};
use crate::data::Topic;
use crate::error::first_few;

/// The readers' notes which mean that χ² may be wrong.
const SERIOUS: [(Topic, WarningKind); 2] =
    [(Topic::GuessedEdges, WarningKind::GuessedEdges), (Topic::Normalisation, WarningKind::NotNormalised)];

pub(super) fn warnings(blocks: &[Block]) -> Vec<Warning> {
    let of_readers = SERIOUS.into_iter().flat_map(|(serious, kind)| {
        reader_notes(blocks, |topic| topic == serious).into_iter().map(move |text| kind.saying(text))
    });
    (of_readers.chain(blocks.iter().flat_map(|block| block.warnings.iter().cloned())))
        .chain(shared_events(blocks).into_iter().map(|text| WarningKind::SharedEvents.saying(text)))
        .chain(repeated_bins(blocks).into_iter().map(|text| WarningKind::RepeatedBins.saying(text)))
        .collect()
}

pub(super) fn notes(blocks: &[Block]) -> Vec<String> {
    reader_notes(blocks, |topic| SERIOUS.iter().all(|serious| serious.0 != topic))
}

/// Each text once, after the names of the data sets that it is about.
fn reader_notes(blocks: &[Block], is_wanted: impl Fn(Topic) -> bool) -> Vec<String> {
    let mut names = BTreeMap::<String, Vec<&str>>::new();
    for set in blocks.iter().flat_map(|block| &block.sets) {
        for note in set.measurement.notes.iter().filter(|note| is_wanted(note.topic)) {
            names.entry(note.to_string()).or_default().push(&set.name);
        }
    }
    names.iter().map(|(text, names)| format!("{}: {text}", first_few(names, ", "))).collect()
}

/// Data that hold far more or far less than the `theory` in the same bins, though their area is not above 1.
pub(super) fn far_from_theory(block: &Block, set: usize, theory: &[f64]) -> Option<Warning> {
    let (name, notes) = (&block.sets[set].name, &block.sets[set].measurement.notes);
    let (mut measured, mut predicted, mut error) = (0.0, 0.0, 0.0);
    for (bin, theory) in block.points.iter().filter(|bin| bin.set == set).zip(theory) {
        let width = bin.edges[1] - bin.edges[0];
        (measured, predicted, error) =
            (measured + bin.value * width, predicted + theory * width, error + bin.error * width);
    }
    // No αs or Ω₁ changes the area of a whole distribution; that of a part may well be off by a factor of two.
    let factor = if predicted > 0.95 { 1.5 } else { 4.0 };
    let is_far = measured + 2.0 * error < predicted / factor || measured - 2.0 * error > predicted * factor;
    (is_far && predicted > 0.02 && notes.iter().all(|note| note.topic != Topic::Normalisation)).then(|| {
        WarningKind::NotNormalised.saying(format!(
            "{name}: the bins in the window have the area {measured:.3e}, but the theory has {predicted:.3}, so the \
             data may not be normalised; need (1/σ) dσ/dτ, and the right a"
        ))
    })
}

/// Different angularities at one energy, with no matrix that joins them.
fn shared_events(blocks: &[Block]) -> Vec<String> {
    let mut by_energy = BTreeMap::<_, (BTreeSet<_>, BTreeSet<_>)>::new();
    for (index, block) in blocks.iter().enumerate() {
        for set in &block.sets {
            let (angularities, groups) = by_energy.entry(&set.q).or_default();
            angularities.insert(&set.a);
            groups.insert(index);
        }
    }
    let unjoined =
        by_energy.iter().filter(|(_, (angularities, groups))| angularities.len() > 1 && groups.len() > 1);
    let warning = |(q, (angularities, _)): (_, &(BTreeSet<_>, _))| {
        format!(
            "{} angularities at Q = {q} GeV are taken as independent. Measured on the same events they are \
             strongly correlated: without a matrix that joins them, χ² and the experimental errors are unreliable",
            angularities.len()
        )
    };
    unjoined.map(warning).collect()
}

/// Data sets that share two bins to the last digit are one measurement, listed twice.
fn repeated_bins(blocks: &[Block]) -> BTreeSet<String> {
    let (mut owners, mut warnings) = (BTreeMap::new(), BTreeSet::new());
    for set in blocks.iter().flat_map(|block| &block.sets) {
        for pair in set.bins().windows(2).filter(|pair| pair[0].value != 0.0) {
            let numbers = [pair[0].low, pair[0].value, pair[0].error(), pair[1].value].map(f64::to_bits);
            if let Some(first) = owners.insert(numbers, &set.name) {
                warnings
                    .insert(format!("{first} and {} hold the same bins, which then count twice", set.name));
            }
        }
    }
    warnings
}
