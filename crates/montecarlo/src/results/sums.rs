//! All that a run keeps of its events.

use serde::{Deserialize, Serialize};

use crate::results::estimate::REPLICAS;
use crate::results::histogram::Histogram;
use crate::results::spectrum::Spectrum;

/// Sums over rounds: a histogram for each observable and replica.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sums(Vec<[Histogram; REPLICAS]>);

impl Sums {
    pub(crate) fn new(observables: usize) -> Self {
        Self(vec![std::array::from_fn(|_| Histogram::new()); observables])
    }

    pub(crate) fn is_sound(&self, observables: usize) -> bool {
        self.0.len() == observables && self.0.iter().flatten().all(Histogram::is_sound)
    }

    pub(crate) fn add(&mut self, other: &Self) {
        for (sum, term) in self.0.iter_mut().flatten().zip(other.0.iter().flatten()) {
            sum.add(term);
        }
    }

    /// Adds one histogram for each observable to one replica.
    pub(crate) fn add_to_replica(&mut self, replica: usize, histograms: &[Histogram]) {
        for (replicas, histogram) in self.0.iter_mut().zip(histograms) {
            replicas[replica].add(histogram);
        }
    }

    pub(crate) fn spectrum(&self, observable: usize, endpoint: f64, rounds: u64) -> Spectrum {
        Spectrum::new(&self.0[observable], endpoint, rounds)
    }
}
