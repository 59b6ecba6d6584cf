//! What a user should know about the data before trusting a χ².

use std::collections::{BTreeMap, BTreeSet};

use super::block::Block;
use crate::data::{Note, Topic};
use crate::error::first_few;

/// Whether the readers' note means that χ² may be wrong.
fn is_serious(note: &Note) -> bool {
    matches!(note.topic, Topic::GuessedEdges | Topic::Normalisation)
}

pub(super) fn warnings(blocks: &[Block]) -> Vec<String> {
    let own = blocks.iter().flat_map(|block| block.warnings.iter().cloned());
    (reader_notes(blocks, true).into_iter().chain(own))
        .chain(shared_events(blocks))
        .chain(repeated_bins(blocks))
        .collect()
}

pub(super) fn notes(blocks: &[Block]) -> Vec<String> {
    reader_notes(blocks, false)
}

/// Each text once, after the names of the data sets that it is about.
fn reader_notes(blocks: &[Block], serious: bool) -> Vec<String> {
    let mut names = BTreeMap::<String, Vec<&str>>::new();
    for set in blocks.iter().flat_map(|block| &block.sets) {
        for note in set.measurement.notes.iter().filter(|note| is_serious(note) == serious) {
            names.entry(note.to_string()).or_default().push(&set.name);
        }
    }
    names.iter().map(|(text, names)| format!("{}: {text}", first_few(names, ", "))).collect()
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
