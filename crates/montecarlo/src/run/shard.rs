//! Which events a run holds.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use numerics::{Error, Result};
use serde::{Deserialize, Serialize};

use crate::sampling::generator::{ROUND, rounds_for};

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

/// One shard of the first `events` events of a seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct EventRange {
    pub(crate) events: u64,
    pub(crate) seed: u64,
    pub(crate) shard: Shard,
}

impl EventRange {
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

    /// Whether any event belongs to both.
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        let (own, others) = (self.rounds(), other.rounds());
        self.seed == other.seed && own.start < others.end && others.start < own.end
    }
}

impl fmt::Display for EventRange {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "shard {} of {} events with seed {}", self.shard, self.events, self.seed)
    }
}

/// A shard, and how far it has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ShardState {
    #[serde(flatten)]
    pub(crate) range: EventRange,
    pub(crate) rounds_done: u64,
}

impl ShardState {
    pub(crate) fn done(&self) -> Range<u64> {
        let start = self.range.rounds().start;
        start..start.saturating_add(self.rounds_done)
    }

    pub(crate) fn left(&self) -> Range<u64> {
        self.done().end..self.range.rounds().end
    }
}
