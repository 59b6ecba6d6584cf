//! `angularity generator`.
