//! `angularity data`.
