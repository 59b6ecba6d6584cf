//! What a run is asked to do.

use numerics::{Error, Result};
use physics::Angularity;

use crate::run::shard::{EventRange, Shard};
use crate::sampling::generator::MAX_OBSERVABLES;

/// The angularities to fill, and which events to fill them from.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub(crate) a: Vec<Angularity>,
    pub(crate) range: EventRange,
}

impl Settings {
    /// A whole run with seed 1. The values of a are sorted, and repeats dropped.
    ///
    /// # Errors
    /// Unless there are 1 to [`MAX_OBSERVABLES`] values with −1.5 ≤ a ≤ 0.5, and 1 to
    /// [`MAX_EVENTS`](crate::MAX_EVENTS) events.
    pub fn new(a: &[Angularity], events: u64) -> Result<Self> {
        let mut a = a.to_vec();
        a.sort();
        a.dedup();
        if !(1..=MAX_OBSERVABLES).contains(&a.len()) {
            return Err(Error::out_of_range(
                "the number of values of a",
                a.len(),
                format!("1 to {MAX_OBSERVABLES}"),
            ));
        }
        a.iter().try_for_each(|a| a.require_within(-1.5, 0.5, "the event generator"))?;
        Ok(Self { a, range: EventRange { events, seed: 1, shard: Shard::WHOLE }.checked()? })
    }

    /// Changes the seed.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { range: EventRange { seed, ..self.range }, ..self }
    }

    /// Takes only one shard of the events.
    ///
    /// # Errors
    /// If the shards would be smaller than a [`ROUND`](crate::ROUND).
    pub fn with_shard(self, shard: Shard) -> Result<Self> {
        Ok(Self { range: EventRange { shard, ..self.range }.checked()?, ..self })
    }

    /// The values of a, ascending.
    pub fn angularities(&self) -> &[Angularity] {
        &self.a
    }
}
