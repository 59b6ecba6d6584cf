//! Hadronisation (Sec. 4): the gap, the shape function, and the convolution with it.

pub(crate) mod convolution;
pub(crate) mod gap;
pub(crate) mod shape;
