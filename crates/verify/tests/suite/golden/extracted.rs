//! Snapshots of `tables::extracted`.
