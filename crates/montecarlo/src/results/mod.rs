//! From histograms to distributions with statistical errors.

pub(crate) mod density;
pub(crate) mod estimate;
pub(crate) mod histogram;
pub(crate) mod spectrum;
pub(crate) mod sums;
