//! What `angularity verify` reports, asserted; and the snapshots in `golden/`.

mod audit;
mod checks;
mod diagnosis;
mod golden;
