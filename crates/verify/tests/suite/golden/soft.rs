//! Snapshots of `tables::soft`.
