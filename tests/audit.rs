//! `angularity audit`.
