//! Integration over a distance in rapidity, which the jet and soft integrals share.

#[cfg(feature = "rug")]
pub(crate) mod half_line;
pub(crate) mod spacing;
