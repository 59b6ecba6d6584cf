//! The gap, the shape function and the profiles, each against what defines it.

pub(super) mod gap;
pub(super) mod profile;
pub(super) mod shape;
