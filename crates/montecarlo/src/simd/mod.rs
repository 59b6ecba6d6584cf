//! One integrand for a single event and for a vector register of events.

pub(crate) mod stage;
pub(crate) mod value;
