//! The kernels at any number of bits, as one-dimensional integrals.

mod half_line;
mod jet_integral;
mod primitives;
mod soft;

pub use jet_integral::jet_integral;
pub use soft::soft;

use rug::Float;
use rug::float::Constant;

/// Room for rounding, and for the cancellations that each kernel names.
const GUARD_BITS: u32 = 32;

fn zeta2(bits: u32) -> Float {
    Float::with_val(bits, Constant::Pi).square() / 6
}

fn zeta3(bits: u32) -> Float {
    Float::with_val(bits, Float::zeta_u(3))
}
