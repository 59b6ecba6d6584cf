//! Runs the integrands on all cores.

use std::ops::Range;

use numerics::{Error, Result};
use rayon::prelude::*;

use crate::observables::Observables;
use crate::results::estimate::REPLICAS;
use crate::results::histogram::Histogram;
use crate::results::spectrum::Spectrum;
use crate::results::sums::Sums;
use crate::sampling::block::{Block, GLUON_POINTS, QUARK_POINTS};
use crate::simd::stage::Instructions;

/// The four-parton events of one round, the smallest unit of work.
pub const ROUND: u64 = (QUARK_POINTS + GLUON_POINTS) * REPLICAS as u64;
/// The most events that one seed can give.
pub const MAX_EVENTS: u64 = 1 << 50;
/// The most observables in one run, which bounds the memory.
pub const MAX_OBSERVABLES: usize = 41;

/// The rounds of one task. Fixed, so that sums are taken in the same order by any number of threads.
const BLOCK: u64 = 64;
/// The rounds whose tasks run side by side.
const STEP: u64 = 4 * BLOCK;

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
        let mut sums = Sums::new(endpoints.len());
        let mut done = 0;
        while done < rounds {
            done += self.add_rounds(&mut sums, done..rounds, &|| false)?;
        }
        Ok(endpoints
            .iter()
            .enumerate()
            .map(|(index, &endpoint)| sums.spectrum(index, endpoint, rounds))
            .collect())
    }

    /// Adds the first of these rounds, at most [`STEP`], and tells how many. On an error it adds none.
    ///
    /// It pauses only between blocks, so the sums are the same to the last bit wherever it does.
    pub(crate) fn add_rounds(
        &self,
        sums: &mut Sums,
        rounds: Range<u64>,
        should_pause: &(dyn Fn() -> bool + Sync),
    ) -> Result<u64> {
        let Self { ref observables, seed, cut, instructions } = *self;
        let endpoints = &observables.endpoints();
        let Range { start: first, end } = rounds;
        let tasks = (first..end.min(first + STEP))
            .step_by(BLOCK as usize)
            .take_while(|&start| start == first || !should_pause())
            .flat_map(|start| (0..REPLICAS).map(move |replica| (start..end.min(start + BLOCK), replica)));
        let run = |(rounds, replica): (Range<u64>, usize)| {
            let block = Block { observables, endpoints, instructions, seed, cut, replica, rounds };
            (block.rounds.end, replica, block.histograms())
        };
        // The bridge hands out the tasks in order, but returns them in any.
        let mut blocks: Vec<_> = tasks.par_bridge().map(run).collect();
        blocks.sort_by_key(|&(end, replica, _)| (end, replica));

        let histograms = || blocks.iter().flat_map(|(.., histograms)| histograms);
        if !histograms().all(Histogram::is_sound) {
            return Err(Error::Unavailable(format!("seed {seed} gave a weight that is not finite")));
        }
        if histograms().any(Histogram::overflowed) {
            return Err(Error::Unavailable(
                "an observable exceeds 2.7 times its three-parton endpoint".into(),
            ));
        }
        for (_, replica, histograms) in &blocks {
            sums.add_to_replica(*replica, histograms);
        }
        Ok(blocks.last().map_or(0, |&(end, ..)| end - first))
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
