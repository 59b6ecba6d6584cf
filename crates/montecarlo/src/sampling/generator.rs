//! Runs the integrands on all cores.

use std::ops::Range;

use numerics::{Error, Result};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::observables::Observables;
use crate::results::histogram::Histogram;
use crate::results::spectrum::Spectrum;
use crate::sampling::block::{Block, GLUON_POINTS, QUARK_POINTS};
use crate::simd::stage::Instructions;

/// Independently scrambled copies of a run. Their spread gives every error.
pub(crate) const REPLICAS: usize = 16;
/// The four-parton events of one round, the smallest unit of work.
pub const ROUND: u64 = (QUARK_POINTS + GLUON_POINTS) * REPLICAS as u64;
/// The most events that one seed can give.
pub const MAX_EVENTS: u64 = 1 << 50;
/// The most observables in one run, which bounds the memory.
pub const MAX_OBSERVABLES: usize = 41;

/// The rounds of one task. Fixed, so that sums are taken in the same order by any number of threads.
const BLOCK: u64 = 64;
/// The rounds whose tasks run side by side.
pub(crate) const STEP: u64 = 4 * BLOCK;

/// e⁺e⁻ → 3 jets at next-to-leading order, for any [`Observables`].
///
/// Event number n depends on the seed and on n alone.
#[derive(Clone, Debug)]
pub struct Generator<O> {
    observables: O,
    seed: u64,
    cut: f64,
    instructions: Instructions,
}

impl<O: Observables> Generator<O> {
    /// A generator with this seed.
    ///
    /// # Errors
    /// With no observable or too many, or an endpoint that is not positive.
    pub fn new(observables: O, seed: u64) -> Result<Self> {
        let endpoints = observables.endpoints();
        if !(1..=MAX_OBSERVABLES).contains(&endpoints.len()) {
            let valid = format!("1 to {MAX_OBSERVABLES}");
            return Err(Error::out_of_range("the number of observables", endpoints.len(), valid));
        }
        match endpoints.iter().find(|endpoint| !(endpoint.is_finite() && **endpoint > 0.0)) {
            Some(endpoint) => Err(Error::out_of_range("an endpoint", endpoint, "a positive number")),
            None => Ok(Self { observables, seed, cut: 1e-5, instructions: Instructions::Widest }),
        }
    }

    /// Changes the technical cut: how close to a collinear gluon splitting, in angle, points may come.
    #[doc(hidden)]
    #[must_use]
    pub fn with_cut(self, cut: f64) -> Self {
        Self { cut, ..self }
    }

    /// Takes one event at a time, as a witness and a baseline for the SIMD code.
    #[doc(hidden)]
    #[must_use]
    pub fn scalar(self) -> Self {
        Self { instructions: Instructions::Scalar, ..self }
    }

    /// The distributions from the first `events` events, rounded up to a multiple of [`ROUND`].
    ///
    /// # Errors
    /// Unless 1 ≤ `events` ≤ [`MAX_EVENTS`], or if an observable passes its limit.
    pub fn spectra(&self, events: u64) -> Result<Vec<Spectrum>> {
        let (rounds, endpoints) = (rounds_for(events)?, self.observables.endpoints());
        let mut tally = Tally::new(endpoints.len());
        for start in (0..rounds).step_by(STEP as usize) {
            self.add_rounds(&mut tally, start..rounds.min(start + STEP))?;
        }
        Ok(endpoints
            .iter()
            .enumerate()
            .map(|(index, &endpoint)| tally.spectrum(index, endpoint, rounds))
            .collect())
    }

    /// Adds at most [`STEP`] rounds, or on an error none.
    pub(crate) fn add_rounds(&self, tally: &mut Tally, rounds: Range<u64>) -> Result<()> {
        let Self { ref observables, seed, cut, instructions } = *self;
        let endpoints = &observables.endpoints();
        let starts = rounds.clone().step_by(BLOCK as usize);
        let tasks: Vec<_> =
            starts.flat_map(|start| (0..REPLICAS).map(move |replica| (start, replica))).collect();
        let run = |&(start, replica): &(u64, usize)| {
            let rounds = start..rounds.end.min(start + BLOCK);
            Block { observables, endpoints, instructions, seed, cut, replica, rounds }.histograms()
        };
        let blocks: Vec<Vec<Histogram>> = tasks.par_iter().with_max_len(1).map(run).collect();
        if !blocks.iter().flatten().all(Histogram::is_sound) {
            return Err(Error::Unavailable(format!("seed {seed} gave a weight that is not finite")));
        }
        if blocks.iter().flatten().any(Histogram::overflowed) {
            return Err(Error::Unavailable(
                "an observable exceeds 2.7 times its three-parton endpoint".into(),
            ));
        }
        for (histograms, (_, replica)) in blocks.iter().zip(tasks) {
            for (replicas, histogram) in tally.0.iter_mut().zip(histograms) {
                replicas[replica].add(histogram);
            }
        }
        Ok(())
    }
}

/// The rounds that hold at least this many events.
pub(crate) fn rounds_for(events: u64) -> Result<u64> {
    if (1..=MAX_EVENTS).contains(&events) {
        Ok(events.div_ceil(ROUND))
    } else {
        Err(Error::out_of_range("events", events, format!("1 ≤ events ≤ {MAX_EVENTS}")))
    }
}

/// Sums over rounds: a histogram for each observable and replica.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tally(Vec<[Histogram; REPLICAS]>);

impl Tally {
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

    pub(crate) fn spectrum(&self, observable: usize, endpoint: f64, rounds: u64) -> Spectrum {
        Spectrum::new(&self.0[observable], endpoint, rounds)
    }
}
