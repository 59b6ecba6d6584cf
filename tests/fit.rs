//! `angularity compare` and `fit`.
