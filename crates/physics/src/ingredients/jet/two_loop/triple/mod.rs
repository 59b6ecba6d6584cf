//! I₄: three collinear partons, less the limits in which they are two.
//!
//! I₄ = ∫dz [G(z) − G(0)]/z, where G(z) is an integral over ξ, r and φ.

mod disc;
pub(super) mod kinematics;
pub(super) mod observable;
pub(super) mod range;
pub(super) mod ring;
pub(super) mod rule;
pub(super) mod splitting;
pub(super) mod subtraction;
pub(super) mod sum;
