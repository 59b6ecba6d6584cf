//! From panels to SVG. Lengths are in pixels.

mod frame;
mod legend;
mod marks;
pub(crate) mod page;
