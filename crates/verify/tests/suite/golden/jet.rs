//! Snapshots of `tables::jet`.
