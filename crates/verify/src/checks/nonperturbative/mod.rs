//! The gap, the shape function, the profiles and the whole chain, each against what defines it.

pub(super) mod chain;
pub(super) mod gap;
pub(super) mod profile;
pub(super) mod shape;
