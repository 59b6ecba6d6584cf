//! Squared matrix elements of γ* → partons, averaged over the event's orientation.
//!
//! They are those of Ellis, Ross and Terrano, Nucl. Phys. B178 (1981) 421, divided by σ₀ and by
//! αs/2π for each order, with the colour factors taken off.

pub mod one_loop;
pub(crate) mod soft;
pub mod tree;
