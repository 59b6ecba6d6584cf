//! What a run is asked to do.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use numerics::{Error, Result};
use physics::Angularity;
use serde::{Deserialize, Serialize};

use crate::sampling::generator::{MAX_OBSERVABLES, ROUND, rounds_for};

/// Part I of K of a run, written `I/K` and counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    index: u32,
    count: u32,
}

impl Shard {
    /// The whole run.
    pub const WHOLE: Self = Self { index: 1, count: 1 };
    /// The most shards of one run.
    pub const MAX_COUNT: u32 = 100_000;

    /// # Errors
    /// Unless 1 ≤ `index` ≤ `count` ≤ [`Shard::MAX_COUNT`].
    pub fn new(index: u32, count: u32) -> Result<Self> {
        if 1 <= index && index <= count && count <= Self::MAX_COUNT {
            Ok(Self { index, count })
        } else {
            Err(Self::refuse(Self { index, count }))
        }
    }

    fn refuse(text: impl fmt::Display) -> Error {
        Error::out_of_range("shard", text, format!("I/K with 1 ≤ I ≤ K ≤ {}", Self::MAX_COUNT))
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let numbers =
            text.split_once('/').and_then(|(i, k)| Some((i.trim().parse().ok()?, k.trim().parse().ok()?)));
        numbers.map_or_else(|| Err(Self::refuse(text)), |(index, count)| Self::new(index, count))
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.index, self.count)
    }
}

/// The angularities to fill, and which events to fill them from.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub(crate) a: Vec<Angularity>,
    pub(crate) plan: Plan,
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
        Ok(Self { a, plan: Plan { events, seed: 1, shard: Shard::WHOLE }.checked()? })
    }

    /// Changes the seed.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { plan: Plan { seed, ..self.plan }, ..self }
    }

    /// Takes only one shard of the events.
    ///
    /// # Errors
    /// If the shards would be smaller than a [`ROUND`].
    pub fn with_shard(self, shard: Shard) -> Result<Self> {
        Ok(Self { plan: Plan { shard, ..self.plan }.checked()?, ..self })
    }

    /// The values of a, ascending.
    pub fn angularities(&self) -> &[Angularity] {
        &self.a
    }
}

/// One shard of the first `events` events of a seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub(crate) events: u64,
    pub(crate) seed: u64,
    pub(crate) shard: Shard,
}

impl Plan {
    pub(crate) fn checked(self) -> Result<Self> {
        let Shard { count, .. } = Shard::new(self.shard.index, self.shard.count)?;
        if rounds_for(self.events)? < u64::from(count) {
            let valid = format!("at least {} for {count} shards", u64::from(count) * ROUND);
            return Err(Error::out_of_range("events", self.events, valid));
        }
        Ok(self)
    }

    pub(crate) fn rounds(&self) -> Range<u64> {
        let edge = |index: u32| self.events.div_ceil(ROUND) * u64::from(index) / u64::from(self.shard.count);
        edge(self.shard.index - 1)..edge(self.shard.index)
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "shard {} of {} events with seed {}", self.shard, self.events, self.seed)
    }
}
