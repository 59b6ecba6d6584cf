//! The scales as functions of τ, and their variations (Sec. 5).

pub(crate) mod five_scales;
pub(crate) mod profile;
pub(crate) mod variation;
