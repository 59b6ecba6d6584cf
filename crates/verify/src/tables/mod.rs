//! The paper's tables, recomputed. Without digits the `f64` path answers.

pub mod extracted;
pub mod jet;
pub mod soft;
pub mod special;
