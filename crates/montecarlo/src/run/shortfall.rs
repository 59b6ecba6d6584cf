//! Why a run should not be trusted for a prediction.

use std::fmt;

/// From here on, a run moves the predicted distribution at Q = m_Z by less than 2%.
pub(crate) const ENOUGH_EVENTS: u64 = 1 << 24;

/// What a run lacks. It prints as a warning, with the way out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shortfall {
    /// Shards are missing or unfinished.
    Incomplete {
        /// The events that are here.
        events: u64,
        /// Those of all shards together.
        asked: u64,
    },
    /// The noise of r² is more than a prediction and its band allow for.
    TooFewEvents {
        /// The events that are here.
        events: u64,
    },
}

impl fmt::Display for Shortfall {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Incomplete { events, asked } => write!(
                formatter,
                "only {events} of {asked} events are here, so shards are missing or unfinished, and the run is \
                 noisier than was asked for; repeat `generate` for each shard, and merge them all"
            ),
            Self::TooFewEvents { events } => write!(
                formatter,
                "a run of {events} events is too poor for a prediction: its noise can move the distribution by \
                 2% or more, and beyond the uncertainty band; generate at least 2^{} events, or use the \
                 built-in r²",
                ENOUGH_EVENTS.ilog2()
            ),
        }
    }
}
